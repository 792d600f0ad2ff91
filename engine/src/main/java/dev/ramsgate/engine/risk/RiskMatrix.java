package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A risk class for each pair of a severity and a frequency class. Classes are counted from 0: the rarest, the mildest
 * and the lowest risk. Frequencies may be in any one unit.
 *
 * @param edges the frequencies that part each class from the next, rising; the first and last classes are open-ended
 * @param cells for each severity, the risk class at each frequency class
 */
public record RiskMatrix(List<Double> edges, EdgeOwner edgeOwner, List<List<Integer>> cells) {
    /** Relative. Products such as 0.1 × 0.1 × 0.1 miss the edge that they stand on by a few units in the last place. */
    private static final double ROUNDING = 1e-9;

    /** The class that a frequency on an edge belongs to. */
    public enum EdgeOwner {
        MORE_FREQUENT,
        RARER
    }

    /** One cell. */
    public record Position(int severity, int frequency) {}

    public RiskMatrix {
        edges = List.copyOf(edges);
        cells = cells.stream().map(List::copyOf).toList();
        double below = 0;
        for (double edge : edges) {
            below = Require.that(edge > below && Double.isFinite(edge), "an edge", edge, "finite and above " + below);
        }
        Require.positive("the number of severities", cells.size());
        for (List<Integer> row : cells) {
            Require.that(row.size() == edges.size() + 1, "a row's length", row.size(), "one more than the edges");
            row.forEach(risk -> Require.notNegative("a risk class", risk));
        }
    }

    public int frequencyClass(double frequency) {
        Require.that(frequency >= 0, "frequency", frequency, "0 or more");
        return (int) IntStream.rangeClosed(1, edges.size())
                .filter(next -> frequency > threshold(next))
                .count();
    }

    /** The frequency above which a class begins, with its edge's owner and rounding allowed for; 0 for the first. */
    public double threshold(int frequencyClass) {
        return frequencyClass == 0
                ? 0
                : edges.get(frequencyClass - 1) * (edgeOwner == EdgeOwner.MORE_FREQUENT ? 1 - ROUNDING : 1 + ROUNDING);
    }

    public int risk(int severity, int frequencyClass) {
        return cells.get(severity).get(frequencyClass);
    }

    /** The cells that rate lower than their milder or their rarer neighbour. A sound matrix has none. */
    public List<Position> inversions() {
        List<Position> found = new ArrayList<>();
        for (int severity = 0; severity < cells.size(); severity++) {
            for (int frequency = 0; frequency <= edges.size(); frequency++) {
                int risk = risk(severity, frequency);
                if ((severity > 0 && risk < risk(severity - 1, frequency))
                        || (frequency > 0 && risk < risk(severity, frequency - 1))) {
                    found.add(new Position(severity, frequency));
                }
            }
        }
        return List.copyOf(found);
    }
}
