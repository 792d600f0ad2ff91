package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value as it travels to the form and back: text, null, an array, or {@code {keys, values}}. A plain object would not
 * do, since a script reorders keys that look like numbers.
 */
final class Wire {
    record Keyed(List<String> keys, List<@Nullable Object> values) {}

    private Wire() {}

    static @Nullable Object of(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return new Keyed(
                    List.copyOf(mapping.entries().keySet()),
                    all(mapping.entries().values().stream()
                            .map(Node.Entry::value)
                            .toList()));
        }
        return node instanceof Node.Sequence list
                ? all(list.items())
                : node instanceof Node.Scalar scalar ? scalar.text() : null;
    }

    private static List<@Nullable Object> all(List<Node> nodes) {
        List<@Nullable Object> values = new ArrayList<>();
        nodes.forEach(node -> values.add(of(node)));
        return values;
    }

    /** JSON is YAML, so the study's own reader reads it. */
    static Node read(String json) {
        return node(YamlReader.readValue(json, Place.of("the form"), new Problems()));
    }

    private static Node node(Node sent) {
        if (sent instanceof Node.Sequence list) {
            return new Node.Sequence(list.items().stream().map(Wire::node).toList(), sent.place());
        }
        if (!(sent instanceof Node.Mapping pair)) {
            return sent;
        }
        if (!(pair.get("keys").orElse(pair) instanceof Node.Sequence keys)
                || !(pair.get("values").orElse(pair) instanceof Node.Sequence values)
                || keys.items().size() != values.items().size()) {
            throw new Refusal(400, "The form could not be read. Load the page again.");
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (int i = 0; i < keys.items().size(); i++) {
            String key = keys.items().get(i).text().strip();
            if (entries.put(
                            key,
                            new Node.Entry(sent.place(), node(values.items().get(i))))
                    != null) {
                throw new Refusal(400, "\"" + key + "\" is given twice. Rename one.");
            }
        }
        return new Node.Mapping(entries, sent.place());
    }

    /** Whether it has more values than that, with aliases counted in full. It stops counting there. */
    static boolean exceeds(Node node, int most) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(node));
        for (int count = 0; !waiting.isEmpty(); count++) {
            if (count == most) {
                return true;
            }
            Node next = waiting.pop();
            if (next instanceof Node.Mapping mapping) {
                mapping.entries().values().forEach(entry -> waiting.push(entry.value()));
            } else if (next instanceof Node.Sequence list) {
                list.items().forEach(waiting::push);
            }
        }
        return false;
    }
}
