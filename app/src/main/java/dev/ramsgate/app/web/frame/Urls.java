package dev.ramsgate.app.web.frame;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The workbench's own addresses. Users' names go in the query, where any text is safe. */
public final class Urls {
    public static final String TAG = "/equipment/tag";

    private Urls() {}

    /** A tag's page, with any further parameters. */
    public static String ofTag(String name, Object... more) {
        return of(
                TAG, Stream.concat(Stream.of("tag", name), Arrays.stream(more)).toArray());
    }

    /** Parameters come in pairs of name and value. One with an empty value is left out. */
    public static String of(String path, Object... parameters) {
        StringJoiner query = new StringJoiner("&", path + "?", "").setEmptyValue(path);
        for (int i = 0; i < parameters.length; i += 2) {
            if (!parameters[i + 1].toString().isEmpty()) {
                query.add(parameters[i] + "=" + encoded(parameters[i + 1].toString()));
            }
        }
        return query.toString();
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
