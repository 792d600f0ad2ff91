package dev.ramsgate.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.HaltLimits.Limit;
import dev.ramsgate.engine.testing.HaltLimits.Result;
import dev.ramsgate.engine.testing.HaltLimits.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HaltLimitsTest {
    @Test
    void theWeakestSpecimenSetsEachLimit() {
        // Worked by hand: A stops working first, and B breaks first.
        HaltLimits cold = HaltLimits.of(
                20,
                -20,
                List.of(
                        new Step("A", -30, Result.PASS),
                        new Step("A", -40, Result.SOFT),
                        new Step("A", -70, Result.SOFT),
                        new Step("B", -50, Result.PASS),
                        new Step("B", -60, Result.HARD)));

        assertThat(cold.operating()).isEqualTo(new Limit(-30, -40));
        assertThat(cold.destruct()).isEqualTo(new Limit(-50, -60));
        assertThat(cold.margin(cold.operating())).isEqualTo(new Interval(10, 20));
        assertThat(cold.within(cold.destruct(), 0.5)).isEqualTo(-15);
    }

    @Test
    void theLimitsBracketTheWeakestSpecimensTrueOnes() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 200; trial++) {
            List<Step> steps = new ArrayList<>();
            double operating = Double.POSITIVE_INFINITY;
            double destruct = Double.POSITIVE_INFINITY;
            for (String specimen : List.of("A", "B", "C")) {
                double stops = random.nextDouble(1, 60);
                double breaks = stops + random.nextDouble(40);
                operating = Math.min(operating, stops);
                destruct = Math.min(destruct, breaks);
                int size = random.nextInt(3, 12);
                for (int level = size; level < Math.min(70, breaks + size); level += size) {
                    steps.add(new Step(
                            specimen,
                            level,
                            level >= breaks ? Result.HARD : level >= stops ? Result.SOFT : Result.PASS));
                }
            }
            HaltLimits limits = HaltLimits.of(0, 5, steps);

            assertThat(operating)
                    .isBetween(limits.operating().held(), limits.operating().failed());
            assertThat(destruct)
                    .isBetween(limits.destruct().held(), limits.destruct().failed());
        }
    }
}
