package dev.ramsgate.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ramsgate.engine.risk.RiskMatrix.EdgeOwner;
import dev.ramsgate.engine.risk.RiskMatrix.Position;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RiskMatrixTest {
    private static RiskMatrix decades(EdgeOwner owner) {
        return new RiskMatrix(List.of(1e-4, 1e-3, 1e-2), owner, List.of(List.of(0, 0, 1, 1), List.of(0, 1, 2, 2)));
    }

    @Test
    void aProductThatRoundsOffAnEdgeStillBelongsToItsOwner() {
        assertThat(0.1 * 0.1 * 0.1).isGreaterThan(1e-3);
        assertThat(decades(EdgeOwner.RARER).frequencyClass(0.1 * 0.1 * 0.1)).isEqualTo(1);
        assertThat(decades(EdgeOwner.MORE_FREQUENT).frequencyClass(Math.nextDown(1e-3)))
                .isEqualTo(2);
        assertThat(decades(EdgeOwner.RARER).frequencyClass(1.000001e-3)).isEqualTo(2);
        assertThat(decades(EdgeOwner.MORE_FREQUENT).frequencyClass(0.999999e-3)).isEqualTo(1);
    }

    @Test
    void theClassOfAnyFrequencyIsItsDecadeAndTheEndsAreOpen() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            double exponent = random.nextDouble(-9, 3);
            assertThat(decades(EdgeOwner.RARER).frequencyClass(Math.pow(10, exponent)))
                    .isEqualTo((int) Math.max(0, Math.min(3, Math.floor(exponent) + 5)));
        }
        assertThat(decades(EdgeOwner.RARER).frequencyClass(0)).isZero();
    }

    @Test
    void aCellBelowItsMilderOrRarerNeighbourIsAnInversion() {
        assertThat(decades(EdgeOwner.RARER).inversions()).isEmpty();
        assertThat(new RiskMatrix(List.of(1.0), EdgeOwner.RARER, List.of(List.of(1, 0), List.of(0, 2))).inversions())
                .containsExactly(new Position(0, 1), new Position(1, 0));
    }

    @Test
    void edgesOutOfOrderRaggedRowsAndNanAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new RiskMatrix(List.of(2.0, 1.0), EdgeOwner.RARER, List.of(List.of(0, 0, 0))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new RiskMatrix(List.of(1.0), EdgeOwner.RARER, List.of(List.of(0))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decades(EdgeOwner.RARER).frequencyClass(Double.NaN));
    }
}
