package dev.ramsgate.study.report;

import java.util.List;

/** One page of a bow tie. Either side may be empty, and so may any text. */
public record BowTie(
        String title,
        String caption,
        String hazard,
        String top,
        String value,
        List<Line> threats,
        List<Line> consequences)
        implements Exhibit {

    /** A threat or a consequence, with its barriers from left to right. */
    public record Line(String name, String note, String value, List<Barrier> barriers) {}

    public record Barrier(String name, String value, boolean outOfService) {}

    /** The most barriers on any of these. */
    public static int columns(List<Line> lines) {
        return lines.stream().mapToInt(line -> line.barriers().size()).max().orElse(0);
    }
}
