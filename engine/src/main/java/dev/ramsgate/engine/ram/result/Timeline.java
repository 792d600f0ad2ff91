package dev.ramsgate.engine.ram.result;

import java.util.List;

/**
 * One simulated history.
 *
 * @param stoppages in order of their starts
 * @param production the share of demand met, from each time on
 */
public record Timeline(double end, List<Stoppage> stoppages, List<Level> production) {
    /** A time in which one cause took the share {@code loss} of an item's capacity. */
    public record Stoppage(String item, String cause, Category category, double start, double end, double loss) {}

    public record Level(double time, double share) {}
}
