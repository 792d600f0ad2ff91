package dev.ramsgate.app.web.frame;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The checks that every request passes, and the headers that every answer carries. */
final class Gate {
    static final String TOKEN_FIELD = "csrf";

    private static final String TOKEN_HEADER = "X-CSRF-Token";
    private static final String TOKEN_COOKIE = "ramsgate_csrf";
    private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{32}");
    private static final Pattern PORT = Pattern.compile(":\\d{1,5}$");
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final SecureRandom random = new SecureRandom();
    private final Set<String> names = new HashSet<>(Settings.LOCAL_NAMES);

    Gate(Settings settings) {
        names.add(settings.host().toLowerCase(Locale.ROOT));
        settings.names().forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    }

    /** A foreign Host is how a page elsewhere would reach loopback, by pointing its own name there. */
    void admit(Context http) {
        http.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = Objects.requireNonNullElse(http.header("Host"), "").toLowerCase(Locale.ROOT);
        if (!names.contains(PORT.matcher(host).replaceFirst(""))) {
            throw new Refusal(
                    403, "The workbench does not answer to this host name. Use localhost, or start it with --name.");
        }
        String origin = http.header("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new Refusal(403, "This request came from another site, so it was refused.");
        }
    }

    /** Before the body is read. */
    void checkSize(Context http, long most) {
        long length = http.req().getContentLengthLong();
        if (length > most) {
            http.header("Connection", "close");
            throw new Refusal(
                    413,
                    "This is " + (length + Settings.MEGABYTE - 1) / Settings.MEGABYTE
                            + " MB, and the most that can be sent is " + most / Settings.MEGABYTE
                            + " MB. Split the file, or use \"ramsgate db import\".");
        }
        if (length < 0 && http.header("Transfer-Encoding") != null) {
            throw new Refusal(411, "The request needs a Content-Length.");
        }
    }

    /** An upload that was cut short is no fault of ours. */
    void checkParts(Context http) {
        if (http.isMultipartFormData()) {
            try {
                http.uploadedFiles();
            } catch (Exception unreadable) { // Javalin passes on checked ones that it does not declare.
                http.header("Connection", "close");
                throw new Refusal(
                        400,
                        "The upload could not be taken in whole. Send it again; if that fails, see that the server's disk has room.");
            }
        }
    }

    /** A script has no cookies for another site to ride on, and a browser cannot leave out its Origin. */
    void checkToken(Context http, boolean api) {
        String expected = http.cookie(TOKEN_COOKIE);
        if (api && http.header("Origin") == null && http.header("Cookie") == null) {
            return;
        }
        String given = http.header(TOKEN_HEADER) != null ? http.header(TOKEN_HEADER) : http.formParam(TOKEN_FIELD);
        if (expected == null
                || given == null
                || !TOKEN.matcher(given).matches()
                || !MessageDigest.isEqual(
                        expected.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    403, "This form is out of date, or cookies are blocked. Go back, reload the page and try again.");
        }
    }

    /** The browser's token, which it is given if it has none. */
    String token(Context http) {
        String token = http.cookie(TOKEN_COOKIE);
        if (token == null || !TOKEN.matcher(token).matches()) {
            byte[] bytes = new byte[16];
            random.nextBytes(bytes);
            token = HexFormat.of().formatHex(bytes);
            http.res().addHeader("Set-Cookie", TOKEN_COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Lax");
        }
        return token;
    }
}
