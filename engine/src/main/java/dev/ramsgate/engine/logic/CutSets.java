package dev.ramsgate.engine.logic;

import dev.ramsgate.engine.logic.internal.Families;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The least sets of events that make a formula true while no other event has happened. So negated events are left out of them. */
public final class CutSets {
    /** Stands for −ln 0, so that a set with an impossible event still has its place, after all the others. */
    private static final double IMPOSSIBLE = 1e6;

    /** Its events are in alphabetical order. */
    public record CutSet(List<String> events, double probability) {}

    private final List<String> events;
    private final Families families;

    CutSets(List<String> events, Families families) {
        this.events = events;
        this.families = families;
    }

    public BigInteger count() {
        return families.count();
    }

    /** How many have no events, one, two, and so on up to this order. */
    public List<Double> countsByOrder(int highest) {
        return Arrays.stream(families.countsByOrder(highest)).boxed().toList();
    }

    /** The likeliest first, without listing the rest. */
    public List<CutSet> mostLikely(int most, ToDoubleFunction<String> chances) {
        double[] own = events.stream().mapToDouble(chances).toArray();
        return families
                .cheapest(
                        most,
                        Arrays.stream(own)
                                .map(chance -> Math.min(IMPOSSIBLE, -Math.log(chance)))
                                .toArray())
                .stream()
                .map(set -> new CutSet(
                        Arrays.stream(set).mapToObj(events::get).sorted().toList(),
                        Arrays.stream(set)
                                .mapToDouble(event -> own[event])
                                .sorted()
                                .reduce(1, (one, other) -> one * other)))
                .sorted(Comparator.comparingDouble((CutSet set) -> -set.probability())
                        .thenComparingInt(set -> set.events().size())
                        .thenComparing(set -> set.events().toString()))
                .toList();
    }
}
