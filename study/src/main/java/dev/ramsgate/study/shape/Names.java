package dev.ramsgate.study.shape;

import java.util.Locale;

/** How Java names are spelt in studies and results. */
public final class Names {
    private Names() {}

    /** "logLikelihood" becomes "log_likelihood". */
    public static String snakeCase(String javaName) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < javaName.length(); i++) {
            char letter = javaName.charAt(i);
            if (i > 0 && Character.isUpperCase(letter)) {
                name.append('_');
            }
            name.append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
