package dev.ramsgate.engine.ram;

import java.util.ArrayList;
import java.util.Arrays;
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
        Set<String> running = new HashSet<>();
        findRunning(model.system(), state, running);
        for (Item item : model.items()) {
            List<String> failed = new ArrayList<>(state.failed());
            FailureMode mode = item.modes().get(0);
            if (failed.contains(item.name())) {
                if (hasCrew(item, state)) {
                    failed.remove(item.name());
                    moves.add(new Move(
                            from,
                            number(failed, state.duty()),
                            1 / mode.repair().mean(),
                            null));
                }
            } else if (running.contains(item.name())) {
                failed.add(item.name());
                moves.add(new Move(
                        from, number(failed, state.duty()), 1 / mode.life().mean(), item.name()));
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
        deal(model.system(), state);
        return numbers.computeIfAbsent(state, added -> {
            states.add(added);
            return states.size() - 1;
        });
    }

    private void deal(Block block, State state) {
        block.members().forEach(member -> deal(member, state));
        if (block.type() == Block.Type.STANDBY) {
            block.members().stream()
                    .filter(member -> capacity(member, state) == 0)
                    .forEach(member -> state.duty().remove(List.of(block, member)));
            for (Block member : block.members()) {
                if (capacity(member, state) > 0 && serving(block, state).size() < block.need()) {
                    state.duty().add(List.of(block, member));
                }
            }
        }
    }

    private List<Block> serving(Block block, State state) {
        return block.members().stream()
                .filter(member ->
                        block.type() != Block.Type.STANDBY || state.duty().contains(List.of(block, member)))
                .toList();
    }

    private double capacity(Block block, State state) {
        if (block.type() == Block.Type.ITEM) {
            return state.failed().contains(block.name())
                    ? 0
                    : item(block.name()).capacity();
        }
        double[] carried = serving(block, state).stream()
                .mapToDouble(member -> capacity(member, state))
                .filter(c -> c > 0)
                .toArray();
        if (carried.length < block.need()) {
            return 0;
        }
        return block.type() == Block.Type.SERIES
                ? Arrays.stream(carried).min().getAsDouble()
                : Arrays.stream(carried).sum();
    }

    private void findRunning(Block block, State state, Set<String> running) {
        if (block.type() == Block.Type.ITEM) {
            running.add(block.name());
        } else if (model.ageing() == Ageing.CALENDAR || capacity(block, state) > 0) {
            serving(block, state).forEach(member -> findRunning(member, state, running));
        }
    }

    private double output(State state) {
        return Math.min(1, capacity(model.system(), state));
    }

    private Item item(String name) {
        return model.items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .get();
    }

    /** The time average of P(t) is Σ P(N > k)·p·U^k/(Λ·T), with N Poisson of mean Λ·T and U = I + Q/Λ. */
    private double[] solve() {
        double[] leaving = new double[states.size()];
        moves.forEach(move -> leaving[move.from()] += move.rate());
        double fastest = Arrays.stream(leaving).max().getAsDouble();
        double jumps = fastest * model.horizon();
        double[] shares = new double[states.size()];
        double[] now = new double[states.size()];
        now[0] = 1;
        double logPoisson = -jumps;
        double beyond = 1;
        for (int k = 0; k < jumps + 10 * Math.sqrt(jumps) + 20; k++) {
            beyond -= Math.exp(logPoisson);
            logPoisson += Math.log(jumps / (k + 1));
            double[] next = new double[now.length];
            for (int state = 0; state < now.length; state++) {
                shares[state] += beyond * now[state] / jumps;
                next[state] = now[state] * (1 - leaving[state] / fastest);
            }
            for (Move move : moves) {
                next[move.to()] += now[move.from()] * move.rate() / fastest;
            }
            now = next;
        }
        return shares;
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
