package dev.ramsgate.study.kinds.eventtree;

import dev.ramsgate.engine.logic.Formula;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One path through the tree. Its formula holds the initiator and every step. */
record Sequence(List<Step> steps, Formula formula, String outcome) {
    static final String WORKS = "works";
    static final String FAILS = "fails";

    /** {@code formula} is null for a tree that was read from XML. A {@code share} is one of several exclusive branches. */
    record Step(String question, String state, @Nullable Formula formula, boolean share) {}

    long failures() {
        return steps.stream()
                .filter(step -> step.state().matches("(?i)f|fail(s|ed|ure)?"))
                .count();
    }
}
