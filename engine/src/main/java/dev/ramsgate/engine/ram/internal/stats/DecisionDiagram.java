package dev.ramsgate.engine.ram.internal.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A binary decision diagram. Later variables stand nearer the top, so adding a block does not disturb those before. */
final class DecisionDiagram {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private static final int MOST_STEPS = 1_000_000;
    private static final int DEEPEST = 2000;

    static final class TooLargeException extends RuntimeException {}

    private record Node(int variable, int high, int low) {}

    private record Choice(int condition, int then, int otherwise) {}

    private final List<Node> nodes = new ArrayList<>(List.of(new Node(-1, FALSE, FALSE), new Node(-1, TRUE, TRUE)));
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final Map<Choice, Integer> chosen = new HashMap<>();

    int variable(int variable) {
        return node(variable, TRUE, FALSE);
    }

    int and(int one, int other) {
        return choose(one, other, FALSE);
    }

    int or(int one, int other) {
        return choose(one, TRUE, other);
    }

    int choose(int condition, int then, int otherwise) {
        return choose(condition, then, otherwise, 0);
    }

    /** ∂P(top)/∂chance for each variable: the chance of reaching its nodes, times what it decides there. */
    double[] slopes(int top, double[] chances) {
        double[] works = new double[Math.max(top, TRUE) + 1];
        works[TRUE] = 1;
        for (int number = TRUE + 1; number <= top; number++) {
            Node node = nodes.get(number);
            works[number] =
                    chances[node.variable()] * works[node.high()] + (1 - chances[node.variable()]) * works[node.low()];
        }
        double[] reached = new double[works.length];
        double[] slopes = new double[chances.length];
        reached[top] = 1;
        for (int number = top; number > TRUE; number--) {
            Node node = nodes.get(number);
            slopes[node.variable()] += reached[number] * (works[node.high()] - works[node.low()]);
            reached[node.high()] += reached[number] * chances[node.variable()];
            reached[node.low()] += reached[number] * (1 - chances[node.variable()]);
        }
        return slopes;
    }

    private int choose(int condition, int then, int otherwise, int depth) {
        if (condition <= TRUE || then == otherwise) {
            return condition == FALSE ? otherwise : then;
        }
        if (then == TRUE && otherwise == FALSE) {
            return condition;
        }
        Choice choice = new Choice(condition, then, otherwise);
        Integer known = chosen.get(choice);
        if (known == null) {
            if (chosen.size() > MOST_STEPS || depth > DEEPEST) {
                chosen.clear();
                throw new TooLargeException();
            }
            int top = Math.max(
                    nodes.get(condition).variable(),
                    Math.max(nodes.get(then).variable(), nodes.get(otherwise).variable()));
            known = node(
                    top,
                    choose(given(condition, top, true), given(then, top, true), given(otherwise, top, true), depth + 1),
                    choose(
                            given(condition, top, false),
                            given(then, top, false),
                            given(otherwise, top, false),
                            depth + 1));
            chosen.put(choice, known);
        }
        return known;
    }

    private int given(int function, int variable, boolean value) {
        Node node = nodes.get(function);
        return node.variable() != variable ? function : value ? node.high() : node.low();
    }

    private int node(int variable, int high, int low) {
        return high == low
                ? high
                : numbers.computeIfAbsent(new Node(variable, high, low), added -> {
                    nodes.add(added);
                    return nodes.size() - 1;
                });
    }
}
