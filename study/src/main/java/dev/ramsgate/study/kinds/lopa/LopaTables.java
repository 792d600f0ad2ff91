package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The worksheets of a LOPA, with the worst scenario first. */
record LopaTables(List<LopaView.Judged> all, Yearly yearly) {
    private record Row<T>(LopaView.Judged of, String name, T value) {}

    private record Step(String part, double factor, double creditable, double frequency, double demands, String note) {}

    List<Exhibit.Grid> tables() {
        return Stream.of(summary(), sheet(), alternatives(), outages(), eachOut())
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    /** Rounded down, since it is a permission. */
    static String length(double time, Yearly yearly) {
        double hours = yearly.unit().convert(time, UnitOfTime.HOURS) * (1 + 1e-9);
        return Double.isNaN(time)
                ? "–"
                : time >= yearly.year()
                        ? "the whole year"
                        : hours >= 72
                                ? Digits.counted((long) (hours / 24), "day", "days")
                                : hours >= 1
                                        ? Digits.counted((long) hours, "hour", "hours")
                                        : hours >= 1.0 / 60
                                                ? Digits.counted((long) (hours * 60), "minute", "minutes")
                                                : "none";
    }

    private Exhibit.Grid summary() {
        return new Columns<LopaView.Judged>()
                .text("Scenario", one -> one.scenario().name())
                .add("Times a year", one -> yearly.cell(one.judgement().frequency()))
                .add("Creditable", one -> yearly.cell(one.judgement().creditableFrequency()))
                .add("Limit", one -> yearly.cell(one.result().limit()))
                .text("Verdict", one -> verdict(one.judgement()))
                .text(
                        "Function needs",
                        one -> Optional.ofNullable(one.result().requirement())
                                .filter(Reduction::isNeeded)
                                .map(needed -> Reduction.level(needed.sil()) + ", PFD " + needed.bound())
                                .orElse("–"))
                .add("Intolerable from age (years)", one -> age(one.result().intolerable()))
                .grid(
                        "Scenarios",
                        "The function is the scenario's one layer of type sif, or else a further layer.",
                        all.size() > 1 ? all : List.of(),
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    private Exhibit.Grid sheet() {
        return this.<Step>columns("Step")
                .text("Type", row -> row.value().part())
                .number("Claimed", row -> row.value().factor())
                .number("Creditable", row -> row.value().creditable())
                .add("Times a year", row -> yearly.cell(row.value().frequency()))
                .add("Demands a year", row -> yearly.cell(row.value().demands()))
                .text("Note", row -> row.value().note())
                .grid(
                        "Worksheet",
                        "Each step multiplies the frequency by the probability that is claimed.",
                        all.stream().flatMap(this::steps).toList(),
                        all.size() > 1 ? Exhibit.Grid.Reach.REPORT : Exhibit.Grid.Reach.EVERYWHERE);
    }

    private Stream<Row<Step>> steps(LopaView.Judged one) {
        LopaOutput.ScenarioOutput result = one.result();
        List<Row<Step>> rows = new ArrayList<>();
        rows.add(new Row<>(
                one,
                result.cause().isEmpty() ? "Initiator" : result.cause(),
                new Step("initiator", Double.NaN, Double.NaN, result.initiator(), Double.NaN, "")));
        DoubleSupplier last = () -> rows.get(rows.size() - 1).value().frequency();
        Function<String, BiConsumer<String, Double>> chance = part -> (name, value) -> rows.add(
                new Row<>(one, name, new Step(part, value, value, last.getAsDouble() * value, Double.NaN, "")));
        one.scenario().input().enabling().forEach(chance.apply("enabling"));
        one.scenario().input().modifiers().forEach(chance.apply("modifier"));
        for (Layer layer : one.scenario().defences().layers()) {
            LopaOutput.LayerOutput own = Objects.requireNonNull(result.layers().get(layer.name()));
            String note = Stream.of(
                            layer.label(),
                            layer.analysis() == null ? "" : "from \"" + layer.analysis() + "\"",
                            layer.sil() == null || Double.isNaN(own.uncappedPfd())
                                    ? ""
                                    : "its " + Digits.significant(own.uncappedPfd(), 3) + " is capped by "
                                            + Reduction.level(layer.sil()),
                            own.dependence() != null
                                    ? "not independent"
                                    : Sil.isWithin(own.creditablePfd(), own.pfd()) ? "" : "too much credit")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            rows.add(new Row<>(
                    one,
                    layer.name(),
                    new Step(
                            Words.of(own.type()),
                            own.pfd(),
                            own.creditablePfd(),
                            last.getAsDouble() * own.pfd(),
                            own.demands(),
                            note)));
        }
        return rows.stream();
    }

    private Exhibit.Grid alternatives() {
        return this.<Judgement>columns("Alternative")
                .text(
                        "Layers",
                        row ->
                                Objects.requireNonNull(row.of()
                                                .scenario()
                                                .alternatives()
                                                .get(row.name()))
                                        .layers()
                                        .stream()
                                        .map(Layer::name)
                                        .collect(Collectors.joining(", ")))
                .add("Times a year", row -> yearly.cell(row.value().frequency()))
                .add("Creditable", row -> yearly.cell(row.value().creditableFrequency()))
                .text("Verdict", row -> verdict(row.value()))
                .grid("Alternatives", "", rows(LopaOutput.ScenarioOutput::alternatives), Exhibit.Grid.Reach.EVERYWHERE);
    }

    private Exhibit.Grid outages() {
        return this.<LopaOutput.OutageOutput>columns("Outage")
                .text("Decision", row -> Words.of(row.value().decision()))
                .add("Times a year", row -> yearly.cell(row.value().judgement().creditableFrequency()))
                .text("Longest", row -> length(row.value().longest(), yearly))
                .add(
                        "Compensated",
                        row -> yearly.cell(Optional.ofNullable(row.value().compensated())
                                .map(Judgement::creditableFrequency)
                                .orElse(Double.NaN)))
                .text("Longest then", row -> length(row.value().longestCompensated(), yearly))
                .add("Latest age (years)", row -> age(row.value().latest()))
                .grid(
                        "Outages",
                        "Creditable frequencies, without and with the temporary layers. The longest outage keeps the year's average within the limit. Past the latest age, the outage is intolerable while it lasts.",
                        rows(LopaOutput.ScenarioOutput::outages),
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    private Exhibit.Grid eachOut() {
        return this.<LopaOutput.LayerOutput>columns("Layer out")
                .add("Times a year", row -> yearly.cell(row.value().frequencyWithout()))
                .text(
                        "Meanwhile",
                        row -> Sil.isWithin(
                                        row.value().frequencyWithout(),
                                        row.of().result().limit())
                                ? "tolerable"
                                : "not tolerable")
                .text("Longest outage", row -> length(row.value().longestOutage(), yearly))
                .grid(
                        "With one layer out",
                        "The longest outage keeps the year's average within the limit.",
                        rows(result -> Double.isNaN(result.limit()) ? Map.of() : result.layers()),
                        Exhibit.Grid.Reach.REPORT);
    }

    private Cell age(LopaOutput.@Nullable OnsetOutput onset) {
        return onset == null ? Cell.NONE : Cell.number(onset.age() / yearly.year());
    }

    private static String verdict(Judgement judgement) {
        return judgement.words()
                + (judgement.rating() == null ? "" : " (" + judgement.rating().risk() + ")");
    }

    private <T> List<Row<T>> rows(Function<LopaOutput.ScenarioOutput, Map<String, T>> parts) {
        return all.stream()
                .flatMap(one -> parts.apply(one.result()).entrySet().stream()
                        .map(part -> new Row<>(one, part.getKey(), part.getValue())))
                .toList();
    }

    private <T> Columns<Row<T>> columns(String header) {
        Columns<Row<T>> columns = new Columns<>();
        if (all.size() > 1) {
            columns.text("Scenario", row -> row.of().scenario().name());
        }
        return columns.text(header, Row::name);
    }
}
