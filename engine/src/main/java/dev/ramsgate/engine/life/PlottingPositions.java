package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Views;
import dev.ramsgate.engine.life.internal.RiskTable;
import java.util.ArrayList;
import java.util.List;

/** The points of a probability plot: one for each age with failures, always above 0 and below 1. */
public final class PlottingPositions {
    /** Turnbull's iteration drains an interval only slowly; one left with fewer failures than this has none. */
    private static final double FEWEST_FAILURES = 0.01;

    /** How the positions were found. Later releases may add methods. */
    public enum Method {
        /** Benard's (i − 0.3)/(n + 0.4) on Johnson's adjusted ranks. Tied failures plot at their middle rank. */
        MEDIAN_RANKS,
        /**
         * For truncated data, the product-limit estimate with one more unit at risk (Herd and Johnson), so that a lone
         * early failure does not take it to 1.
         */
        PRODUCT_LIMIT,
        /**
         * For left- or interval-censored data, Turnbull's estimate: at the upper end of each interval, and at the middle
         * of the jump at an exact failure. Truncated data have one more unit at risk here too.
         */
        TURNBULL
    }

    /** The estimated share failed by an age. */
    public record Point(double time, double unreliability) {}

    private final Method method;
    private final List<Point> points;
    private final List<Interval> unobserved;

    private PlottingPositions(LifeData data) {
        if (KaplanMeier.appliesTo(data)) {
            method = data.isTruncated() ? Method.PRODUCT_LIMIT : Method.MEDIAN_RANKS;
        } else {
            method = Method.TURNBULL;
        }
        points = positions(data, method);
        unobserved = RiskTable.unobserved(data);
    }

    public static PlottingPositions of(LifeData data) {
        return new PlottingPositions(data);
    }

    public Method method() {
        return method;
    }

    /** The points in order of age. Under truncation they are conditional on surviving the ages that nobody watched. */
    public List<Point> points() {
        return points;
    }

    /**
     * The points to plot against {@code fitted}, which supplies the chance of failing at the ages that nobody watched.
     * Without that, truncated data lie below even the true line. For other data these are the {@link #points()}.
     */
    public List<Point> pointsAgainst(Distribution fitted) {
        if (unobserved.isEmpty()) {
            return points;
        }
        List<Point> adjusted = new ArrayList<>();
        double unseenHazard = 0;
        int next = 0;
        for (Point point : points) {
            while (next < unobserved.size() && unobserved.get(next).upper() < point.time()) {
                Interval span = unobserved.get(next++);
                unseenHazard += fitted.cumulativeHazard(span.upper())
                        - (span.lower() == 0 ? 0 : fitted.cumulativeHazard(span.lower()));
            }
            double failed = -Math.expm1(Math.log1p(-point.unreliability()) - unseenHazard);
            if (failed < 1) {
                adjusted.add(new Point(point.time(), failed));
            }
        }
        return List.copyOf(adjusted);
    }

    private static List<Point> positions(LifeData data, Method method) {
        RiskTable table = data.riskTable();
        double extra = method == Method.TURNBULL && !data.isTruncated() ? 0 : 1;
        double units = (double) data.units();
        int[] plotted = new int[table.size()];
        double[] positions = new double[table.size()];
        int size = 0;
        double failed = 0;
        for (int i = 0; i < table.size(); i++) {
            double failures = table.failures(i);
            if (failures == 0) {
                continue;
            }
            double perFailure = (1 - failed) / (table.atRisk(i) + extra);
            double position = failed + perFailure * (table.isExact(i) ? (failures + extra) / 2 : failures);
            failed += perFailure * failures;
            if (method == Method.MEDIAN_RANKS) {
                // Johnson's adjusted rank is n + 1 times the Herd-Johnson position.
                position = (position * (units + 1) - 0.3) / (units + 0.4);
            }
            boolean noneLeft = !table.isExact(i) && table.atRisk(i) + extra - failures < FEWEST_FAILURES;
            if (failures >= FEWEST_FAILURES && position < 1 && !noneLeft) {
                plotted[size] = i;
                positions[size++] = position;
            }
        }
        return Views.of(size, point -> new Point(table.age(plotted[point]), positions[point]));
    }
}
