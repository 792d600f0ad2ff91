package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.logic.EventModel;
import org.jspecify.annotations.Nullable;

/** What an analysis offers to a basic event's {@code from}. */
public interface Chances {
    /**
     * In the study's unit.
     *
     * @param name which of its results; null for its main one
     * @throws BadInputException if there is none
     */
    EventModel chance(@Nullable String name, Place place);
}
