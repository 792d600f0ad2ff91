package dev.ramsgate.data.table;

import dev.ramsgate.data.table.TableSettings.DecimalMark;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a number may be written. */
final class NumberForm {
    private static final Pattern WITH_POINT = form("\\.", ",");
    private static final Pattern WITH_COMMA = form(",", ".");
    private static final Pattern CURRENCY = Pattern.compile("^(-?)\\p{Sc} ?| ?\\p{Sc}$");
    private static final int EXACT_DIGITS = 15;

    private NumberForm() {}

    static boolean isNumber(String text) {
        return !Double.isNaN(read(text, DecimalMark.POINT)) || !Double.isNaN(read(text, DecimalMark.COMMA));
    }

    /** NaN unless the text is a finite number under this decimal mark. */
    static double read(String text, DecimalMark mark) {
        char decimal = mark == DecimalMark.POINT ? '.' : ',';
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9' && ++count <= EXACT_DIGITS) {
                digits = 10 * digits + (letter - '0');
                scale *= 10;
            } else if (letter == '-' && i == 0 && text.length() > 1 && Character.isDigit(text.charAt(1))) {
                double size = read(text.substring(1), mark);
                return text.endsWith("-") ? Double.NaN : -size;
            } else if (letter == decimal && scale == 0) {
                scale = 1;
            } else {
                return i == 0 && Character.isLetter(letter) ? Double.NaN : readAnyForm(text, mark);
            }
        }
        // Both are exact doubles, so their quotient is correctly rounded.
        return count == 0 ? Double.NaN : (double) digits / Math.max(scale, 1);
    }

    private static double readAnyForm(String text, DecimalMark mark) {
        if (text.endsWith("%") && !text.endsWith("%%")) {
            return read(Text.trim(text.substring(0, text.length() - 1)), mark) / 100;
        }
        String plain = CURRENCY.matcher(Text.plain(text)).replaceFirst("$1");
        // SAP puts a minus sign last.
        Matcher form = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(
                        plain.length() > 1 && plain.endsWith("-")
                                ? "-" + plain.substring(0, plain.length() - 1)
                                : plain);
        if (!form.matches()) {
            return Double.NaN;
        }
        double number = Double.parseDouble(form.group(1) + form.group(2).replaceAll("\\D", "") + "."
                + Objects.requireNonNullElse(form.group(3), "") + Objects.requireNonNullElse(form.group(4), ""));
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** Groups of three, or the Indian 12,34,567. A leading apostrophe is Excel's mark of a number kept as text. */
    private static Pattern form(String decimal, String group) {
        String gap = "[" + group + " '\u2019]";
        return Pattern.compile("'?([-+]?)(?=" + decimal + "?\\d)([1-9]\\d{0,2}(?:" + gap
                + "\\d{3}){1,6}|[1-9]\\d?(?:,\\d\\d){1,6}" + (group.equals(",") ? ",\\d{3}" : "(?!)") + "|\\d*)(?:"
                + decimal + "(\\d*))?([eE][-+]?\\d{1,4})?");
    }
}
