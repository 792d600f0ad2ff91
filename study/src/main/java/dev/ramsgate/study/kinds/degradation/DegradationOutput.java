package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.engine.testing.DegradationPath;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record DegradationOutput(
        @Doc("The path that was asked for.") DegradationPath path,
        @Doc("Whether readings rise or fall to the limit.") Degradation.Direction direction,

        @Doc("The earliest inspection that any point needs.")
        InspectionOutput inspectBy,

        @Doc("Each point, by name.") Map<String, PointOutput> points,

        @Doc("The distribution of one point's life, best fit first. Empty if the projected lives allow none.")
        List<LifeOutput> fits,

        @Doc("Every path that can be fitted to these readings, to show how much rests on the choice.")
        List<AlternativeOutput> paths) {

    enum Status {
        PROJECTED,
        PAST_LIMIT,
        NOT_REACHED,
        TOO_FEW_READINGS
    }

    record InspectionOutput(
            @Doc("The point that needs it.") String point,
            @Doc("The age by which to inspect.") double age,

            @Doc("The same as a date, for dated readings.") @Nullable
            String date,

            @Doc("What sets it.") Reason reason) {
        enum Reason {
            PAST_LIMIT,
            SHARE_OF_LIFE,
            SHORT_TERM_RATE,
            LOWER_BOUND,
            LONGEST_INTERVAL
        }
    }

    record PointOutput(
            @Doc("`not_reached` if its path never reaches the limit, or only after 100 times its last age.")
            Status status,

            @Doc("How many it has.") int readings,
            @Doc("Its age at the last.") double lastAge,
            @Doc("The last reading.") double lastReading,
            @Doc("Its limit.") double limit,

            @Doc("The path fitted, which is simpler than the one asked for if the readings do not level off.") @Nullable
            DegradationPath path,

            @Doc("Those of that path.") Map<String, Double> parameters,
            @Doc("Their bounds.") Map<String, Interval> bounds,

            @Doc("The change of the reading in a unit of time, at the last age.") @Nullable
            BoundedOutput rate,

            @Doc("The age at which the path reaches the limit.") @Nullable
            BoundedOutput life,

            @Doc("The same as a date, for dated readings.") @Nullable
            String date,

            @Doc("When to inspect it.") @Nullable InspectionOutput inspectBy) {}

    record LifeOutput(
            @Doc("The family.") Family distribution,
            @Doc("Its parameters.") Map<String, Double> parameters,
            @Doc("Their bounds.") Map<String, Interval> bounds,

            @Doc("Of the probability plot, for a rank regression.") @Nullable
            Double correlation,

            @Doc("The age by which a tenth of the points reach the limit.")
            BoundedOutput b10,

            @Doc("The age by which half do.") BoundedOutput median,
            @Doc("One for each of `at`.") List<SurvivalOutput> at) {}

    record SurvivalOutput(
            @Doc("The age.") double time,

            @Doc("The share of points still within the limit.")
            double reliability,

            @Doc("Its bounds.") Interval bounds) {}

    record AlternativeOutput(
            @Doc("The path.") DegradationPath path,

            @Doc("The standard deviation of the readings about it, over all points.")
            double scatter,

            @Doc("The age at which the first point reaches its limit on it.")
            double firstLife) {}
}
