package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.accounts.AccountStore;
import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.Urls;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A workbench on a free loopback port, with a client that keeps cookies as a browser does. */
public final class Served implements AutoCloseable {
    /** The real number takes a second for each password. */
    private static final int HASH_ROUNDS = 1000;

    private static final Pattern TOKEN = Pattern.compile("name=\"csrf\" content=\"(\\w+)\"");

    public final Workbench workbench;

    private final StringWriter log = new StringWriter();
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    public Served(Path folder) {
        workbench = new Workbench(new Settings(
                folder,
                Settings.LOOPBACK,
                0,
                List.of(),
                Settings.DATABASE,
                2 * Settings.MEGABYTE,
                new PrintWriter(log),
                HASH_ROUNDS));
    }

    /** Makes an account in a folder, and returns its password. */
    public static String account(Path folder, String name, Role role, String subscriber) {
        try (AccountStore store = new AccountStore(new Folder(folder, Settings.DATABASE), HASH_ROUNDS)) {
            return store.reset(name, role, subscriber);
        }
    }

    public String url(String path) {
        return "http://127.0.0.1:" + workbench.port() + path;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path)));
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException failed) {
            throw new AssertionError(failed);
        }
    }

    public HttpResponse<String> get(String path) {
        return send(request(path));
    }

    public String token() {
        return TOKEN.matcher(get("/no-such-page").body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Posts a form, whose fields come in pairs of name and value. */
    public HttpResponse<String> post(String path, Object... fields) {
        return send(request(path)
                .header("X-CSRF-Token", token())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(Urls.of("", fields).replaceFirst("^\\?", ""))));
    }

    /** What the server has logged, which then no longer fails the test. */
    public String takeLog() {
        String logged = log.toString();
        log.getBuffer().setLength(0);
        return logged;
    }

    /** Fails if the server logged a fault. */
    @Override
    public void close() {
        workbench.close();
        assertThat(log.toString()).isEmpty();
    }
}
