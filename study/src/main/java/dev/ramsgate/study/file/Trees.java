package dev.ramsgate.study.file;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values without their places, so that they can be compared: strings, lists, maps and {@link Nothing}. */
final class Trees {
    enum Nothing {
        EMPTY
    }

    private Trees() {}

    static Object of(Node node) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(Trees::of).toList();
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, entry) -> entries.put(key, of(entry.value())));
            return entries;
        }
        return node instanceof Node.Scalar scalar ? scalar.text() : Nothing.EMPTY;
    }

    /** A copy with another value at the path, or without one. The position after a list's last adds to it. */
    static Object with(Object tree, List<String> path, @Nullable Object value) {
        if (path.isEmpty()) {
            return value == null ? Map.of() : value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (tree instanceof List<?> list) {
            int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : Integer.MAX_VALUE;
            if (index > list.size()) {
                throw new BadInputException(
                        Place.of("the study"), "a list of " + list.size() + " has no position \"" + step + "\"");
            }
            List<Object> items = new ArrayList<>(list);
            Object old = index < list.size() ? items.remove(index) : null;
            if (value != null || (old != null && !rest.isEmpty())) {
                items.add(index, with(old == null ? Nothing.EMPTY : old, rest, value));
            }
            return items;
        }
        Map<Object, Object> entries = tree instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : new LinkedHashMap<>();
        if (value == null && !entries.containsKey(step)) {
            return tree;
        }
        if (value == null && rest.isEmpty()) {
            entries.remove(step);
        } else {
            entries.put(step, with(entries.getOrDefault(step, Nothing.EMPTY), rest, value));
        }
        return entries;
    }

    /** How many parts two values share. */
    static long likeness(Object one, Object other) {
        if (one instanceof Map<?, ?> first && other instanceof Map<?, ?> second) {
            return first.entrySet().stream().filter(second.entrySet()::contains).count()
                    + (first.keySet().equals(second.keySet()) ? 1 : 0);
        }
        if (one instanceof List<?> first && other instanceof List<?> second) {
            return first.stream().filter(new HashSet<Object>(second)::contains).count();
        }
        return one.equals(other) ? 1 : 0;
    }
}
