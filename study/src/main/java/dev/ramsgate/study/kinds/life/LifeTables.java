package dev.ramsgate.study.kinds.life;

import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a life-data result's fits. */
record LifeTables(LifeDataOutput output, LifeUnit unit) {
    List<Grid> all() {
        List<Grid> grids = new ArrayList<>(List.of(ranking("Ranking", output.fits(), Grid.Reach.EVERYWHERE)));
        rejections("No estimate", output.rejected(), Grid.Reach.EVERYWHERE).ifPresent(grids::add);
        if (!output.groups().isEmpty()) {
            grids.add(parts("Groups", "Each group's best fit.", output.groups()));
        }
        Optional.ofNullable(output.competing()).ifPresent(all -> {
            grids.add(parts("Modes", "Each mode's best fit, as if it acted alone.", all.modes()));
            grids.add(Predictions.Estimate.columns()
                    .grid(
                            "All modes",
                            withBounds(),
                            new Predictions(all.life(), unit, output.confidence()).estimates(),
                            Grid.Reach.REPORT));
        });
        grids.add(estimates("Best fit", output.fits().subList(0, 1), Grid.Reach.REPORT));
        grids.add(estimates("All fits", output.fits(), Grid.Reach.WORKBOOK));
        goodness().ifPresent(grids::add);
        if (output.restore() != null && !output.restore().fits().isEmpty()) {
            grids.add(ranking("Time to restore", output.restore().fits(), Grid.Reach.REPORT));
            rejections("No estimate to restore", output.restore().rejected(), Grid.Reach.REPORT)
                    .ifPresent(grids::add);
            grids.add(estimates("Restore fits", output.restore().fits(), Grid.Reach.WORKBOOK));
        }
        grids.addAll(new EmpiricalTables(output.empirical(), unit).all());
        if (!output.lives().isEmpty()) {
            grids.add(TraceOutput.grid(output.lives(), unit.label()));
        }
        return grids;
    }

