package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Views;
import dev.ramsgate.engine.life.internal.RiskTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** Estimates that assume no family, beside {@link KaplanMeier}. */
public final class Nonparametric {
    private static final long MOST_POINTS = 100_000;

    /** The share that survives an age. */
    public record Survival(double time, double reliability) {}

    /** The cumulative hazard just after the failures at an age. */
    public record Hazard(double time, double cumulativeHazard, double variance) {
        /** On its logarithm. */
        public Interval bounds(Confidence confidence) {
            double factor = Math.exp(confidence.z() * Math.sqrt(variance) / cumulativeHazard);
            return new Interval(cumulativeHazard / factor, cumulativeHazard * factor);
        }
    }

    /**
     * One class of a life table.
     *
     * @param reliability at its start
     * @param hazard its density over that reliability; NaN once no unit is left
     */
    public record AgeClass(
            double from,
            double to,
            long entering,
            long failures,
            long suspensions,
            double reliability,
            double density,
            double hazard) {}

    private Nonparametric() {}

    /** Turnbull's estimate, at the upper end of each interval in which it falls. With exact failures it is Kaplan and Meier's. */
    public static List<Survival> turnbull(LifeData data) {
        RiskTable table = data.riskTable();
        List<Survival> steps = new ArrayList<>();
        double reliability = 1;
        for (int i = 0; i < table.size(); i++) {
            if (table.failures(i) > 1e-6) {
                reliability *= 1 - table.failures(i) / table.atRisk(i);
                steps.add(new Survival(table.age(i), reliability));
            }
        }
        return steps;
    }

    /** Nelson and Aalen's estimate for exact failures, with tied ones taken in turn: 1/n + 1/(n − 1) + … */
    public static List<Hazard> nelsonAalen(LifeData data) {
        if (!KaplanMeier.appliesTo(data)) {
            throw new IllegalArgumentException("Nelson-Aalen needs exact failure times");
        }
        RiskTable table = data.riskTable();
        int[] failing = table.failing();
        double[] hazards = new double[failing.length + 1];
        double[] variances = new double[failing.length + 1];
        for (int step = 0; step < failing.length; step++) {
            double failures = table.failures(failing[step]);
            double before = table.atRisk(failing[step]) + 1;
            double after = before - failures;
            hazards[step + 1] =
                    hazards[step] + (failures == 1 ? 1 / after : Digamma.value(before) - Digamma.value(after));
            variances[step + 1] = variances[step]
                    + (failures == 1 ? 1 / (after * after) : Trigamma.value(after) - Trigamma.value(before));
        }
        return Views.of(
                failing.length, step -> new Hazard(table.age(failing[step]), hazards[step + 1], variances[step + 1]));
    }

    /** Nelson's hazard plot, with a point for each failure. A constant rate is its slope, and it then passes through the origin. */
    public static Line hazardLine(LifeData data) {
        if (data.failures() > MOST_POINTS) {
            List<Hazard> steps = nelsonAalen(data);
            double[] ages = new double[steps.size()];
            double[] heights = new double[steps.size()];
            Arrays.setAll(ages, i -> steps.get(i).time());
            Arrays.setAll(heights, i -> steps.get(i).cumulativeHazard());
            return Line.of(ages, heights);
        }
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder hazards = DoubleStream.builder();
        double hazard = 0;
        for (KaplanMeier.Step step : KaplanMeier.of(data).steps()) {
            for (long tie = 0; tie < step.failures(); tie++) {
                hazard += 1.0 / (step.atRisk() - tie);
                times.add(step.time());
                hazards.add(hazard);
            }
        }
        return Line.of(times.build().toArray(), hazards.build().toArray());
    }

    /**
     * The actuarial table. An age on an edge belongs to the class that starts there. A suspension counts for half of its
     * class, or for none of it if it is at the start.
     *
     * @param edges rising, from 0
     * @throws NoEstimateException if the data are truncated, or a failure's interval spans an edge
     */
    public static List<AgeClass> lifeTable(LifeData data, List<Double> edges) {
        double[] cuts = edges.stream().mapToDouble(edge -> edge).toArray();
        Require.that(
                cuts.length > 1
                        && cuts[0] == 0
                        && IntStream.range(1, cuts.length).allMatch(i -> cuts[i] > cuts[i - 1]),
                "the number of edges",
                cuts.length,
                "2 or more, rising from 0");
        if (data.isTruncated()) {
            throw new NoEstimateException("a life table needs units that were watched from new");
        }
        long[] failures = new long[cuts.length];
        long[] suspensions = new long[cuts.length];
        double[] unexposed = new double[cuts.length];
        for (int row = 0; row < data.rows(); row++) {
            // An age that rounding has put just short of an edge is on it.
            int found = Arrays.binarySearch(cuts, data.lower(row) * (1 + 1e-12));
            int place = found >= 0 ? found : -found - 2;
            if (data.censoring(row) == Censoring.RIGHT) {
                suspensions[place] += data.count(row);
                unexposed[place] += data.count(row) * (data.lower(row) <= cuts[place] * (1 + 1e-12) ? 1 : 0.5);
            } else if (place + 1 < cuts.length && data.upper(row) > cuts[place + 1] * (1 + 1e-12)) {
                throw new NoEstimateException(
                        "a failure is known only by an interval that spans the edge at " + cuts[place + 1]);
            } else {
                failures[place] += data.count(row);
            }
        }
        List<AgeClass> classes = new ArrayList<>();
        long entering = data.units();
        double reliability = 1;
        for (int i = 0; i + 1 < cuts.length; i++) {
            double failing = failures[i] / (entering - unexposed[i]);
            double width = cuts[i + 1] - cuts[i];
            classes.add(new AgeClass(
                    cuts[i],
                    cuts[i + 1],
                    entering,
                    failures[i],
                    suspensions[i],
                    reliability,
                    reliability == 0 ? 0 : reliability * failing / width,
                    failing / width));
            reliability = reliability == 0 ? 0 : reliability * (1 - failing);
            entering -= failures[i] + suspensions[i];
        }
        return classes;
    }
}
