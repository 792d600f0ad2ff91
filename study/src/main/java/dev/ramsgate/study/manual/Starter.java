package dev.ramsgate.study.manual;

import dev.ramsgate.study.report.text.Summary;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.StudyInput;
import dev.ramsgate.study.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/** A commented study that runs as it is: each key's documentation, with its example or its default. */
public final class Starter {

    private static final String INDENT = "    ";

    private Starter() {}

    public static String of(Kind<?, ?> kind) {
        Shape.Keyed input = new Shape.Keyed(kind.input());
        StringBuilder study = new StringBuilder(comment("", input.doc()))
                .append(comment(
                        "",
                        "The figures below are synthetic: put in your own, save this as study.yaml, and use"
                                + " \"ramsgate run study.yaml\". Every key is described in docs/reference/"
                                + kind.name() + ".md."))
                .append("ramsgate: ")
                .append(StudyInput.FORMAT)
                .append("\ntitle: Starter study\nunit: hours\nanalyses:\n  example:\n")
                .append(INDENT)
                .append("kind: ")
                .append(kind.name())
                .append('\n');
        List<String> others = new ArrayList<>();
        for (Shape.Key key : input.keys()) {
            String example = key.example();
            String byDefault = key.byDefault();
            if (example != null) {
                // A text block is set out below its key; a single line, beside it.
                String value =
                        example.endsWith("\n") ? "\n" + example.indent(INDENT.length() + 2) : " " + example + "\n";
                study.append('\n')
                        .append(comment(INDENT, key.doc()))
                        .append(INDENT)
                        .append(key.name())
                        .append(':')
                        .append(value);
            } else if (byDefault != null && !byDefault.matches("\\[]|\\{}")) {
                study.append('\n')
                        .append(comment(INDENT, key.doc()))
                        .append(INDENT)
                        .append("# ")
                        .append(key.name())
                        .append(": ")
                        .append(byDefault)
                        .append('\n');
            } else {
                others.add(key.name());
            }
        }
        if (!others.isEmpty()) {
            study.append('\n').append(comment(INDENT, "Other keys: " + String.join(", ", others) + "."));
        }
        return study
                + (kind.companions().isEmpty() ? "" : "\n" + kind.companions().indent(2));
    }

    private static String comment(String indent, String text) {
        return Summary.wrapped(
                indent + "# ",
                indent + "# ",
                text.replace("`", "")
                        .replaceAll("\\[([^]]+)]\\(\\.\\./([^)#]+)[^)]*\\)", "$1 (docs/$2)")
                        .replaceAll("\\[([^]]+)]\\([^)]*\\)", "$1"));
    }
}
