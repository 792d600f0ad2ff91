package dev.ramsgate.study.kinds.measure;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Functions as the series of a chart. */
public final class Curves {
    private static final int SEGMENTS = 30;

    private Curves() {}

    public static double[] even(double from, double to) {
        return IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(i -> i == SEGMENTS ? to : from + (to - from) * i / SEGMENTS)
                .toArray();
    }

    public static double[] logarithmic(double from, double to) {
        return Arrays.stream(even(Math.log(from), Math.log(to))).map(Math::exp).toArray();
    }

    public static Chart.Series line(String name, int colour, double[] xs, DoubleUnaryOperator y) {
        return new Chart.Series(
                name,
                Chart.Mark.LINE,
                colour,
                Arrays.stream(xs)
                        .mapToObj(x -> new Chart.Point(x, y.applyAsDouble(x)))
                        .toList());
    }

    public static Chart.Series band(Confidence confidence, double[] xs, DoubleFunction<Interval> y) {
        return new Chart.Series(
                Digits.exactPercent(confidence.level()) + " bounds",
                Chart.Mark.BAND,
                0,
                Arrays.stream(xs)
                        .mapToObj(x -> {
                            Interval bounds = y.apply(x);
                            return new Chart.Point(x, bounds.lower(), bounds.upper());
                        })
                        .toList());
    }

    public static Chart.Series points(String name, int colour, double[] xs, double[] ys) {
        return new Chart.Series(
                name,
                Chart.Mark.POINTS,
                colour,
                IntStream.range(0, xs.length)
                        .mapToObj(i -> new Chart.Point(xs[i], ys[i]))
                        .toList());
    }

    public static Chart.Series level(String name, int colour, double y) {
        return new Chart.Series(name, Chart.Mark.LEVEL, colour, List.of(new Chart.Point(Double.NaN, y)));
    }
}
