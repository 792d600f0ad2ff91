package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.life.Trend;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a table says, ready to fit.
 *
 * @param measure what the lives are counted in
 * @param log present if they came from dated failures
 * @param notes how they were read, for the report's assumptions
 * @param place where to report that nothing fits
 */
public record Lives(
        LifeData data, LifeUnit measure, @Nullable Log log, List<Warning> warnings, List<String> notes, Place place) {
    /**
     * What dated failures say beside the lives.
     *
     * @param trace empty unless they came from a plant's own database
     * @param recurrences by tag, the items that served there, in order
     */
    public record Log(
            LifeData timesToRestore,
            Trend trend,
            boolean calendarTime,
            List<TraceOutput> trace,
            LogExtent extent,
            Supplier<Map<String, List<Recurrences>>> recurrences) {
        static Map<String, List<Recurrences>> scaled(Map<String, List<Recurrences>> tags, double factor) {
            Map<String, List<Recurrences>> scaled = new LinkedHashMap<>();
            tags.forEach((tag, items) -> scaled.put(
                    tag, items.stream().map(item -> item.scaled(factor)).toList()));
            scaled.values().removeIf(List::isEmpty);
            return scaled;
        }
    }

    Lives with(LifeData part) {
        return new Lives(part, measure, null, List.of(), notes, place);
    }
}
