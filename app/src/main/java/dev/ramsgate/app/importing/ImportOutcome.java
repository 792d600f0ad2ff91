package dev.ramsgate.app.importing;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.intake.SourceReport;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.report.Digits;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do.
 *
 * @param refused whether invalid rows kept everything out
 * @param changes whether there is anything to store
 */
public record ImportOutcome(Importer.Result result, boolean dryRun, boolean refused, boolean changes) {
    /** How it is to be run. */
    public record Terms(Importer.Submission submission, boolean dryRun, boolean skipInvalid) {
        /** Throws {@link BadInputException} unless the period is sound. {@code prefix} goes before an option's name in a message. */
        public static Importer.Submission submission(
                String subscriber, @Nullable String since, @Nullable String until, String prefix) {
            Timestamp first = date(prefix + "since", since);
            Timestamp last = date(prefix + "until", until);
            if (first != null && (last == null || last.seconds() <= first.seconds())) {
                throw new BadInputException(Place.of(prefix + "since"), "this needs a later " + prefix + "until");
            }
            return new Importer.Submission(subscriber, first, last);
        }

        public static @Nullable Timestamp date(String option, @Nullable String written) {
            try {
                return written == null ? null : Timestamp.parse(written);
            } catch (IllegalArgumentException unreadable) {
                throw new BadInputException(Place.of(option), String.valueOf(unreadable.getMessage()));
            }
        }
    }

    /** Runs it as one transaction. {@code rejected} is given each report that has invalid rows. If it throws, nothing is stored. */
    public static ImportOutcome run(
            Address address, List<Source> sources, Terms terms, Consumer<SourceReport> rejected) {
        boolean absent = address.file().filter(file -> !Files.exists(file)).isPresent();
        try (Database open =
                Database.toWrite(terms.dryRun() && absent ? Address.temporary(address.toString()) : address)) {
            Importer.Result result = new Importer(open).run(sources, terms.submission());
            Batch.Counts all = result.counts(any -> true);
            ImportOutcome outcome = new ImportOutcome(
                    result,
                    terms.dryRun(),
                    all.rejected() > 0 && !terms.skipInvalid(),
                    all.added() + all.updated() > 0 || terms.submission().until() != null);
            result.sources().stream()
                    .filter(report -> !report.rejections().isEmpty())
                    .forEach(rejected);
            if (outcome.isStored()) {
                open.commit();
            }
            return outcome;
        }
    }

    public boolean isStored() {
        return !dryRun && !refused && changes;
    }

    public Stream<SourceReport.Rejection> rejections() {
        return result.sources().stream().flatMap(report -> report.rejections().stream());
    }

    public List<Problem> problems() {
        Problems problems = new Problems();
        result.sources()
                .forEach(report ->
                        report.problems().forEach(problem -> problems.add(problem.place(), problem.message())));
        return problems.list();
    }

    public List<Warning> warnings() {
        return result.sources().stream()
                .flatMap(report -> report.warnings().stream())
                .toList();
    }

    /** Each table's counts, the batch and the warnings, to be written as JSON. */
    public Map<String, @Nullable Object> document() {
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
        document.put("warnings", warnings());
        return document;
    }

    public static String words(Batch.Counts counts) {
        return Digits.places(counts.added(), 0) + " added, " + Digits.places(counts.updated(), 0) + " updated, "
                + Digits.places(counts.unchanged(), 0) + " unchanged, " + Digits.places(counts.rejected(), 0)
                + " rejected"
                + (counts.skipped() > 0 ? ", " + Digits.places(counts.skipped(), 0) + " skipped by the mapping" : "");
    }
}
