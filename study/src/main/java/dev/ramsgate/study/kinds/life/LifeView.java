package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.life.LifeDataOutput.FitOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Figure;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A life-data result for people. */
final class LifeView {
    /** Fits this close in AICc are about equally well supported. */
    private static final double CLOSE = 2;

    private final LifeRun run;
    private final LifeDataOutput output;
    private final LifeUnit unit;
    private final FitOutput best;
    private final String level;

    LifeView(LifeRun run, LifeDataOutput output) {
        this.run = run;
        this.output = output;
        this.unit = run.lives().measure();
        this.best = output.fits().get(0);
        this.level = Digits.exactPercent(output.confidence());
    }

    View view() {
        List<Exhibit> exhibits = new ArrayList<>(figures());
        String age = "Age (" + unit.name() + ")";
        exhibits.add(LifeCharts.probabilityPlot(run.best(), run.confidence(), "Lives", age));
        exhibits.add(LifeCharts.reliability(run.best(), run.confidence(), output.kaplanMeier(), age));
        // Engineers read Weibull paper by habit, whichever family wins.
        run.ranking().fits().stream()
                .skip(1)
                .filter(fit -> fit.family() == Family.WEIBULL)
                .forEach(fit -> exhibits.add(LifeCharts.probabilityPlot(fit, run.confidence(), "Lives", age)));
        run.bestRestore()
                .ifPresent(fit -> exhibits.add(LifeCharts.probabilityPlot(
                        fit, run.confidence(), "Times to restore", "Time (" + unit.name() + ")")));
        exhibits.addAll(new LifeTables(output, unit).all());
        List<String> assumptions = new ArrayList<>(run.lives().notes());
        if (output.trend() != null && LifeWarnings.trend(run).isEmpty()) {
            assumptions.add("The Laplace test finds no trend at the 5 % level (U = "
                    + Digits.places(output.trend().laplace(), 2) + ", p = "
                    + Digits.significant(output.trend().p(), 2) + ").");
        }
        if (run.bestRestore().filter(fit -> !KaplanMeier.appliesTo(fit.data())).isPresent()) {
            assumptions.add(
                    "A repair known only by its dates could be a day shorter or longer than they say, and is fitted as that interval.");
        }
        assumptions.add(
                "Lives are independent, and suspensions say nothing of when a unit would have failed. Fits are by maximum likelihood, with two-sided "
                        + level + " Fisher-matrix bounds.");
        return new View(answer(), null, advice(), exhibits, assumptions, false);
    }

    private String answer() {
        LifeDataOutput.QuantileOutput b10 = quantile(0.1);
        String life = LifeWarnings.reachesBeyondData(run.best())
                ? "by the greatest age seen, "
                        + unit.format(LifeWarnings.oldest(run.best().data())) + ", "
                        + Digits.percent(run.best()
                                .distribution()
                                .unreliability(LifeWarnings.oldest(run.best().data())))
                        + " have failed, so the mean life is not known"
                : (Double.isFinite(best.mean())
                                ? "the mean life is " + unit.format(best.mean())
                                : "the median life is "
                                        + unit.format(quantile(0.5).time()))
                        + (b10.time() > 0 ? ", and one in ten fails within " + unit.format(b10.time()) : "");
        return "The " + Distributions.familyName(best.distribution().key()) + " distribution "
                + (output.fits().size() > 1 ? "best fits the " : "was fitted to the ")
                + Digits.counted(output.failures(), "failure", "failures")
                + (output.suspensions() > 0
                        ? " and " + Digits.counted(output.suspensions(), "suspension", "suspensions")
                        : "")
                + ": " + life + ".";
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(
                life("Mean life", best.mean(), best.meanBounds()),
                life("B10 life", quantile(0.1).time(), quantile(0.1).bounds()),
                life("Median life", quantile(0.5).time(), quantile(0.5).bounds())));
        best.at().stream()
                .limit(2)
                .forEach(at -> figures.add(new Figure(
                        "Reliability at " + unit.format(at.time()),
                        Cell.percent(at.reliability()),
                        level + " bounds " + Digits.percent(at.bounds().lower()) + " to "
                                + Digits.percent(at.bounds().upper()))));
        run.bestRestore()
                .ifPresent(fit -> figures.add(
                        life("Mean time to restore", fit.distribution().mean(), fit.meanBounds(run.confidence()))));
        return figures;
    }

    private Figure life(String label, double value, Interval bounds) {
        return new Figure(
                label, Cell.number(value).withUnit(unit.label()), level + " bounds " + LifeTables.range(bounds));
    }

    private LifeDataOutput.QuantileOutput quantile(double probability) {
        return best.quantiles().stream()
                .filter(quantile -> quantile.probability() == probability)
                .findFirst()
                .orElseThrow();
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        output.fits().stream()
                .filter(fit -> fit.distribution() == Family.WEIBULL)
                .findFirst()
                .ifPresent(weibull -> {
                    Interval shape = Objects.requireNonNull(weibull.bounds().get("shape"));
                    String evidence = " (Weibull shape "
                            + Digits.significant(
                                    Objects.requireNonNull(weibull.parameters().get("shape")), 3) + ", bounds "
                            + LifeTables.range(shape) + ")";
                    advice.add(
                            shape.lower() > 1
                                    ? "The failure rate rises with age" + evidence
                                            + ". Planned replacement can pay, if a failure costs much more than a replacement."
                                    : shape.upper() < 1
                                            ? "The failure rate falls with age" + evidence
                                                    + ". Replacing by age would add failures; look at repair quality, parts and mixed failure modes."
                                            : "The records do not show whether the failure rate changes with age"
                                                    + evidence + ", so they give no case for replacing by age.");
                });
        List<String> rivals = output.fits().stream()
                .skip(1)
                .filter(fit -> LifeTables.criterion(fit) - LifeTables.criterion(best) < CLOSE)
                .map(fit -> Distributions.familyName(fit.distribution().key()))
                .toList();
        if (!rivals.isEmpty()) {
            advice.add(
                    "The " + Words.listed(rivals) + (rivals.size() == 1 ? " fits" : " fit")
                            + " about as well. Where they disagree, as they do beyond the data, choose by what is known of the failure mechanism.");
        }
        return advice;
    }
}
