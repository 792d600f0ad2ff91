package dev.ramsgate.study.kinds.safety;

import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;

/** Tells dangerous undetected failures from the rest, and full tests from partial ones. */
public interface TestScreen {
    boolean counts(Failure failure);

    boolean isPartial(Event event);

    /** Whether it showed the state of its item in every mode that counts. */
    boolean proves(Event event);
}
