package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Trend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a table says, ready to fit.
 *
 * @param measure what the lives are counted in
 * @param log present if they came from dated failures
 * @param notes how they were read, for the report's assumptions
 * @param place where to report that nothing fits
 */
record Lives(
        LifeData data, LifeUnit measure, @Nullable Log log, List<Warning> warnings, List<String> notes, Place place) {
    /** {@code trace} is empty unless they came from a plant's own database. */
    record Log(LifeData timesToRestore, Trend trend, boolean calendarTime, List<TraceOutput> trace, LogExtent extent) {}
}
