package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.markov.MarkovChain;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A study's chain with its names resolved. */
final class ChainModel {
    final Transitions table;
    final States states;
    final UnitOfTime unit;
    final double[] start;
    final BitSet down;
    final Map<String, BitSet> sets = new LinkedHashMap<>();
    final Map<String, Reward> rewards = new LinkedHashMap<>();
    final MarkovChain chain;

    /** What a reward earns in a unit of time in each state: by being there, and by the transitions out of it. */
    static final class Reward {
        final double[] staying;
        final double[] moving;

        Reward(int states) {
            staying = new double[states];
            moving = new double[states];
        }
    }

    private final Problems problems = new Problems();

    ChainModel(MarkovInput input, Workspace workspace) {
        table = new Transitions(input, workspace, problems);
        if (IntStream.concat(Arrays.stream(table.from), Arrays.stream(table.to)).anyMatch(state -> state < 0)) {
            // A name that seems unknown may be the one that is missing.
            problems.throwIfAny();
        }
        states = table.states;
        unit = workspace.unit();
        Origin origin = input.origin();
        start = problems.attempt(() -> start(input.initial(), origin.of("initial")))
                .orElse(new double[0]);
        down = union(input.down(), origin.of("down"));
        if (down.cardinality() == states.size()) {
            problems.add(origin.of("down"), "every state is down; list only those in which the system has failed");
        }
        input.sets().forEach((name, members) -> {
            Place place = origin.of("sets", name);
            if (name.equalsIgnoreCase("down") || states.has(name)) {
                problems.add(
                        place,
                        "\"" + name + "\" already names " + (states.has(name) ? "a state" : "the down states")
                                + "; give the set another name");
            } else if (members.isEmpty()) {
                problems.add(place, name + " is empty; list its states");
            }
            sets.put(name, union(members, place));
        });
        input.rewards()
                .forEach((name, reward) ->
                        problems.attempt(() -> reward(reward)).ifPresent(read -> rewards.put(name, read)));
        problems.throwIfAny();
        MarkovChain.Builder builder = MarkovChain.builder(states.size());
        for (int row = 0; row < table.rate.length; row++) {
            builder.rate(table.from[row], table.to[row], table.rate[row]);
        }
        IntStream.range(0, start.length).forEach(state -> builder.start(state, start[state]));
        chain = builder.build();
    }

    /** 1 for the states of a set, and 0 for the rest. */
    double[] indicator(BitSet set) {
        return IntStream.range(0, states.size())
                .mapToDouble(state -> set.get(state) ? 1 : 0)
                .toArray();
    }

    BitSet up() {
        BitSet up = (BitSet) down.clone();
        up.flip(0, states.size());
        return up;
    }

    /** For each state, the fewest transitions that lead to it from the start; -1 if none do. */
    int[] distances() {
        int[] head = new int[states.size()];
        int[] next = new int[table.rate.length];
        Arrays.fill(head, -1);
        for (int row = 0; row < next.length; row++) {
            next[row] = head[table.from[row]];
            head[table.from[row]] = row;
        }
        int[] distance =
                Arrays.stream(start).mapToInt(share -> share > 0 ? 0 : -1).toArray();
        Deque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, start.length).filter(state -> start[state] > 0).forEach(queue::add);
        while (!queue.isEmpty()) {
            int state = queue.remove();
            for (int row = head[state]; row >= 0; row = next[row]) {
                if (table.rate[row] > 0 && distance[table.to[row]] < 0) {
                    distance[table.to[row]] = distance[state] + 1;
                    queue.add(table.to[row]);
                }
            }
        }
        return distance;
    }

    private double[] start(Node initial, Place place) {
        double[] shares = new double[states.size()];
        if (initial instanceof Node.Scalar name) {
            shares[states.one(name.text().strip(), place)] = 1;
            return shares;
        }
        if (!(initial instanceof Node.Mapping mapping)) {
            throw new BadInputException(
                    place,
                    "initial must be a state, or states with their probabilities, as in {new: 0.98, faulty: 0.02}");
        }
        mapping.entries().forEach((name, entry) -> {
            String text = entry.value().text().strip();
            double share = text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})? ?%?")
                    ? Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1)
                    : Double.NaN;
            if (!(share <= 1)) {
                throw new BadInputException(entry.place(), name + " is " + text + "; it must be from 0 to 1");
            }
            shares[states.one(name, entry.place())] += share;
        });
        double sum = Arrays.stream(shares).sum();
        if (Math.abs(sum - 1) > 1e-6) {
            throw new BadInputException(
                    place, "the initial probabilities sum to " + Digits.significant(sum, 8) + "; they must sum to 1");
        }
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    private BitSet union(List<String> patterns, Place place) {
        BitSet union = new BitSet();
        patterns.forEach(pattern ->
                problems.attempt(() -> states.matching(pattern, place)).ifPresent(union::or));
        return union;
    }

    private Reward reward(MarkovInput.RewardInput input) {
        Reward reward = new Reward(states.size());
        input.states()
                .forEach((pattern, rate) -> union(
                                List.of(pattern), input.origin().of("states", pattern))
                        .stream()
                        .forEach(state -> reward.staying[state] += rate.per(unit)));
        input.transitions().forEach((arrow, amount) -> {
            for (int row : rowsOf(arrow, input.origin().of("transitions", arrow))) {
                reward.moving[table.from[row]] += amount * table.rate[row];
            }
        });
        String header = input.column();
        if (header != null) {
            double[] amounts = table.sheet.numbers(
                    table.sheet.records().column(header, input.origin().of("column")));
            table.sheet.throwIfFaulty();
            for (int row = 0; row < amounts.length; row++) {
                reward.moving[table.from[row]] += Double.isNaN(amounts[row]) ? 0 : amounts[row] * table.rate[row];
            }
        }
        return reward;
    }

    private int[] rowsOf(String arrow, Place place) {
        String[] ends = arrow.split("->|→", -1);
        if (ends.length != 2) {
            throw new BadInputException(place, "\"" + arrow + "\" is not a transition; write it as \"FROM -> TO\"");
        }
        BitSet sources = states.matching(ends[0].strip(), place);
        BitSet targets = states.matching(ends[1].strip(), place);
        int[] rows = IntStream.range(0, table.rate.length)
                .filter(row -> sources.get(table.from[row]) && targets.get(table.to[row]))
                .toArray();
        if (rows.length == 0) {
            throw new BadInputException(place, "the table has no transition \"" + arrow + "\"; add it, or remove this");
        }
        return rows;
    }
}
