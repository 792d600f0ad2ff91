package dev.ramsgate.study.kinds.halt;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.HaltLimits;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record HaltOutput(
        @Doc("One for each side of each stress's specification.")
        List<SideOutput> limits,

        @Doc("Each step at which a specimen failed.") List<FailureOutput> failures,

        @Doc("The screen: the corners of its profile, in order. Empty if no stress has a level to screen at.")
        List<CornerOutput> hass,

        @Doc("The worst of the sides' verdicts.") View.Verdict verdict) {

    enum Side {
        LOWER,
        UPPER
    }

    enum Phase {
        PRECIPITATION,
        DETECTION
    }

    record SideOutput(
            @Doc("Its name.") String stress,
            @Doc("Below or above ambient.") Side side,
            @Doc("The level in the specification.") double specification,
            @Doc("How many were stepped this way.") int specimens,
            @Doc("Where the weakest stops working.") LimitOutput operating,
            @Doc("Where the weakest is damaged.") LimitOutput destruct,

            @Doc("The level of the precipitation screen; null if none is known to be safe.") @Nullable
            Double precipitation,

            @Doc("The level of the detection screen; likewise.") @Nullable
            Double detection,

            @Doc(
                    "`met` if all worked at the `margin`, `missed` if one failed within it, and `close` if the steps do not tell.")
            View.Verdict verdict) {}

    record LimitOutput(
            @Doc("The harshest level that every specimen withstood; ambient if there is none.")
            double held,

            @Doc("The mildest at which one did not; null if the limit was not found.") @Nullable
            Double failed,

            @Doc("How far those two lie beyond the specification. The true margin is between them.")
            Interval margin) {}

    record FailureOutput(
            @Doc("The stress.") String stress,
            @Doc("Its level.") double level,
            @Doc("The specimen.") String specimen,
            @Doc("Soft or hard.") HaltLimits.Result result,
            @Doc("What was seen.") String mode,
            @Doc("Why.") String cause,
            @Doc("What is done about it.") String action,

            @Doc("Whether it was fixed and a later step passed at this level or beyond, so that it sets no limit.")
            boolean cleared) {}

    record CornerOutput(
            @Doc("From the start of the screen.") double time,

            @Doc("The part of the screen that leads up to it.")
            Phase phase,

            @Doc("Each stress's level. It moves in a straight line to the next corner's.")
            Map<String, Double> levels) {}
}
