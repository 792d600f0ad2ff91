package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.problem.Limit;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlEditor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What one form edits: an analysis or, with the name "", the study's own keys. */
record Part(Outline outline, String analysis) {
    /** Those that the form neither shows nor changes. */
    static Set<String> hiddenKeys(String analysis) {
        return analysis.isEmpty() ? Set.of("ramsgate", "definitions", Outline.ANALYSES) : Set.of("kind");
    }

    List<String> path() {
        return analysis.isEmpty() ? List.of() : List.of(Outline.ANALYSES, analysis);
    }

    /** Why it can be edited only as text. */
    Optional<String> obstacle() {
        if (!analysis.isEmpty() && outline.kind(analysis).isEmpty()) {
            return Optional.of("Its \"kind\" is missing or unknown, so there is no form for it.");
        }
        return Wire.exceeds(shown(), (int) Limit.FORM_VALUES.most())
                ? Optional.of("It is too large for a form. A long table is best kept in a file of its own.")
                : Optional.empty();
    }

    Node.Mapping shown() {
        return hiddenKeys(analysis).stream().reduce(whole(), Node.Mapping::without, (first, second) -> second);
    }

    /** The study's text with what the form holds. Keys keep their order, and a new one follows the one before it in the form. */
    String rewrite(String text, Node edited) {
        if (!(edited instanceof Node.Mapping keys)
                || !Collections.disjoint(keys.entries().keySet(), hiddenKeys(analysis))) {
            throw new Refusal(400, "The form could not be read. Load the page again.");
        }
        Map<String, Node.Entry> values = new HashMap<>(whole().entries());
        values.keySet().retainAll(hiddenKeys(analysis));
        values.putAll(keys.entries());
        List<String> order = new ArrayList<>(whole().entries().keySet());
        order.retainAll(values.keySet());
        int next = Math.min(1, order.size());
        for (String key : keys.entries().keySet()) {
            if (!order.contains(key)) {
                order.add(next, key);
            }
            next = order.indexOf(key) + 1;
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        order.forEach(key -> entries.put(key, Objects.requireNonNull(values.get(key))));
        return YamlEditor.rewrite(text, path(), new Node.Mapping(entries, edited.place()));
    }

    private Node.Mapping whole() {
        return analysis.isEmpty()
                ? outline.root()
                : outline.analysis(analysis) instanceof Node.Mapping keys
                        ? keys
                        : Node.Mapping.empty(outline.root().place());
    }
}
