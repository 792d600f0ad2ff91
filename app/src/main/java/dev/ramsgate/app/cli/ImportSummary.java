package dev.ramsgate.app.cli;

import dev.ramsgate.app.importing.ImportOutcome;
import dev.ramsgate.data.plant.intake.SourceReport;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.study.output.Json;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.report.text.Summary;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** Tells what an import did, or would do. */
record ImportSummary(ImportOutcome outcome) {
    boolean hasUnknownCodes() {
        return outcome.rejections().anyMatch(rejection -> rejection.reason().contains("under codes"));
    }

    void print(Terminal terminal, boolean json, List<Problem> notes) {
        if (json) {
            terminal.out().print(Json.write(outcome.document()));
        } else if (!outcome.refused() || outcome.dryRun()) {
            words(terminal.out());
        }
        Stream.concat(outcome.problems().stream(), notes.stream()).forEach(terminal.err()::println);
        if (outcome.refused()) {
            terminal.err()
                    .println("ramsgate: " + (outcome.dryRun() ? "nothing would be stored" : "nothing was stored")
                            + ", because of "
                            + Digits.counted(outcome.rejections().count(), "invalid row", "invalid rows")
                            + "; correct that, or use --skip-invalid");
        }
    }

    private void words(PrintWriter out) {
        for (SourceReport report : outcome.result().sources()) {
            out.println(DbCommand.harmless(Words.heading(report.source().target()) + " from "
                    + report.source().file() + ": " + ImportOutcome.words(report.counts()) + "."));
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
                outcome.dryRun()
                        ? "This was a dry run, and nothing was stored."
                        : outcome.changes()
                                ? "Stored as batch " + outcome.result().batch() + "."
                                : "Nothing changed.");
    }
}
