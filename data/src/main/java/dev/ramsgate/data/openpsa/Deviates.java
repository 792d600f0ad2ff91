package dev.ramsgate.data.openpsa;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Normal;
import dev.ramsgate.engine.distribution.Uniform;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The format's random deviates: the mean without a generator, and otherwise a draw. Impossible arguments are an {@link IllegalArgumentException}. */
final class Deviates {
    private Deviates() {}

    static double of(String tag, double[] given, @Nullable RandomGenerator random) {
        if (tag.equals("normal-deviate")) {
            double spread = new Normal(1, given[1]).sd();
            return given[0] + (random == null ? 0 : spread * random.nextGaussian());
        }
        if (tag.equals("beta-deviate")) {
            double first = pick(new Gamma(given[0], 1), random);
            return first / (first + pick(new Gamma(given[1], 1), random));
        }
        if (tag.equals("lognormal-deviate") && given.length == 3) {
            if (!(given[0] > 0 && given[1] > 1 && given[2] > 0.5 && given[2] < 1)) {
                throw new IllegalArgumentException(
                        "the mean must be above 0, the error factor above 1, and the level between 0.5 and 1");
            }
            double sigma =
                    Math.log(given[1]) / Confidence.twoSided(2 * given[2] - 1).z();
            return random == null
                    ? given[0]
                    : pick(new Lognormal(Math.log(given[0]) - sigma * sigma / 2, sigma), random);
        }
        return pick(
                switch (tag) {
                    case "uniform-deviate" -> new Uniform(given[0], given[1]);
                    case "gamma-deviate" -> new Gamma(given[0], given[1]);
                    default -> new Lognormal(given[0], given[1]);
                },
                random);
    }

    /** Each bin is its upper end and its weight. */
    static double histogram(double start, List<double[]> bins, @Nullable RandomGenerator random) {
        double total = bins.stream().mapToDouble(bin -> bin[1]).sum();
        double left = random == null ? Double.NaN : total * random.nextDouble();
        double mean = 0;
        double from = start;
        for (double[] bin : bins) {
            if (!(bin[0] > from && bin[1] >= 0 && total > 0)) {
                throw new IllegalArgumentException(
                        "the ends of the bins must rise, and their weights must not be negative");
            }
            if (left < bin[1]) {
                return from + (bin[0] - from) * left / bin[1];
            }
            left -= bin[1];
            mean += (from + bin[0]) / 2 * bin[1] / total;
            from = bin[0];
        }
        return mean;
    }

    private static double pick(Distribution spread, @Nullable RandomGenerator random) {
        return random == null ? spread.mean() : spread.inverseCumulativeHazard(random.nextExponential());
    }
}
