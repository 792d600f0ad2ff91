package dev.ramsgate.data.openpsa;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.engine.logic.CommonCauseGroup;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The fault trees and event trees of some Open-PSA files. Common-cause groups are already expanded in its formulas. */
public final class OpenPsaModel {
    private final Definitions definitions;
    private final double hours;
    private final Map<Element, Formula> formulas = new HashMap<>();
    private final Map<String, Formula> gates = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Set<Element> used = new HashSet<>();
    private final EventTrees eventTrees;

    /** {@code hours} is the length of the study's unit of time. Throws {@link BadInputException} with every fault found. */
    public OpenPsaModel(List<InputFile> files, double hours) {
        this.hours = hours;
        Problems problems = new Problems();
        definitions = new Definitions(
                files.stream()
                        .flatMap(file -> problems.attempt(() -> Element.read(file)).stream())
                        .toList(),
                problems);
        problems.throwIfAny();
        List<Element> parameters = definitions.ordered(Definitions.PARAMETER);
        boolean computable = problems.isEmpty();
        List<Element> ordered = definitions.ordered(Definitions.GATE);
        boolean linked = problems.isEmpty();
        if (!computable) {
            problems.throwIfAny();
        }
        Expressions means = new Expressions(definitions, null);
        parameters.forEach(parameter -> problems.attempt(() -> {
            if (parameter.attribute("unit").matches("years|years-1|fit")) {
                throw new BadInputException(
                        parameter.place,
                        "the unit \"" + parameter.attribute("unit")
                                + "\" is not supported, since tools differ on converting it; give the value in hours");
            }
            return means.value(parameter.only(), 0);
        }));
        definitions.all.stream()
                .filter(one -> !one.label.isEmpty())
                .forEach(one -> labels.put(Definitions.id(one), one.label));
        definitions
                .tagged("define-CCF-group")
                .forEach(written -> problems.attempt(() -> group(written, means))
                        .ifPresent(group -> {
                            Map<String, Formula> replacements = group.replacements();
                            members(written)
                                    .forEach(member -> formulas.put(
                                            member, Objects.requireNonNull(replacements.get(Definitions.id(member)))));
                        }));
        definitions.tagged(Definitions.BASIC).stream()
                .filter(event -> !event.children.isEmpty())
                .forEach(event -> problems.attempt(() -> means.model(event.only(), hours)));
        if (!linked) {
            problems.throwIfAny();
        }
        for (Element gate : ordered) {
            formulas.put(
                    gate,
                    Formula.gate(
                            Definitions.id(gate),
                            problems.attempt(() -> formula(gate.only())).orElse(Formula.FALSE)));
        }
        definitions
                .tagged(Definitions.GATE)
                .forEach(gate -> gates.put(Definitions.id(gate), Objects.requireNonNull(formulas.get(gate))));

        problems.throwIfAny();
        eventTrees = new EventTrees(definitions, this::formula);
    }

    public Map<String, Formula> gates() {
        return gates;
    }

    /** The gates that neither another gate nor an event tree uses. */
    public List<String> roots() {
        return definitions.tagged(Definitions.GATE).stream()
                .filter(gate -> !used.contains(gate))
                .map(Definitions::id)
                .toList();
    }

    public List<Route> routes() {
        return eventTrees.routes;
    }

    /** The gate or event that each functional event collects on failing: by the latter's name or, if it has several, by their own. */
    public Map<String, Formula> barriers() {
        Map<String, Formula> barriers = new LinkedHashMap<>();
        eventTrees.failures.forEach((event, all) ->
                all.forEach(one -> barriers.put(all.size() == 1 ? event : one.name(), one)));
        return barriers;
    }

    /** Of gates and events, by name. */
    public Map<String, String> labels() {
        return labels;
    }

    public boolean hasDeviates() {
        return definitions.all.stream()
                .filter(definition -> definition.tag.matches("define-(basic-event|parameter|CCF-group|event-tree)"))
                .flatMap(definition -> definition.all().stream())
                .anyMatch(part -> part.tag.endsWith("-deviate") || part.tag.equals("histogram"));
    }

    /** The events that have an expression, with deviates at their means or, given a generator, drawn once for all who share them. */
    public Map<String, EventModel> events(@Nullable RandomGenerator random) {
        Expressions expressions = new Expressions(definitions, random);
        Map<String, EventModel> events = new LinkedHashMap<>();
        definitions.tagged(Definitions.BASIC).stream()
                .filter(event -> !event.children.isEmpty())
                .forEach(event -> events.put(Definitions.id(event), expressions.model(event.only(), hours)));
        for (Element group : definitions.tagged("define-CCF-group")) {
            EventModel whole = expressions.model(part(group, "distribution").only(), hours);
            // The format splits the probability, and not the rate.
            group(group, expressions)
                    .causes()
                    .forEach(cause -> events.put(
                            cause.name(),
                            whole.varies()
                                    ? new EventModels.Scaled(whole, cause.share())
                                    : whole.scaled(cause.share())));
        }
        eventTrees.collected.forEach((name, expression) -> events.put(name, expressions.model(expression, hours)));
        return events;
    }

