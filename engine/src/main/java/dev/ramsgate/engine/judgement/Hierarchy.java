package dev.ramsgate.engine.judgement;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Mixture;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The model of {@link Panel#bayesianPool}. Given τ the posterior is normal, so over a grid of τ it is a mixture. */
final class Hierarchy {
    private static final double LARGEST_TAU = 100;
    private static final double NEGLIGIBLE = 1e-12;

    private final double[] logs;
    private final double[] variances;
    private final double[] weights;
    private final double correlation;

    private record Slice(double logMass, Lognormal posterior) {}

    Hierarchy(double[] logs, double[] variances, double[] weights, double correlation) {
        this.logs = logs;
        this.variances = variances;
        this.weights = weights;
        this.correlation = correlation;
    }

    /** A precision of 0 is the flat prior. */
    Distribution posterior(double priorMean, double priorPrecision) {
        // The trapezium rule on ln τ converges geometrically once the step is below its posterior spread, 1/√(2n) at
        // least.
        double step = 0.4 / Math.sqrt(logs.length + 4.0);
        double from = Math.log(
                1e-8 * Math.min(1, Math.sqrt(Arrays.stream(variances).min().orElseThrow())));
        List<Slice> slices = IntStream.rangeClosed(0, (int) ((Math.log(LARGEST_TAU) - from) / step))
                .mapToObj(i -> slice(Math.exp(from + i * step), priorMean, priorPrecision))
                .toList();
        double top = slices.stream().mapToDouble(Slice::logMass).max().orElseThrow();
        List<Slice> kept = slices.stream()
                .filter(slice -> Math.exp(slice.logMass - top) > NEGLIGIBLE)
                .toList();
        double total = kept.stream()
                .mapToDouble(slice -> Math.exp(slice.logMass - top))
                .sum();
        return new Mixture(kept.stream()
                .map(slice -> new Mixture.Part(Math.exp(slice.logMass - top) / total, slice.posterior))
                .toList());
    }

    private Slice slice(double tau, double priorMean, double priorPrecision) {
        double[] precisions = new double[logs.length];
        Arrays.setAll(precisions, i -> weights[i] / (variances[i] + tau * tau) / (1 - correlation));
        double precision = Arrays.stream(precisions).sum();
        double mean = IntStream.range(0, logs.length)
                        .mapToDouble(i -> precisions[i] * logs[i])
                        .sum()
                / precision;
        double deviance = Math.log(precision)
                + IntStream.range(0, logs.length)
                        .mapToDouble(i -> precisions[i] * Math.pow(logs[i] - mean, 2) - Math.log(precisions[i]))
                        .sum();
        // The common error has ρ times the harmonic mean of the variances: for equal ones, v(1 + (n − 1)ρ)/n in all.
        double variance = (1 + logs.length * correlation / (1 - correlation)) / precision;
        double shrink = 1 + variance * priorPrecision;
        deviance += Math.log(shrink) + Math.pow(mean - priorMean, 2) * priorPrecision / shrink;
        return new Slice(
                Math.log(tau) - (deviance + tau * tau) / 2,
                new Lognormal((mean + variance * priorPrecision * priorMean) / shrink, Math.sqrt(variance / shrink)));
    }
}
