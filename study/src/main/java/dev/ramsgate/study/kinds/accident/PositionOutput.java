package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an outcome stands on the risk matrix. */
public record PositionOutput(
        @Doc("At the mission time.") Rating rating,
        @Doc("At its highest frequency in the mission.") Rating peak,
        @Doc("At each of the study's `at`.") List<RatingAtAge> at,

        @Doc("It against the frequency from which its severity is intolerable; null if there is none.")
        LikelihoodOutput.@Nullable Crossing intolerable) {

    public record RatingAtAge(
            @Doc("The age.") double time,
            @Doc("The position then.") Rating rating) {}

    boolean isTolerable() {
        return intolerable == null || intolerable.met();
    }
}
