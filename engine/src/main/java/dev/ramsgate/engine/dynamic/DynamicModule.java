package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.logic.Structure;
import dev.ramsgate.engine.markov.MarkovChain;
import dev.ramsgate.engine.markov.UnsolvedException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A formula with dynamic gates, solved as a whole. It can stand as one event in any formula that shares none of its events. */
public final class DynamicModule implements EventModel {
    /** The first that applies is taken. Later releases may add to these. */
    public enum Method {
        /** Every rate is constant, and there are at most 20,000 states. A stiff one may throw {@link UnsolvedException}. */
        MARKOV,
        /** One priority gate, or one unit with cold spares, on independent inputs without repair. */
        INTEGRATION,
        SIMULATION
    }

    private final Method method;
    private final int size;
    private final DoubleUnaryOperator probability;
    private final DoubleUnaryOperator frequency;
    private final DoubleSupplier limit;

    private DynamicModule(
            Method method,
            int size,
            DoubleUnaryOperator probability,
            DoubleUnaryOperator frequency,
            DoubleSupplier limit) {
        this.method = method;
        this.size = size;
        this.probability = probability;
        this.frequency = frequency;
        this.limit = limit;
    }

    /**
     * Everything is new at time 0, and each repair has a crew.
     *
     * @param gates those in the formula, and any others that bear on its events; the first has the first claim on a free spare
     * @param horizon about the latest time that will be asked for
     * @param histories the most to simulate, if it comes to that
     */
    public static DynamicModule of(
            Formula formula,
            List<DynamicGate> gates,
            Function<String, Component> components,
            double horizon,
            int histories,
            long seed) {
        Require.positive("horizon", horizon);
        Require.positive("histories", histories);
        Map<String, Component> named = new LinkedHashMap<>();
        Machine.whole(formula, gates).events().forEach(event -> named.put(event, components.apply(event)));
        Machine machine = new Machine(formula, gates, named);
        return StateSpace.of(machine)
                .map(space -> ofChain(space, horizon))
                .or(() -> Integrals.of(formula, gates, named)
                        .map(curve -> new DynamicModule(
                                Method.INTEGRATION,
                                0,
                                curve,
                                time -> Double.NaN,
                                () -> gates.get(0) instanceof DynamicGate.Spare
                                        ? Structure.of(formula)
                                                .probability(event -> components
                                                        .apply(event)
                                                        .model()
                                                        .limit())
                                        : Double.NaN)))
                .orElseGet(() -> {
                    Histories run = new Histories(machine, horizon, histories, seed);
                    return new DynamicModule(
                            Method.SIMULATION, run.count(), run::probability, time -> Double.NaN, run::limit);
                });
    }

    private static DynamicModule ofChain(StateSpace space, double horizon) {
        MarkovChain chain = space.chain();
        DoubleFunction<double[]> means =
                chain.trajectory(horizon).means(space.indicator(), chain.ratesInto(space.down()));
        return new DynamicModule(
                Method.MARKOV,
                chain.states(),
                time -> Math.min(1, means.apply(time)[0]),
                time -> means.apply(time)[1],
                () -> Math.min(
                        1,
                        space.down().stream()
                                .mapToDouble(chain.longRun()::probability)
                                .sum()));
    }

    public Method method() {
        return method;
    }

    /** The states of its chain, or the histories simulated; otherwise 0. */
    public int size() {
        return size;
    }

    @Override
    public double probability(double time) {
        return probability.applyAsDouble(time);
    }

    /** Known only from a chain. */
    @Override
    public double frequency(double time) {
        return frequency.applyAsDouble(time);
    }

    @Override
    public double limit() {
        return limit.getAsDouble();
    }

    /** Binomial, with one history added on each side so that a run without failures does not look certain. */
    @Override
    public double error(double time) {
        if (method != Method.SIMULATION) {
            return 0;
        }
        double share = (probability(time) * size + 1) / (size + 2);
        return Math.sqrt(share * (1 - share) / size);
    }
}
