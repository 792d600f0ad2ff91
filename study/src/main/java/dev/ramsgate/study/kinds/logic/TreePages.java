package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.engine.dynamic.DynamicGate;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts a formula into pages that are legible in print. A gate is drawn out once, and is a transfer wherever else it stands. */
public final class TreePages {
    private static final int MOST_COLUMNS = 9;
    private static final int MOST_ROWS = 6;
    private static final int MOST_PAGES = 12;
    private static final int MOST_CAUSES = 3;

    private final LogicModel model;
    private final Function<String, String> values;
    private final Map<Formula, Integer> pageOf = new HashMap<>();
    private final List<Formula> tops = new ArrayList<>();
    /** The inputs of each gate that is drawn out, with those of a wide one gathered so as to fit. */
    private final Map<Formula, List<Formula>> opened = new HashMap<>();

    private final Set<Formula> drawn = new HashSet<>();
    private final Set<Formula> continuations = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    /** The members of common-cause groups, each of which is the union of its causes but is drawn as one event. */
    private final Map<Formula, String> members = new HashMap<>();

    private final Map<Formula, String> unnamed = new HashMap<>();
    private boolean folded;

    private TreePages(LogicModel model, Function<String, String> values) {
        this.model = model;
        this.values = values;
        model.formulas().forEach((name, formula) -> {
            if (formula.kind() == Formula.Kind.OR
                    && formula.inputs().get(0).name().equals(name)) {
                members.put(formula, name);
            }
        });
    }

    /** {@code values} gives the figure to show for a gate or event, or "". */
    public static List<Tree> of(String title, Formula top, LogicModel model, Function<String, String> values) {
        TreePages pages = new TreePages(model, values);
        top.parts().stream()
                .filter(part -> !pages.members.containsKey(part))
                .flatMap(part -> part.inputs().stream())
                .filter(input -> input.kind() == Formula.Kind.EVENT || pages.members.containsKey(input))
                .forEach(event -> pages.uses.merge(pages.name(event), 1, Integer::sum));
        pages.tops.add(top);
        pages.pageOf.put(top, 1);
        List<Tree.Node> roots = new ArrayList<>();
        for (int page = 1; page <= pages.tops.size(); page++) {
            pages.open(page);
            roots.add(pages.node(pages.tops.get(page - 1), page, true));
        }
        String key = (pages.uses.values().stream().anyMatch(count -> count > 1)
                        ? "R marks an event that stands in several places. "
                        : "")
                + (top.parts().stream().anyMatch(pages.members::containsKey)
                        ? "CC marks a member of a common-cause group: it fails by itself, or by the causes that follow \"or\". "
                        : "")
                + (pages.unnamed.isEmpty() ? "" : "Gates that have no name are numbered. ")
                + (pages.pageOf.size() > 1 && roots.size() > 1
                        ? "A triangle names the page on which its gate is drawn. "
                        : "")
                + (top.parts().stream()
                                .anyMatch(part -> part.kind() == Formula.Kind.AT_LEAST
                                        && model.dynamics().gate(part).isPresent())
                        ? "CSP, WSP and HSP mark cold, warm and hot spares, and LS a shared load; a fraction counts failures. "
                        : "")
                + (pages.folded ? "An empty triangle is not drawn: make its gate the top to see it." : "");
        return IntStream.range(0, roots.size())
                .mapToObj(i -> new Tree(
                        title + (roots.size() > 1 ? ", page " + (i + 1) : ""),
                        i == 0 ? key.strip() : "",
                        i == 0 ? "" : String.valueOf(i + 1),
                        roots.get(i)))
                .toList();
    }

    /** Opens gates row by row, for as long as they fit. */
    private void open(int page) {
        int columns = 1;
        List<Formula> row = List.of(tops.get(page - 1));
        for (int depth = 1; depth < MOST_ROWS; depth++) {
            List<Formula> next = new ArrayList<>();
            for (Formula gate : row) {
                List<Formula> inputs = inputs(gate);
                if (!inputs.isEmpty()
                        && (depth == 1 || !pageOf.containsKey(gate))
                        && columns + inputs.size() - 1 <= MOST_COLUMNS) {
                    columns += inputs.size() - 1;
                    opened.put(gate, inputs);
                    pageOf.put(gate, page);
                    next.addAll(symbol(gate) == Tree.Symbol.INHIBIT ? inputs.subList(0, 1) : inputs);
                }
            }
            row = next;
        }
    }

    private List<Formula> inputs(Formula gate) {
        Formula body = body(gate);
        List<Formula> inputs =
                members.containsKey(gate) || body.kind() == Formula.Kind.TRUE || body.kind() == Formula.Kind.FALSE
                        ? List.of()
                        : isThrough(gate) ? List.of(body) : body.inputs();
        if (inputs.size() <= MOST_COLUMNS) {
            return inputs;
        }
        Formula rest = Formula.or(inputs.subList(MOST_COLUMNS - 1, inputs.size()));
        continuations.add(rest);
        return Stream.concat(inputs.stream().limit(MOST_COLUMNS - 1), Stream.of(rest))
                .toList();
    }

