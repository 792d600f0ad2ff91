package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.internal.Gauss;
import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The levels of some stresses over a test's clock. After the last step, they stay where it ended. */
public record StressProfile(List<Step> steps) {
    private static final int PANELS = 12;

    /** The levels run in a straight line from one list to the other. */
    public record Step(double length, List<Double> from, List<Double> to) {
        public Step {
            Require.positive("the length of a step", length);
            Require.that(from.size() == to.size(), "the number of levels at the end", to.size(), "that at the start");
            from = List.copyOf(from);
            to = List.copyOf(to);
        }

        double[] levels(double elapsed) {
            double share = Math.min(1, elapsed / length);
            double[] levels = new double[from.size()];
            Arrays.setAll(levels, i -> from.get(i) + share * (to.get(i) - from.get(i)));
            return levels;
        }
    }

    public StressProfile {
        steps = List.copyOf(steps);
        Require.positive("the number of steps", steps.size());
    }

    public static StressProfile constant(List<Double> levels) {
        return new StressProfile(List.of(new Step(1, levels, levels)));
    }

    public boolean isConstant() {
        List<Double> first = steps.get(0).from();
        return steps.stream()
                .allMatch(step -> step.from().equals(first) && step.to().equals(first));
    }

    /** The instant at which a step ends belongs to that step. */
    public List<Double> levelsAt(double time) {
        return Arrays.stream(levels(time)).boxed().toList();
    }

    double[] levels(double time) {
        double start = 0;
        for (Step step : steps.subList(0, steps.size() - 1)) {
            if (time <= (start + step.length()) * (1 + 1e-12)) {
                return step.levels(time - start);
            }
            start += step.length();
        }
        return steps.get(steps.size() - 1).levels(time - start);
    }

    /** ∫ rate(levels) dt up to a time. */
    double integral(ToDoubleFunction<double[]> rate, double time) {
        double sum = 0;
        double left = time;
        for (Step step : steps) {
            double spent = Math.min(left, step.length());
            if (spent > 0) {
                sum += step.from().equals(step.to())
                        ? spent * rate.applyAsDouble(step.levels(0))
                        : ramp(step, rate, spent);
            }
            left -= spent;
        }
        return left > 0 ? sum + left * rate.applyAsDouble(levels(time)) : sum;
    }

    private static double ramp(Step step, ToDoubleFunction<double[]> rate, double spent) {
        double sum = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            sum += Gauss.integral(
                    time -> rate.applyAsDouble(step.levels(time)),
                    spent * panel / PANELS,
                    spent * (panel + 1) / PANELS);
        }
        return sum;
    }
}