    private Formula formula(Element written) {
        if (Definitions.isReference(written) && !written.tag.equals("parameter")) {
            Element definition = definitions.find(written);
            used.add(definition);
            return formulas.computeIfAbsent(
                    definition,
                    leaf -> leaf.tag.equals(Definitions.HOUSE)
                            ? Formula.gate(
                                    Definitions.id(leaf),
                                    !leaf.children.isEmpty() && leaf.only().flag() ? Formula.TRUE : Formula.FALSE)
                            : Formula.event(Definitions.id(leaf)));
        }
        IntFunction<List<Formula>> inputs =
                count -> written.arguments(Math.max(1, count), count == 0 ? Integer.MAX_VALUE : count).stream()
                        .map(this::formula)
                        .toList();
        return switch (written.tag) {
            case "constant" -> written.flag() ? Formula.TRUE : Formula.FALSE;
            case "and" -> Formula.and(inputs.apply(0));
            case "or" -> Formula.or(inputs.apply(0));
            case "xor" -> Formula.xor(inputs.apply(0));
            case "not" -> Formula.not(inputs.apply(1).get(0));
            case "nand" -> Formula.not(Formula.and(inputs.apply(0)));
            case "nor" -> Formula.not(Formula.or(inputs.apply(0)));
            case "iff" -> Formula.not(Formula.xor(inputs.apply(2)));
            case "imply" ->
                Formula.or(List.of(
                        Formula.not(inputs.apply(2).get(0)), inputs.apply(2).get(1)));
            case "atleast" -> Formula.atLeast(count(written, "min"), inputs.apply(0));
            case "cardinality" -> {
                List<Formula> all = inputs.apply(0);
                int most = count(written, "max");
                yield Formula.and(List.of(
                        Formula.atLeast(count(written, "min"), all),
                        most == all.size() ? Formula.TRUE : Formula.not(Formula.atLeast(most + 1, all))));
            }
            default -> throw written.unsupported();
        };
    }

    private static int count(Element gate, String attribute) {
        double count = gate.number(attribute);
        if (count != Math.rint(count) || count < 0 || count > gate.children.size()) {
            throw new BadInputException(
                    gate.place,
                    attribute + " is " + gate.attribute(attribute) + "; it must be a whole number, at most the "
                            + gate.children.size() + " inputs");
        }
        return (int) count;
    }

    private static CommonCauseGroup group(Element group, Expressions expressions) {
        List<String> members = members(group).stream().map(Definitions::id).toList();
        String model = group.required("model");
        List<Element> factors =
                group.all().stream().filter(part -> part.tag.equals("factor")).toList();
        int first = model.equals("MGL") ? 2 : 1;
        for (int i = 0; i < factors.size(); i++) {
            Element factor = factors.get(i);
            if (expressions.isTimed(factor.only())
                    || (!model.equals("beta-factor")
                            && !factor.attribute("level").isEmpty()
                            && factor.number("level") != first + i)) {
                throw new BadInputException(
                        factor.place,
                        "the factors must be constant in time, and stand in order of level from " + first);
            }
        }
        List<Double> values = factors.stream()
                .map(factor -> expressions.share(factor.only(), 0))
                .toList();
        try {
            return switch (model) {
                case "beta-factor" ->
                    CommonCauseGroup.betaFactor(
                            Definitions.id(group), members, values.size() == 1 ? values.get(0) : Double.NaN);
                case "MGL" -> CommonCauseGroup.multipleGreekLetters(Definitions.id(group), members, values);
                case "alpha-factor" -> {
                    // Drawn factors need not sum to 1, and only their proportions matter.
                    double sum = values.stream().mapToDouble(value -> value).sum();
                    yield CommonCauseGroup.alphaFactors(
                            Definitions.id(group),
                            members,
                            values.stream().map(value -> value / sum).toList());
                }
                default ->
                    throw new BadInputException(
                            group.place,
                            "the model \"" + model + "\" is not supported; use beta-factor, MGL or alpha-factor");
            };
        } catch (IllegalArgumentException impossible) {
            throw new BadInputException(group.place, "in this group, " + impossible.getMessage());
        }
    }

    private static List<Element> members(Element group) {
        return part(group, "members").children;
    }

    private static Element part(Element group, String tag) {
        return group.children.stream()
                .filter(child -> child.tag.equals(tag))
                .findFirst()
                .orElseThrow(() -> new BadInputException(group.place, "this group has no <" + tag + ">; add it"));
    }
}
