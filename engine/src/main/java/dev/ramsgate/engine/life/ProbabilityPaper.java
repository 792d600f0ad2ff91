package dev.ramsgate.engine.life;

import dev.ramsgate.engine.internal.Require;
import java.util.function.DoubleUnaryOperator;

/** The axes of a probability plot. */
public final class ProbabilityPaper {
    private final boolean logTime;
    private final DoubleUnaryOperator height;

    ProbabilityPaper(boolean logTime, DoubleUnaryOperator height) {
        this.logTime = logTime;
        this.height = height;
    }

    /** Whether the time axis is logarithmic. */
    public boolean isLogTime() {
        return logTime;
    }

    /** Where a time lies across the paper: t or ln t. */
    public double x(double time) {
        return logTime ? Math.log(time) : time;
    }

    /** Where a share failed lies up the paper: ln(−ln(1 − F)) on Weibull paper. It may be infinite at 0 and 1. */
    public double y(double unreliability) {
        return height.applyAsDouble(Require.share("unreliability", unreliability));
    }
}
