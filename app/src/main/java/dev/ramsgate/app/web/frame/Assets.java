package dev.ramsgate.app.web.frame;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the style sheets and scripts that are packed with the program. */
public final class Assets {
    private static final Pattern NAME = Pattern.compile("[a-z0-9-]+\\.(css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("css", "text/css; charset=utf-8", "js", "text/javascript; charset=utf-8", "svg", "image/svg+xml");

    private Assets() {}

    public static void addTo(Routes routes) {
        routes.get("/assets/{name}", Role.ANYONE, visit -> {
            Matcher name = NAME.matcher(visit.http().pathParam("name"));
            try (InputStream content = name.matches()
                    ? Assets.class.getResourceAsStream("/dev/ramsgate/app/web/assets/" + name.group())
                    : null) {
                if (content == null) {
                    throw Refusal.notFound("such file");
                }
                byte[] bytes = content.readAllBytes();
                visit.http()
                        .header("Cache-Control", "no-cache")
                        .header("ETag", "\"" + Arrays.hashCode(bytes) + "\"")
                        .contentType(Objects.requireNonNull(TYPES.get(name.group(1))))
                        .result(bytes);
            }
        });
    }
}
