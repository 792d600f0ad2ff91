package dev.ramsgate.engine.markov;

import java.util.List;
import java.util.function.DoubleFunction;

/** A way to follow a chain over time. */
interface Method {
    /** The times are in rising order. */
    List<Occupancy> at(double[] times);

    DoubleFunction<double[]> means(double[][] values);
}
