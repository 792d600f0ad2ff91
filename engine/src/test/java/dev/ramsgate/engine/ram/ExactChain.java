package dev.ramsgate.engine.ram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The exact results of a model with one exponential mode to an item: its Markov chain is enumerated and solved over the
 * horizon by uniformisation. It shares no code with the simulator.
 */
final class ExactChain {
    /** Failed items in order of failure, and the members of standby blocks that are on duty. */
    private record State(List<String> failed, Set<List<Object>> duty) {}

    private record Move(int from, int to, double rate, String failing) {}

    private final RamModel model;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final double[] timeShares;

    ExactChain(RamModel model) {
        this.model = model;
        number(List.of(), Set.of());
        for (int from = 0; from < states.size(); from++) {
            explore(from);
        }
        timeShares = solve();
    }

    double availability() {
        return average(state -> output(state) > 0 ? 1 : 0);
    }

    double fullAvailability() {
        return average(state -> output(state) == 1 ? 1 : 0);
    }

    double efficiency() {
        return average(this::output);
    }

    double availability(String item) {
        return average(state -> state.failed().contains(item) ? 0 : 1);
    }

    double outages() {
        return count(move -> output(states.get(move.from())) > 0 && output(states.get(move.to())) == 0);
    }

    double failures(String item) {
        return count(move -> item.equals(move.failing()));
    }

    private void explore(int from) {
        State state = states.get(from);
        Set<String> running = diagram(state).running();
        for (Item item : model.items()) {
            List<String> failed = new ArrayList<>(state.failed());
            FailureMode mode = item.modes().get(0);
            if (failed.contains(item.name())) {
                if (hasCrew(item, state)) {
                    failed.remove(item.name());
                    moves.add(new Move(
                            from,
                            number(failed, state.duty()),
                            1 / mode.repair().duration().mean(),
                            null));
                }
            } else if (running.contains(item.name())) {
                failed.add(item.name());
                moves.add(new Move(
                        from,
                        number(failed, state.duty()),
                        1 / mode.life().get().mean(),
                        item.name()));
            }
        }
    }

    private boolean hasCrew(Item item, State state) {
        if (item.crew().isEmpty()) {
            return true;
        }
        int teams = model.crews().stream()
                .filter(crew -> crew.name().equals(item.crew().get()))
                .findFirst()
                .get()
                .teams();
        return state.failed().stream()
                        .filter(name -> item(name).crew().equals(item.crew()))
                        .toList()
                        .indexOf(item.name())
                < teams;
    }

    private int number(List<String> failed, Set<List<Object>> duty) {
        // Order matters only to those that queue.
        List<String> ordered = failed.stream()
                .sorted(Comparator.comparing(name -> item(name).crew().isPresent() ? "" : name))
                .toList();
        State state = new State(ordered, new HashSet<>(duty));
        diagram(state).deal();
        return numbers.computeIfAbsent(state, added -> {
            states.add(added);
            return states.size() - 1;
        });
    }

    private PlainDiagram diagram(State state) {
        return new PlainDiagram(
                model, name -> state.failed().contains(name) ? 0 : item(name).capacity(), state.duty());
    }

    private double output(State state) {
        return diagram(state).output();
    }

    private Item item(String name) {
        return model.items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .get();
    }

    private double[] solve() {
        Chain chain = new Chain();
        moves.forEach(move -> chain.move(move.from(), move.to(), move.rate()));
        return chain.timeShares(model.horizon());
    }

    private double average(ToDoubleFunction<State> reward) {
        return IntStream.range(0, states.size())
                .mapToDouble(i -> timeShares[i] * reward.applyAsDouble(states.get(i)))
                .sum();
    }

    private double count(Predicate<Move> counted) {
        return model.horizon()
                * moves.stream()
                        .filter(counted)
                        .mapToDouble(move -> timeShares[move.from()] * move.rate())
                        .sum();
    }
}
