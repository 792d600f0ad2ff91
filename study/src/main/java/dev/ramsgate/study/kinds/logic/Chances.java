package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.logic.EventModel;
import org.jspecify.annotations.Nullable;

public interface Chances {
    EventModel chance(@Nullable String name, Place place);
}
