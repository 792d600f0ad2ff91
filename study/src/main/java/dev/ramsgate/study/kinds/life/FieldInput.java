package dev.ramsgate.study.kinds.life;

import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.From;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys by which another kind reads lives, just as {@code life-data} does. */
public record FieldInput(
        @Doc(
                "A table of lives, as in `life-data`: `time`, and optionally `status` (F or S), `count` and `entry`. It need hold no failure.")
        @Example("""
                - [time, status, count]
                - [2900, F, 1]
                - [6100, F, 1]
                - [9800, F, 1]
                - [11400, F, 1]
                - [13700, F, 1]
                - [15200, F, 1]
                - [9000, S, 20]
                - [17520, S, 34]
                """)
        @Nullable
        TableInput data,

        @Doc("A table of dated failures, or a query of the database, as in `life-data`.") @Nullable
        LogInput log,

        @Doc("A `life-data` analysis whose lives and times to restore to take.") @Nullable
        From<FieldResults> from) {

    /** The results, unless they are to come {@code from} another analysis or none are named. */
    public Optional<FieldResults> read(Workspace workspace) {
        if (data != null && data.origin().sound()) {
            return Optional.of(new FieldResults(LivesTable.read(data, workspace)));
        }
        return Optional.ofNullable(log)
                .filter(given -> given.table().origin().sound())
                .map(given -> given.isQuery() ? LogQuery.read(given, workspace) : LogTable.read(given, workspace))
                .map(FieldResults::new);
    }
}
