package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.result.Share;

/** The ratio of two sums over replications, with its standard error by the delta method. */
final class Ratio {
    private int count;
    private double parts;
    private double wholes;
    private double partSquares;
    private double wholeSquares;
    private double products;

    void add(double part, double whole) {
        count++;
        parts += part;
        wholes += whole;
        partSquares += part * part;
        wholeSquares += whole * whole;
        products += part * whole;
    }

    /** se² = Σ(x − r·y)²/(n(n − 1)·ȳ²). */
    Share share() {
        if (wholes == 0) {
            return new Share(0, 0);
        }
        double ratio = parts / wholes;
        double residuals = Math.max(0, partSquares - 2 * ratio * products + ratio * ratio * wholeSquares);
        return new Share(ratio, count < 2 ? Double.NaN : Math.sqrt(residuals * count / (count - 1)) / wholes);
    }
}
