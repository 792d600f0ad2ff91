package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.testing.GrowthCurve;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Tracks reliability growth in a test, from the times of its failures or the results of its stages.")
record GrowthInput(
        @Doc(
                "A table of failures, each at a cumulative test `time`; of intervals, with the `time` at which each ends and its"
                        + " `failures`; or of stages, with `trials` and `failures` or with `reliability`. See [Testing](../testing.md).")
        @Example("""
                        - [time]
                        - [12]
                        - [31]
                        - [58]
                        - [140]
                        - [175]
                        - [290]
                        - [410]
                        - [520]
                        - [790]
                        - [960]
                        - [1310]
                        - [1720]
                        - [2150]
                        - [2790]
                        """)
        TableInput data,

        @Doc("By default `crow_amsaa`; `crow_extended` for failures with a `class`; and `lloyd_lipow` for stages.")
        @Nullable
        Model model,

        @Doc("The cumulative test time at which the test ended. Without it, the test stopped at its last failure.")
        @Must(Must.Be.POSITIVE)
        @Example("3000 h")
        @Nullable
        Time end,

        @Doc("The MTBF that the design should reach.") @Must(Must.Be.POSITIVE) @Example("600 h") @Nullable
        Time targetMtbf,

        @Doc("Cumulative test times at which to forecast the MTBF.")
        @Must(Must.Be.POSITIVE)
        @Default("[]")
        @Example("[4000 h, 6000 h]")
        List<Time> at,

        @Doc("For `crow_extended`, by mode: the share of its failures that its delayed fix will remove.")
        @Must(Must.Be.SHARE)
        @Default("{}")
        Map<String, Double> effectiveness,

        @Doc("For stages: the reliability that the design should reach.") @Must(Must.Be.INNER_SHARE) @Nullable
        Double targetReliability,

        @Doc("Stages at which to forecast the reliability, numbered as in the table.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("[]")
        List<Double> atStages,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        Origin origin)
        implements Checked {

    enum Model {
        CROW_AMSAA("Crow-AMSAA", null),
        DUANE("Duane", null),
        CROW_EXTENDED("Crow extended", null),
        LLOYD_LIPOW("Lloyd-Lipow", GrowthCurve.LLOYD_LIPOW),
        GOMPERTZ("Gompertz", GrowthCurve.GOMPERTZ),
        MODIFIED_GOMPERTZ("modified Gompertz", GrowthCurve.MODIFIED_GOMPERTZ),
        LOGISTIC("logistic", GrowthCurve.LOGISTIC);

        final String title;
        final @Nullable GrowthCurve curve;

        Model(String title, @Nullable GrowthCurve curve) {
            this.title = title;
            this.curve = curve;
        }
    }

    @Override
    public void check(Problems problems) {
        if (confidence < 0.5 || confidence > 0.999) {
            problems.add(origin.of("confidence"), "confidence is " + confidence + "; it must be from 0.5 to 0.999");
        }
    }

    /** Refuses the keys that the model would ignore. */
    void checkKeysOf(Model chosen) {
        Problems problems = new Problems();
        Stream.of(
                        chosen.curve == null
                                ? Stream.of("target_reliability", "at_stages")
                                : Stream.of("end", "target_mtbf", "at"),
                        chosen == Model.CROW_EXTENDED ? Stream.of("at") : Stream.of("effectiveness"))
                .flatMap(keys -> keys)
                .filter(origin::has)
                .forEach(key -> problems.add(
                        origin.of(key),
                        key + " does not apply to the " + chosen.title + " model; remove it, or choose another model"));
        problems.throwIfAny();
    }
}
