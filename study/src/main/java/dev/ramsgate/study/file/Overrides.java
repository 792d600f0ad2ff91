package dev.ramsgate.study.file;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies {@code --set PATH=VALUE}. The path alone changes: other users of an anchor on the way keep their value. */
public final class Overrides {
    private Overrides() {}

    /** The path starts at the top of the study or, for short, at an analysis's name. */
    public static Node.Mapping apply(Node.Mapping study, String assignment, Problems problems) {
        Place place = Place.of("--set " + assignment);
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(place, "write PATH=VALUE, as in --set \"analyses.station.horizon=5 years\"");
        }
        String path = dotted(assignment.substring(0, equals));
        Node value = YamlReader.readValue(assignment.substring(equals + 1), place, problems);
        boolean startsAtAnalysis = firstKey(study, path).isEmpty()
                && (path.contains(".")
                        || study.get("analyses")
                                .filter(all -> all instanceof Node.Mapping named
                                        && named.get(path).isPresent())
                                .isPresent());
        return (Node.Mapping) set(study, startsAtAnalysis ? "analyses." + path : path, value, "");
    }

    /** Sets each path, counted from {@code keys}, to its value. */
    public static Node.Mapping apply(Node.Mapping keys, Map<String, Node> values) {
        Node changed = keys;
        for (Map.Entry<String, Node> value : values.entrySet()) {
            changed = set(changed, dotted(value.getKey()), value.getValue(), "");
        }
        return (Node.Mapping) changed;
    }

    private static String dotted(String path) {
        return path.strip().replaceAll("\\[(\\d+)]", ".$1");
    }

    private static Node set(Node node, String path, Node value, String parentKey) {
        if (node instanceof Node.Sequence list) {
            String step = firstStep(path);
            if (!step.matches("\\d{1,9}")
                    || Integer.parseInt(step) >= list.items().size()) {
                throw new BadInputException(
                        value.place(),
                        parentKey + " is a list of " + list.items().size()
                                + "; follow it with a position counted from 0, not \"" + step + "\"");
            }
            List<Node> items = new ArrayList<>(list.items());
            int index = Integer.parseInt(step);
            items.set(index, below(items.get(index), step, path, value));
            return new Node.Sequence(items, list.place());
        }
        Node.Mapping mapping = node instanceof Node.Mapping existing ? existing : Node.Mapping.empty(value.place());
        String key = firstKey(mapping, path).orElse(firstStep(path));
        if (parentKey.equals("analyses") && mapping.get(key).isEmpty() && !key.equals(path)) {
            throw new BadInputException(
                    value.place(),
                    "no analysis is named \"" + key + "\"; "
                            + Spelling.advice(key, mapping.entries().keySet()));
        }
        if (key.equals(path) && value instanceof Node.Empty && mapping.get(key).isPresent()) {
            return mapping.without(key);
        }
        Node.Entry old = mapping.entries().get(key);
        if (key.equals(path)
                && old != null
                && old.value() instanceof Node.Mapping keys
                && keys.entries().size() > 1
                && value instanceof Node.Scalar lone
                && lone.text().matches("[\\d.]+ ?%?")) {
            String first = keys.entries().keySet().iterator().next();
            throw new BadInputException(
                    value.place(),
                    key + " has the keys " + String.join(", ", keys.entries().keySet())
                            + ", which a lone number would drop; name the one to change, as in " + key + "." + first
                            + ", or give all the new keys in { }");
        }
        if (old == null || key.equals(path)) {
            return mapping.with(key, below(new Node.Empty(value.place()), key, path, value));
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.entries());
        entries.put(key, new Node.Entry(old.place(), below(old.value(), key, path, value)));
        return new Node.Mapping(entries, mapping.place());
    }

    private static Node below(Node child, String key, String path, Node value) {
        return key.equals(path) ? value : set(child, path.substring(key.length() + 1), value, key);
    }

    /** The longest key that starts the path, since a name such as "P-1.2" may hold dots itself. */
    private static Optional<String> firstKey(Node.Mapping mapping, String path) {
        return mapping.entries().keySet().stream()
                .filter(key -> path.equals(key) || path.startsWith(key + "."))
                .max(Comparator.comparingInt(String::length));
    }

    private static String firstStep(String path) {
        int dot = path.indexOf('.');
        return dot < 0 ? path : path.substring(0, dot);
    }
}
