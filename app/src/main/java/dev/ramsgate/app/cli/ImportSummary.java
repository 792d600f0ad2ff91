package dev.ramsgate.app.cli;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.SourceReport;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.output.Json;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.report.text.Summary;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells what an import did, or would do.
 *
 * @param refused whether invalid rows kept everything out
 * @param changes whether there is anything to store
 */
record ImportSummary(Importer.Result result, boolean dryRun, boolean refused, boolean changes) {
    boolean isStored() {
        return !dryRun && !refused && changes;
    }

    boolean hasUnknownCodes() {
        return rejections().anyMatch(rejection -> rejection.reason().contains("under codes"));
    }

    void print(Terminal terminal, boolean json, List<Problem> notes) {
        if (json) {
            terminal.out().print(json());
        } else if (!refused || dryRun) {
            words(terminal.out());
        }
        Problems problems = new Problems();
        result.sources()
                .forEach(report ->
                        report.problems().forEach(problem -> problems.add(problem.place(), problem.message())));
        Stream.concat(problems.list().stream(), notes.stream()).forEach(terminal.err()::println);
        if (refused) {
            terminal.err()
                    .println("ramsgate: " + (dryRun ? "nothing would be stored" : "nothing was stored")
                            + ", because of " + Digits.counted(rejections().count(), "invalid row", "invalid rows")
                            + "; correct that, or use --skip-invalid");
        }
    }

    private Stream<SourceReport.Rejection> rejections() {
        return result.sources().stream().flatMap(report -> report.rejections().stream());
    }

    private String json() {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(PlantTable.EVENTS, PlantTable.EQUIPMENT),
                        result.sources().stream().map(report -> report.source().target()))
                .forEach(table -> {
                    Batch.Counts counts = result.counts(table::equals);
                    document.put(
                            table.key(),
                            refused && !dryRun
                                    ? new Batch.Counts(
                                            0,
                                            0,
                                            counts.unchanged(),
                                            counts.rejected(),
                                            counts.duplicates(),
                                            counts.skipped())
                                    : counts);
                });
        document.put("batch", isStored() ? result.batch() : null);
        document.put(
                "warnings",
                result.sources().stream()
                        .flatMap(report -> report.warnings().stream())
                        .toList());
        return Json.write(document);
    }

    private void words(PrintWriter out) {
        for (SourceReport report : result.sources()) {
            out.println(DbCommand.harmless(Words.heading(report.source().target()) + " from "
                    + report.source().file() + ": " + words(report.counts()) + "."));
            Stream.of(
                            Stream.of(report.source().howRead())
                                    .filter(how -> !how.startsWith("written in"))
                                    .map(how -> "Read as " + how + "."),
                            report.changes().stream(),
                            Stream.of(report.counts().updated()
                                            - report.changes().size())
                                    .filter(more -> more > 0)
                                    .map(more -> "and " + Digits.counted(more, "more correction", "more corrections")),
                            report.warnings().stream().map(warning -> "Warning: " + warning.message()))
                    .flatMap(lines -> lines)
                    .forEach(line -> out.print(Summary.wrapped("  ", "    ", DbCommand.harmless(line))));
        }
        out.println(
                dryRun
                        ? "This was a dry run, and nothing was stored."
                        : changes ? "Stored as batch " + result.batch() + "." : "Nothing changed.");
    }

    static String words(Batch.Counts counts) {
        return Digits.places(counts.added(), 0) + " added, " + Digits.places(counts.updated(), 0) + " updated, "
                + Digits.places(counts.unchanged(), 0) + " unchanged, " + Digits.places(counts.rejected(), 0)
                + " rejected"
                + (counts.skipped() > 0 ? ", " + Digits.places(counts.skipped(), 0) + " skipped by the mapping" : "");
    }
}
