package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.risk.FnCurve;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A site's risks for people. */
record SocietalView(SocietalRun run, SocietalOutput output, List<String> provenance) {
    View view() {
        SocietalCharts charts = new SocietalCharts(run.input(), output, run.yearly());
        SocietalOutput.CurveOutput curve = output.fn();
        List<Exhibit> exhibits = new ArrayList<>(figures());
        if (curve != null && !curve.points().isEmpty()) {
            exhibits.add(charts.curve(curve));
        }
        if (output.contours().stream().anyMatch(contour -> contour.area() > 0)) {
            exhibits.add(charts.plan());
        }
        if (output.scenarios().size() > 1 && output.pllRate() > 0) {
            exhibits.add(charts.shares());
        }
        tables().filter(grid -> !grid.rows().isEmpty()).forEach(exhibits::add);
        return new View(
                ((curve == null ? "" : answer(curve)) + history()).strip(),
                curve == null
                        ? null
                        : output.region() == SocietalOutput.Region.INTOLERABLE
                                ? View.Verdict.MISSED
                                : run.unplaced().isEmpty() ? View.Verdict.MET : View.Verdict.UNPROVEN,
                advice(),
                exhibits,
                assumptions(),
                true);
    }

    private Optional<Map.Entry<String, SocietalOutput.LocationOutput>> mostExposed() {
        return output.locations().entrySet().stream()
                .max(Map.Entry.comparingByValue(Comparator.comparing(SocietalOutput.LocationOutput::region)
                        .thenComparingDouble(one -> one.individualRisk() / one.limit())));
    }

    private String answer(SocietalOutput.CurveOutput curve) {
        Yearly yearly = run.yearly();
        return "The societal risk is " + curve.region().words()
                + (curve.points().isEmpty()
                        ? ": nobody dies."
                        : ": the F–N curve reaches " + Digits.significant(curve.ratio(), 3)
                                + " times the upper line, at N = " + Digits.significant(curve.worstDeaths(), 3) + ".")
                + mostExposed()
                        .map(one -> " The individual risk is worst at \"" + one.getKey() + "\", where it is "
                                + one.getValue().region().words() + ": "
                                + yearly.text(one.getValue().individualRisk()) + " against a limit of "
                                + yearly.cell(one.getValue().limit()).text() + ".")
                        .orElse("");
    }

    private String history() {
        SocietalOutput.HistoryOutput history = output.history();
        return history == null
                ? ""
                : " Over " + Digits.counted(history.accidents(), "recorded accident", "recorded accidents")
                        + ", the average loss is "
                        + Cell.money(history.averageLoss()).text() + " "
                        + Objects.requireNonNull(run.input().history()).measure() + ".";
    }

    private List<Exhibit.Figure> figures() {
        Yearly yearly = run.yearly();
        List<Exhibit.Figure> figures = new ArrayList<>();
        if (output.fn() != null) {
            figures.add(new Exhibit.Figure(
                    "Probable loss of life", yearly.cell(output.pllRate()).withUnit("/year"), "over all scenarios"));
            figures.add(new Exhibit.Figure(
                    "Most deaths at once",
                    Cell.number(output.scenarios().values().stream()
                            .mapToDouble(SocietalOutput.ScenarioOutput::mostDeaths)
                            .max()
                            .orElseThrow()),
                    "in the worst period and wind"));
        }
        output.locations().entrySet().stream()
                .max(Comparator.comparingDouble(one -> one.getValue().individualRisk()))
                .ifPresent(one -> figures.add(new Exhibit.Figure(
                        "Highest individual risk",
                        yearly.cell(one.getValue().individualRisk()).withUnit("/year"),
                        one.getKey())));
        SocietalOutput.HistoryOutput history = output.history();
        if (history != null) {
            String measure = Objects.requireNonNull(run.input().history()).measure();
            figures.add(new Exhibit.Figure(
                    "Average loss in an accident",
                    Cell.money(history.averageLoss()).withUnit(measure),
                    range(history.bounds(), 1)));
            if (history.rate() != null && history.lossRateBounds() != null) {
                figures.add(new Exhibit.Figure(
                        "Recorded accidents",
                        yearly.cell(history.rate().mean()).withUnit("/year"),
                        range(history.rate().bounds(), yearly.year())));
                figures.add(new Exhibit.Figure(
                        "Recorded loss a year",
                        Cell.money(yearly.of(history.lossRate())).withUnit(measure),
                        range(history.lossRateBounds(), yearly.year())));
            }
        }
        return figures;
    }

    private String range(Interval bounds, double factor) {
        return Double.isInfinite(bounds.upper())
                ? "too little to bound it"
                : Cell.money(bounds.lower() * factor).text() + " to "
                        + Cell.money(bounds.upper() * factor).text() + " at "
                        + Digits.exactPercent(
                                Objects.requireNonNull(run.input().history()).confidence());
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        SocietalOutput.CurveOutput curve = output.fn();
        if (curve != null && curve.region() == SocietalOutput.Region.INTOLERABLE) {
            advice.add("Make the accidents that kill " + Digits.significant(curve.worstDeaths(), 3)
                    + " or more at least " + Digits.significant(curve.ratio(), 3) + " times rarer, or smaller: "
                    + Words.listed(output.scenarios().entrySet().stream()
                            .filter(one -> one.getValue().pllRate() > 0
                                    && Sil.isWithin(
                                            curve.worstDeaths(),
                                            Math.max(1, one.getValue().mostDeaths())))
                            .sorted(Comparator.comparingDouble(
                                    one -> -one.getValue().pllRate()))
                            .map(Map.Entry::getKey)
                            .toList())
                    + ".");
        }
        output.locations().entrySet().stream()
                .filter(one -> one.getValue().region() == SocietalOutput.Region.INTOLERABLE)
                .limit(5)
                .forEach(one -> advice.add("Lower the risk at \"" + one.getKey() + "\" "
                        + Digits.significant(
                                one.getValue().individualRisk() / one.getValue().limit(), 3)
                        + " times. The largest part is from \"" + one.getValue().chiefScenario() + "\"."));
        if (output.region() == SocietalOutput.Region.ALARP) {
            advice.add(
                    "The risk is tolerable only if it is as low as reasonably practicable (ALARP): record the further measures that were considered, and why any were left out.");
        }
        return advice;
    }

