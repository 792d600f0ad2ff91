package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.study.shape.Doc;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

record MarkovOutput(
        @Doc("The time that averages and totals cover.") @Nullable
        Double horizon,

        @Doc("Means from time 0 to the horizon.") @Nullable AverageOutput average,

        @Doc("At each time of `at` and at the horizon, in rising order.")
        List<InstantOutput> at,

        @Doc("The limit as time goes on, from the initial state.") @Nullable
        SteadyOutput steady,

        @Doc("The mean time from the start to the first down state; infinite if there may never be one.") @Nullable
        Double mttf,

        @Doc("Each state's probability.") Map<String, CourseOutput> states,
        @Doc("Likewise for the study's `sets`.") Map<String, SetOutput> sets,
        @Doc("The study's `rewards`.") Map<String, RewardOutput> rewards) {

    record AverageOutput(
            @Doc("The share of time in up states.") double availability,

            @Doc("In down states: the PFDavg of a protective system.")
            double unavailability,

            @Doc("Passages from up to down in a unit of time: the PFH, if that is an hour.")
            double failureFrequency,

            @Doc("Their expected number.") double failures,
            @Doc("The expected time in down states.") double downtime) {}

    record InstantOutput(
            @Doc("From the start.") double time,
            @Doc("The probability of being up.") double availability,
            @Doc("Of being down.") double unavailability,

            @Doc("Passages from up to down in a unit of time.")
            double failureFrequency,

            @Doc("The probability of never having been down.") @Nullable
            Double reliability,

            @Doc("Of having been down at least once.") @Nullable
            Double unreliability) {}

    record SteadyOutput(
            @Doc("The probability of being up.") double availability,
            @Doc("Of being down.") double unavailability,

            @Doc("Passages from up to down in a unit of time.")
            double failureFrequency,

            @Doc("The mean length of a spell up, if every closed class keeps failing and recovering.") @Nullable
            Double meanUpTime,

            @Doc("Likewise of a spell down.") @Nullable Double meanDownTime,

            @Doc("The groups of states that, once reached, are never left.")
            List<ClosedClassOutput> closedClasses) {}

    record ClosedClassOutput(
            @Doc("How many states it has; one for an absorbing state.")
            int size,

            @Doc("The first ten of them.") List<String> states,
            @Doc("Of ending in it.") double probability) {}

    record CourseOutput(
            @Doc("At each time of the results' `at`.") List<Double> at,
            @Doc("The mean up to the horizon.") @Nullable Double average,
            @Doc("In the long run.") @Nullable Double steady) {}

    record SetOutput(
            @Doc("Of being in the set.") CourseOutput probability,
            @Doc("Entries into it in a unit of time.") CourseOutput frequency) {}

    record RewardOutput(
            @Doc("The expected amount up to the horizon, not discounted.") @Nullable
            Double total,

            @Doc("The part of it from time in states.") @Nullable
            Double fromStates,

            @Doc("The part from transitions.") @Nullable Double fromTransitions,
            @Doc("The amount in a unit of time.") CourseOutput rate) {}

    static MarkovOutput of(ChainRun run) {
        ChainModel model = run.model;
        CourseOutput up = probability(run, model.up());
        CourseOutput down = probability(run, model.down);
        CourseOutput failing = course(run, model.chain.ratesInto(model.down));
        Map<String, CourseOutput> states = new LinkedHashMap<>();
        IntStream.range(0, model.states.size())
                .forEach(state -> states.put(
                        model.states.names().get(state),
                        course(run, shares -> Math.min(1, shares.applyAsDouble(state)))));
        Map<String, SetOutput> sets = new LinkedHashMap<>();
        model.sets.forEach((name, set) ->
                sets.put(name, new SetOutput(probability(run, set), course(run, model.chain.ratesInto(set)))));
        Map<String, RewardOutput> rewards = new LinkedHashMap<>();
        model.rewards.forEach((name, reward) -> rewards.put(name, reward(run, reward)));
        return new MarkovOutput(
                run.horizon > 0 ? run.horizon : null,
                run.horizon > 0
                        ? new AverageOutput(
                                known(up.average()),
                                known(down.average()),
                                known(failing.average()),
                                known(failing.average()) * run.horizon,
                                known(down.average()) * run.horizon)
                        : null,
                IntStream.range(0, run.times.size())
                        .mapToObj(i -> new InstantOutput(
                                run.times.get(i),
                                up.at().get(i),
                                down.at().get(i),
                                failing.at().get(i),
                                Math.min(1, run.survival.get(i)[0]),
                                Math.min(1, run.survival.get(i)[1])))
                        .toList(),
                steady(run, known(up.steady()), known(down.steady()), known(failing.steady())),
                run.mttf,
                states,
                sets,
                rewards);
    }

    /** NaN for a figure that there is not. */
    static double known(@Nullable Double figure) {
        return figure == null ? Double.NaN : figure;
    }

    private static @Nullable SteadyOutput steady(ChainRun run, double up, double down, double frequency) {
        if (run.longRun == null) {
            return null;
        }
        List<List<Integer>> classes = run.longRun.closedClasses();
        BitSet failed = run.model.down;
        boolean cycles = frequency > 0
                && classes.stream()
                        .allMatch(closed -> closed.stream().anyMatch(failed::get)
                                && !closed.stream().allMatch(failed::get));
        return new SteadyOutput(
                up,
                down,
                frequency,
                cycles ? up / frequency : null,
                cycles ? down / frequency : null,
                classes.stream()
                        .map(closed -> new ClosedClassOutput(
                                closed.size(),
                                closed.stream()
                                        .limit(10)
                                        .map(run.model.states.names()::get)
                                        .toList(),
                                Math.min(
                                        1,
                                        closed.stream().mapToDouble(run::steady).sum())))
                        .toList());
    }

    private static RewardOutput reward(ChainRun run, ChainModel.Reward reward) {
        double staying = run.horizon * ChainRun.mean(reward.staying, run::average);
        double moving = run.horizon * ChainRun.mean(reward.moving, run::average);
        return new RewardOutput(
                staying + moving,
                staying,
                moving,
                course(run, shares -> ChainRun.mean(reward.staying, shares) + ChainRun.mean(reward.moving, shares)));
    }

    private static CourseOutput probability(ChainRun run, BitSet set) {
        double[] within = run.model.indicator(set);
        return course(run, shares -> Math.min(1, ChainRun.mean(within, shares)));
    }

    private static CourseOutput course(ChainRun run, double[] values) {
        return course(run, shares -> ChainRun.mean(values, shares));
    }

    private static CourseOutput course(ChainRun run, ToDoubleFunction<IntToDoubleFunction> figure) {
        return new CourseOutput(
                run.occupancies.stream()
                        .map(then -> figure.applyAsDouble(then::probability))
                        .toList(),
                figure.applyAsDouble(run::average),
                figure.applyAsDouble(run::steady));
    }
}
