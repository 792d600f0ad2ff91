package dev.ramsgate.data.text;

import dev.ramsgate.data.problem.Warning;
import java.util.List;

/**
 * A file's text, without its byte-order mark.
 *
 * @param encoding the name of the encoding that was used
 * @param warnings not empty when the encoding had to be guessed
 */
public record DecodedText(Utf8 utf8, String encoding, List<Warning> warnings) {
    public String text() {
        return utf8.toString();
    }
}
