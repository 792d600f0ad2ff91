package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.life.FailureLog;
import java.util.Map;

/**
 * How much of the items' service a log covers.
 *
 * @param tags those in a table; 0 for the database, whose inventory also knows the items that never failed
 * @param dated whether observation has a stated start and end
 * @param span the life of an item that ran throughout, in the study's unit; NaN where that is not known
 */
public record LogExtent(Map<FailureLog.Adjustment, Integer> adjustments, int tags, boolean dated, double span) {
    int count(FailureLog.Adjustment adjustment) {
        return adjustments.getOrDefault(adjustment, 0);
    }
}
