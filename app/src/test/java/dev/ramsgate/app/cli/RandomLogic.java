package dev.ramsgate.app.cli;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random gates g0, g1 and so on over a few shared events, with a sum over every state that shares no code with the engine. */
final class RandomLogic {
    static final int GATES = 6;
    private static final int EVENTS = 7;

    final SplittableRandom random;
    private final double[] chances;
    private final int[] masks = new int[GATES];
    private final int[] least = new int[GATES];

    RandomLogic(long seed) {
        random = new SplittableRandom(seed);
        chances = random.doubles(EVENTS).toArray();
        for (int gate = 0; gate < GATES; gate++) {
            masks[gate] = random.ints(3, 0, EVENTS).map(event -> 1 << event).reduce(0, (one, other) -> one | other);
            least[gate] = 1 + random.nextInt(Integer.bitCount(masks[gate]));
        }
    }

    String yaml() {
        return "events: {" + joined(IntStream.range(0, EVENTS), event -> "e" + event + ": " + chances[event])
                + "}, gates: {"
                + joined(
                        IntStream.range(0, GATES),
                        gate -> "g" + gate + ": {atleast: " + least[gate] + ", of: ["
                                + joined(
                                        IntStream.range(0, EVENTS).filter(event -> (masks[gate] >> event & 1) == 1),
                                        event -> "e" + event)
                                + "]}")
                + "}";
    }

    /** The expected value of something that depends on which gates hold. */
    double mean(ToDoubleFunction<IntPredicate> value) {
        return IntStream.range(0, 1 << EVENTS)
                .mapToDouble(state -> IntStream.range(0, EVENTS)
                        .mapToDouble(event -> (state >> event & 1) == 1 ? chances[event] : 1 - chances[event])
                        .reduce(
                                value.applyAsDouble(gate -> Integer.bitCount(state & masks[gate]) >= least[gate]),
                                (one, other) -> one * other))
                .sum();
    }

    static String joined(IntStream numbers, IntFunction<String> text) {
        return numbers.mapToObj(text).collect(Collectors.joining(", "));
    }
}
