package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.life.LifeDataOutput.FitOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** The tables of a life-data result. */
record LifeTables(LifeDataOutput output, LifeUnit unit) {
    static String range(Interval bounds) {
        return Digits.significant(bounds.lower(), 3) + " to " + Digits.significant(bounds.upper(), 3);
    }

    static double criterion(FitOutput fit) {
        return Objects.requireNonNullElse(fit.aicc(), fit.aic());
    }

    List<Grid> all() {
        List<Grid> grids = new ArrayList<>(List.of(
                ranking("Ranking", output.fits(), output.rejected(), Grid.Reach.EVERYWHERE),
                estimates("Best fit", output.fits().subList(0, 1), Grid.Reach.REPORT),
                estimates("All fits", output.fits(), Grid.Reach.WORKBOOK)));
        if (output.restore() != null && !output.restore().fits().isEmpty()) {
            grids.add(ranking(
                    "Time to restore", output.restore().fits(), output.restore().rejected(), Grid.Reach.REPORT));
            grids.add(estimates("Restore fits", output.restore().fits(), Grid.Reach.WORKBOOK));
        }
        if (!output.kaplanMeier().isEmpty()) {
            grids.add(new Grid(
                    "Kaplan-Meier",
                    "Reliability without assuming a family, with Greenwood's bounds.",
                    List.of("Age (" + unit.name() + ")", "At risk", "Failures", "Reliability", "Lower", "Upper"),
                    output.kaplanMeier().stream()
                            .map(step -> List.of(
                                    Cell.number(step.time()),
                                    Cell.count(step.atRisk()),
                                    Cell.count(step.failures()),
                                    Cell.percent(step.reliability()),
                                    step.bounds() == null
                                            ? Cell.NONE
                                            : Cell.percent(step.bounds().lower()),
                                    step.bounds() == null
                                            ? Cell.NONE
                                            : Cell.percent(step.bounds().upper())))
                            .toList(),
                    Grid.Reach.WORKBOOK));
        }
        if (!output.lives().isEmpty()) {
            grids.add(TraceOutput.grid(output.lives(), unit.label()));
        }
        return grids;
    }

    private Grid ranking(
            String title, List<FitOutput> fits, List<LifeDataOutput.RejectionOutput> rejected, Grid.Reach reach) {
        String criterion = fits.get(0).aicc() == null ? "AIC" : "AICc";
        String refusals = rejected.stream()
                .collect(Collectors.groupingBy(
                        LifeDataOutput.RejectionOutput::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                family -> Distributions.familyName(
                                        family.distribution().key()),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(reason ->
                        " No estimate for " + String.join(", ", reason.getValue()) + ": " + reason.getKey() + ".")
                .collect(Collectors.joining());
        return new Grid(
                title,
                "Lower " + criterion
                        + " is better: a gap under 2 is no real difference, and one over 10 rules a family out."
                        + refusals,
                List.of(
                        "Distribution",
                        "Parameters",
                        "Mean (" + unit.label() + ")",
                        "Log-likelihood",
                        criterion,
                        "Gap"),
                fits.stream()
                        .map(fit -> List.of(
                                name(fit),
                                Cell.text(fit.parameters().entrySet().stream()
                                        .map(parameter ->
                                                parameter.getKey() + " " + Digits.significant(parameter.getValue(), 4))
                                        .collect(Collectors.joining(", "))),
                                Cell.number(fit.mean()),
                                Cell.places(fit.logLikelihood(), 2),
                                Cell.places(criterion(fit), 1),
                                Cell.places(criterion(fit) - criterion(fits.get(0)), 1)))
                        .toList(),
                reach);
    }

    private Grid estimates(String title, List<FitOutput> fits, Grid.Reach reach) {
        List<List<Cell>> rows = new ArrayList<>();
        for (FitOutput fit : fits) {
            fit.parameters()
                    .forEach((name, value) -> rows.add(row(
                            fit,
                            name,
                            value,
                            Objects.requireNonNull(fit.bounds().get(name)),
                            Cell::number)));
            rows.add(row(fit, "Mean life (" + unit.label() + ")", fit.mean(), fit.meanBounds(), Cell::number));
            fit.quantiles()
                    .forEach(life -> rows.add(row(
                            fit,
                            "B" + Math.round(100 * life.probability()) + " life (" + unit.label() + ")",
                            life.time(),
                            life.bounds(),
                            Cell::number)));
            fit.at()
                    .forEach(at -> rows.add(row(
                            fit,
                            "Reliability at " + unit.format(at.time()),
                            at.reliability(),
                            at.bounds(),
                            Cell::percent)));
        }
        return new Grid(
                title,
                "With two-sided " + Digits.exactPercent(output.confidence())
                        + " bounds. The B10 life is the age by which 10 % have failed.",
                List.of("Distribution", "Quantity", "Estimate", "Lower", "Upper"),
                rows,
                reach);
    }

    private static List<Cell> row(
            FitOutput fit, String quantity, double value, Interval bounds, DoubleFunction<Cell> cell) {
        return List.of(
                name(fit),
                Cell.text(quantity),
                cell.apply(value),
                cell.apply(bounds.lower()),
                cell.apply(bounds.upper()));
    }

    private static Cell name(FitOutput fit) {
        return Cell.text(Words.capitalised(fit.distribution().key()));
    }
}
