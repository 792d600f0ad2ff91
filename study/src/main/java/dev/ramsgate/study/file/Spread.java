package dev.ramsgate.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study written out with every value on a line of its own. Problems are located by line, so checking this text tells
 * which value each is about, even where the author wrote several on one line or shared one through an anchor.
 */
public final class Spread {
    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> paths = new ArrayList<>();

    public Spread(Node root) {
        write("", root, List.of());
    }

    public String text() {
        return text.toString();
    }

    /** The keys and list positions that lead to the value on a line; none for a line that is not there. */
    public List<String> pathAt(int line) {
        return line < 1 || line > paths.size() ? List.of() : paths.get(line - 1);
    }

    private void write(String lead, Node node, List<String> path) {
        text.append(lead);
        paths.add(path);
        if (node instanceof Node.Mapping mapping) {
            text.append('{');
            mapping.entries().forEach((key, entry) -> member(YamlWriter.quoted(key) + ": ", entry.value(), path, key));
            text.append('}');
        } else if (node instanceof Node.Sequence list) {
            text.append('[');
            IntStream.range(0, list.items().size())
                    .forEach(i -> member("", list.items().get(i), path, String.valueOf(i)));
            text.append(']');
        } else {
            text.append(node instanceof Node.Scalar scalar ? YamlWriter.quoted(scalar.text()) : "null");
        }
    }

    private void member(String key, Node value, List<String> path, String step) {
        write("\n " + key, value, Stream.concat(path.stream(), Stream.of(step)).toList());
        text.append(',');
    }
}
