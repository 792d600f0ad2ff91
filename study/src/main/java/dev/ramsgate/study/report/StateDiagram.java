package dev.ramsgate.study.report;

import java.util.List;

/** Circles joined by labelled arrows, which may run in any direction. It is legible up to about 16 states. */
public record StateDiagram(String title, String caption, List<State> states, List<Arrow> arrows) implements Exhibit {
    public record State(String label, String note, boolean down, boolean start) {}

    /** Its ends are two different positions among the states. */
    public record Arrow(int from, int to, String label) {}
}
