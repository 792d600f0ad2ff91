package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What a test's failures say about β and about the expected number of failures by its end, whose estimate is their count. */
sealed interface GrowthEvidence permits ExactFailures, GroupedFailures {
    int FEWEST = 3;

    long failures();

    double beta();

    Interval betaBounds(Confidence confidence);

    /** On E[N(end)]·exp(logFactor(β)), which is the form of every figure of the model. */
    Interval bounds(DoubleUnaryOperator logFactor, Confidence confidence);

    Optional<CrowAmsaa.Goodness> goodness();

    static void requireEnough(long failures) {
        if (failures < FEWEST) {
            throw new NoEstimateException(
                    "a trend needs " + FEWEST + " or more failures, and the test has " + failures);
        }
    }
}
