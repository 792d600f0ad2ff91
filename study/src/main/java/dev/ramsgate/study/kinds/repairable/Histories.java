package dev.ramsgate.study.kinds.repairable;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.repairable.Fleet;
import dev.ramsgate.study.kinds.life.Lives;
import dev.ramsgate.study.kinds.life.LogInput;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the records say, ready to fit.
 *
 * @param present by tag, the history of the item that serves there now
 * @param log present if they came from dated failures
 */
record Histories(
        Fleet fleet,
        Map<String, Recurrences> present,
        LifeUnit measure,
        Lives.@Nullable Log log,
        List<Warning> warnings,
        List<String> notes,
        Place place) {
    /** What a log does to lives, and not to ages. */
    private static final Set<String> OF_LIVES = Set.of("zero-lives", "zero-suspensions", "age-unwatched");

    static Histories of(LogInput input, Workspace workspace) {
        Lives lives = input.read(workspace);
        Lives.Log log = Objects.requireNonNull(lives.log());
        Map<String, List<Recurrences>> tags = log.recurrences().get();
        if (tags.isEmpty()) {
            throw new BadInputException(
                    lives.place(), "these records show no time in service; give the log its \"since\" and \"until\"");
        }
        Map<String, Recurrences> present = new LinkedHashMap<>();
        tags.forEach((tag, items) -> present.put(tag, items.get(items.size() - 1)));
        List<Warning> warnings = new ArrayList<>(lives.warnings().stream()
                .filter(warning -> !OF_LIVES.contains(warning.code())
                        && (input.isQuery() || !warning.code().matches("same-start|overlapping-outages")))
                .toList());
        if (!input.isQuery() && input.since() == null) {
            warnings.add(
                    new Warning(
                            "age-unknown",
                            "Without \"since\", each tag is taken as new at its first record, which is not counted. If it was older, wear-out is understated."));
        }
        return new Histories(
                new Fleet(tags.values().stream().flatMap(List::stream).toList()),
                present,
                lives.measure(),
                log,
                warnings,
                List.of(
                        lives.notes().get(0),
                        "Ages leave out recorded downtime, and a renewal or exchange starts a new item."
                                + (log.calendarTime() ? " They include idle spells." : " They are running time.")),
                lives.place());
    }
}
