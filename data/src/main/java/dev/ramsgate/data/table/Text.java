package dev.ramsgate.data.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How cells and headers are tidied and compared. */
public final class Text {
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "n.a.", "null", "none", "nan", "-", "--", "\u2013", "\u2014");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Text() {}

    /** Without the spaces, visible or not, at its ends, and without the ="..." that keeps Excel from reading a number. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        boolean guarded = end - start > 2 && text.startsWith("=\"", start) && text.charAt(end - 1) == '"';
        return guarded ? text.substring(start + 2, end - 1) : text.substring(start, end);
    }

    /** For comparing values: one letter case, one Unicode form and single spaces. */
    public static String fold(String text) {
        return plain(text).toLowerCase(Locale.ROOT);
    }

    /** For comparing headers: as {@link #fold}, and without spaces, underscores or hyphens. */
    public static String key(String header) {
        return fold(header).replace(" ", "").replace("_", "").replace("-", "");
    }

    /** With full-width digits, special spaces and the minus sign as their ASCII forms. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter > '~'
                    || letter < ' '
                    || (letter == ' ' && (i == 0 || i == text.length() - 1 || text.charAt(i - 1) == ' '))) {
                String normal = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
                return (hasOddSpaces(normal) ? SPACES.matcher(normal).replaceAll(" ") : normal).strip();
            }
        }
        return text;
    }

    /** Whether the text is empty, or says so with NA, null or a dash. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() <= 4 && !Character.isDigit(text.charAt(0)) && MISSING.contains(fold(text)));
    }

    /** Without the apostrophe that keeps a spreadsheet from taking it for a formula. */
    public static String unguarded(String text) {
        return text.startsWith("'") && startsLikeAFormula(text.substring(1)) ? text.substring(1) : text;
    }

    /** After any apostrophes, so that guarding can always be undone. */
    static boolean startsLikeAFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0;
    }

    private static boolean hasOddSpaces(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || (text.charAt(i) == ' ' && i > 0 && text.charAt(i - 1) == ' ')) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBlank(char letter) {
        return letter <= ' '
                || (letter > '~' && (Character.isSpaceChar(letter) || letter == '\u200b' || letter == '\ufeff'));
    }
}
