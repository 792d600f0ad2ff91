package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.testing.AcceleratedLife;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.life.Bounds;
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

@Doc("Fits how life depends on stress, and gives the life under use conditions.")
record AcceleratedInput(
        @Doc("A table of lives, as for `life-data`, with a column for each stress.") @Example("""
                - [time, status, count, temp]
                - [2650, F, 1, 150]
                - [3400, F, 1, 150]
                - [4300, F, 1, 150]
                - [5000, S, 5, 150]
                - [910, F, 1, 175]
                - [1480, F, 1, 175]
                - [1750, F, 1, 175]
                - [2300, F, 1, 175]
                - [2900, F, 1, 175]
                - [390, F, 1, 200]
                - [560, F, 1, 200]
                - [700, F, 1, 200]
                - [880, F, 1, 200]
                - [1150, F, 1, 200]
                """)
        TableInput data,

        @Doc("By the header of its column, how each stress acts.")
        @Example("{temp: {model: arrhenius, unit: celsius, use: 120}}")
        Map<String, StressInput> stresses,

        @Doc("`weibull`, `lognormal`, `loglogistic` or `exponential`.") @Default("weibull")
        Family distribution,

        @Doc("Step or ramp tests by name. With several, the table's `profile` column says which each unit followed.")
        @Default("{}")
        Map<String, List<StepInput>> profiles,

        @Doc("Ages at which to give the reliability in use.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("[]")
        @Example("[1 year]")
        List<Time> at,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        @Doc("Likelihood-ratio bounds cover better with few failures.") @Default("fisher")
        Bounds bounds,

        Origin origin)
        implements Checked {

    @Doc("After the last step, the stresses stay where it ended.")
    record StepInput(
            @Doc("How long it lasts.") @Must(Must.Be.POSITIVE)
            Time lasts,

            @Doc("The stresses at its start, as in `{volts: 20}`. Those that it leaves out come from the table.")
            Map<String, Double> levels,

            @Doc("Those that run in a straight line to another level by its end.") @Default("{}")
            Map<String, Double> rampTo,

            Origin origin) {}

    @Override
    public void check(Problems problems) {
        if (!AcceleratedLife.families().contains(distribution)) {
            problems.add(
                    origin.of("distribution"),
                    "distribution is " + distribution.key() + "; use weibull, lognormal, loglogistic or exponential");
        }
        if (stresses.isEmpty() || stresses.size() > 8) {
            problems.add(
                    origin.of("stresses"),
                    "give from one to eight stresses, as in {temp: {model: arrhenius, unit: celsius, use: 60}}");
        }
        profiles.forEach((name, steps) -> {
            if (steps.isEmpty()) {
                problems.add(
                        origin.of("profiles", name),
                        name + " has no steps; give it some, as in [{lasts: 100 h, levels: {volts: 20}}]");
            }
            steps.forEach(step -> Stream.concat(step.levels().keySet().stream(), step.rampTo().keySet().stream())
                    .filter(stress -> !stresses.containsKey(stress)
                            || stresses.get(stress).model() == StressInput.Relation.CATEGORY)
                    .forEach(stress -> problems.add(
                            step.origin().place(),
                            "\"" + stress + "\" is no stress with levels; "
                                    + Spelling.advice(stress, stresses.keySet()))));
        });
    }
}
