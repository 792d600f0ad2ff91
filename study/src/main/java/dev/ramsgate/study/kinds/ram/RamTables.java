package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Exhibit.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The tables of a forecast. */
record RamTables(RamRun run) {
    List<Grid> all() {
        return List.of(items(), summary(), years(), inputs());
    }

    private Grid items() {
        double years = run.horizonInYears();
        return new Grid(
                "Items",
                "By share of the lost production. Utilisation is the share of its available time in which an item runs.",
                List.of("Item", "Share of loss", "Standard error", "Failures a year", "Availability", "Utilisation"),
                run.itemsByLoss().stream()
                        .map(entry -> {
                            RamResult.ItemResult item = entry.getValue();
                            return List.of(
                                    Cell.text(entry.getKey()),
                                    Cell.percent(
                                            item.lossShare().value(),
                                            item.lossShare().se()),
                                    error(item.lossShare().se()),
                                    Cell.number(
                                            item.failures().mean() / years,
                                            item.failures().se() / years),
                                    Cell.percent(
                                            item.availability().mean(),
                                            item.availability().se()),
                                    Cell.percent(item.utilisation(), 0.002));
                        })
                        .toList(),
                Grid.Reach.EVERYWHERE);
    }

    private Grid summary() {
        RamResult.Performance overall = run.result().overall();
        List<List<Cell>> rows = new ArrayList<>();
        Arrays.stream(Measure.values()).forEach(measure -> rows.add(shares(measure.heading(), measure.of(overall))));
        Estimate outages = overall.outages();
        rows.add(List.of(
                Cell.text("Outages"),
                Cell.number(outages.mean(), outages.se()),
                Cell.number(outages.se(), outages.se() / 4),
                Cell.number(outages.q10()),
                Cell.number(outages.q50()),
                Cell.number(outages.q90())));
        return new Grid(
                "Whole horizon",
                "Availability is the share of time with any production, full availability the share with all of it,"
                        + " and production efficiency the share of demand met.",
                estimateHeaders("Figure"),
                rows,
                Grid.Reach.REPORT);
    }

    private Grid years() {
        return new Grid(
                "By year",
                run.measure().heading() + " in each year.",
                estimateHeaders("Year"),
                IntStream.range(0, run.years().size())
                        .mapToObj(i -> shares(
                                "Year " + (i + 1), run.measure().of(run.years().get(i))))
                        .toList(),
                Grid.Reach.WORKBOOK);
    }

    private Grid inputs() {
        Map<List<Object>, String> sources = new HashMap<>();
        run.plant()
                .borrowed()
                .forEach(use -> sources.put(
                        List.of(use.item(), use.mode(), use.role()),
                        " (from " + use.analysis() + ", " + use.model().basis() + ")"));
        List<List<Cell>> rows = new ArrayList<>();
        for (Item item : run.plant().model().items()) {
            for (FailureMode mode : item.modes()) {
                rows.add(List.of(
                        Cell.text(item.name() + (run.hasNamedModes(item.name()) ? ", " + mode.name() : "")),
                        Cell.text(Distributions.describe(mode.life(), run.unit())
                                + sources.getOrDefault(
                                        List.of(item.name(), mode.name(), FittedModels.Role.FAILURE), "")),
                        Cell.text(Distributions.describe(mode.repair(), run.unit())
                                + sources.getOrDefault(
                                        List.of(item.name(), mode.name(), FittedModels.Role.REPAIR), "")),
                        Cell.percent(item.capacity())));
            }
        }
        return new Grid(
                "Model inputs",
                "A distribution with no source is as the study states it.",
                List.of("Item", "Life", "Repair", "Capacity"),
                rows,
                Grid.Reach.REPORT);
    }

    private static List<String> estimateHeaders(String first) {
        return List.of(first, "Mean", "Standard error", "10th percentile", "Median", "90th percentile");
    }

    private static List<Cell> shares(String label, Estimate share) {
        return List.of(
                Cell.text(label),
                Cell.percent(share.mean(), share.se()),
                error(share.se()),
                Cell.percent(share.q10(), 2 * share.se()),
                Cell.percent(share.q50(), 2 * share.se()),
                Cell.percent(share.q90(), 2 * share.se()));
    }

    private static Cell error(double se) {
        return Cell.percent(se, se / 4);
    }
}
