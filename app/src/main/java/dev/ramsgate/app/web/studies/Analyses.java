package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlEditor;
import dev.ramsgate.study.manual.Starter;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.shape.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds, renames and removes the analyses in a study's text. */
final class Analyses {
    private static final Shape ANYTHING = new Shape.Anything();

    private Analyses() {}

    /** With the companions that the starter needs, under names that are still free. */
    static String add(String study, String text, String name, Kind<?, ?> kind) {
        List<String> taken = new ArrayList<>(Outline.of(study, text).names());
        refuseUnlessFree(name, taken);
        taken.add(name);
        Outline starter = Outline.of(study, Starter.of(kind));
        Map<String, String> names = new HashMap<>(Map.of(starter.names().get(0), name));
        for (String companion : starter.names().subList(1, starter.names().size())) {
            String free = companion;
            for (int copy = 2; taken.contains(free); copy++) {
                free = companion + " " + copy;
            }
            taken.add(free);
            names.put(companion, free);
        }
        String result = text;
        for (Map.Entry<String, Node.Entry> added :
                renamed(starter, names).entries().entrySet()) {
            result = YamlEditor.rewrite(
                    result,
                    List.of(Outline.ANALYSES, added.getKey()),
                    added.getValue().value());
        }
        return result;
    }

    /** Those that draw on it follow. */
    static String rename(String study, String text, String old, String name) {
        Outline outline = Outline.of(study, text);
        if (!outline.names().contains(old)) {
            throw Refusal.notFound("analysis \"" + old + "\"");
        }
        refuseUnlessFree(
                name,
                outline.names().stream().filter(other -> !other.equals(old)).toList());
        Map<String, String> names = Map.of(old, name);
        Node.Mapping root = outline.root().with(Outline.ANALYSES, renamed(outline, names));
        if (root.get("definitions").isPresent()) {
            root = root.with("definitions", following(root.get("definitions").orElseThrow(), ANYTHING, names));
        }
        return YamlEditor.rewrite(text, List.of(), root);
    }

    static String remove(String text, String name) {
        return YamlEditor.rewrite(text, List.of(Outline.ANALYSES, name), null);
    }

    /** The analyses that draw on one. */
    static List<String> users(Outline outline, String name) {
        return outline.names().stream()
                .filter(other -> !following(outline.analysis(other), shape(outline, other), Map.of(name, name + "'"))
                        .text()
                        .equals(outline.analysis(other).text()))
                .toList();
    }

    private static void refuseUnlessFree(String name, List<String> taken) {
        if (name.isEmpty() || taken.contains(name)) {
            throw new Refusal(
                    400,
                    name.isEmpty()
                            ? "Give the analysis a name."
                            : "The study already has an analysis named \"" + name + "\". Choose another name.");
        }
    }

    private static Node.Mapping renamed(Outline outline, Map<String, String> names) {
        Node.Mapping all = Node.Mapping.empty(outline.root().place());
        for (String name : outline.names()) {
            all = all.with(
                    names.getOrDefault(name, name), following(outline.analysis(name), shape(outline, name), names));
        }
        return all;
    }

    private static Shape shape(Outline outline, String analysis) {
        return outline.kind(analysis)
                .<Shape>map(kind -> new Shape.Keyed(kind.input()))
                .orElse(ANYTHING);
    }

    /** The same value, with each reference to an analysis under its new name. */
    private static Node following(Node node, Shape shape, Map<String, String> names) {
        if (shape instanceof Shape.ListOf list) {
            if (list.element() instanceof Shape.Anything) {
                // A table, where "from" is a column like any other.
                return node;
            }
            return node instanceof Node.Sequence items
                    ? items(items, list.element(), names)
                    : following(node, list.element(), names);
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            mapping.entries()
                    .forEach((key, entry) -> entries.put(
                            key, new Node.Entry(entry.place(), following(entry.value(), under(shape, key), names))));
            return new Node.Mapping(entries, node.place());
        }
        if (shape instanceof Shape.Keyed record) {
            return record.keys().stream()
                    .filter(key ->
                            key.shorthand() && (key.shape() instanceof Shape.ListOf) == (node instanceof Node.Sequence))
                    .findFirst()
                    .map(key -> following(node, key.shape(), names))
                    .orElse(node);
        }
        if (node instanceof Node.Sequence items) {
            return items(items, ANYTHING, names);
        }
        return shape instanceof Shape.Supplied && node instanceof Node.Scalar name
                ? new Node.Scalar(names.getOrDefault(name.text().strip(), name.text()), node.place())
                : node;
    }

    private static Node items(Node.Sequence list, Shape element, Map<String, String> names) {
        return new Node.Sequence(
                list.items().stream()
                        .map(item -> following(item, element, names))
                        .toList(),
                list.place());
    }

    /** Where no shape tells, as among the changes that make a variant, a reference is known by its key. */
    private static Shape under(Shape shape, String key) {
        if (shape instanceof Shape.Keyed record) {
            return record.key(key).map(Shape.Key::shape).orElse(ANYTHING);
        }
        Shape value = shape instanceof Shape.MapOf map ? map.value() : shape;
        return value instanceof Shape.Anything && (key.equals("from") || key.endsWith(".from"))
                ? new Shape.Supplied(Object.class)
                : value;
    }
}
