package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.markov.MarkovChain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The Markov chain of a module whose rates are constant, with the states in which its top holds. */
record StateSpace(MarkovChain chain, BitSet down) {
    private static final int MOST_STATES = 20_000;

    private record Step(int from, int to, double rate) {}

    /** Empty if a rate is not constant, or the states are too many. */
    static Optional<StateSpace> of(Machine machine) {
        return machine.components.stream().allMatch(Component::hasConstantRates)
                ? new Search(machine).run()
                : Optional.empty();
    }

    double[] indicator() {
        return IntStream.range(0, chain.states())
                .mapToDouble(state -> down.get(state) ? 1 : 0)
                .toArray();
    }

    private static final class Search {
        private final Machine machine;
        private final Map<BitSet, Integer> numbers = new HashMap<>();
        private final List<boolean[]> states = new ArrayList<>();
        private final BitSet down = new BitSet();
        private final List<Step> steps = new ArrayList<>();
        private final Map<Integer, Double> start = new TreeMap<>();
        private int starts;

        Search(Machine machine) {
            this.machine = machine;
        }

        Optional<StateSpace> run() {
            begin(new boolean[machine.bits], 0, 1);
            for (int from = 0; from < states.size() && states.size() <= MOST_STATES; from++) {
                if (!(machine.lasting && down.get(from))) {
                    leave(from);
                }
            }
            if (Math.max(starts, states.size()) > MOST_STATES) {
                return Optional.empty();
            }
            MarkovChain.Builder chain = MarkovChain.builder(states.size());
            steps.forEach(step -> chain.rate(step.from(), step.to(), step.rate()));
            start.forEach((state, chance) -> chain.start(state, Math.min(1, chance)));
            return Optional.of(new StateSpace(chain.build(), down));
        }

        /** Every way in which the plain probabilities can fall. */
        private void begin(boolean[] state, int event, double chance) {
            if (chance == 0 || starts > MOST_STATES) {
                return;
            }
            if (event == machine.components.size()) {
                starts++;
                start.merge(number(state.clone()), chance, Double::sum);
                return;
            }
            double failed = machine.components.get(event).initial();
            state[event] = true;
            begin(state, event + 1, chance * failed);
            state[event] = false;
            begin(state, event + 1, chance * (1 - failed));
        }

        private void leave(int from) {
            boolean[] state = states.get(from);
            machine.settle(state);
            double[] rates = IntStream.range(0, machine.components.size())
                    .mapToDouble(event -> rate(event, state[event]))
                    .toArray();
            for (int event = 0; event < rates.length; event++) {
                if (rates[event] > 0) {
                    boolean[] next = state.clone();
                    next[event] = !next[event];
                    steps.add(new Step(from, number(next), rates[event]));
                }
            }
        }

        private double rate(int event, boolean failed) {
            Component own = machine.components.get(event);
            if (failed) {
                return Component.rate(own.repair());
            }
            return machine.waiting[event] && own.dormant() != null
                    ? Component.rate(own.dormant())
                    : own.factor()
                            * Component.rate(own.life())
                            * (machine.waiting[event] ? own.dormancy() : machine.paces[event]);
        }

        private int number(boolean[] state) {
            boolean holds = machine.settle(state);
            BitSet key = new BitSet();
            if (holds && machine.lasting) {
                // All the states in which a lasting top holds are one.
                key.set(state.length);
            } else {
                IntStream.range(0, state.length).filter(bit -> state[bit]).forEach(key::set);
            }
            return numbers.computeIfAbsent(key, any -> {
                down.set(states.size(), holds);
                states.add(state);
                return states.size() - 1;
            });
        }
    }
}
