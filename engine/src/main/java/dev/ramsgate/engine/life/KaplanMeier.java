package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Views;
import dev.ramsgate.engine.life.internal.RiskTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The product-limit estimate of R(t), which assumes no family.
 *
 * <p>A unit is at risk after its entry, and up to and including its failure or suspension. Under truncation the estimate
 * is conditional on surviving the {@link #unobserved()} ages.
 */
public final class KaplanMeier {
    private final List<Step> steps;
    private final List<Interval> unobserved;
    private final OptionalDouble exhaustedAt;

    private KaplanMeier(LifeData data) {
        RiskTable table = data.riskTable();
        int[] failing = table.failing();
        double[] hazards = new double[failing.length];
        double[] variances = new double[failing.length];
        double cumulativeHazard = 0;
        double greenwood = 0;
        for (int step = 0; step < failing.length; step++) {
            double failures = table.failures(failing[step]);
            double atRisk = table.atRisk(failing[step]);
            cumulativeHazard -= Math.log1p(-failures / atRisk);
            greenwood += failures / (atRisk * (atRisk - failures));
            hazards[step] = cumulativeHazard;
            variances[step] = greenwood;
        }
        steps = Views.of(
                failing.length,
                step -> new Step(
                        table.age(failing[step]),
                        (long) table.atRisk(failing[step]),
                        (long) table.failures(failing[step]),
                        hazards[step],
                        variances[step]));
        unobserved = RiskTable.unobserved(data);
        exhaustedAt = Arrays.stream(failing)
                .filter(i -> table.failures(i) == table.atRisk(i))
                .mapToDouble(table::age)
                .filter(age -> IntStream.range(0, data.rows()).anyMatch(row -> data.lower(row) > age))
                .findFirst();
    }

    /** Whether the estimate exists: it needs the age of every failure. */
    public static boolean appliesTo(LifeData data) {
        return data.units(Censoring.EXACT) == data.failures();
    }

    /** The estimate for data that it {@link #appliesTo}. */
    public static KaplanMeier of(LifeData data) {
        if (!appliesTo(data)) {
            throw new IllegalArgumentException("Kaplan-Meier needs exact failure times, but "
                    + (data.failures() - data.units(Censoring.EXACT)) + " are left- or interval-censored");
        }
        return new KaplanMeier(data);
    }

    /** One step for each age with failures, in order. */
    public List<Step> steps() {
        return steps;
    }

    /**
     * The spans of age in which no unit was at risk though some were later, over which the estimate assumes that nothing
     * fails. When no unit was watched from new, the first runs from 0 to the earliest entry.
     */
    public List<Interval> unobserved() {
        return unobserved;
    }

    /** The age at which every unit at risk failed, pinning the estimate to zero although others entered later. */
    public OptionalDouble exhaustedAt() {
        return exhaustedAt;
    }

    /** The estimate just after the failures at one age. */
    public static final class Step {
        private final double time;
        private final long atRisk;
        private final long failures;
        private final double cumulativeHazard;
        private final double greenwood;

        private Step(double time, long atRisk, long failures, double cumulativeHazard, double greenwood) {
            this.time = time;
            this.atRisk = atRisk;
            this.failures = failures;
            this.cumulativeHazard = cumulativeHazard;
            this.greenwood = greenwood;
        }

        public double time() {
            return time;
        }

        public long atRisk() {
            return atRisk;
        }

        public long failures() {
            return failures;
        }

        public double reliability() {
            return Math.exp(-cumulativeHazard);
        }

        /** Greenwood's bounds, taken on ln(−ln R); empty once the estimate is zero, where they are undefined. */
        public Optional<Interval> bounds(Confidence confidence) {
            if (cumulativeHazard == Double.POSITIVE_INFINITY) {
                return Optional.empty();
            }
            double factor = Math.exp(confidence.z() * Math.sqrt(greenwood) / cumulativeHazard);
            return Optional.of(
                    new Interval(Math.exp(-cumulativeHazard * factor), Math.exp(-cumulativeHazard / factor)));
        }
    }
}
