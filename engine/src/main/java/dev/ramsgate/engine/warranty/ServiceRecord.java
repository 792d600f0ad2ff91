package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.engine.life.LifeData;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The time in service and the repairs of like items, and what they show of the long run. Each {@code confidence} is
 * one-sided, and above 0.5.
 *
 * <p>Failures are taken as a Poisson process. Times to restore are taken to scatter as exponential ones do or, if the record
 * scatters more, as a gamma distribution with the record's coefficient of variation. One known only by its dates is put at
 * whichever end widens the bound.
 */
public final class ServiceRecord {
    private final double uptime;
    private final double failures;
    private final double finished;
    private final boolean anyOpen;
    private final double leastDown;
    private final double mostDown;
    private final double repairShape;

    private ServiceRecord(LifeData lives, LifeData restores) {
        uptime = sum(lives, row -> lives.lower(row) - lives.entry(row));
        failures = (double) lives.failures();
        finished = (double) restores.failures();
        anyOpen = restores.suspensions() > 0;
        IntToDoubleFunction latest =
                row -> Double.isFinite(restores.upper(row)) ? restores.upper(row) : restores.lower(row);
        leastDown = sum(restores, restores::lower);
        mostDown = sum(restores, latest);
        double mean = (leastDown + mostDown) / 2 / restores.units();
        double squares =
                sum(restores, row -> Math.pow((restores.lower(row) + latest.applyAsDouble(row)) / 2 / mean - 1, 2));
        repairShape = restores.units() < 2 ? 1 : Math.min(1, (restores.units() - 1) / squares);
    }

    /** From the lives and the times to restore, in one unit. A repair that is still going on is a suspension. */
    public static ServiceRecord of(LifeData lives, LifeData restores) {
        return new ServiceRecord(lives, restores);
    }

    /** The time for which the items are known to have been in service. */
    public double uptime() {
        return uptime;
    }

    /** The least and the most that the recorded repairs have taken so far. */
    public Interval downtime() {
        return new Interval(leastDown, mostDown);
    }

    /** The mean time to restore, with chi-square bounds. */
    public Assessment meanRestore(double confidence) {
        double tail = (1 - Assessment.eachSide(confidence).level()) / 2;
        return finished == 0
                ? Assessment.of(Double.NaN, leastDown / -Math.log(tail), Double.POSITIVE_INFINITY)
                : Assessment.of(
                        (leastDown + mostDown) / 2 / finished,
                        leastDown / total(anyOpen ? finished + 1 : finished).inverseSurvivalProbability(tail),
                        mostDown / total(finished).inverseCumulativeProbability(tail));
    }

    /** Availability, 1/(1 + rate × mean time to restore), with bounds from the F distribution. It needs a finished repair. */
    public Assessment availability(double confidence) {
        double tail = (1 - Assessment.eachSide(confidence).level()) / 2;
        if (finished == 0 || uptime == 0) {
            return Assessment.of(Double.NaN, 0, 1);
        }
        double begun = anyOpen ? finished + 1 : finished;
        double worst = (failures + 1)
                * mostDown
                / finished
                * FDistribution.of(2 * failures + 2, 2 * finished * repairShape).inverseSurvivalProbability(tail);
        double best = failures == 0
                ? 0
                : failures
                        * leastDown
                        / begun
                        * FDistribution.of(2 * failures, 2 * begun * repairShape)
                                .inverseCumulativeProbability(tail);
        return fromDowntimes(failures * (leastDown + mostDown) / 2 / finished, worst, best);
    }

    /** Availability if the mean time to restore is known, with chi-square bounds. It needs no failure. */
    public Assessment availability(double meanRestore, double confidence) {
        Require.positive("meanRestore", meanRestore);
        Interval count = new EventRate((long) failures, 1).bounds(Assessment.eachSide(confidence));
        return uptime == 0
                ? Assessment.of(Double.NaN, 0, 1)
                : fromDowntimes(failures * meanRestore, count.upper() * meanRestore, count.lower() * meanRestore);
    }

    private Assessment fromDowntimes(double expected, double worst, double best) {
        return Assessment.of(
                failures == 0 ? Double.NaN : uptime / (uptime + expected),
                uptime / (uptime + worst),
                uptime / (uptime + best));
    }

    /** The sum of so many repairs of mean 1. */
    private GammaDistribution total(double repairs) {
        return GammaDistribution.of(repairs * repairShape, 1 / repairShape);
    }

    private static double sum(LifeData data, IntToDoubleFunction ofRow) {
        return IntStream.range(0, data.rows())
                .mapToDouble(row -> data.count(row) * ofRow.applyAsDouble(row))
                .sum();
    }
}
