package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Line;
import java.util.Arrays;
import java.util.List;

/**
 * A path as a straight line. At a given pace, every path is one: of the reading or its logarithm, against a rising
 * function x of age.
 *
 * @param first the age of the first reading
 * @param level the line's height at the mean of x
 * @param spread the sum of the squares of x about its mean
 * @param squares the sum of the squares of the residuals
 */
record PathLine(
        DegradationPath path,
        double pace,
        double first,
        int count,
        double centre,
        double spread,
        double level,
        double slope,
        double squares) {

    /** The ages are in order. */
    static PathLine fit(DegradationPath path, double pace, double[] ages, double[] heights) {
        double[] xs =
                Arrays.stream(ages).map(age -> x(path, pace, ages[0], age)).toArray();
        Line line = Line.of(xs, heights);
        double centre = Arrays.stream(xs).average().orElseThrow();
        double spread = 0;
        double squares = 0;
        for (int i = 0; i < xs.length; i++) {
            double residual = heights[i] - line.at(xs[i]);
            spread += (xs[i] - centre) * (xs[i] - centre);
            squares += residual * residual;
        }
        return new PathLine(path, pace, ages[0], xs.length, centre, spread, line.at(centre), line.slope(), squares);
    }

    double x(double age) {
        return x(path, pace, first, age);
    }

    double height(double age) {
        return heightAt(x(age));
    }

    /** The standard error of the height, over that of one reading. */
    double leverage(double age) {
        return Math.sqrt(1.0 / count + Math.pow(x(age) - centre, 2) / spread);
    }

    /** dY/dt. */
    double rate(double age) {
        double stretch = switch (path) {
            case LINEAR, EXPONENTIAL -> 1;
            case POWER, LOGARITHMIC -> 1 / age;
            case LLOYD_LIPOW -> 1 / (age * age);
            case GOMPERTZ, PHASE_EXPONENTIAL -> Math.exp(-pace * (age - first));
        };
        return slope * stretch * (path.needsPositiveReadings() ? Math.exp(height(age)) : 1);
    }

    /** The line at an angle round the ellipse on which the squares are greater by margin². */
    PathLine moved(double margin, double angle) {
        return new PathLine(
                path,
                pace,
                first,
                count,
                centre,
                spread,
                level + margin * Math.cos(angle) / Math.sqrt(count),
                slope + margin * Math.sin(angle) / Math.sqrt(spread),
                squares + margin * margin);
    }

    List<String> names() {
        return switch (path) {
            case GOMPERTZ -> List.of("a", "b", "c");
            case PHASE_EXPONENTIAL -> List.of("depth", "coating_life", "transition");
            default -> List.of("a", "b");
        };
    }

    /** In the order of the names. */
    double[] parameters() {
        double origin = heightAt(0);
        return switch (path) {
            case LINEAR, LOGARITHMIC -> new double[] {slope, origin};
            case EXPONENTIAL, POWER -> new double[] {slope, Math.exp(origin)};
            case LLOYD_LIPOW -> new double[] {origin, slope};
            case GOMPERTZ ->
                new double[] {
                    Math.exp(origin + slope / pace), Math.exp(-slope / pace * Math.exp(pace * first)), Math.exp(-pace)
                };
            case PHASE_EXPONENTIAL -> new double[] {origin + slope / pace, age(-origin / slope), 1 / pace};
        };
    }

    /**
     * Fieller's bounds on the age at which the line reaches a height: where the edges of its band do. With no margin, both
     * are the estimate.
     *
     * @param sign 1 if the line must rise to the height, and −1 if it must fall
     */
    Interval crossing(double height, int sign, double margin) {
        double gap = sign * (level - height);
        double approach = sign * slope;
        double lead = approach * approach - margin * margin / spread;
        double root = margin * Math.sqrt(Math.max(0, gap * gap / spread + lead / count));
        double earliest = Math.max(0, age(centre + (-gap * approach - root) / lead));
        if (lead > 0 && approach > 0) {
            return new Interval(earliest, Math.max(earliest, age(centre + (-gap * approach + root) / lead)));
        }
        if (sign * (height(first) - height) + margin * leverage(first) >= 0) {
            return new Interval(0, Double.POSITIVE_INFINITY);
        }
        return new Interval(lead < 0 ? earliest : Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private double heightAt(double x) {
        return level + slope * (x - centre);
    }

    /** Infinite where x lies beyond all ages. */
    private double age(double x) {
        return switch (path) {
            case LINEAR, EXPONENTIAL -> x;
            case POWER, LOGARITHMIC -> Math.exp(x);
            case LLOYD_LIPOW -> x < 0 ? -1 / x : Double.POSITIVE_INFINITY;
            case GOMPERTZ, PHASE_EXPONENTIAL ->
                pace * x < 1 ? first - Math.log1p(-pace * x) / pace : Double.POSITIVE_INFINITY;
        };
    }

    private static double x(DegradationPath path, double pace, double first, double age) {
        return switch (path) {
            case LINEAR, EXPONENTIAL -> age;
            case POWER, LOGARITHMIC -> Math.log(age);
            case LLOYD_LIPOW -> -1 / age;
            case GOMPERTZ, PHASE_EXPONENTIAL -> -Math.expm1(-pace * (age - first)) / pace;
        };
    }
}
