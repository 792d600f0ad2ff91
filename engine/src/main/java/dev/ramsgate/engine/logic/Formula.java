package dev.ramsgate.engine.logic;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** A Boolean function of named events. Events of one name are one event. Formulas may share parts, and compare by identity. */
public final class Formula {
    /** Later releases may add to these. */
    public enum Kind {
        TRUE,
        FALSE,
        EVENT,
        /** Its one input, under a name. */
        GATE,
        AND,
        OR,
        AT_LEAST,
        NOT,
        /** An odd number of its inputs. */
        XOR
    }

    public static final Formula TRUE = new Formula(Kind.TRUE, "", 0, List.of());
    public static final Formula FALSE = new Formula(Kind.FALSE, "", 0, List.of());

    private final Kind kind;
    private final String name;
    private final int least;
    private final List<Formula> inputs;

    private Formula(Kind kind, String name, int least, List<Formula> inputs) {
        this.kind = kind;
        this.name = name;
        this.least = least;
        this.inputs = List.copyOf(inputs);
    }

    public static Formula event(String name) {
        return new Formula(Kind.EVENT, name, 0, List.of());
    }

    public static Formula gate(String name, Formula body) {
        return new Formula(Kind.GATE, name, 0, List.of(body));
    }

    public static Formula and(List<Formula> inputs) {
        return new Formula(Kind.AND, "", 0, inputs);
    }

    public static Formula or(List<Formula> inputs) {
        return new Formula(Kind.OR, "", 0, inputs);
    }

    public static Formula atLeast(int least, List<Formula> inputs) {
        Require.that(
                least >= 0 && least <= inputs.size(),
                "least",
                least,
                "from 0 to the number of inputs, " + inputs.size());
        return new Formula(Kind.AT_LEAST, "", least, inputs);
    }

    public static Formula not(Formula input) {
        return new Formula(Kind.NOT, "", 0, List.of(input));
    }

    public static Formula xor(List<Formula> inputs) {
        return new Formula(Kind.XOR, "", 0, inputs);
    }

    public Kind kind() {
        return kind;
    }

    /** Of an event or a gate; otherwise empty. */
    public String name() {
        return name;
    }

    /** Of an at-least gate. */
    public int least() {
        return least;
    }

    public List<Formula> inputs() {
        return inputs;
    }

    /** Each of its parts once, after that part's inputs. The last is itself. */
    public List<Formula> parts() {
        List<Formula> parts = new ArrayList<>();
        Set<Formula> seen = new HashSet<>(List.of(this));
        Deque<Formula> path = new ArrayDeque<>(List.of(this));
        Deque<Iterator<Formula>> rests = new ArrayDeque<>(List.of(inputs.iterator()));
        while (!path.isEmpty()) {
            if (!rests.element().hasNext()) {
                rests.pop();
                parts.add(path.pop());
            } else {
                Formula next = rests.element().next();
                if (seen.add(next)) {
                    path.push(next);
                    rests.push(next.inputs.iterator());
                }
            }
        }
        return parts;
    }

    /** A value worked out from the bottom up, for each part from its inputs' values. */
    public <T> T fold(BiFunction<Formula, List<T>, T> rule) {
        Map<Formula, T> values = new HashMap<>();
        parts().forEach(part -> values.put(
                part,
                rule.apply(
                        part,
                        part.inputs.stream()
                                .map(input -> Objects.requireNonNull(values.get(input)))
                                .toList())));
        return Objects.requireNonNull(values.get(this));
    }

    /** The names of its events, as they are first met. */
    public List<String> events() {
        return parts().stream()
                .filter(part -> part.kind == Kind.EVENT)
                .map(Formula::name)
                .distinct()
                .toList();
    }

    /** The same, with formulas in the place of some events. */
    public Formula with(Map<String, Formula> replacements) {
        return fold((part, own) -> part.kind == Kind.EVENT
                ? replacements.getOrDefault(part.name, part)
                : own.equals(part.inputs) ? part : new Formula(part.kind, part.name, part.least, own));
    }

    /** The same connective over other inputs; itself if they are its own. Only an AND or an OR can change their number. */
    public Formula withInputs(List<Formula> others) {
        Require.that(
                kind == Kind.AND || kind == Kind.OR || others.size() == inputs.size(),
                "the number of inputs",
                others.size(),
                "" + inputs.size());
        return others.equals(inputs) ? this : new Formula(kind, name, least, others);
    }

    /** Whether no event stands under a negation, so that a failure can never mend it. */
    public boolean isCoherent() {
        // Bit 0: some event counts for it; bit 1: some event counts against it.
        return this.<Integer>fold((part, own) -> {
                    int all = own.stream().reduce(part.kind == Kind.EVENT ? 1 : 0, (one, other) -> one | other);
                    return part.kind == Kind.NOT
                            ? (all >> 1) | ((all & 1) << 1)
                            : part.kind == Kind.XOR && all > 0 && own.size() > 1 ? 3 : all;
                })
                < 2;
    }
}
