package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What became of one source's rows.
 *
 * @param rejections in the order of their lines
 * @param changes the first few corrections, in words
 * @param newestCorrected the latest batch that had stored a row which this corrected
 */
public record SourceReport(
        Source source,
        Batch.Counts counts,
        List<Rejection> rejections,
        List<String> changes,
        List<Warning> warnings,
        int newestCorrected) {
    private static final int FEW = 3;

    public record Rejection(Place place, String reason) {}

    SourceReport with(List<Warning> more) {
        return new SourceReport(
                source,
                counts,
                rejections,
                changes,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                newestCorrected);
    }

    /** Each reason once, at the first row that has it. */
    public List<Problem> problems() {
        Map<String, List<Rejection>> byReason = rejections.stream()
                .collect(Collectors.groupingBy(Rejection::reason, LinkedHashMap::new, Collectors.toList()));
        return byReason.values().stream()
                .flatMap(alike -> alike.size() <= FEW
                        ? alike.stream().map(row -> new Problem(row.place(), row.reason()))
                        : Stream.of(new Problem(
                                alike.get(0).place(),
                                alike.get(0).reason() + " (and so on " + (alike.size() - 1) + " more rows)")))
                .toList();
    }

    /** The rejected rows as they were written, each with its line and reason. Once corrected, they can be imported. */
    public void writeRejected(Consumer<List<String>> receiver) {
        Table table = source.table;
        List<Column> own = table.columns().stream()
                .filter(column -> !Text.key(column.header()).matches("sourceline|rejectedbecause"))
                .toList();
        receiver.accept(Stream.concat(
                        Stream.of("source_line", "rejected_because"),
                        own.stream().map(Column::header))
                .toList());
        int at = 0;
        for (Rejection rejection : rejections) {
            while (table.place(at).line() < rejection.place().line()) {
                at++;
            }
            int row = at;
            receiver.accept(Stream.concat(
                            Stream.of(String.valueOf(rejection.place().line()), rejection.reason()),
                            own.stream().map(column -> column.text(row)))
                    .toList());
        }
    }
}
