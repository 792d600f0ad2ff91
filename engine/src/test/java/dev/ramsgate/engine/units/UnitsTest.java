package dev.ramsgate.engine.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    // Expected values follow from the definitions: a year is 8760 h, a month 730 h, a FIT 1e-9 /h.
    @ParameterizedTest
    @CsvSource({"36 h, 36", "2 years, 17520", "1 Month, 730", "90min, 1.5", "1e3, 24000", "2\u00a0wk, 336", ".5 d, 12"})
    void readsTimes(String text, double hours) {
        assertThat(Time.parse(text, UnitOfTime.DAYS).in(UnitOfTime.HOURS)).isEqualTo(hours);
    }

    @ParameterizedTest
    @CsvSource({
        "2.1e-6 /h, 2.1e-6",
        "0.876 /year, 1e-4",
        "3 /1e6h, 3e-6",
        "40 FIT, 4e-8",
        "3 per 1000 hours, 3e-3",
        "12, 0.5"
    })
    void readsRates(String text, double perHour) {
        assertThat(Rate.parse(text, UnitOfTime.DAYS).per(UnitOfTime.HOURS)).isCloseTo(perHour, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,500 h", "3 m", "NaN", "1e999", "2 /h", "", "h"})
    void refusesWhatIsNotClearlyATime(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Time.parse(text, UnitOfTime.HOURS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 years", "1 /0h", "3 /fortnight", "0,5 /year"})
    void refusesWhatIsNotClearlyARate(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Rate.parse(text, UnitOfTime.HOURS));
    }
}
