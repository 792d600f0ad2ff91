package dev.ramsgate.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An order in which to sum nodes out, chosen greedily to keep the tables small. */
final class Ordering {
    /** Of all the tables together: 160 MB. */
    static final long MOST_ENTRIES = 20_000_000;

    /** For each step, the node that goes and then its neighbours at that time. */
    final List<int[]> cliques = new ArrayList<>();

    private final int[] states;
    private final boolean byFill;
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private double entries;

    private record Score(double fill, double size, int node) {}

    /** The better of two rules: fewest new links first, and smallest table first. */
    static Ordering of(int[] states, List<Factor> factors) {
        Ordering byFill = new Ordering(states, factors, true);
        Ordering bySize = new Ordering(states, factors, false);
        Ordering best = byFill.entries <= bySize.entries ? byFill : bySize;
        if (best.entries > MOST_ENTRIES) {
            throw new TooLargeException("the network is too densely linked for exact inference, which would need tables"
                    + " of over " + MOST_ENTRIES / 1_000_000 + " million entries");
        }
        return best;
    }

    private Ordering(int[] states, List<Factor> factors, boolean byFill) {
        this.states = states;
        this.byFill = byFill;
        Arrays.stream(states).forEach(any -> neighbours.add(new TreeSet<>()));
        factors.forEach(factor -> join(factor.nodes));
        Score[] scores = new Score[states.length];
        Arrays.setAll(scores, this::score);
        NavigableSet<Score> queue = new TreeSet<>(Comparator.comparingDouble(Score::fill)
                .thenComparingDouble(Score::size)
                .thenComparingInt(Score::node));
        queue.addAll(Arrays.asList(scores));
        while (!queue.isEmpty()) {
            Score best = queue.first();
            queue.remove(best);
            entries += best.size();
            if (entries > MOST_ENTRIES) {
                return;
            }
            Set<Integer> touched = new TreeSet<>(neighbours.get(best.node()));
            int[] around = touched.stream().mapToInt(node -> node).toArray();
            cliques.add(IntStream.concat(IntStream.of(best.node()), Arrays.stream(around))
                    .toArray());
            join(around);
            for (int node : around) {
                neighbours.get(node).remove(best.node());
                if (best.fill() > 0) {
                    touched.addAll(neighbours.get(node));
                }
            }
            for (int node : touched) {
                queue.remove(scores[node]);
                scores[node] = score(node);
                queue.add(scores[node]);
            }
        }
    }

    private void join(int[] nodes) {
        for (int one : nodes) {
            Arrays.stream(nodes).filter(other -> other != one).forEach(neighbours.get(one)::add);
        }
    }

    private Score score(int node) {
        Set<Integer> around = neighbours.get(node);
        double size = states[node];
        for (int other : around) {
            size *= states[other];
            if (size > MOST_ENTRIES) {
                return new Score(Double.POSITIVE_INFINITY, size, node);
            }
        }
        int fill = 0;
        if (byFill) {
            for (int one : around) {
                for (int other : around) {
                    fill += one < other && !neighbours.get(one).contains(other) ? 1 : 0;
                }
            }
        }
        return new Score(fill, size, node);
    }
}
