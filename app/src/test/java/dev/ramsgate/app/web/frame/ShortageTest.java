package dev.ramsgate.app.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Served;
import io.javalin.Javalin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page that meets a full disk or heap, which stand-in pages bring about. */
class ShortageTest {

    @Test
    void theAnswerNamesWhatRanOutAndTheNextRequestIsServed(@TempDir Path folder) {
        IOException full = new IOException("No space left on device");
        try (Served served = new Served(folder)) {
            Javalin server = Javalin.create(config -> {
                        config.startup.showJavalinBanner = false;
                        Routes routes = new Routes(config.routes, served.workbench.office());
                        routes.get("/disk", Role.VIEWER, visit -> {
                            throw full;
                        });
                        routes.get("/unchecked", Role.VIEWER, visit -> {
                            throw new UncheckedIOException(full);
                        });
                        routes.get("/heap", Role.VIEWER, visit -> {
                            throw new OutOfMemoryError();
                        });
                        routes.get("/worker", Role.VIEWER, visit -> {
                            throw new CompletionException(new OutOfMemoryError());
                        });
                        routes.get("/sound", Role.VIEWER, visit -> visit.json(List.of()));
                    })
                    .start(Settings.LOOPBACK, 0);
            Function<String, HttpResponse<String>> get =
                    path -> served.send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path)));
            try {
                for (String path : List.of("/disk", "/unchecked")) {
                    assertThat(get.apply(path))
                            .returns(507, HttpResponse::statusCode)
                            .satisfies(page -> assertThat(page.body()).contains("not saved", "disk has room"));
                }
                for (String path : List.of("/heap", "/worker")) {
                    assertThat(get.apply(path))
                            .returns(503, HttpResponse::statusCode)
                            .satisfies(page -> assertThat(page.body()).contains("needs more memory", "-Xmx"));
                }
                assertThat(get.apply("/sound").statusCode()).isEqualTo(200);
            } finally {
                server.stop();
            }
            assertThat(served.takeLog())
                    .contains("/disk: ", "No space left on device")
                    .hasLineCount(2);
        }
    }
}
