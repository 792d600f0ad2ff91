package dev.ramsgate.engine.markov;

/**
 * The future of a distribution that has settled: it keeps its shape while it drains at one rate θ, perhaps 0, into the
 * absorbing states. If every other state has |(pQ)ᵢ/pᵢ + θ| ≤ δ, then p(t) is within a factor e^(±δt) of p·e^(−θt),
 * since e^(Qt) has no negative entry. So a slow drift cannot pass for a steady state.
 */
final class Tail {
    private static final double NEGLIGIBLE = 1e-60;

    final double[] start;

    private final Rates rates;
    private final double[] inflow;
    private final double decay;
    private final double drift;
    /** Whether the drift is all rounding, so that further steps would not lessen it. */
    private final boolean still;
    /** Short times are then left to uniformisation, which is exact. */
    private final boolean settled;

    Tail(Rates rates, double[] start) {
        this.rates = rates;
        this.start = start;
        inflow = rates.inflow(start);
        double live = 0;
        double drain = 0;
        for (int state = 0; state < rates.size; state++) {
            if (rates.exit[state] > 0) {
                live += start[state];
            } else {
                drain += inflow[state];
            }
        }
        decay = live > 0 ? drain / live : 0;
        double fastest = rates.fastest();
        double worst = 0;
        for (int state = 0; state < rates.size; state++) {
            if (rates.exit[state] > 0 && Math.max(start[state], inflow[state] / fastest) > NEGLIGIBLE) {
                // Rounding may hide a drift as large as the second term.
                worst = Math.max(
                        worst,
                        Math.abs(inflow[state] / start[state] - rates.exit[state] + decay) + 2e-16 * rates.exit[state]);
            }
        }
        drift = worst;
        settled = drift <= 1e-12 * fastest;
        still = drift <= 1e-14 * fastest;
    }

    boolean holdsFor(double time) {
        return settled && drift * time <= (still ? 1e-6 : 1e-9);
    }

    Occupancy after(double time) {
        double x = decay * time;
        double left = Math.exp(-x);
        // The first and second integrals of e^(−θt).
        double once = x == 0 ? time : -Math.expm1(-x) / decay;
        double twice = x < 1e-3 ? time * time * (0.5 - x / 6 + x * x / 24 - x * x * x / 120) : (time - once) / decay;
        double[] now = new double[rates.size];
        double[] spent = new double[rates.size];
        for (int state = 0; state < rates.size; state++) {
            boolean absorbing = rates.exit[state] == 0;
            now[state] = absorbing ? start[state] + inflow[state] * once : start[state] * left;
            spent[state] = absorbing ? start[state] * time + inflow[state] * twice : start[state] * once;
        }
        return new Occupancy(now, spent);
    }
}
