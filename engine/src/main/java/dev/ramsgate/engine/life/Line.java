package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;

/** A straight line by least squares of y on x. */
public final class Line {
    private final int count;
    private final double meanX;
    private final double meanY;
    private double xx;
    private double xy;
    private double yy;

    private Line(double[] x, double[] y) {
        Require.that(x.length == y.length, "the number of ys", y.length, "that of the xs");
        count = x.length;
        meanX = mean(x);
        meanY = mean(y);
        for (int i = 0; i < count; i++) {
            xx += (x[i] - meanX) * (x[i] - meanX);
            xy += (x[i] - meanX) * (y[i] - meanY);
            yy += (y[i] - meanY) * (y[i] - meanY);
        }
        if (!(xx > 1e-26 * count * meanX * meanX) || !Double.isFinite(xx + yy)) {
            throw new NoEstimateException("a line needs points at two or more different times");
        }
    }

    /** Throws {@link NoEstimateException} unless the xs differ. */
    public static Line of(double[] x, double[] y) {
        return new Line(x, y);
    }

    public double slope() {
        return xy / xx;
    }

    public double intercept() {
        return at(0);
    }

    public double at(double x) {
        return meanY + slope() * (x - meanX);
    }

    /** NaN if the ys are all alike. */
    public double correlation() {
        return Math.max(-1, Math.min(1, xy / Math.sqrt(xx) / Math.sqrt(yy)));
    }

    /** Student's bounds on the line's height; endless for a line through two points. */
    public Interval boundsAt(double x, Confidence confidence) {
        return around(at(x), 1.0 / count + (x - meanX) * (x - meanX) / xx, confidence);
    }

    public Interval slopeBounds(Confidence confidence) {
        return around(slope(), 1 / xx, confidence);
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values.length == 0 ? 0 : values[0] + sum / values.length;
    }

    private Interval around(double value, double leverage, Confidence confidence) {
        double margin = count < 3
                ? Double.POSITIVE_INFINITY
                : confidence.t(count - 2) * Math.sqrt(leverage * Math.max(0, yy - xy * slope()) / (count - 2));
        return new Interval(value - margin, value + margin);
    }
}
