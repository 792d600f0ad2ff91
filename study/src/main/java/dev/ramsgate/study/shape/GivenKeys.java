package dev.ramsgate.study.shape;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.study.file.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Holds the keys of a mapping against those of its record: unknown, missing and mutually exclusive ones. */
final class GivenKeys {
    private GivenKeys() {}

    /** The entries by key. A misspelt key is reported and then read as meant, so that its value is checked too. */
    static Map<String, Node.Entry> of(
            Shape.Keyed shape, String name, Place place, Node.Mapping mapping, Problems problems) {
        List<String> known = shape.keys().stream().map(Shape.Key::name).toList();
        Map<String, Node.Entry> given = new HashMap<>(mapping.entries());
        mapping.entries().forEach((key, entry) -> {
            if (!known.contains(key)) {
                problems.add(entry.place(), name + " has \"" + key + "\"; " + advice(key, entry, known));
                Spelling.nearest(key, known).ifPresent(meant -> given.putIfAbsent(meant, entry));
            }
        });
        for (Shape.Key key : shape.keys()) {
            if (key.required() && !given.containsKey(key.name())) {
                problems.add(place, name + " needs \"" + key.name() + "\". " + key.doc());
            }
        }
        for (List<String> alternatives : shape.alternatives()) {
            List<String> chosen =
                    alternatives.stream().filter(given::containsKey).toList();
            if (chosen.isEmpty()) {
                problems.add(place, name + " needs one of " + Spelling.choices(alternatives));
            } else if (chosen.size() > 1) {
                problems.add(
                        Objects.requireNonNull(given.get(chosen.get(1))).place(),
                        name + " has both \"" + chosen.get(0) + "\" and \"" + chosen.get(1) + "\"; keep one");
            }
        }
        return given;
    }

    private static String advice(String key, Node.Entry entry, List<String> known) {
        if (entry.value() instanceof Node.Empty && key.matches("\\d.*")) {
            return "a comma ends a value inside { }, so write numbers as 1500 or 1.5";
        }
        return key.contains(":") ? "put a space after the colon" : Spelling.advice(key, known);
    }
}
