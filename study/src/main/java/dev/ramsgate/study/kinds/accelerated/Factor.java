package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.testing.Stress;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the engine's stresses: a column with levels, or one value of a category against the one in use.
 *
 * @param degrees null unless it is a temperature
 * @param value of a category; otherwise null
 */
record Factor(
        String header,
        StressInput input,
        StressInput.@Nullable Degrees degrees,
        @Nullable String value) {
    /** Boltzmann's constant in eV/K. */
    static final double BOLTZMANN = 8.617333262e-5;

    static Factor measured(String header, StressInput input) {
        StressInput.Degrees degrees = input.unit() != null || !input.model().isThermal()
                ? input.unit()
                : StressInput.Degrees.inHeader(header)
                        .orElseThrow(() -> new BadInputException(
                                input.origin().place(),
                                header + " is a temperature; add unit: celsius, kelvin or fahrenheit"));
        if (input.model().isThermal()
                && StressInput.Degrees.inHeader(header)
                        .filter(named -> named != degrees)
                        .isPresent()) {
            throw new BadInputException(
                    input.origin().of("unit"),
                    "the header \"" + header + "\" names another unit; remove \"unit\", or correct one of them");
        }
        Factor factor = new Factor(header, input, degrees, null);
        if (!factor.allows(factor.use())) {
            throw new BadInputException(input.origin().of("use"), "use is " + input.use() + "; " + factor.range());
        }
        return factor;
    }

    Stress stress() {
        return new Stress(input.model().law(), input.degree());
    }

    /** As the table would have it. */
    double use() {
        return value == null ? Double.parseDouble(input.use()) : 0;
    }

    double absolute(double level) {
        return degrees == null ? level : degrees.absolute(level);
    }

    double transformed(double level) {
        return input.model().law().transform(absolute(level));
    }

    boolean allows(double level) {
        return Double.isFinite(transformed(level))
                && (absolute(level) > 0 || (degrees == null && input.model().law() == Stress.Law.LINEAR));
    }

    String range() {
        return "it must be a number"
                + (degrees != null
                        ? " above absolute zero"
                        : input.model().law() == Stress.Law.LINEAR ? "" : " above 0");
    }

    /** As in "1/temp" and "(ln volts)^2". */
    List<String> terms() {
        String term = value != null
                ? header + " is " + value
                : switch (input.model().law()) {
                    case LINEAR -> header;
                    case LOGARITHMIC -> "ln " + header;
                    case RECIPROCAL, EYRING -> "1/" + header;
                };
        return IntStream.rangeClosed(1, input.degree())
                .mapToObj(power -> power == 1 ? term : "(" + term + ")^" + power)
                .toList();
    }
}
