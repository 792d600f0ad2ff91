package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.shape.Doc;
import org.jspecify.annotations.Nullable;

/** One set of layers against a scenario's criteria. */
record Judgement(
        @Doc("Of the consequence, with the PFDs that are claimed.")
        double frequency,

        @Doc(
                "The same with no credit for a layer that is not independent, and no more than `credit` allows for the others.")
        double creditableFrequency,

        @Doc("Expected deaths in a unit of time; null without `fatalities`.")
        double deaths,

        @Doc("Whether `frequency` meets the numeric limits; null if there are none.") @Nullable
        Boolean withinLimit,

        @Doc("Where it lies on the matrix; null without a severity.") @Nullable
        Rating rating,

        @Doc("Whether it meets every criterion; null if there are none.") @Nullable
        Boolean tolerable,

        @Doc("Whether `creditable_frequency` does too. Decisions rest on this.") @Nullable
        Boolean shown,

        @Doc("The further risk reduction that is needed: `creditable_frequency` over the limit. Up to 1, none is.")
        double rrf) {

    boolean passes() {
        return Boolean.TRUE.equals(shown);
    }

    boolean isOverclaimed() {
        return !Sil.isWithin(creditableFrequency, frequency);
    }

    String words() {
        return tolerable == null ? "no target" : passes() ? "tolerable" : tolerable ? "not shown" : "not tolerable";
    }
}
