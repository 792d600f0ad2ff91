package dev.ramsgate.engine.ram.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class QuickMathTest {
    @Test
    void agreesWithTheJdkOverTheWholeRange() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double x = (random.nextDouble() - 0.5) * (i % 2 == 0 ? 1400 : 4);
            double power = StrictMath.exp(x);

            assertThat(QuickMath.exp(x) / power).isCloseTo(1, within(1e-15));
            assertThat(QuickMath.log(power)).isCloseTo(StrictMath.log(power), within(1e-15 * Math.max(1, Math.abs(x))));
        }
    }

    @Test
    void keepsTheLimits() {
        assertThat(QuickMath.exp(QuickMath.log(0))).isZero();
        assertThat(QuickMath.exp(1e4)).isInfinite();
        assertThat(QuickMath.exp(0)).isEqualTo(1);
    }
}
