package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;

/**
 * The likelihood of one family on one sample. Times are standardised by the earliest failure, t₀, to ln(t/t₀) or (t −
 * t₀)/t₀, so that the search is the same in any unit.
 */
final class Likelihood {
    private final LocationScale model;
    private final LifeData data;
    private final double reference;
    private final double unit;
    private final Censoring[] censoring;
    private final double[] y;
    private final double[] width;
    private final double[] entry;
    private final double logJacobian;

    Likelihood(LocationScale model, LifeData data) {
        this.model = model;
        this.data = data;
        int rows = data.rows();
        double earliest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            earliest = Math.min(earliest, data.upper(row));
        }
        reference = earliest;
        unit = model.logTime() ? 1 : reference;
        censoring = new Censoring[rows];
        y = new double[rows];
        width = new double[rows];
        entry = new double[data.isTruncated() ? rows : 0];
        double sumOfExactY = 0;
        for (int row = 0; row < rows; row++) {
            Censoring kind = data.censoring(row);
            censoring[row] = kind == Censoring.LEFT && data.entry(row) > 0 ? Censoring.INTERVAL : kind;
            y[row] = standardised(censoring[row] == Censoring.LEFT ? data.upper(row) : data.lower(row));
            if (censoring[row] == Censoring.INTERVAL) {
                width[row] = model.distance(data.lower(row), data.upper(row)) / unit;
            } else if (kind == Censoring.EXACT) {
                sumOfExactY += data.count(row) * y[row];
            }
            if (data.entry(row) > 0) {
                entry[row] = standardised(data.entry(row));
            }
        }
        logJacobian = -data.units(Censoring.EXACT) * Math.log(reference) - (model.logTime() ? sumOfExactY : 0);
    }

    boolean hasFreeSigma() {
        return model.hasFreeSigma();
    }

    /** The expansion about a μ and σ in standardised time. */
    Expansion at(double mu, double sigma) {
        Expansion sum = new Expansion(model.standard(), mu, sigma);
        for (int row = 0; row < y.length; row++) {
            double weight = (double) data.count(row);
            switch (censoring[row]) {
                case EXACT -> sum.addExact(weight, y[row]);
                case RIGHT -> sum.addSurvival(weight, y[row]);
                case LEFT -> sum.addFailedBy(weight, y[row]);
                case INTERVAL -> sum.addInterval(weight, y[row], width[row]);
            }
            if (data.entry(row) > 0) {
                sum.addSurvival(-weight, entry[row]);
            }
        }
        sum.addJacobian((double) data.units(Censoring.EXACT));
        return sum;
    }

    /** A place to start, from the moments of the times, with σ multiplied by {@code stretch}. */
    Expansion start(double stretch) {
        double mean = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < y.length; row++) {
            mean += data.count(row) * typical(row) / data.units();
            highest = Math.max(highest, typical(row));
        }
        double variance = 0;
        for (int row = 0; row < y.length; row++) {
            double deviation = typical(row) - mean;
            variance += data.count(row) * deviation * deviation / data.units();
        }
        double sigma = hasFreeSigma() ? stretch * (variance > 0 ? Math.sqrt(variance) : 1) : 1;
        double z = model.standard().quantile(Math.min(0.5, (double) data.failures() / data.units()));
        // No time may start far up the tail: Newton's method comes down e^z by only one unit of z a step.
        if (hasFreeSigma()) {
            sigma = Math.max(sigma, (highest - mean) / 10);
        }
        return at(Math.max(mean - sigma * z, highest - 10 * sigma), sigma);
    }

    /** The log-likelihood on the time scale, in the data's unit. */
    double logLikelihood(Expansion at) {
        return at.value + logJacobian;
    }

    /** The estimate in the data's unit, given a maximum. To first order a = δμ/σ and b = −δ ln σ. */
    Estimate estimate(Expansion top) {
        double pivot = hasFreeSigma() ? -top.informationAb / top.informationAa : 0;
        double logSigmaError = hasFreeSigma() ? 1 / Math.sqrt(top.informationBb + pivot * top.informationAb) : 0;
        return new Estimate(
                model,
                model.logTime() ? Math.log(reference) + top.mu : reference * (1 + top.mu),
                unit * top.sigma,
                logLikelihood(top),
                pivot,
                1 / Math.sqrt(top.informationAa),
                logSigmaError);
    }

    /** The middle of an interval, unless it is so wide that its upper end says little. */
    private double typical(int row) {
        return y[row] + Math.min(width[row] / 2, 1 + Math.abs(y[row]));
    }

    private double standardised(double time) {
        return model.distance(reference, time) / unit;
    }
}
