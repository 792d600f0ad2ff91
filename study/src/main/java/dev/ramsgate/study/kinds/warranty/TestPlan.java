package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.engine.warranty.Demonstration;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.DemonstrationOutput;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.PlanOutput;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Sizes a demonstration test, and its neighbours that allow other numbers of failures. */
final class TestPlan {
    final DemonstrationInput input;

    /** The age or mean life in the requirement. */
    final double age;

    final DemonstrationOutput output;
    private final UnitOfTime unit;
    private final double confidence;
    private final Weibull required;

    TestPlan(DemonstrationInput input, UnitOfTime unit, double confidence) {
        this.input = input;
        this.unit = unit;
        this.confidence = confidence;
        Double reliability = input.reliability();
        age = Objects.requireNonNull(reliability == null ? input.meanLife() : input.at())
                .in(unit);
        Weibull standard = new Weibull(Objects.requireNonNullElse(input.shape(), 1.0), 1);
        try {
            required = new Weibull(
                    standard.shape(),
                    age
                            / (reliability == null
                                    ? standard.mean()
                                    : standard.inverseCumulativeHazard(-Math.log(reliability))));
            output = new DemonstrationOutput(
                    input.replaces() ? "exponential" : input.shape() == null ? "binomial" : "weibull",
                    describe(allowing(input.failures())),
                    IntStream.rangeClosed(Math.max(0, input.failures() - 2), input.failures() + 3)
                            .mapToObj(failures -> attempt(() -> describe(allowing(failures))))
                            .flatMap(Optional::stream)
                            .toList());
        } catch (IllegalArgumentException impossible) {
            throw new BadInputException(
                    input.origin().place(),
                    "no test will do, since " + impossible.getMessage() + "; lengthen it, or ask for less");
        }
    }

    /** The units needed if each runs for this time; empty if they are countless. */
    Optional<Long> unitsFor(double time) {
        return attempt(() -> lasting(time, input.failures()).units());
    }

    /** The chance that a product passes whose hazard is so many times lower than required. */
    double chance(PlanOutput plan, double better) {
        return chance(new Demonstration(plan.units(), plan.time(), plan.failures(), input.replaces()), better);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        PlanOutput plan = output.plan();
        if (plan.passIfTwiceAsGood() < 0.5) {
            warnings.add(
                    new Warning(
                            "hard-to-pass",
                            "A product twice as good as required passes this test only "
                                    + Digits.percent(plan.passIfTwiceAsGood(), 0.01)
                                    + " of the time, so failing it proves little. A larger test that allows more failures is fairer to the vendor."));
        }
        if (!output.method().equals("binomial") && (plan.time() < 0.5 * age || plan.time() > 2 * age)) {
            boolean shorter = plan.time() < age;
            warnings.add(new Warning(
                    "test-leans-on-shape",
                    "Each unit runs for " + Digits.significant(plan.time() / age, 2)
                            + " times the required age, so the test leans on the"
                            + " assumed shape. If the true shape is "
                            + (shorter ? "steeper, as under wear-out," : "flatter, as with early failures,")
                            + " a poor product may pass."));
        }
        return warnings;
    }

    private Demonstration allowing(int failures) {
        Integer units = input.units();
        Time time = input.time();
        if (units == null) {
            return lasting(time == null ? age : time.in(unit), failures);
        }
        return input.replaces()
                ? Demonstration.timeForMean(age, units, failures, confidence)
                : Demonstration.timeFor(required, units, failures, confidence);
    }

    private Demonstration lasting(double time, int failures) {
        return input.replaces()
                ? Demonstration.unitsForMean(age, time, failures, confidence)
                : Demonstration.unitsFor(required, time, failures, confidence);
    }

    private double chance(Demonstration test, double better) {
        return test.chanceOfPassing(
                new Weibull(required.shape(), required.scale() * Math.pow(better, 1 / required.shape())));
    }

    private PlanOutput describe(Demonstration test) {
        // The same units and failures demonstrate, at 10 % confidence, the product that passes nine times in ten.
        double easy = test.replaced()
                ? Demonstration.timeForMean(age, test.units(), test.failures(), 0.1)
                        .time()
                : Demonstration.timeFor(required, test.units(), test.failures(), 0.1)
                        .time();
        return new PlanOutput(
                test.failures(),
                test.units(),
                test.time(),
                test.units() * test.time(),
                chance(test, 1),
                chance(test, 2),
                Math.pow(test.time() / easy, required.shape()));
    }

    private static <T> Optional<T> attempt(Supplier<T> sizing) {
        try {
            return Optional.of(sizing.get());
        } catch (IllegalArgumentException impossible) {
            return Optional.empty();
        }
    }
}
