package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.internal.Standard;

/**
 * The log-likelihood to second order about one μ and σ, summed row by row.
 *
 * <p>The variables are a and b in z → (1 + b)z − a. They have no unit, and without truncation the log-likelihood is
 * concave in them, because all three standard densities are log-concave.
 */
final class Expansion {
    /** An interval across which ln f changes by less than this is integrated, not taken as a difference. */
    private static final double NARROW = 0.03;

    /** Three-point Gauss-Legendre on [0, 1], which is exact to rounding across a narrow interval. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] NODE_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    final double mu;
    final double sigma;
    double value;
    double gradientA;
    double gradientB;
    double informationAa;
    double informationAb;
    double informationBb;
    private final Standard standard;
    private double magnitude;

    Expansion(Standard standard, double mu, double sigma) {
        this.standard = standard;
        this.mu = mu;
        this.sigma = sigma;
    }

    /** How far rounding may have moved the value. */
    double noise() {
        return 1e-13 * magnitude;
    }

    boolean isFinite() {
        return Double.isFinite(value + gradientA + gradientB + informationAa + informationAb + informationBb);
    }

    /** The density of z; {@link #addJacobian} turns it into that of y. */
    void addExact(double weight, double y) {
        add(weight, Term.density(standard, z(y)));
    }

    /** The factor 1/σ in the density of each exact failure. */
    void addJacobian(double weight) {
        addWidth(weight, 1 / sigma);
    }

    void addSurvival(double weight, double y) {
        add(weight, Term.survival(standard, z(y)));
    }

    void addFailedBy(double weight, double y) {
        add(weight, Term.cdf(standard, z(y)));
    }

    void addInterval(double weight, double lowerY, double widthY) {
        double lower = z(lowerY);
        double width = widthY / sigma;
        if (width < NARROW
                && width * (1 + Math.abs(Term.density(standard, lower).slope())) < NARROW) {
            addNarrow(weight, lower, width);
        } else if (lower > 0) {
            addDifference(weight, Term.survival(standard, lower), Term.survival(standard, lower + width));
        } else {
            addDifference(weight, Term.cdf(standard, lower + width), Term.cdf(standard, lower));
        }
    }

    /** ln(e^larger − e^smaller) = larger + ln(1 − e^−gap), for two values of the same tail. */
    private void addDifference(double weight, Term larger, Term smaller) {
        add(weight, larger);
        double gap = larger.value() - smaller.value();
        double odds = 1 / Math.expm1(gap);
        if (odds == 0) {
            return;
        }
        addValue(weight * Standard.logOneMinusExp(-gap));
        addDerivatives(weight * odds, larger);
        addDerivatives(-weight * odds, smaller);
        addSquare(
                weight * odds * (1 + odds),
                smaller.slope() - larger.slope(),
                larger.slope() * larger.z() - smaller.slope() * smaller.z());
    }

    /** ln(width · Σ wᵢ f(zᵢ)): the derivatives are the nodes' mean ones, plus the variance of their gradients. */
    private void addNarrow(double weight, double lower, double width) {
        Term[] nodes = new Term[NODES.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = Term.density(standard, lower + NODES[i] * width);
        }
        double[] shares = new double[nodes.length];
        double total = 0;
        double meanA = 0;
        double meanB = 0;
        for (int i = 0; i < nodes.length; i++) {
            shares[i] = NODE_WEIGHTS[i] * Math.exp(nodes[i].value() - nodes[0].value());
            total += shares[i];
            meanA -= shares[i] * nodes[i].slope();
            meanB += shares[i] * nodes[i].slope() * nodes[i].z();
        }
        addValue(weight * (nodes[0].value() + Math.log(total)));
        addWidth(weight, width);
        for (int i = 0; i < nodes.length; i++) {
            double share = weight * shares[i] / total;
            addDerivatives(share, nodes[i]);
            addSquare(-share, -nodes[i].slope() - meanA / total, nodes[i].slope() * nodes[i].z() - meanB / total);
        }
    }

    /** The logarithm of a length in z, which grows as 1 + b. */
    private void addWidth(double weight, double width) {
        addValue(weight * Math.log(width));
        gradientB += weight;
        informationBb += weight;
    }

    private void add(double weight, Term term) {
        addValue(weight * term.value());
        addDerivatives(weight, term);
    }

    private void addValue(double amount) {
        value += amount;
        magnitude += Math.abs(amount);
    }

    private void addDerivatives(double weight, Term term) {
        gradientA -= weight * term.slope();
        gradientB += weight * term.slope() * term.z();
        addSquare(-weight * term.curvature(), -1, term.z());
    }

    private void addSquare(double weight, double a, double b) {
        informationAa += weight * a * a;
        informationAb += weight * a * b;
        informationBb += weight * b * b;
    }

    private double z(double y) {
        return (y - mu) / sigma;
    }
}
