package dev.ramsgate.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "26312|26,300",
                "0.773612|0.774",
                "1.5|1.5",
                "9.4757e13|9.48e13",
                "2.1e-6|2.1e-6",
                "-999.7|-1,000",
                "Infinity|infinite",
                "NaN|–"
            })
    void keepsThreeSignificantDigits(double number, String text) {
        assertThat(Digits.significant(number, 3)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.985147|0.00004|98.515 %",
                "0.985147|0.0003|98.51 %",
                "0.985147|0.004|98.5 %",
                "0.999996|0.001|99.9996 %",
                "1|0|100 %",
                "0.00002|0.01|0.002 %"
            })
    void showsTheDigitsThatTheErrorSupportsButNeverAFalseCertainty(double share, double error, String text) {
        assertThat(Digits.percent(share, error)).isEqualTo(text);
    }

    @Test
    void roundsNumbersToTheirError() {
        assertThat(Digits.supported(12_345.678, 40)).isEqualTo("12,350");
        assertThat(Digits.supported(0.20294, 0.0011)).isEqualTo("0.203");
    }
}
