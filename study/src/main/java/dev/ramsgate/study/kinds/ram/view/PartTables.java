package dev.ramsgate.study.kinds.ram.view;

import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.ram.result.CriticalityOutput;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.kinds.ram.result.RamOutput;
import dev.ramsgate.study.kinds.ram.result.SheetOutput;
import dev.ramsgate.study.kinds.ram.result.StretchOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Exhibit.Grid.Reach;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The tables about blocks, items and causes: their losses, result sheets and criticality indexes. */
record PartTables(Forecast forecast, RamOutput output) {
    private record Line(String stretch, String level, String name, SheetOutput sheet, CriticalityOutput indexes) {}

    private static final CriticalityOutput WHOLE = new CriticalityOutput(1, 1, 1, 1, 1, 1, 1, 1, Double.NaN);

    List<Grid> all() {
        List<Line> lines = lines();
        List<Map.Entry<String, CriticalityOutput>> ranked = new ArrayList<>();
        forecast.blocksByLoss().stream()
                .limit(8)
                .forEach(name -> ranked.add(Map.entry(
                        name + " (block)",
                        Objects.requireNonNull(output.blocks().get(name)).criticality())));
        forecast.itemsByLoss().stream()
                .limit(10)
                .forEach(name -> ranked.add(Map.entry(name, item(name).criticality())));
        Columns<Line> allIndexes = keys();
        addIndexes(allIndexes, Line::indexes);
        return List.of(
                items(),
                indexes(
                        "Criticality",
                        "Block or item",
                        "The blocks and items that lose most, by eight indexes. Importance is the plant's gain in points for"
                                + " each point that the part gains, as if parts were independent. Blocks and items are ranked apart, and a block's utilisation is that of its items together.",
                        ranked),
                indexes("By type", "Type", "", output.plant().types().entrySet()),
                indexes(
                        "By supplier",
                        "Supplier",
                        "",
                        output.plant().suppliers().entrySet()),
                plantSheet(),
                seasonalFailures(),
                sheets().grid(
                                "Result sheets",
                                "Every level, over the horizon and then in each year and window.",
                                lines,
                                Reach.WORKBOOK),
                allIndexes.grid(
                        "All indexes",
                        "Every level, over the horizon and then in each year and window.",
                        lines,
                        Reach.WORKBOOK));
    }

    private RamOutput.ItemResultOutput item(String name) {
        return Objects.requireNonNull(output.items().get(name));
    }

    private Grid items() {
        double years = forecast.spec().horizonInYears();
        return new Columns<String>()
                .text("Item", name -> name)
                .add(
                        "Share of loss",
                        name -> Cell.percent(item(name).lossShare(), item(name).lossShareSe()))
                .add(
                        "Standard error",
                        name -> Cell.percent(
                                item(name).lossShareSe(), item(name).lossShareSe() / 4))
                .add(
                        "Failures a year",
                        name -> Cell.number(
                                item(name).failures().mean() / years,
                                item(name).failures().se() / years))
                .add("Availability", name -> PlantTables.share(item(name).availability()))
                .grid(
                        "Items",
                        "By share of the lost production."
                                + (forecast.input().turnarounds().isEmpty()
                                        ? ""
                                        : " A turnaround's loss is spread over the items that it stops."),
                        forecast.itemsByLoss(),
                        Reach.EVERYWHERE);
    }

    private Grid plantSheet() {
        SheetOutput sheet = output.plant().sheet();
        UnitOfTime unit = forecast.spec().unit();
        return new Columns<Category>()
                .text("Cause of outage", Words::heading)
                .number("Outages", category -> sheet.events().getOrDefault(Names.of(category), 0.0))
                .number(
                        "Downtime (" + Digits.label(unit) + ")",
                        category -> sheet.downtime().getOrDefault(Names.of(category), 0.0))
                .grid(
                        "Outages",
                        "Means over the horizon. Without planned work, availability is "
                                + Digits.percent(sheet.availabilityWithoutPlanned())
                                + ". The chance that no failure stops the plant is "
                                + Digits.percent(sheet.reliability())
                                + (Double.isFinite(sheet.mttff())
                                        ? ", and the first one comes after " + Digits.time(sheet.mttff(), unit)
                                                + " on average."
                                        : "."),
                        Arrays.stream(Category.values())
                                .filter(category -> sheet.events().getOrDefault(Names.of(category), 0.0) > 0)
                                .toList(),
                        Reach.REPORT);
    }