    private Stream<Exhibit.Grid> tables() {
        Yearly yearly = run.yearly();
        SocietalOutput.CurveOutput curve = output.fn();
        return Stream.of(
                new Columns<Map.Entry<String, SocietalOutput.ScenarioOutput>>()
                        .text("Scenario", Map.Entry::getKey)
                        .add("Times a year", row -> yearly.cell(row.getValue().frequency()))
                        .number("PLL per event", row -> row.getValue().pllPerEvent())
                        .number("Most deaths", row -> row.getValue().mostDeaths())
                        .add("PLL per year", row -> yearly.cell(row.getValue().pllRate()))
                        .grid(
                                "Scenarios",
                                "PLL is the probable loss of life.",
                                output.scenarios().entrySet().stream()
                                        .sorted(Comparator.comparingDouble(
                                                one -> -one.getValue().pllRate()))
                                        .toList(),
                                Exhibit.Grid.Reach.EVERYWHERE),
                new Columns<Map.Entry<String, SocietalOutput.LocationOutput>>()
                        .text("Location", Map.Entry::getKey)
                        .add(
                                "If always there",
                                row -> yearly.cell(row.getValue().locationRisk()))
                        .add(
                                "Individual risk",
                                row -> yearly.cell(row.getValue().individualRisk()))
                        .add("Limit", row -> yearly.cell(row.getValue().limit()))
                        .text("Verdict", row -> row.getValue().region().words())
                        .text(
                                "Chiefly from",
                                row -> Objects.requireNonNullElse(row.getValue().chiefScenario(), "–"))
                        .grid(
                                "Individual risk",
                                "The chance of death in a year.",
                                output.locations().entrySet(),
                                Exhibit.Grid.Reach.EVERYWHERE),
                new Columns<Map.Entry<String, SocietalOutput.ZoneOutput>>()
                        .text("Scenario", Map.Entry::getKey)
                        .number("Radius (m)", row -> row.getValue().radius())
                        .number("Area (m²)", row -> row.getValue().area())
                        .number("Other occupants", row -> row.getValue().occupancy())
                        .number("Vulnerability", row -> row.getValue().vulnerability())
                        .number("Their PLL per event", row -> row.getValue().pll())
                        .grid(
                                "Effect zones",
                                "The people at the locations are counted besides these.",
                                output.scenarios().entrySet().stream()
                                        .flatMap(one -> one.getValue().zones().stream()
                                                .map(zone -> Map.entry(one.getKey(), zone)))
                                        .toList(),
                                Exhibit.Grid.Reach.REPORT),
                new Columns<SocietalOutput.ContourOutput>()
                        .add("Risk a year", row -> yearly.cell(row.level()))
                        .number("Area (m²)", SocietalOutput.ContourOutput::area)
                        .grid(
                                "Contours",
                                "The ground on which each level is reached.",
                                output.contours(),
                                Exhibit.Grid.Reach.REPORT),
                new Columns<SocietalOutput.StepOutput>()
                        .number("Deaths, N", SocietalOutput.StepOutput::deaths)
                        .add("N or more, times a year", row -> yearly.cell(row.frequency()))
                        .grid(
                                "F–N curve",
                                "",
                                curve == null ? List.of() : curve.points(),
                                Exhibit.Grid.Reach.WORKBOOK));
    }

    private List<String> assumptions() {
        SocietalInput input = run.input();
        Yearly yearly = run.yearly();
        List<String> lines = new ArrayList<>();
        if (output.fn() != null) {
            lines.add("The upper line is " + words(input.criteria().upperLine().in(yearly.unit())) + ", and the lower "
                    + words(input.criteria().lower(yearly.unit())) + ". An individual risk up to "
                    + yearly.text(input.criteria().acceptable().per(yearly.unit())) + " is broadly acceptable.");
            lines.add(
                    "The scenarios are all that can happen, and none is part of another. Each kills its expected number; one that would kill less than one person kills one, that much less often.");
        }
        if (input.scenarios().values().stream().anyMatch(one -> one.at() != null)) {
            lines.add(
                    "The zones are as stated: no release is modelled. Each location is a point, and its people spend no time at another."
                            + (input.density() == null ? " Nobody is anywhere else, unless a zone has a density." : "")
                            + (input.windTowards() == null ? "" : " The wind is the same in every period.")
                            + (run.hazards().stream().anyMatch(one -> one.footprint() == null)
                                    ? " The contours leave out the scenarios that are not on the plan."
                                    : ""));
        }
        if (input.history() != null) {
            lines.add(
                    "The recorded accidents came at random and are like those to come. The record says nothing of a larger accident than it holds, and is not added to the scenarios.");
        }
        lines.addAll(provenance);
        return lines;
    }

    private String words(FnCurve.Line line) {
        return run.yearly().text(line.frequency()) + " at N = " + Digits.significant(line.deaths(), 3)
                + " with a slope of " + Digits.significant(line.slope(), 3);
    }
}
