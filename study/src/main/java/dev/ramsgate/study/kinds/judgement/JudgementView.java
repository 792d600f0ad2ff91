package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.judgement.JudgementOutput.ExpertOutput;
import dev.ramsgate.study.kinds.judgement.JudgementOutput.PooledOutput;
import dev.ramsgate.study.kinds.judgement.JudgementOutput.RoundOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A pool of judgements for people. */
record JudgementView(Elicitation run, JudgementOutput output) {
    View view() {
        Quantity quantity = run.quantity;
        PooledOutput pooled = output.pooled();
        String level = Digits.exactPercent(run.input.confidence());
        String label = quantity.label(run.unit);
        String answer = "In the judgement of " + run.size() + ", the " + (quantity.varies() ? "median " : "")
                + quantity.words() + " is "
                + quantity.format(pooled.median(), run.unit)
                + (quantity.varies() ? ", with " + level + " of times" : ", with a " + level + " chance of lying")
                + " from " + range(pooled.bounds()) + "."
                + (run.last.size() > 1 ? " Their own medians run from " + range(output.medians()) + "." : "")
                + (output.converged() == null
                        ? ""
                        : " After " + output.rounds().size() + " rounds they have "
                                + (Boolean.TRUE.equals(output.converged()) ? "" : "not ") + "converged.");
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Exhibit.Figure(
                        "Pooled median",
                        quantity.cell(pooled.median()).withUnit(label),
                        range(pooled.bounds()) + " at " + level),
                new Exhibit.Figure(
                        "Experts",
                        Cell.count(run.last.size()),
                        "worth " + Digits.significant(output.effectiveExperts(), 2) + " of equal weight")));
        if (run.last.size() > 1) {
            exhibits.add(new Exhibit.Figure(
                    "Disagreement",
                    Cell.number(output.medians().upper() / output.medians().lower()),
                    "highest median over lowest"));
        }
        exhibits.addAll(new JudgementCharts(run, output).all());
        exhibits.addAll(tables(level, label.isEmpty() ? "" : " (" + label + ")"));
        return new View(
                answer,
                null,
                List.of("Replace this judgement with records as they accrue."),
                exhibits,
                assumptions(),
                false);
    }

    private List<Exhibit> tables(String level, String unit) {
        Quantity quantity = run.quantity;
        List<Exhibit> tables = new ArrayList<>();
        tables.add(new Columns<Map.Entry<String, ExpertOutput>>()
                .text("Expert", Map.Entry::getKey)
                .add("Weight", row -> Cell.roughPercent(row.getValue().weight()))
                .add("Median" + unit, row -> quantity.cell(row.getValue().median()))
                .add(
                        "Lower",
                        row -> Optional.ofNullable(row.getValue().bounds())
                                .map(bounds -> quantity.cell(bounds.lower()))
                                .orElse(Cell.NONE))
                .add(
                        "Upper",
                        row -> Optional.ofNullable(row.getValue().bounds())
                                .map(bounds -> quantity.cell(bounds.upper()))
                                .orElse(Cell.NONE))
                .add("Pool without them", row -> quantity.cell(row.getValue().pooledWithout()))
                .grid(
                        "Experts",
                        "Their fitted distributions in the last round, with ranges at " + level + ".",
                        output.experts().entrySet(),
                        Exhibit.Grid.Reach.EVERYWHERE));
        tables.add(new Columns<Map.Entry<String, PooledOutput>>()
                .text(
                        "Pool",
                        row -> Words.capitalised(row.getKey())
                                + (row.getKey().equals(Words.of(output.pool())) ? " (used)" : ""))
                .add("Median" + unit, row -> quantity.cell(row.getValue().median()))
                .add("Lower", row -> quantity.cell(row.getValue().bounds().lower()))
                .add("Upper", row -> quantity.cell(row.getValue().bounds().upper()))
                .number("Mean", row -> row.getValue().mean())
                .grid(
                        "Ways of pooling",
                        "A decision that depends on the way of pooling needs more evidence.",
                        output.pools().entrySet(),
                        Exhibit.Grid.Reach.EVERYWHERE));
        if (output.rounds().size() > 1) {
            tables.add(new Columns<RoundOutput>()
                    .add("Round", round -> Cell.count(round.round()))
                    .add("Experts", round -> Cell.count(round.experts()))
                    .add("Geometric mean" + unit, round -> quantity.cell(round.geometricMean()))
                    .number("Highest over lowest", RoundOutput::ratio)
                    .add("Largest move", round -> Cell.roughPercent(round.largestMove()))
                    .text("Converged", round -> round.converged() ? "yes" : "no")
                    .grid(
                            "Rounds",
                            "Converged means medians within a factor of " + Digits.significant(run.input.agreement(), 6)
                                    + ", and no move above " + Digits.exactPercent(run.input.movement()) + ".",
                            output.rounds(),
                            Exhibit.Grid.Reach.EVERYWHERE));
        }
        return tables;
    }

    private List<String> assumptions() {
        List<String> notes = new ArrayList<>(run.table.notes);
        String family = Distributions.familyName(run.input.family().key());
        notes.add("Each range is fitted by a " + family + (run.quantity == Quantity.PROBABILITY ? " on the odds." : ".")
                + (run.last.stream().anyMatch(Answer::threePoint)
                        ? " For three points it has the triangular distribution's mean and variance, and may reach beyond the limits."
                        : ""));
        Answer prior = run.prior;
        notes.add(
                switch (output.pool()) {
                    case GEOMETRIC ->
                        run.quantity.varies()
                                ? "Each pooled percentile is the weighted geometric mean of the experts'. Their disagreement is not in that range."
                                : "The pool is a lognormal about the weighted geometric mean, as wide as the experts' own doubt and their disagreement together.";
                    case LINEAR -> "The pool is the weighted mixture of the experts' distributions.";
                    case BAYESIAN ->
                        "Each answer measures the true figure with a lognormal error, of which "
                                + Digits.exactPercent(run.input.correlation())
                                + " is common to all. A further error is learnt from their disagreement. The prior is "
                                + (prior == null ? "flat on logarithms." : "the row of " + prior.expert() + ".");
                });
        if (run.quantity != Quantity.PROBABILITY) {
            Double shape = run.input.shape();
            notes.add(
                    run.quantity.varies()
                            ? "Other analyses get the pool and, under uncertainty, one expert's distribution at a time, drawn by weight."
                            : "Other analyses get "
                                    + (shape == null
                                            ? "exponential times"
                                            : "Weibull times of shape " + Digits.significant(shape, 6))
                                    + " at the pooled median and, under uncertainty, at draws from the pool.");
        }
        notes.add("The bounds express belief. No pooling can remove a bias that all the experts share.");
        return notes;
    }

    private String range(Interval bounds) {
        return run.quantity.cell(bounds.lower()).text() + " to "
                + run.quantity
                        .cell(bounds.upper())
                        .withUnit(run.quantity.label(run.unit))
                        .text();
    }
}
