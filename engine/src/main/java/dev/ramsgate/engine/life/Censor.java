package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws samples that are censored as some data were, by the Kaplan-Meier estimate of their suspension ages. */
final class Censor {
    private final long units;
    private final double[] ages;
    /** The chance of having been suspended by each of the ages. */
    private final double[] reached;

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
        reached = steps.stream().mapToDouble(step -> 1 - step.reliability()).toArray();
    }

    /** Lives are drawn on condition that they are positive, as the real ones were. */
    LifeData sample(Distribution life, RandomGenerator random) {
        LifeData.Builder sample = LifeData.builder();
        double spent = life.cumulativeHazard(0);
        for (long unit = 0; unit < units; unit++) {
            int found = Arrays.binarySearch(reached, random.nextDouble());
            int place = found >= 0 ? found : -found - 1;
            double end = place < ages.length ? ages[place] : Double.MAX_VALUE;
            double time = Math.max(Double.MIN_NORMAL, life.inverseCumulativeHazard(spent + random.nextExponential()));
            if (time <= end) {
                sample.failure(time, 1);
            } else {
                sample.suspension(end, 1);
            }
        }
        return sample.build();
    }
}
