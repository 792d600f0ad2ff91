package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.shape.Doc;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Minimal cut sets. */
public record CutSetsOutput(
        @Doc("The exact number, of all orders.") BigInteger count,

        @Doc("How many have one event, two, and so on up to six.")
        List<Double> byOrder,

        @Doc("The likeliest first; without numbers, the smallest.")
        List<CutSetOutput> mostLikely) {
    private static final int HIGHEST_ORDER = 6;

    public record CutSetOutput(
            @Doc("Its events. Negated ones are left out.") List<String> events,

            @Doc("The product of their probabilities, or a frequency if one is an initiator.")
            double probability) {}

    /** Empty if they outgrow the budget. */
    public static Optional<CutSetsOutput> of(Solution solution, int listed, double time) {
        return solution.structure()
                .cutSets()
                .map(sets -> new CutSetsOutput(
                        sets.count(),
                        sets.countsByOrder(HIGHEST_ORDER).subList(1, HIGHEST_ORDER + 1),
                        solution.mostLikely(sets, listed, time).stream()
                                .map(set -> new CutSetOutput(set.events(), set.probability()))
                                .toList()));
    }

    private String sizes() {
        String sizes = IntStream.range(0, byOrder.size())
                .filter(order -> byOrder.get(order) > 0)
                .mapToObj(order -> Digits.significant(byOrder.get(order), 12) + " of order " + (order + 1))
                .collect(Collectors.joining("; "));
        boolean higher = byOrder.stream().mapToDouble(sets -> sets).sum() < count.doubleValue();
        return sizes.isEmpty() ? "" : sizes + (higher ? "; the rest are larger." : ".");
    }

    /** {@code total} is the value of which each set's share is shown; NaN if there is none. */
    public Grid grid(String title, String quantity, double total) {
        return grid(title, quantity, total, 1);
    }

    /** With each value shown times {@code scale}. */
    public Grid grid(String title, String quantity, double total, double scale) {
        Columns<CutSetOutput> columns = new Columns<CutSetOutput>()
                .text(
                        "Events",
                        set -> set.events().isEmpty()
                                ? "none: it holds with nothing failed"
                                : String.join(", ", set.events()))
                .add("Order", set -> Cell.count(set.events().size()));
        if (total > 0) {
            columns.number(quantity, set -> scale * set.probability())
                    .add("Of the top", set -> Cell.roughPercent(set.probability() / total));
        }
        return columns.grid(
                title,
                (count.compareTo(BigInteger.valueOf(mostLikely.size())) > 0
                                ? "The first " + mostLikely.size() + " of "
                                        + Digits.significant(count.doubleValue(), 12) + ". "
                                : "")
                        + sizes()
                        + (total > 0 ? " Cut sets overlap, so their shares can sum to over 100 %." : ""),
                mostLikely,
                Grid.Reach.EVERYWHERE);
    }
}
