package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.internal.Standard;

/** The logarithm of a standard density or tail, with its first two derivatives in z. */
record Term(double z, double value, double slope, double curvature) {
    /** ln f(z). */
    static Term density(Standard standard, double z) {
        return switch (standard) {
            case SMALLEST_EXTREME_VALUE -> {
                double hazard = Math.exp(z);
                yield new Term(z, z - hazard, 1 - hazard, -hazard);
            }
            case NORMAL -> new Term(z, standard.logDensity(z), -z, -1);
            case LOGISTIC -> {
                double failed = standard.hazard(z);
                double surviving = standard.hazard(-z);
                yield new Term(z, standard.logDensity(z), surviving - failed, -2 * failed * surviving);
            }
        };
    }

    /** ln R(z). */
    static Term survival(Standard standard, double z) {
        double hazard = standard.hazard(z);
        return switch (standard) {
            case SMALLEST_EXTREME_VALUE -> new Term(z, -hazard, -hazard, -hazard);
            // h′ = h(h − z), which cancels far out, where it tends to 1 − 1/z².
            case NORMAL ->
                new Term(z, standard.logSurvival(z), -hazard, z > 1e3 ? 1 / (z * z) - 1 : hazard * (z - hazard));
            case LOGISTIC -> new Term(z, standard.logSurvival(z), -hazard, -hazard * standard.hazard(-z));
        };
    }

    /** ln F(z). */
    static Term cdf(Standard standard, double z) {
        if (standard != Standard.SMALLEST_EXTREME_VALUE) {
            Term mirrored = survival(standard, -z);
            return new Term(z, mirrored.value, -mirrored.slope, mirrored.curvature);
        }
        double hazard = Math.exp(z);
        if (hazard > 700) {
            return new Term(z, 0, 0, 0);
        }
        double slope = hazard == 0 ? 1 : hazard / Math.expm1(hazard);
        return new Term(z, standard.logCdf(z), slope, slope * (1 - hazard - slope));
    }
}
