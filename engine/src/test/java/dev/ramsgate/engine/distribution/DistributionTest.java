package dev.ramsgate.engine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Means that are not plain from the parameters are SciPy's. */
class DistributionTest {
    @Nested
    class OfWeibull extends DistributionContract {
        OfWeibull() {
            super("Weibull", new Weibull(1.7, 300), 267.67335074979724);
        }
    }

    @Nested
    class OfExponential extends DistributionContract {
        OfExponential() {
            super("Exponential", Exponential.ofRate(0.025), 40);
        }
    }

    @Nested
    class OfLognormal extends DistributionContract {
        OfLognormal() {
            super("Lognormal", new Lognormal(3, 0.6), 24.046753552064494);
        }
    }

    @Nested
    class OfNormal extends DistributionContract {
        OfNormal() {
            super("Normal", new Normal(100, 15), 100);
        }
    }

    @Nested
    class OfLoglogistic extends DistributionContract {
        OfLoglogistic() {
            super("Loglogistic", new Loglogistic(3, 0.4), 26.539148477569597);
        }
    }

    @Nested
    class OfLogistic extends DistributionContract {
        OfLogistic() {
            super("Logistic", new Logistic(100, 15), 100);
        }
    }

    @Nested
    class OfGumbel extends DistributionContract {
        OfGumbel() {
            super("Gumbel", new Gumbel(100, 15), 91.341765026477);
        }
    }

    @Nested
    class OfGamma extends DistributionContract {
        OfGamma() {
            super("Gamma", new Gamma(2.5, 8), 20);
        }
    }

    @Nested
    class OfSkewedGamma extends DistributionContract {
        OfSkewedGamma() {
            super("SkewedGamma", new Gamma(0.2, 8), 1.6);
        }
    }

    @Nested
    class OfPeakedGamma extends DistributionContract {
        OfPeakedGamma() {
            super("PeakedGamma", new Gamma(400, 2), 800);
        }
    }

    @Nested
    class OfShifted extends DistributionContract {
        OfShifted() {
            super("Shifted", new Shifted(new Weibull(1.7, 300), 50), 317.67335074979724);
        }
    }

    @Test
    void aFixedTimeHasAllItsMassAtThatTime() {
        Fixed repair = new Fixed(36);
        assertThat(repair.reliability(35.999)).isOne();
        assertThat(repair.reliability(36)).isZero();
        assertThat(List.of(repair.quantile(0.01), repair.quantile(0.99), repair.mean()))
                .containsOnly(36.0);
    }

    @Test
    void aLognormalFromItsMeanAndSdHasThem() {
        Lognormal repair = Lognormal.ofMeanAndSd(24, 6);
        assertThat(repair.mean()).isCloseTo(24, within(1e-12));
        assertThat(24 * Math.sqrt(Math.expm1(repair.sigma() * repair.sigma()))).isCloseTo(6, within(1e-12));
    }

    @Test
    void aWideLoglogisticHasNoMeanAndStartsAtItsHighestHazard() {
        assertThat(new Loglogistic(3, 1).mean()).isInfinite();
        // With sigma 1, h(t) = 1/(e^mu + t).
        assertThat(new Loglogistic(3, 1).hazard(0)).isCloseTo(Math.exp(-3), within(1e-15));
        assertThat(new Loglogistic(3, 2).hazard(0)).isInfinite();
        assertThat(new Loglogistic(3, 0.5).hazard(0)).isZero();
    }

    @Test
    void impossibleParametersAreRefusedByName() {
        assertThatThrownBy(() -> new Weibull(Double.NaN, 1)).hasMessageContaining("shape is NaN");
        assertThatThrownBy(() -> new Normal(1, 0)).hasMessageContaining("sd is 0");
        assertThatThrownBy(() -> Confidence.twoSided(90)).hasMessageContaining("confidence is 90");
    }

    @Test
    void ninetyPercentBoundsReachTheNormalNinetyFifthPercentile() {
        assertThat(Confidence.twoSided(0.9).z()).isCloseTo(1.6448536269514722, within(1e-14));
    }
}
