package dev.ramsgate.study.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.ram.Ageing;
import org.junit.jupiter.api.Test;

class JsonTest {
    private record Sample(
            double logLikelihood, double mean, double aicc, Interval bounds, String name, Ageing ageing) {}

    @Test
    void spellsKeysAndSpecialNumbersAsPromised() {
        String json = Json.write(new Sample(
                -0.1 - 0.2, Double.POSITIVE_INFINITY, Double.NaN, new Interval(1, 2), "a\"b", Ageing.CALENDAR));

        assertThat(json).isEqualToIgnoringWhitespace("""
                {"log_likelihood": -0.30000000000000004, "mean": "Infinity", "aicc": null, "bounds": [1.0, 2.0],
                 "name": "a\\"b", "ageing": "calendar"}""");
    }
}
