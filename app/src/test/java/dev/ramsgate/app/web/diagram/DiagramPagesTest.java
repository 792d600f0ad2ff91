package dev.ramsgate.app.web.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Served;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramPagesTest {
    private static final String STUDY = """
            ramsgate: 1
            analyses:
              flows: {kind: ram, horizon: 1 year, network: {}}
              imported: {kind: fault-tree, model: [tree.xml]}
              listed: {kind: ram, horizon: 1 year, register: register.csv}
              <b>pair</b>:  # two alike
                kind: block-diagram
                items: {A: &one 0.9, B: *one}
                system: {parallel: [A, B]}
            """;
    private static final String PAIR = """
            ramsgate: 1
            analyses:
              pair:  # two alike
                kind: block-diagram
                items: {A: 0.9, B: 0.9}
                system: {parallel: [A, B]}
            """;

    @TempDir
    Path folder;

    private Served serve(String study) throws IOException {
        Files.writeString(folder.resolve("s.yaml"), study);
        return new Served(folder);
    }

    @Test
    void opensTheFirstThatCanBeEditedAndSaysWhyOthersCannot() throws IOException {
        try (Served served = serve(STUDY)) {
            String page = "/studies/diagram?study=s.yaml";
            assertThat(served.get(page).body())
                    .contains("data-analysis=\"&lt;b&gt;pair&lt;/b&gt;\"")
                    .doesNotContain("<b>");
            assertThat(served.get(page + "&analysis=flows").body())
                    .contains("flows is a flow network", "/studies/edit?study=s.yaml&amp;analysis=flows")
                    .doesNotContain("diagram.js");
            assertThat(served.get(page + "&analysis=imported").body()).contains("Open-PSA");
            assertThat(served.get(page + "&analysis=listed").body()).contains("from a register");
            assertThat(served.get(page + "&analysis=flows&new=ram").body()).contains("Choose another name");
            assertThat(served.get(page + "&analysis=gone").statusCode()).isEqualTo(404);
            assertThat(served.get(page + "&analysis=fresh&new=fault-tree").body())
                    .contains("data-kind=\"fault-tree\"");
            assertThat(folder.resolve("s.yaml")).hasContent(STUDY);
        }
    }

    @Test
    void textThatIsNotYamlIsSentToTheTextEditor() throws IOException {
        try (Served served = serve("ramsgate: 1\nanalyses: {a: [\n")) {
            assertThat(served.get("/studies/diagram?study=s.yaml").body())
                    .contains("cannot be drawn", "s.yaml:", "Open the text");
        }
    }

    @Test
    void aProblemIsPlacedOnItsOwnBlockThoughTheyShareALine() throws IOException {
        try (Served served = serve(PAIR)) {
            assertThat(served.get("/studies/diagram/check?study=s.yaml").body()).isEqualToIgnoringWhitespace("[]");
            String answer = served.post(
                            "/studies/diagram/check",
                            "study",
                            "s.yaml",
                            "model",
                            PAIR.replace("[A, B]", "[A, 'C \"\\$1', B]"))
                    .body();
            assertThat(answer)
                    .containsIgnoringWhitespaces("[\"analyses\", \"pair\", \"system\", \"parallel\", \"1\"]")
                    .contains("C \\\"\\\\$1");
        }
    }

    @Test
    void theSecondToSaveIsToldAndCanKeepACopy() throws IOException {
        try (Served served = serve(PAIR)) {
            String version = served.workbench.office().folder().read("s.yaml").version();
            String first = PAIR.replace("A: 0.9", "A: 0.8");
            String second = PAIR.replace("B: 0.9", "B: 0.7");
            BiFunction<String, String, HttpResponse<String>> post = (action, model) -> served.post(
                    "/studies/diagram/" + action,
                    "study",
                    "s.yaml",
                    "text",
                    PAIR,
                    "version",
                    version,
                    "model",
                    model.replace("# two alike", ""));
            assertThat(post.apply("save", first).statusCode()).isEqualTo(200);
            HttpResponse<String> conflict = post.apply("save", second);
            assertThat(conflict.statusCode()).isEqualTo(409);
            assertThat(conflict.body()).contains("A: 0.8");
            assertThat(post.apply("copy", second).body()).contains("s-copy.yaml");
            assertThat(post.apply("copy", PAIR).body()).contains("s-copy-2.yaml");
            assertThat(post.apply("save", "[not, a, study]").statusCode()).isEqualTo(422);
            assertThat(folder.resolve("s.yaml")).hasContent(first);
            assertThat(folder.resolve("s-copy.yaml")).hasContent(second);
        }
    }
}
