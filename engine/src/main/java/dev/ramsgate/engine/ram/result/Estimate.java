package dev.ramsgate.engine.ram.result;

/**
 * A simulated figure. The percentiles show how much one plant's history can differ from another's; the standard error
 * shows how well the replications pin down the mean.
 *
 * @param se the standard error of the mean; NaN after a single replication
 */
public record Estimate(double mean, double se, double q10, double q50, double q90) {}
