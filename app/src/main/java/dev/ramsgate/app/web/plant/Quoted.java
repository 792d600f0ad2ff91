package dev.ramsgate.app.web.plant;

import java.util.HexFormat;
import java.util.stream.Collectors;

/** Users' text as a YAML value that stays text. */
final class Quoted {
    private Quoted() {}

    static String of(String text) {
        return text.codePoints()
                .mapToObj(letter -> letter == '"' || letter == '\\'
                        ? "\\" + (char) letter
                        : Character.isISOControl(letter)
                                        || letter == 0x2028
                                        || letter == 0x2029
                                        || letter == 0xFFFE
                                        || letter == 0xFFFF
                                ? "\\u" + HexFormat.of().toHexDigits((char) letter)
                                : Character.toString(letter))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