    private static Optional<Grid> rejections(String title, List<FitOutput.RejectionOutput> rejected, Grid.Reach reach) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        rejected.forEach(family -> byReason.computeIfAbsent(family.reason(), any -> new ArrayList<>())
                .add(Distributions.familyName(family.distribution().key())));
        return byReason.isEmpty()
                ? Optional.empty()
                : Optional.of(new Columns<Map.Entry<String, List<String>>>()
                        .text("No estimate for", one -> Words.capitalised(String.join(", ", one.getValue())))
                        .text("Because", Map.Entry::getKey)
                        .grid(title, "", byReason.entrySet(), reach));
    }

    private Grid ranking(String title, List<FitOutput> fits, Grid.Reach reach) {
        String criterion = fits.get(0).aicc() == null ? "AIC" : "AICc";
        Columns<FitOutput> columns = new Columns<FitOutput>()
                .text("Distribution", fit -> Words.capitalised(fit.name()))
                .text("Parameters", FitOutput::describe)
                .number("Mean (" + unit.label() + ")", fit -> fit.life().mean())
                .add("Log-likelihood", fit -> Cell.places(fit.logLikelihood(), 2))
                .add(criterion, fit -> Cell.places(fit.criterion(), 1))
                .add("Gap", fit -> Cell.places(fit.criterion() - fits.get(0).criterion(), 1));
        if (fits.get(0).correlation() != null) {
            columns.add(
                    "Correlation", fit -> Cell.places(Objects.requireNonNullElse(fit.correlation(), Double.NaN), 4));
        }
        return columns.grid(
                title,
                "Lower " + criterion
                        + " is better: a gap under 2 is no real difference, and one over 10 rules a family out."
                        + (fits.get(0).correlation() == null
                                ? ""
                                : " It is worked out for each regression line, and can disagree with the correlation, which ignores how sure each point is."),
                fits,
                reach);
    }

    private Grid parts(String title, String caption, List<LifeDataOutput.PartOutput> parts) {
        return new Columns<LifeDataOutput.PartOutput>()
                .text("Name", LifeDataOutput.PartOutput::name)
                .add("Failures", part -> Cell.count(part.failures()))
                .add("Suspensions", part -> Cell.count(part.suspensions()))
                .add("Fit", best(fit -> Cell.text(Words.capitalised(fit.name()) + ": " + fit.describe())))
                .add(
                        "B10 (" + unit.label() + ")",
                        best(fit -> Cell.number(fit.life().quantile(0.1).time())))
                .add(
                        "Bounds",
                        best(fit -> Cell.text(
                                Predictions.range(fit.life().quantile(0.1).bounds()))))
                .add(
                        "Median (" + unit.label() + ")",
                        best(fit -> Cell.number(fit.life().quantile(0.5).time())))
                .grid(title, caption, parts, Grid.Reach.EVERYWHERE);
    }

    private static Function<LifeDataOutput.PartOutput, Cell> best(Function<FitOutput, Cell> cell) {
        return part -> part.fits().stream().findFirst().map(cell).orElse(Cell.NONE);
    }

    private Optional<Grid> goodness() {
        Map<String, GoodnessOutput> tested = new LinkedHashMap<>();
        output.fits()
                .forEach(fit -> Optional.ofNullable(fit.goodnessOfFit())
                        .ifPresent(tests -> tested.put(Words.capitalised(fit.name()), tests)));
        Optional.ofNullable(output.against()).ifPresent(tests -> tested.put("As stated", tests));
        Columns<Map.Entry<String, GoodnessOutput>> columns =
                new Columns<Map.Entry<String, GoodnessOutput>>().text("Distribution", Map.Entry::getKey);
        BiConsumer<String, Function<GoodnessOutput, Optional<GoodnessOutput.TestOutput>>> add =
                (symbol, test) -> columns.add(
                                symbol,
                                row -> test.apply(row.getValue())
                                        .map(one -> Cell.number(one.statistic()))
                                        .orElse(Cell.NONE))
                        .add(
                                "p of " + symbol,
                                row -> test.apply(row.getValue())
                                        .map(one -> Cell.places(one.p(), 3))
                                        .orElse(Cell.NONE));
        add.accept("D", tests -> Optional.of(tests.kolmogorovSmirnov()));
        add.accept("W²", tests -> Optional.of(tests.cramerVonMises()));
        add.accept("A²", tests -> Optional.of(tests.andersonDarling()));
        add.accept("χ²", tests -> Optional.ofNullable(tests.chiSquare()).map(GoodnessOutput.ChiSquareOutput::test));
        return tested.isEmpty()
                ? Optional.empty()
                : Optional.of(columns.grid(
                        "Goodness of fit",
                        "Kolmogorov-Smirnov, Cramér-von Mises, Anderson-Darling and chi-square. A p below 0.05 speaks against the family; a higher one does not prove it.",
                        tested.entrySet(),
                        Grid.Reach.EVERYWHERE));
    }

    private Grid estimates(String title, List<FitOutput> fits, Grid.Reach reach) {
        return new Grid(
                title,
                withBounds(),
                List.of("Distribution", "Quantity", "Estimate", "Lower", "Upper"),
                fits.stream()
                        .flatMap(fit -> Stream.concat(
                                        Predictions.Estimate.of(fit.parameters(), fit.bounds()).stream(),
                                        new Predictions(fit.life(), unit, output.confidence()).estimates().stream())
                                .map(row -> Stream.concat(
                                                Stream.of(Cell.text(Words.capitalised(fit.name()))),
                                                row.cells().stream())
                                        .toList()))
                        .toList(),
                reach);
    }

    private String withBounds() {
        return "With two-sided " + Digits.exactPercent(output.confidence())
                + " bounds. The B10 life is the age by which 10 % have failed.";
    }
}
