package dev.ramsgate.app.web.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlEditor;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.manual.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class YamlEditorTest {
    private static final Place HERE = Place.of("test");
    private static final List<String> AWKWARD = List.of(
            "",
            " ",
            "null",
            "~",
            "a: b",
            "a #b",
            "# c",
            "- d",
            "-",
            "-5",
            "[e",
            "f, g",
            "}",
            "*h",
            "&i",
            "!j",
            ">= 3",
            "|",
            "'",
            "\"",
            "\\n",
            "%",
            "@",
            "k:",
            "?",
            "one\ntwo",
            "one\n  two\n",
            "\nx",
            "x\n\n",
            "a\tb",
            "\r",
            "no\u00a0break",
            "\u0085\u2028\ufeff",
            "😀 é",
            "---",
            "...",
            "12:30",
            "24 h");

    private static Node read(String yaml) {
        Problems problems = new Problems();
        Node node = YamlReader.read(yaml, "test", problems);
        problems.throwIfAny();
        return node;
    }

    private static String set(String text, String path, String value) {
        return YamlEditor.rewrite(text, List.of(path.split("/", -1)), value == null ? null : read(value));
    }

    @Test
    void changesNothingButTheValue() {
        String text =
                "# top\r\na:   1   # one\r\n\r\nb: {x: 'p',  y: [1, 2]}\r\nc:\r\n- u # first\r\n# about v\r\n- v\r\n";
        assertThat(set(text, "a", "2")).isEqualTo(text.replace("a:   1", "a:   2"));
        assertThat(set(text, "b/x", "it's")).isEqualTo(text.replace("'p'", "'it''s'"));
        assertThat(set(text, "b/y/2", "3")).isEqualTo(text.replace("2]", "2, 3]"));
        assertThat(set(text, "b/x", null)).isEqualTo(text.replace("x: 'p',  ", ""));
        assertThat(set(text, "c", "[w, u, v]")).isEqualTo(text.replace("- u", "- w\r\n- u"));
        assertThat(set(text, "c/1", null)).isEqualTo(text.replace("- v\r\n", ""));
        assertThat(set(text, "d/e", "5")).isEqualTo(text + "d: {e: 5}\r\n");
    }

    @Test
    void aRenamedOrMovedMemberTakesItsCommentsAlong() {
        String text = "all:\n  a: 1 # one\n  # above\n  b:\n    k: 2 # two\n";
        assertThat(set(text, "all", "{a: 1, c: {k: 2}}")).isEqualTo(text.replace("b:", "c:"));
        assertThat(set(text, "all", "{b: {k: 2}, a: 1}"))
                .isEqualTo("all:\n  # above\n  b:\n    k: 2 # two\n  a: 1 # one\n");
        assertThat(set("l: [\n  a, # one\n  b # two\n]\n", "l/2", "c"))
                .isEqualTo("l: [\n  a, # one\n  b, # two\n  c\n]\n");
    }

    @Test
    void anEditThroughAnAliasOrItsAnchorChangesOnePlace() {
        String text = "A: &pump {f: 1, r: 2}\nB: *pump\nC:\n  <<: *pump\n  r: 3\n";
        assertThat(set(text, "B/r", "9")).isEqualTo(text.replace("B: *pump", "B: {<<: *pump, r: 9}"));
        assertThat(set(text, "C/f", "9")).isEqualTo(text + "  f: 9\n");
        assertThat(set(text, "A/r", "9"))
                .isEqualTo("A: &pump {f: 1, r: 9}\nB: {<<: *pump, r: 2}\nC:\n  <<: *pump\n  r: 3\n");
        assertThat(set(text, "A", null)).isEqualTo("B: {f: 1, r: 2}\nC:\n  f: 1\n  r: 3\n");
        assertThat(set(text, "C/f", null)).isEqualTo(text.replace("  <<: *pump\n", ""));
    }

    @Test
    void anyTextReadsBackAsItself() {
        for (String text : AWKWARD) {
            for (String layout : List.of("a: x # c\nb: 1", "{a: x}", "a:\n", "a: |\n  x\n   # y\n", "b: |\n  x", "")) {
                String result = YamlEditor.rewrite(layout, List.of("a"), new Node.Scalar(text, HERE));
                assertThat(((Node.Mapping) read(result)).get("a").orElseThrow())
                        .isInstanceOfSatisfying(
                                Node.Scalar.class,
                                found -> assertThat(found.text()).isEqualTo(text));
            }
        }
    }

    @Test
    void refusesWhatWouldNotReadBack() {
        assertThatThrownBy(() -> set("a: 1\n", "<<", "2")).hasMessageContaining("make it in the text");
        assertThatThrownBy(() -> set("a: 1\na: 2\n", "b", "2")).hasMessageContaining("given twice");
        assertThatThrownBy(() -> set("a: [1]\n", "a/5", "2")).hasMessageContaining("no position");
    }

    /** What is expected comes from the reader and a tree edit of the test's own. */
    @Test
    void randomEditsOfExamplesAndStartersChangeOnlyTheirPlace() throws IOException {
        List<String> texts =
                new ArrayList<>(Kinds.all().stream().map(Starter::of).toList());
        texts.add(
                "a: &a\n  - &b {x: 1, y}\n  -\n  - - p # q\n    - [k: v]\nb: &c\n  <<: [*b]\n  z: &e\nc: *a # 😀\nd:\n- m: >\n    n\n\n  o: *c\n");
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("ramsgate.root"), "examples"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        Random random = new Random(8);
        for (String original : texts) {
            String text = random.nextBoolean() ? original : original.replace("\n", "\r\n");
            assertThat(YamlEditor.rewrite(text, List.of(), read(text))).isEqualTo(text);
            for (int edit = 0; edit < Integer.getInteger("edits", 12); edit++) {
                Map<List<String>, String> before = leaves(read(text), List.of(), new LinkedHashMap<>());
                List<String> leaf = List.copyOf(before.keySet()).get(random.nextInt(before.size()));
                List<String> path = leaf.subList(0, Math.max(1, leaf.size() - random.nextInt(3)));
                Node value = tree(random, 3);
                String result = YamlEditor.rewrite(text, path, value);
                Map<List<String>, String> expected = new HashMap<>(before);
                expected.keySet().removeIf(other -> Collections.indexOfSubList(other, path) == 0);
                assertThat(leaves(read(result), List.of(), new HashMap<>())).isEqualTo(leaves(value, path, expected));
                if (path.equals(leaf) && !text.contains("&")) {
                    assertThat(result.lines().filter(line -> line.matches(" *# [A-Z].*")))
                            .containsExactlyElementsOf(text.lines()
                                    .filter(line -> line.matches(" *# [A-Z].*"))
                                    .toList());
                }
                assertThat(read(YamlEditor.rewrite(text, path, null)).text().length())
                        .isLessThan(read(text).text().length() + 1);
                text = edit % 4 == 3 ? original : result;
            }
        }
    }

    private static Map<List<String>, String> leaves(Node node, List<String> path, Map<List<String>, String> found) {
        Map<String, Node> parts = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, entry) -> parts.put(key, entry.value()));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> parts.put(String.valueOf(parts.size()), item));
        }
        if (parts.isEmpty()) {
            found.put(path, node.getClass().getSimpleName() + node.text());
        }
        parts.forEach((key, part) ->
                leaves(part, Stream.concat(path.stream(), Stream.of(key)).toList(), found));
        return found;
    }

    private static Node tree(Random random, int depth) {
        int form = random.nextInt(depth == 0 ? 6 : 10);
        if (form < 6) {
            return form == 0
                    ? new Node.Empty(HERE)
                    : new Node.Scalar(AWKWARD.get(random.nextInt(AWKWARD.size())), HERE);
        }
        List<Node> parts = Stream.generate(() -> tree(random, depth - 1))
                .limit(random.nextInt(5))
                .toList();
        Node.Mapping mapping = Node.Mapping.empty(HERE);
        for (Node part : parts) {
            mapping = mapping.with(AWKWARD.get(random.nextInt(AWKWARD.size())).strip(), part);
        }
        return form < 8 ? mapping : new Node.Sequence(parts, HERE);
    }
}
