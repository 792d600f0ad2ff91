package dev.ramsgate.study.kinds.quality;

import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.quality.Check;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record DataQualityOutput(
        @Doc("Tags checked.") long tags,
        @Doc("Their events.") long events,
        @Doc("The failures among those.") long failures,

        @Doc("Deviations that make figures wrong, and are not closed in the log.")
        long errors,

        @Doc("Those that may.") long doubts,

        @Doc("Those that limit what the records are good for.")
        long notes,

        @Doc("How many each check found, closed ones included.")
        Map<String, Long> checks,

        @Doc("The gravest first, and at most 1000 of each check.")
        List<DeviationOutput> deviations,

        @Doc(
                "The share of failures that have each of `component`, `mode`, `cause`, `consequence`, `end` and `description`, and `all` of them.")
        Map<String, Double> completeness,

        @Doc("The log of deviations.") List<LoggedOutput> log,
        @Doc("The files imported.") List<SourceOutput> sources,

        @Doc("Whether the `target` is met; null without one.") @Nullable
        Boolean accepted) {

    record DeviationOutput(
            @Doc("The check's code.") String check,
            @Doc("The gravity.") Check.Severity severity,

            @Doc("What to write under `finding` in the log.")
            String finding,

            @Doc("The tag, if any.") String tag,
            @Doc("What is wrong.") String message,
            @Doc("The file and line.") String source,

            @Doc("Where its entry in the log stands; null if it has none.") @Nullable
            Standing logged) {}

    record LoggedOutput(
            @Doc("Its id.") String id,

            @Doc("A deviation's `finding`, or a check's code for all that it finds.")
            String finding,

            @Doc("What was wrong.") String description,
            @Doc("The corrective action.") String action,
            @Doc("Who is to take it.") String owner,
            @Doc("By when.") String due,
            @Doc("Where it stands.") Standing status,

            @Doc("How many of its deviations the records still have.")
            long remaining) {}

    record SourceOutput(
            @Doc("Its batch.") int batch,
            @Doc("The table that it went into.") String table,
            @Doc("Its name.") String file,
            @Doc("New rows.") int added,
            @Doc("Corrected rows.") int updated,
            @Doc("Invalid rows.") int rejected,

            @Doc("Rows that repeated an earlier one of the file.")
            int duplicates,

            @Doc("Whether its batch was withdrawn.") boolean withdrawn) {}
}
