package dev.ramsgate.data.plant.catalogue;

import dev.ramsgate.data.table.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule's test of an event's facts: comparisons joined by "and", as in {@code lifted = no and max_pressure /
 * set_pressure >= 1.5}. A comparison of a missing fact is false, except with {@code !=} and {@code is empty}.
 */
public final class Criterion {
    private static final String NAME = "([\\p{L}][\\p{L}\\p{N}_]*)";
    private static final Pattern COMPARISON =
            Pattern.compile(NAME + "(?: ?/ ?" + NAME + ")?(?: ?(<=|>=|!=|<|>|=) ?([^<>=]+)| is empty)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d{1,2})?");
    /** So that 16.5 / 15 is 1.1, and not a hair above it. */
    private static final MathContext ROUNDED = new MathContext(12);

    private record Comparison(String fact, @Nullable String divisor, String operator, String value) {
        boolean holds(UnaryOperator<String> facts) {
            String found = Text.fold(facts.apply(fact));
            if (operator.isEmpty() || found.isEmpty()) {
                return operator.isEmpty() ? found.isEmpty() : operator.equals("!=");
            }
            if (!isNumber(value)) {
                return found.equals(value) == operator.equals("=");
            }
            String by = divisor == null ? "1" : facts.apply(divisor);
            if (!isNumber(found) || !isNumber(by) || new BigDecimal(by).signum() <= 0) {
                return false;
            }
            int order =
                    new BigDecimal(found).divide(new BigDecimal(by), ROUNDED).compareTo(new BigDecimal(value));
            return order == 0
                    ? operator.contains("=") && !operator.equals("!=")
                    : operator.equals("!=") || operator.contains(order < 0 ? "<" : ">");
        }
    }

    private final List<Comparison> comparisons;

    private Criterion(List<Comparison> comparisons) {
        this.comparisons = comparisons;
    }

    /**
     * Reads a criterion; an empty one always holds.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Criterion parse(String written) {
        return new Criterion(
                written.isBlank()
                        ? List.of()
                        : Arrays.stream(Text.fold(written).split(" and ", -1))
                                .map(Criterion::comparison)
                                .toList());
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** {@code facts} gives a fact's text by its name in the form of {@link Text#key}, or "" if it is missing. */
    public boolean holds(UnaryOperator<String> facts) {
        return comparisons.stream().allMatch(comparison -> comparison.holds(facts));
    }

    /** The facts that it compares, less the divisors. */
    public Stream<String> facts() {
        return comparisons.stream().map(Comparison::fact);
    }

    Stream<String> divisors() {
        return comparisons.stream().flatMap(comparison -> Stream.ofNullable(comparison.divisor()));
    }

    private static Comparison comparison(String text) {
        Matcher form = COMPARISON.matcher(text);
        if (!form.matches() || text.contains(" or ")) {
            throw new IllegalArgumentException(
                    "the criterion has \"" + text
                            + "\"; write comparisons such as lift_pressure / set_pressure >= 1.5 or lifted = no, joined by \"and\", and a rule for each alternative");
        }
        String operator = Objects.requireNonNullElse(form.group(3), "");
        String value = Objects.requireNonNullElse(form.group(4), "").strip();
        if ((operator.matches("[<>]=?") || form.group(2) != null) && !isNumber(value)) {
            throw new IllegalArgumentException(
                    "the criterion has \"" + text + "\"; compare that with a number, with a decimal point");
        }
        return new Comparison(
                Text.key(form.group(1)), form.group(2) == null ? null : Text.key(form.group(2)), operator, value);
    }
}
