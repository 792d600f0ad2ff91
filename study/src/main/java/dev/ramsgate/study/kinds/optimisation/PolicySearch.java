package dev.ramsgate.study.kinds.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Explores policies, each a position in every choice. It always expands a policy that is on the front, the most
 * promising first, by trying every other value of each choice in turn; given the budget, that reaches them all.
 */
final class PolicySearch {
    record Score(List<Integer> policy, double cost, double achieved) {
        boolean beats(Score other) {
            return cost <= other.cost && achieved >= other.achieved && (cost < other.cost || achieved > other.achieved);
        }
    }

    private final List<Integer> sizes;
    private final Comparator<Score> promise;
    private final Function<List<Integer>, Score> simulate;
    private final Map<List<Integer>, Score> scores = new LinkedHashMap<>();
    private final Set<List<Integer>> expanded = new HashSet<>();

    PolicySearch(List<Integer> sizes, double target, Function<List<Integer>, Score> simulate) {
        this.sizes = sizes;
        this.simulate = simulate;
        this.promise = Comparator.<Score>comparingDouble(score -> Math.max(0, target - 1e-12 - score.achieved()))
                .thenComparingDouble(Score::cost);
    }

    /** Those that meet the target come first, by cost; then the others, by how near they come. */
    List<Score> explore(int budget) {
        score(sizes.stream().map(size -> size / 2).toList());
        while (scores.size() < budget && expanded.size() < scores.size()) {
            List<Score> open = scores.values().stream()
                    .filter(score -> !expanded.contains(score.policy()))
                    .sorted(promise)
                    .toList();
            List<Integer> centre = open.stream()
                    .filter(this::isOnFront)
                    .findFirst()
                    .orElse(open.get(0))
                    .policy();
            expanded.add(centre);
            for (int choice = 0; choice < sizes.size(); choice++) {
                for (int value = 0; value < sizes.get(choice) && scores.size() < budget; value++) {
                    List<Integer> neighbour = new ArrayList<>(centre);
                    neighbour.set(choice, value);
                    score(neighbour);
                }
            }
        }
        return scores.values().stream().sorted(promise).toList();
    }

    boolean isOnFront(Score score) {
        return scores.values().stream().noneMatch(other -> other.beats(score));
    }

    private void score(List<Integer> policy) {
        scores.computeIfAbsent(policy, simulate);
    }
}
