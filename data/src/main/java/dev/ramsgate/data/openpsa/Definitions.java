package dev.ramsgate.data.openpsa;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Dependencies;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The gates, events and parameters of some files, by name. A private one is known by its path, or by its name within its container. */
final class Definitions {
    static final String GATE = "define-gate";
    static final String BASIC = "define-basic-event";
    static final String HOUSE = "define-house-event";
    static final String PARAMETER = "define-parameter";

    /** In the order written. A member of a common-cause group is defined by its place in that group. */
    final List<Element> all = new ArrayList<>();

    private final Map<String, Element> events = new HashMap<>();
    private final Map<String, Element> parameters = new HashMap<>();
    private final Problems problems;

    Definitions(List<Element> roots, Problems problems) {
        this.problems = problems;
        for (Element root : roots) {
            if (root.tag.equals("opsa-mef")) {
                root.children.forEach(this::define);
            } else {
                problems.add(root.place, "the root is <" + root.tag + ">; an Open-PSA model starts with <opsa-mef>");
            }
        }
    }

    static String id(Element definition) {
        return (definition.attribute("role").equals("private") ? definition.scope : "") + definition.attribute("name");
    }

    List<Element> tagged(String tag) {
        return all.stream().filter(definition -> definition.tag.equals(tag)).toList();
    }

    static boolean isReference(Element element) {
        return switch (element.tag) {
            case "gate", "basic-event", "house-event", "event", "parameter" -> true;
            default -> false;
        };
    }

    Element find(Element reference) {
        String name = reference.required("name");
        Map<String, Element> known = reference.tag.equals("parameter") ? parameters : events;
        Element found = null;
        for (String scope = reference.scope;
                found == null && !scope.isEmpty();
                scope = scope.substring(0, scope.lastIndexOf('.', scope.length() - 2) + 1)) {
            found = known.get(scope + name);
        }
        found = found == null ? known.get(name) : found;
        String wanted = reference.tag.equals("event") ? reference.attribute("type") : reference.tag;
        if (found == null) {
            throw new BadInputException(
                    reference.place,
                    "the " + reference.tag.replace('-', ' ') + " \"" + name + "\" is not defined; "
                            + Spelling.nearest(
                                            name,
                                            known.entrySet().stream()
                                                    .filter(one -> one.getValue()
                                                            .tag
                                                            .replace("define-", "")
                                                            .equals(wanted))
                                                    .map(Map.Entry::getKey)
                                                    .toList())
                                    .or(() -> Spelling.nearest(name, known.keySet()))
                                    .map(meant -> "did you mean \"" + meant + "\"?")
                                    .orElse("define it, or add the file that does"));
        }
        if (!wanted.isEmpty() && !found.tag.replace("define-", "").equals(wanted)) {
            throw new BadInputException(
                    reference.place,
                    "\"" + name + "\" is not a " + wanted.replace('-', ' ') + ", as " + found.place
                            + " shows; refer to it as <" + found.tag.replace("define-", "") + ">");
        }
        return found;
    }

    /** Those of one tag, each after the others of that tag that it refers to. */
    List<Element> ordered(String tag) {
        return Dependencies.ordered(
                tagged(tag),
                definition -> definition.all().stream()
                        .filter(Definitions::isReference)
                        .flatMap(reference -> problems.attempt(() -> find(reference)).stream())
                        .filter(found -> found.tag.equals(tag))
                        .toList(),
                circle -> problems.add(
                        circle.get(circle.size() - 2).place,
                        "these refer to one another in a circle: "
                                + circle.stream().map(Definitions::id).collect(Collectors.joining(" → "))
                                + "; break it"));
    }

    private void define(Element element) {
        switch (element.tag) {
            case "define-fault-tree", "define-component", "model-data" -> element.children.forEach(this::define);
            case GATE, BASIC, HOUSE -> register(element, events);
            case PARAMETER -> register(element, parameters);
            case "define-CCF-group" ->
                element.children.stream()
                        .filter(child -> child.tag.equals("members"))
                        .forEach(members -> members.children.forEach(member -> register(member, events)));
            case "define-event-tree", "define-initiating-event" -> {}
            default ->
                problems.add(
                        element.place, element.unsupported().problems().get(0).message());
        }
        all.add(element);
    }

    private void register(Element definition, Map<String, Element> known) {
        problems.attempt(() -> definition.required("name")).ifPresent(name -> {
            for (String key : new LinkedHashSet<>(List.of(id(definition), definition.scope + name))) {
                Element earlier = known.putIfAbsent(key, definition);
                if (earlier != null) {
                    problems.add(
                            definition.place,
                            "\"" + name + "\" is already defined at " + earlier.place
                                    + "; keep one, or make them private");
                    return;
                }
            }
        });
    }
}
