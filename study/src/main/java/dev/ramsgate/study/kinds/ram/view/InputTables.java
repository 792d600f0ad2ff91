package dev.ramsgate.study.kinds.ram.view;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.kinds.ram.input.ModeInput;
import dev.ramsgate.study.kinds.ram.model.Register;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What went into the model, and where each figure came from. */
record InputTables(Forecast forecast) {
    private record Line(String name, ModeInput mode, double capacity) {}

    List<Grid> all() {
        List<Line> lines = new ArrayList<>();
        forecast.input()
                .items()
                .forEach((name, item) -> item.allModes()
                        .forEach((modeName, mode) -> lines.add(new Line(
                                modeName.equals(ItemInput.ONLY_MODE) ? name : name + ", " + modeName,
                                mode,
                                item.capacity()))));
        Map<Place, String> citations = new HashMap<>();
        forecast.spec().tabled().forEach(value -> citations.put(value.place(), source(value)));
        return List.of(
                new Columns<Line>()
                        .text("Item", Line::name)
                        .text(
                                "Life",
                                line -> line.mode().failure() == null
                                        ? Digits.percent(Objects.requireNonNull(
                                                        line.mode().failsToStart())) + " of starts"
                                        : describe(line.mode().failure(), FittedModels.Role.FAILURE, citations))
                        .text(
                                "Repair",
                                line -> describe(
                                        Objects.requireNonNull(line.mode().repair()),
                                        FittedModels.Role.REPAIR,
                                        citations))
                        .percent("Capacity", Line::capacity)
                        .grid(
                                "Model inputs",
                                "A distribution with no source is as the study states it.",
                                lines,
                                Grid.Reach.REPORT),
                new Columns<Register.Value>()
                        .text("Item", Register.Value::item)
                        .text("Mode", Register.Value::mode)
                        .text("Key", Register.Value::key)
                        .text("Value", Register.Value::text)
                        .text("Source", InputTables::source)
                        .grid(
                                "Sources",
                                "Every value taken from the register or the library.",
                                forecast.spec().tabled(),
                                Grid.Reach.WORKBOOK));
    }

    private String describe(DistributionInput written, FittedModels.Role role, Map<Place, String> citations) {
        UnitOfTime unit = forecast.spec().unit();
        return forecast.plant()
                .times()
                .borrowed(written, role)
                .map(use -> Distributions.describe(use.model().distribution(), unit) + " (from " + use.analysis() + ", "
                        + use.model().basis() + ")")
                .orElseGet(() -> Distributions.describe(written.stated(unit).orElseThrow(), unit)
                        + Optional.ofNullable(citations.get(written.origin().place()))
                                .map(source -> " (" + source + ")")
                                .orElse(""));
    }

    private static String source(Register.Value value) {
        return value.place().toString().replaceFirst(".*[/\\\\]", "")
                + (value.citation().isEmpty() ? "" : ", " + value.citation());
    }
}
