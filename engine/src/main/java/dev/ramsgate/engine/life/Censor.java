package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws samples that are recorded as some data were: censored by the Kaplan-Meier estimate of their suspension ages, and rounded. */
final class Censor {
    /** Of the oldest age. Finer rounding makes no ties that matter. */
    private static final double FINEST = 1e-6;

    private final long units;
    private final double[] ages;

    /** The cumulative hazard of suspension at each of the ages. */
    private final double[] reached;

    private final double oldest;

    /** The rate of suspension beyond the oldest age, taken as that over its last third. */
    private final double lateRate;

    /** The failures' ages are a multiple of this from the first of them; 0 if they are not rounded. */
    private final double step;

    private final double first;

    Censor(LifeData data) {
        units = data.units();
        LifeData.Builder reversed = LifeData.builder();
        for (int row = 0; row < data.rows(); row++) {
            if (data.censoring(row) == Censoring.RIGHT) {
                reversed.failure(data.lower(row), data.count(row));
            } else {
                // A failure at the age of a suspension came first.
                reversed.suspension(Math.nextDown(data.lower(row)), data.count(row));
            }
        }
        List<KaplanMeier.Step> steps = KaplanMeier.of(reversed.build()).steps();
        ages = steps.stream().mapToDouble(KaplanMeier.Step::time).toArray();
        reached =
                steps.stream().mapToDouble(one -> -Math.log(one.reliability())).toArray();
        oldest = IntStream.range(0, data.rows()).mapToDouble(data::lower).max().orElseThrow();
        int late = (int) Arrays.stream(ages).filter(age -> age < 2 * oldest / 3).count();
        lateRate = (before(ages.length) - before(late)) / (oldest / 3);
        double[] failed = KaplanMeier.of(data).steps().stream()
                .mapToDouble(KaplanMeier.Step::time)
                .toArray();
        first = failed[0];
        step = failed.length < data.failures() ? commonStep(failed, FINEST * oldest) : 0;
    }

    /** Lives are drawn on condition that they are positive, as the real ones were. */
    LifeData sample(Distribution life, RandomGenerator random) {
        LifeData.Builder sample = LifeData.builder();
        double spent = life.cumulativeHazard(0);
        for (long unit = 0; unit < units; unit++) {
            double hazard = random.nextExponential();
            int found = Arrays.binarySearch(reached, hazard);
            int place = found >= 0 ? found : -found - 1;
            double end = place < ages.length
                    ? ages[place]
                    : lateRate > 0 ? oldest + (hazard - before(place)) / lateRate : Double.MAX_VALUE;
            double time = rounded(
                    Math.max(Double.MIN_NORMAL, life.inverseCumulativeHazard(spent + random.nextExponential())));
            if (time <= end + step / 1000) {
                sample.failure(time, 1);
            } else {
                sample.suspension(end, 1);
            }
        }
        return sample.build();
    }

    private double before(int place) {
        return place == 0 ? 0 : reached[place - 1];
    }

    private double rounded(double time) {
        return step == 0
                ? time
                : first + step * Math.max(Math.rint((time - first) / step), Math.floor(1e-3 - first / step) + 1);
    }

    /** Euclid's algorithm on the gaps between ages, which are known only to rounding. */
    private static double commonStep(double[] ages, double finest) {
        double common = 0;
        for (int i = 1; i < ages.length; i++) {
            double rest = ages[i] - ages[i - 1];
            while (rest > finest) {
                double next = Math.abs(Math.IEEEremainder(common, rest));
                common = rest;
                rest = next;
            }
        }
        return common > 10 * finest ? common : 0;
    }
}
