package dev.ramsgate.app.web.diagram;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.study.file.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A study written with one value on each line, so that a problem's line tells which block or gate it is about. In the
 * file, one line can hold many blocks, and one anchor many items.
 */
final class SpreadStudy {
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\x{feff}\\x{fffe}\\x{ffff}]");

    /**
     * @param path the keys and positions that lead to it from the top of the study
     * @param place its file and line if it is in another file, and otherwise ""
     */
    record Located(List<String> path, String place, String message) {}

    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> paths = new ArrayList<>();

    SpreadStudy(Node.Mapping study) {
        write("", study, List.of());
    }

    String text() {
        return text.toString();
    }

    Located locate(Problem problem, String study) {
        Place place = problem.place();
        if (!place.source().equals(study)) {
            return new Located(List.of(), place.toString(), problem.message());
        }
        return new Located(place.line() == 0 ? List.of() : paths.get(place.line() - 1), "", problem.message());
    }

    private void write(String key, Node node, List<String> path) {
        text.append(paths.isEmpty() ? "" : "\n ").append(key);
        paths.add(path);
        if (node instanceof Node.Mapping mapping) {
            text.append('{');
            mapping.entries().forEach((name, entry) -> member(quoted(name) + ": ", entry.value(), path, name));
            text.append('}');
        } else if (node instanceof Node.Sequence list) {
            text.append('[');
            for (int i = 0; i < list.items().size(); i++) {
                member("", list.items().get(i), path, String.valueOf(i));
            }
            text.append(']');
        } else {
            text.append(node instanceof Node.Scalar scalar ? quoted(scalar.text()) : "null");
        }
    }

    private void member(String key, Node node, List<String> parent, String step) {
        write(key, node, Stream.concat(parent.stream(), Stream.of(step)).toList());
        text.append(',');
    }

    private static String quoted(String words) {
        return '"'
                + ESCAPED.matcher(words)
                        .replaceAll(odd -> String.format(
                                Locale.ROOT, "\\\\u%04x", (int) odd.group().charAt(0)))
                + '"';
    }
}
