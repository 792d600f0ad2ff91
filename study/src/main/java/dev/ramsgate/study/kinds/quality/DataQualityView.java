package dev.ramsgate.study.kinds.quality;

import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.quality.Check;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.quality.DataQualityOutput.DeviationOutput;
import dev.ramsgate.study.kinds.quality.DataQualityOutput.LoggedOutput;
import dev.ramsgate.study.kinds.quality.DataQualityOutput.SourceOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Figure;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A quality report for people. */
record DataQualityView(DataQualityOutput output, String records, double asOf) {
    private static final int EXAMPLES = 3;

    View view() {
        List<Check> failed =
                Arrays.stream(Check.values()).filter(check -> count(check) > 0).toList();
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Figure("Errors", Cell.count(output.errors()), "make figures wrong"),
                new Figure("Doubts", Cell.count(output.doubts()), "need confirming"),
                new Figure("Notes", Cell.count(output.notes()), "limit what can be asked"),
                new Figure(
                        "Complete failure records",
                        Cell.percent(output.completeness().getOrDefault("all", Double.NaN)),
                        "of " + Digits.counted(output.failures(), "failure", "failures"))));
        exhibits.add(new Columns<Check>()
                .text("Check", Check::code)
                .text("Gravity", check -> Words.of(check.severity()))
                .add("Found", check -> Cell.count(count(check)))
                .grid(
                        "Checks",
                        (Check.values().length - failed.size()) + " other checks found nothing.",
                        failed,
                        Grid.Reach.EVERYWHERE));
        exhibits.add(new Columns<Map.Entry<String, Double>>()
                .text("Field", Map.Entry::getKey)
                .percent("Recorded", Map.Entry::getValue)
                .grid(
                        "Completeness",
                        "The share of failures that have each field, in an event, in a report or through keywords.",
                        output.failures() == 0
                                ? List.of()
                                : output.completeness().entrySet(),
                        Grid.Reach.REPORT));
        exhibits.addAll(deviations(failed));
        exhibits.addAll(registers());
        return new View(
                answer(),
                output.accepted() == null ? null : output.accepted() ? View.Verdict.MET : View.Verdict.MISSED,
                advice(failed),
                exhibits,
                List.of(
                        "Records: " + records + "."
                                + (output.log().isEmpty()
                                        ? ""
                                        : " The log is judged on " + Dates.day(asOf)
                                                + ", and a deviation whose action is done is not counted."),
                        "The checks find what is inconsistent or unlikely. They cannot find a failure that was never recorded."),
                false);
    }

    private String answer() {
        String records = "The " + Digits.counted(output.events(), "event", "events") + " of "
                + Digits.counted(output.tags(), "tag", "tags");
        return output.errors() + output.doubts() == 0
                ? records + " show no open errors and no doubts."
                : records + " have " + Digits.counted(output.errors(), "error", "errors") + " to correct and "
                        + Digits.counted(output.doubts(), "doubt", "doubts") + " to confirm.";
    }

    private List<String> advice(List<Check> failed) {
        long overdue = output.log().stream()
                .filter(entry -> entry.status() == Standing.OVERDUE)
                .count();
        return Stream.concat(
                        failed.stream()
                                .filter(check -> of(check).anyMatch(deviation -> deviation.logged() != Standing.DONE))
                                .limit(6)
                                .map(check -> Words.heading(check) + " (" + Digits.places((double) count(check), 0)
                                        + "). " + check.advice()),
                        overdue == 0
                                ? Stream.of()
                                : Stream.of("Overdue in the log of deviations: "
                                        + Digits.counted(overdue, "action", "actions") + "."))
                .toList();
    }

    private List<Grid> deviations(List<Check> failed) {
        Supplier<Columns<DeviationOutput>> common = () -> new Columns<DeviationOutput>()
                .text("Check", DeviationOutput::check)
                .text("Tag", DeviationOutput::tag)
                .text("Description", DeviationOutput::message)
                .text("Record", deviation -> deviation.source().replaceFirst(".*[/\\\\]", ""))
                .text("In the log", deviation -> deviation.logged() == null ? "no" : Words.of(deviation.logged()));
        return List.of(
                common.get()
                        .grid(
                                "Examples",
                                "Up to " + EXAMPLES + " for each check. The workbook has more.",
                                failed.stream()
                                        .flatMap(check -> of(check).limit(EXAMPLES))
                                        .toList(),
                                Grid.Reach.REPORT),
                common.get()
                        .text("Finding", DeviationOutput::finding)
                        .grid(
                                "Deviations",
                                "Up to 1000 for each check. To log one, copy its finding to the table of deviations.",
                                output.deviations(),
                                Grid.Reach.WORKBOOK));
    }

    private List<Grid> registers() {
        return List.of(
                new Columns<LoggedOutput>()
                        .text("Id", LoggedOutput::id)
                        .text(
                                "Deviation",
                                entry -> entry.description().isEmpty() ? entry.finding() : entry.description())
                        .text("Action", LoggedOutput::action)
                        .text("Owner", LoggedOutput::owner)
                        .text("Due", LoggedOutput::due)
                        .text("Status", entry -> Words.of(entry.status()))
                        .add("Still found", entry -> Cell.count(entry.remaining()))
                        .grid("Log of deviations", "", output.log(), Grid.Reach.REPORT),
                new Columns<SourceOutput>()
                        .text("Batch", source -> source.batch() + (source.withdrawn() ? " (withdrawn)" : ""))
                        .text("Table", SourceOutput::table)
                        .text("File", source -> source.file().replaceFirst(".*[/\\\\]", ""))
                        .add("Added", source -> Cell.count(source.added()))
                        .add("Corrected", source -> Cell.count(source.updated()))
                        .add("Rejected", source -> Cell.count(source.rejected()))
                        .add("Repeats", source -> Cell.count(source.duplicates()))
                        .grid("Imports", "", output.sources(), Grid.Reach.REPORT));
    }

    private Stream<DeviationOutput> of(Check check) {
        return output.deviations().stream()
                .filter(deviation -> deviation.check().equals(check.code()));
    }

    private long count(Check check) {
        return output.checks().getOrDefault(check.code(), 0L);
    }
}
