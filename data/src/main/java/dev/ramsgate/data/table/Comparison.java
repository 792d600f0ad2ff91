package dev.ramsgate.data.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value of {@code where} such as {@code < 300}, {@code >= 2020-01-01} or {@code != scrapped}.
 *
 * @param limit a number, or a date in seconds; NaN for {@code !=}
 */
public record Comparison(String operator, String value, double limit, boolean ofDates) {
    private static final Pattern FORM = Pattern.compile("(<=|>=|!=|<|>) *(\\S.*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** Empty for a plain value, such as ">5 bar", which compares with neither a number nor a date. */
    public static Optional<Comparison> of(String written) {
        Matcher form = FORM.matcher(written.strip().replace("≤", "<=").replace("≥", ">="));
        if (!form.matches()) {
            return Optional.empty();
        }
        String operator = form.group(1);
        String value = form.group(2);
        double limit = operator.equals("!=") ? Double.NaN : amount(value);
        return operator.equals("!=") || !Double.isNaN(limit)
                ? Optional.of(new Comparison(
                        operator,
                        value,
                        limit,
                        !Double.isNaN(limit) && !NUMBER.matcher(value).matches()))
                : Optional.empty();
    }

    /** A plain number, or an unambiguous date in seconds; otherwise NaN. */
    public static double amount(String text) {
        try {
            return NUMBER.matcher(text).matches()
                    ? Double.parseDouble(text)
                    : Timestamp.parse(text).seconds();
        } catch (IllegalArgumentException neither) {
            return Double.NaN;
        }
    }

    public boolean excludes() {
        return operator.equals("!=");
    }

    /** False for NaN. */
    public boolean holds(double amount) {
        return (amount == limit && operator.endsWith("="))
                || (operator.startsWith("<") ? amount < limit : amount > limit);
    }
}
