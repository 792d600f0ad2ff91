package dev.ramsgate.study.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Junctions joined by links, which may run in any direction. The first junction is the source, and the second the sink. */
public record NetworkDiagram(String title, String caption, List<String> junctions, List<Link> links)
        implements Exhibit {
    /** Its ends are positions among the junctions. Without a box it is a plain wire. */
    public record Link(int from, int to, boolean bothWays, Exhibit.Diagram.@Nullable Box box) {}
}
