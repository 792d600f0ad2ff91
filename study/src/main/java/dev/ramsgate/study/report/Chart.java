package dev.ramsgate.study.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Series against two axes. Points that an axis cannot show, such as NaN, are left out. */
public record Chart(String title, String caption, Axis x, Axis y, List<Series> series) implements Exhibit {

    /** The width of the plot over its height, for a plan whose two axes must have one scale. */
    public static final double ASPECT = 376.0 / 258;

    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        /** Likewise, with no thousands separator. */
        YEAR,
        PERCENT,
        LOG,
        PROBABILITY,
        /** Linear, with no ticks: it only sets things side by side. */
        UNMARKED
    }

    /**
     * An axis. Its range is that of the points and lines; bands are cut to it.
     *
     * @param position where a value lies along it, in any units
     * @param including values that it must reach, such as zero
     */
    public record Axis(String label, Scale scale, DoubleUnaryOperator position, List<Double> including) {
        public static Axis of(String label, Scale scale, Double... including) {
            return new Axis(label, scale, scale == Scale.LOG ? Math::log : value -> value, List.of(including));
        }

        public static Axis paper(String label, DoubleUnaryOperator position) {
            return new Axis(
                    label,
                    Scale.PROBABILITY,
                    share -> share >= 0 && share <= 1 ? position.applyAsDouble(share) : Double.NaN,
                    List.of());
        }
    }

    public enum Mark {
        POINTS,
        LINE,
        /** A line with its points marked. */
        MARKED_LINE,
        STEPS,
        BAND,
        /** One point with the series' name beside it, and not in the legend. */
        PLACE,
        /** A dashed line across the chart at its one point's y. */
        LEVEL,
        /** A labelled stripe across the chart, between its one point's y and upper. Odd colours are shaded. */
        ZONE
    }

    /** {@code upper} is used by bands alone. */
    public record Point(double x, double y, double upper) {
        public Point(double x, double y) {
            this(x, y, y);
        }
    }

    /** Series with one {@code colour}, counted from 0, belong together. One without a name is left out of the legend. */
    public record Series(String name, Mark mark, int colour, List<Point> points) {
        public static Series zone(String name, int colour, double lower, double upper) {
            return new Series(name, Mark.ZONE, colour, List.of(new Point(Double.NaN, lower, upper)));
        }

        public static Series level(String name, double y) {
            return new Series(name, Mark.LEVEL, 1, List.of(new Point(Double.NaN, y)));
        }
    }
}
