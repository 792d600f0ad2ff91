package dev.ramsgate.study.file;

import dev.ramsgate.data.problem.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A YAML value with anchors and merges resolved. Nodes are immutable, so aliases share them. */
public sealed interface Node {
    Place place();

    /** On one line, as it could be written. */
    default String text() {
        if (this instanceof Sequence list) {
            return list.items().stream().map(Node::text).collect(Collectors.joining(", ", "[", "]"));
        }
        return this instanceof Mapping keys
                ? keys.entries().entrySet().stream()
                        .map(entry ->
                                entry.getKey() + ": " + entry.getValue().value().text())
                        .collect(Collectors.joining(", ", "{", "}"))
                : "null";
    }

    /** Text as typed; the key that it stands under decides whether it is a number, a time or a name. */
    record Scalar(String text, Place place) implements Node {}

    /** A key with nothing after it, or with null. */
    record Empty(Place place) implements Node {}

    record Sequence(List<Node> items, Place place) implements Node {}

    /** Entries keep the file's order. */
    record Mapping(Map<String, Entry> entries, Place place) implements Node {
        public static Mapping empty(Place place) {
            return new Mapping(Map.of(), place);
        }

        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value);
        }

        public Mapping with(String key, Node value) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, new Entry(value.place(), value));
            return new Mapping(changed, place);
        }

        public Mapping without(String key) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(changed, place);
        }
    }

    /** A mapping's value, with the place of its key. */
    record Entry(Place place, Node value) {}
}
