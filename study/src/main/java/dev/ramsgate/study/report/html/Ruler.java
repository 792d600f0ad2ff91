package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis laid over a stretch of pixels, with its ticks. */
final class Ruler {
    /** In order of preference, should they crowd one another. */
    private static final double[] PAPER = {
        0.5, 0.1, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 0.632, 0.05, 0.2, 0.02, 0.8, 0.3,
        0.95, 5e-3, 2e-3, 0.9999, 5e-4, 2e-4
    };

    record Tick(double pixel, String label) {}

    private final Chart.Axis axis;
    private final double from;
    private final double to;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private final double low;
    private final double high;

    Ruler(Chart.Axis axis, DoubleStream values, double from, double to) {
        this.axis = axis;
        this.from = from;
        this.to = to;
        DoubleStream.concat(values, axis.including().stream().mapToDouble(value -> value))
                .filter(value -> Double.isFinite(position(value)))
                .forEach(value -> {
                    least = Math.min(least, value);
                    most = Math.max(most, value);
                });
        if (least > most) {
            least = 0.1;
            most = 0.9;
        }
        double span = position(most) - position(least);
        double margin =
                span > 1e-12 * Math.abs(position(most)) ? 0.04 * span : Math.max(0.01 * Math.abs(position(most)), 1e-3);
        low = position(least) - (axis.including().contains(least) && span > 0 ? 0 : margin);
        high = position(most) + (axis.including().contains(most) && span > 0 ? 0 : margin);
    }

    /** Values far off the chart are drawn in, so that the drawing's numbers stay small. NaN stays NaN. */
    double pixel(double value) {
        return from + (to - from) * share(value);
    }

    /** How far along the axis, from 0 to 1 for what it shows. */
    double share(double value) {
        return Math.max(-20, Math.min(20, (position(value) - low) / (high - low)));
    }

    String label(double value) {
        return switch (axis.scale()) {
            case PERCENT, PROBABILITY -> Digits.exactPercent(value);
            case YEAR -> String.valueOf(Math.round(value));
            default -> Digits.significant(value, 10);
        };
    }

    /** "even" or "log" and the values at its ends, or "" for an axis that is bent in some other way. */
    String law() {
        if (axis.scale() != Chart.Scale.PROBABILITY && position(least) == least && position(most) == most) {
            return "even " + low + " " + high;
        }
        return position(least) == Math.log(least) && position(most) == Math.log(most)
                ? "log " + Math.exp(low) + " " + Math.exp(high)
                : "";
    }

    /** Round values along a bent axis, the roundest first, and enough of them for a close view. */
    DoubleStream fineTicks() {
        double decade = Math.pow(10, Math.floor(Math.log10(most - least)));
        DoubleStream values = axis.scale() == Chart.Scale.PROBABILITY
                ? DoubleStream.concat(
                        DoubleStream.of(PAPER),
                        IntStream.of(9, 99)
                                .boxed()
                                .flatMapToDouble(last -> IntStream.rangeClosed(1, 9)
                                        .boxed()
                                        .flatMapToDouble(place -> IntStream.rangeClosed(1, last)
                                                .mapToDouble(digits -> digits / Math.pow(10, place)))
                                        .flatMap(tail -> tail < 0.1 && last == 9
                                                ? DoubleStream.of(tail, 1 - tail)
                                                : DoubleStream.of(tail))))
                : DoubleStream.of(decade, decade / 2, decade / 10, decade / 50)
                        .flatMap(step -> DoubleStream.iterate(
                                        Math.floor(least / step),
                                        count -> count * step <= most + step,
                                        count -> count + 1)
                                .limit(600)
                                .map(count -> count * step));
        return values.distinct().filter(value -> share(value) >= 0 && share(value) <= 1);
    }

    /** At least {@code gap} pixels apart. */
    List<Tick> ticks(double gap) {
        List<Tick> ticks = new ArrayList<>();
        for (double value : candidates(Math.abs(to - from) / gap)) {
            double pixel = pixel(value);
            if (pixel >= Math.min(from, to) - 0.01
                    && pixel <= Math.max(from, to) + 0.01
                    && ticks.stream().allMatch(tick -> Math.abs(tick.pixel() - pixel) >= 0.7 * gap)) {
                ticks.add(new Tick(pixel, label(value)));
            }
        }
        return ticks;
    }

    private double[] candidates(double room) {
        if (axis.scale() == Chart.Scale.PROBABILITY) {
            return PAPER;
        }
        if (axis.scale() == Chart.Scale.UNMARKED) {
            return new double[0];
        }
        boolean logarithmic = axis.scale() == Chart.Scale.LOG;
        if (logarithmic && high - low > Math.log(8)) {
            return DoubleStream.of(1, 5, 2)
                    .limit(high - low > Math.log(3000) ? 1 : 3)
                    .flatMap(digit -> IntStream.rangeClosed(
                                    (int) Math.floor(Math.log10(least)) - 1, (int) Math.ceil(Math.log10(most)))
                            .mapToDouble(decade -> digit * Math.pow(10, decade)))
                    .toArray();
        }
        // On any other bent axis, such as 1/T, the values themselves give the range.
        boolean bent = position(most) != most || position(least) != least;
        double start = logarithmic ? Math.exp(low) : bent ? least : low;
        double rough = ((logarithmic ? Math.exp(high) : bent ? most : high) - start) / room;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double round = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
        double step =
                axis.scale() == Chart.Scale.WHOLE || axis.scale() == Chart.Scale.YEAR ? Math.max(1, round) : round;
        return IntStream.rangeClosed(0, (int) room + 2)
                .mapToDouble(i -> (Math.floor(start / step) + i) * step)
                .filter(value -> axis.scale() != Chart.Scale.PERCENT || value <= 1 + 1e-12 || most > 1)
                .toArray();
    }

    private double position(double value) {
        return axis.position().applyAsDouble(value);
    }
}
