package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.run.Kind;
import java.util.List;
import java.util.Optional;

/** A study as it is written, before any of it is checked. */
record Outline(Node.Mapping root) {
    static final String ANALYSES = "analyses";

    /** Throws {@link BadInputException} unless the text is sound YAML with keys at its top. */
    static Outline of(String name, String text) {
        Problems problems = new Problems();
        Node root = YamlReader.read(text, name, problems);
        problems.throwIfAny();
        if (root instanceof Node.Mapping keys) {
            return new Outline(keys);
        }
        throw new BadInputException(root.place(), "this is not a study; a study starts with \"ramsgate: 1\"");
    }

    static Optional<Kind<?, ?>> kindNamed(String name) {
        return Kinds.all().stream()
                .filter(kind -> kind.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** The text under a key, or "". */
    static String word(Node node, String key) {
        return node instanceof Node.Mapping keys && keys.get(key).orElse(keys) instanceof Node.Scalar word
                ? word.text()
                : "";
    }

    Node.Mapping analyses() {
        return root.get(ANALYSES).orElse(null) instanceof Node.Mapping named ? named : Node.Mapping.empty(root.place());
    }

    List<String> names() {
        return List.copyOf(analyses().entries().keySet());
    }

    Node analysis(String name) {
        return analyses().get(name).orElseThrow(() -> Refusal.notFound("analysis \"" + name + "\""));
    }

    Optional<Kind<?, ?>> kind(String analysis) {
        return kindNamed(word(analysis(analysis), "kind"));
    }
}
