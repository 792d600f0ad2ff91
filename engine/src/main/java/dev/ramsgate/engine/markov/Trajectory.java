package dev.ramsgate.engine.markov;

import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A chain's course over time. A small chain is solved to rounding however stiff it is. A large one is stepped until it
 * has provably settled, to 1e-9 or, where it is very stiff, 1e-6; if that takes too long, {@link UnsolvedException} is
 * thrown. It is safe to share between threads.
 */
public final class Trajectory {
    private final int size;
    private final Method method;

    Trajectory(int size, Method method) {
        this.size = size;
        this.method = method;
    }

    /** One for each time, in the order given. */
    public List<Occupancy> at(double... times) {
        double[] rising = Arrays.stream(times).map(Trajectory::checked).sorted().toArray();
        List<Occupancy> found = method.at(rising);
        return Arrays.stream(times)
                .mapToObj(time -> found.get(Arrays.binarySearch(rising, time)))
                .toList();
    }

    /**
     * The means of some quantities as a function of time, which is quick to call often.
     *
     * @param values for each quantity, its value in each state
     */
    public DoubleFunction<double[]> means(double[]... values) {
        double[][] copies = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            Require.that(values[i].length == size, "the number of values", values[i].length, "that of the states");
            copies[i] = Arrays.stream(values[i])
                    .map(value -> Require.finite("a value", value))
                    .toArray();
        }
        DoubleFunction<double[]> means = method.means(copies);
        return time -> means.apply(checked(time));
    }

    private static double checked(double time) {
        return Require.that(time >= 0 && time <= 1e50, "time", time, "from 0 to 1e50");
    }
}