    private String name(Formula part) {
        if (continuations.contains(part)) {
            return Digits.counted(part.inputs().size(), "more input", "more inputs");
        }
        return !part.name().isEmpty() || part.inputs().isEmpty()
                ? part.name()
                : members.containsKey(part)
                        ? members.get(part)
                        : unnamed.computeIfAbsent(part, any -> "(gate " + (unnamed.size() + 1) + ")");
    }

    private Tree.Node member(Formula union, String name) {
        List<Formula> causes = union.inputs().subList(1, union.inputs().size());
        Stream<String> shared = causes.size() > MOST_CAUSES
                ? Stream.of("or " + causes.size() + " common causes")
                : causes.stream().map(cause -> "or " + cause.name() + " " + values.apply(cause.name()));
        return new Tree.Node(
                name,
                model.label(name),
                Stream.concat(Stream.of(values.apply(name), uses.getOrDefault(name, 0) > 1 ? "R" : ""), shared)
                        .collect(Collectors.joining("\n")),
                Tree.Symbol.BASIC,
                "CC",
                List.of());
    }

    /** On page 0, which there is not, a gate is always a transfer. */
    private Tree.Node node(Formula part, int page, boolean top) {
        Formula body = body(part);
        String name = name(part);
        if (members.containsKey(part)) {
            return member(part, name);
        }
        BiFunction<Tree.Symbol, String, Tree.Node> leaf =
                (symbol, mark) -> new Tree.Node(name, model.label(name), values.apply(name), symbol, mark, List.of());
        if (part.kind() == Formula.Kind.EVENT) {
            return leaf.apply(
                    model.events().isEmpty() || model.events().containsKey(name)
                            ? Tree.Symbol.BASIC
                            : Tree.Symbol.UNDEVELOPED,
                    uses.getOrDefault(name, 0) > 1 ? "R" : "");
        }
        if (body.kind() == Formula.Kind.TRUE || body.kind() == Formula.Kind.FALSE) {
            return leaf.apply(Tree.Symbol.HOUSE, body.kind() == Formula.Kind.TRUE ? "on" : "off");
        }
        List<Formula> inputs = opened.get(part);
        if (inputs == null
                || pageOf.getOrDefault(part, -1) != page
                || (!top && tops.contains(part))
                || !drawn.add(part)) {
            if (!pageOf.containsKey(part) && tops.size() < MOST_PAGES) {
                tops.add(part);
                pageOf.put(part, tops.size());
            }
            folded |= !pageOf.containsKey(part);
            return leaf.apply(Tree.Symbol.TRANSFER, Objects.toString(pageOf.get(part), ""));
        }
        return new Tree.Node(
                name,
                model.label(name),
                values.apply(name),
                symbol(part),
                isThrough(part) ? "" : mark(body),
                IntStream.range(0, inputs.size())
                        .mapToObj(i ->
                                node(inputs.get(i), i > 0 && symbol(part) == Tree.Symbol.INHIBIT ? 0 : page, false))
                        .toList());
    }

    /** A vote's count of failures, after the trade's letters for a cold, warm or hot spare, or for load sharing. */
    private String mark(Formula body) {
        String vote = body.kind() == Formula.Kind.AT_LEAST
                ? body.least() + "/" + body.inputs().size()
                : "";
        return model.dynamics()
                .gate(body)
                .filter(gate -> !vote.isEmpty())
                .map(gate -> (gate.gate() instanceof DynamicGate.LoadSharing
                                ? "LS"
                                : gate.dormancy() == 0 ? "CSP" : gate.dormancy() == 1 ? "HSP" : "WSP")
                        + (body.least() == body.inputs().size() ? "" : " " + vote))
                .orElse(vote);
    }

    private Tree.Symbol symbol(Formula part) {
        Formula body = body(part);
        if (model.dynamics().gate(body).isPresent()) {
            return body.kind() == Formula.Kind.AND ? Tree.Symbol.PRIORITY_AND : Tree.Symbol.DYNAMIC;
        }
        return isThrough(part) || continuations.contains(part)
                ? Tree.Symbol.THROUGH
                : model.inhibits().contains(body)
                        ? Tree.Symbol.INHIBIT
                        : Tree.Symbol.valueOf(body.kind().name());
    }

    private boolean isThrough(Formula gate) {
        return gate.kind() == Formula.Kind.GATE
                && (members.containsKey(body(gate))
                        || body(gate).kind() == Formula.Kind.EVENT
                        || body(gate).kind() == Formula.Kind.GATE);
    }

    private static Formula body(Formula gate) {
        return gate.kind() == Formula.Kind.GATE ? gate.inputs().get(0) : gate;
    }
}