    private Grid seasonalFailures() {
        List<Line> lines = new ArrayList<>();
        output.windows().forEach((name, window) -> addStretch(lines, name, window));
        return new Columns<Line>()
                .text("Stretch", Line::stretch)
                .text("Item or mode", Line::name)
                .percent("Chance of failing", line -> 1 - line.sheet().reliability())
                .percent("Share of loss", line -> line.indexes().lossShare())
                .grid(
                        "Failures in windows and seasons",
                        "For a season, the chance is for any one year.",
                        lines.stream()
                                .filter(line -> !line.level().matches("Plant|Block")
                                        && line.sheet().reliability() < 1)
                                .toList(),
                        Reach.REPORT);
    }

    private static Grid indexes(
            String title, String first, String caption, Collection<Map.Entry<String, CriticalityOutput>> rows) {
        Columns<Map.Entry<String, CriticalityOutput>> columns =
                new Columns<Map.Entry<String, CriticalityOutput>>().text(first, Map.Entry::getKey);
        addIndexes(columns, Map.Entry::getValue);
        return columns.grid(title, caption, rows, Reach.REPORT);
    }

    private static <T> void addIndexes(Columns<T> columns, Function<T, CriticalityOutput> of) {
        BiConsumer<String, ToDoubleFunction<CriticalityOutput>> share =
                (header, index) -> columns.add(header, row -> Cell.roughPercent(index.applyAsDouble(of.apply(row))));
        share.accept("Loss", CriticalityOutput::lossShare);
        share.accept("Downtime", CriticalityOutput::downtimeShare);
        share.accept("Failures", CriticalityOutput::failureShare);
        share.accept("Stopping failures", CriticalityOutput::stoppingFailureShare);
        share.accept("Outages begun", CriticalityOutput::outageShare);
        columns.add("Avail. rank", row -> Cell.count(of.apply(row).availabilityRank()))
                .add("Reliability import.", row -> Cell.error(of.apply(row).reliabilityImportance()))
                .add("Avail. import.", row -> Cell.places(of.apply(row).availabilityImportance(), 3));
        share.accept("Utilisation", CriticalityOutput::utilisation);
    }

    private static Columns<Line> keys() {
        return new Columns<Line>()
                .text("Stretch", Line::stretch)
                .text("Level", Line::level)
                .text("Name", Line::name);
    }

    private static Columns<Line> sheets() {
        Columns<Line> columns = keys().percent(
                        "Availability", line -> line.sheet().availability())
                .percent(
                        "Its sd",
                        line -> Objects.requireNonNullElse(line.sheet().availabilitySd(), Double.NaN))
                .percent("Without planned work", line -> line.sheet().availabilityWithoutPlanned())
                .percent("Up at the end", line -> line.sheet().pointAvailability())
                .percent("Reliability", line -> line.sheet().reliability())
                .number("Time to first failure", line -> line.sheet().mttff())
                .number(
                        "Sd of failures",
                        line -> Objects.requireNonNullElse(line.sheet().failuresSd(), Double.NaN))
                .number("Uptime", line -> line.sheet().uptime());
        for (Category category : Category.values()) {
            columns.number(
                            Words.heading(category) + " events",
                            line -> line.sheet().events().getOrDefault(Names.of(category), 0.0))
                    .number(
                            Words.heading(category) + " downtime",
                            line -> line.sheet().downtime().getOrDefault(Names.of(category), 0.0));
        }
        return columns.number("Cost", line -> line.sheet().cost())
                .number("Throughput", line -> line.sheet().throughput());
    }

    private List<Line> lines() {
        String all = "Horizon";
        List<Line> lines = new ArrayList<>(
                List.of(new Line(all, "Plant", "Plant", output.plant().sheet(), WHOLE)));
        output.blocks()
                .forEach((name, block) -> lines.add(new Line(all, "Block", name, block.sheet(), block.criticality())));
        output.items().forEach((name, item) -> {
            lines.add(new Line(all, "Item", name, item.sheet(), item.criticality()));
            item.causes()
                    .forEach((cause, result) -> lines.add(
                            new Line(all, "Cause", name + ", " + cause, result.sheet(), result.criticality())));
        });
        IntStream.range(0, output.years().size())
                .forEach(year ->
                        addStretch(lines, "Year " + (year + 1), output.years().get(year)));
        output.windows().forEach((name, window) -> addStretch(lines, name, window));
        return lines;
    }

    private static void addStretch(List<Line> lines, String label, StretchOutput stretch) {
        lines.add(new Line(label, "Plant", "Plant", stretch.plant().sheet(), WHOLE));
        stretch.blocks()
                .forEach(
                        (name, block) -> lines.add(new Line(label, "Block", name, block.sheet(), block.criticality())));
        stretch.items().forEach((name, item) -> {
            lines.add(new Line(label, "Item", name, item.sheet(), item.criticality()));
            item.causes()
                    .forEach((cause, result) -> lines.add(
                            new Line(label, "Cause", name + ", " + cause, result.sheet(), result.criticality())));
        });
    }
}
