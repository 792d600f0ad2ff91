package dev.ramsgate.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Loglogistic;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tests are synthetic. Published cases are in the command line's tests. */
class AcceleratedLifeTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);
    private static final List<Stress> POWER = List.of(new Stress(Stress.Law.LOGARITHMIC));

    private static AcceleratedLife.Cell cell(double level, LifeData.Builder lives) {
        return new AcceleratedLife.Cell(StressProfile.constant(List.of(level)), lives.build());
    }

    private static StressProfile.Step step(double length, double from, double to) {
        return new StressProfile.Step(length, List.of(from), List.of(to));
    }

    @Test
    void stepsAndRampsMatchQuadratureInSciPy() {
        AcceleratedLife fit = AcceleratedLife.fit(
                Family.WEIBULL,
                POWER,
                List.of(
                        new AcceleratedLife.Cell(
                                new StressProfile(List.of(step(200, 10, 10), step(100, 15, 15), step(150, 15, 25))),
                                LifeData.builder()
                                        .failures(120, 215, 260, 305, 330, 352, 371, 395, 420, 455)
                                        .suspension(470, 2)
                                        .build()),
                        cell(12, LifeData.builder().failures(310, 480, 650, 900))));

        assertThat(fit.coefficients(NINETY).get(0).value()).isCloseTo(10.61343661, within(1e-5));
        assertThat(fit.coefficients(NINETY).get(1).value()).isCloseTo(-1.72999252, within(1e-5));
        assertThat(fit.logLikelihood()).isCloseTo(-91.7864456982, within(1e-8));
    }

    @Test
    void theShapeTestMatchesSurvreg() {
        AcceleratedLife fit = AcceleratedLife.fit(
                Family.WEIBULL,
                POWER,
                List.of(
                        cell(
                                2,
                                LifeData.builder()
                                        .failures(212, 265, 301, 330, 352, 379)
                                        .suspensions(500)),
                        cell(
                                1,
                                LifeData.builder()
                                        .failures(402, 531, 660, 797, 838, 955)
                                        .suspensions(900))));

        assertThat(fit.shapeTest().orElseThrow().statistic()).isCloseTo(0.118878273, within(1e-7));
    }

    @Test
    void failuresAtOneLevelShowNoRelation() {
        List<AcceleratedLife.Cell> cells = List.of(
                cell(2, LifeData.builder().failures(10, 20, 35)),
                cell(1, LifeData.builder().suspension(50, 10)));

        assertThatThrownBy(() -> AcceleratedLife.fit(Family.WEIBULL, POWER, cells))
                .isInstanceOf(NoEstimateException.class);
        assertThatThrownBy(() -> AcceleratedLife.fit(Family.WEIBULL, POWER, cells.subList(0, 1)))
                .hasMessageContaining("one level more");
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "LOGNORMAL", "LOGLOGISTIC", "EXPONENTIAL"})
    void boundsInUseCoverNineTimesInTen(Family family) {
        DoubleFunction<Distribution> truth = kelvin -> {
            double mu = -10 + 7000 / kelvin;
            return switch (family) {
                case WEIBULL -> new Weibull(2, Math.exp(mu));
                case LOGNORMAL -> new Lognormal(mu, 0.6);
                case LOGLOGISTIC -> new Loglogistic(mu, 0.4);
                default -> new Exponential(Math.exp(mu));
            };
        };
        Random random = new Random(6);
        int covered = 0;
        int misfits = 0;
        for (int sample = 0; sample < 200; sample++) {
            AcceleratedLife fit = AcceleratedLife.fit(
                    family,
                    List.of(new Stress(Stress.Law.RECIPROCAL)),
                    Stream.of(400.0, 425.0, 450.0)
                            .map(kelvin -> {
                                LifeData.Builder lives = LifeData.builder();
                                random.doubles(25)
                                        .map(truth.apply(kelvin)::quantile)
                                        .forEach(life -> {
                                            if (life > 1800) {
                                                lives.suspensions(1800);
                                            } else {
                                                lives.failures(life);
                                            }
                                        });
                                return cell(kelvin, lives);
                            })
                            .toList());
            covered += fit.at(List.of(350.0))
                            .quantileBounds(0.1, NINETY)
                            .contains(truth.apply(350).quantile(0.1))
                    ? 1
                    : 0;
            misfits += sample < 50 && fit.relationTest().orElseThrow().pValue() < 0.05 ? 1 : 0;
        }

        // 180 expected, with a standard deviation of 4.2; and 2.5 false alarms.
        assertThat(covered).isBetween(167, 193);
        assertThat(misfits).isLessThan(8);
    }
}
