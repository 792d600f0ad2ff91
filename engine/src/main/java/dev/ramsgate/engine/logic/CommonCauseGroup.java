package dev.ramsgate.engine.logic;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Like events that can fail together. Each member's total rate or probability is split among independent events: its own,
 * and one for each subset that it is in.
 *
 * @param shares for each size of subset from 1, the share of a member's total that goes to one such subset
 */
public record CommonCauseGroup(String name, List<String> members, List<Double> shares) {
    /** Every subset is an event, so a larger group would swamp the tree. */
    private static final int MOST_WITH_SUBSETS = 10;

    /** One of the independent events. */
    public record Cause(String name, List<String> members, double share) {}

    public CommonCauseGroup {
        members = List.copyOf(members);
        shares = List.copyOf(shares);
        Require.that(
                members.size() >= 2 && Set.copyOf(members).size() == members.size(),
                "the number of different members",
                Set.copyOf(members).size(),
                "2 or more, with none twice");
        Require.that(shares.size() == members.size(), "the number of shares", shares.size(), "that of the members");
        shares.forEach(share -> Require.share("a factor", share));
        Require.that(
                members.size() <= MOST_WITH_SUBSETS
                        || shares.subList(1, shares.size() - 1).stream().allMatch(share -> share == 0),
                "the number of members",
                members.size(),
                "at most " + MOST_WITH_SUBSETS + ", except with a beta factor");
    }

    /** The share beta fails all the members. */
    public static CommonCauseGroup betaFactor(String name, List<String> members, double beta) {
        Require.share("beta", beta);
        return new CommonCauseGroup(
                name, members, sizes(members, size -> size == 1 ? 1 - beta : size == members.size() ? beta : 0));
    }

    /** β, γ, δ and so on: each is the chance that a failure of so many takes at least one more. */
    public static CommonCauseGroup multipleGreekLetters(String name, List<String> members, List<Double> letters) {
        Require.that(
                !letters.isEmpty() && letters.size() < members.size(),
                "the number of factors",
                letters.size(),
                "from 1 to one less than that of the members");
        letters.forEach(letter -> Require.share("a factor", letter));
        IntToDoubleFunction atLeast = size -> size > letters.size() + 1
                ? 0
                : letters.stream().limit(size - 1L).reduce(1.0, (one, other) -> one * other);
        return new CommonCauseGroup(
                name,
                members,
                sizes(
                        members,
                        size -> (atLeast.applyAsDouble(size) - atLeast.applyAsDouble(size + 1))
                                / subsets(members, size)));
    }

    /** The shares of all failure events that take one member, two and so on, for tests that are not staggered. */
    public static CommonCauseGroup alphaFactors(String name, List<String> members, List<Double> alphas) {
        Require.that(
                alphas.size() <= members.size(), "the number of factors", alphas.size(), "at most that of the members");
        double sum = alphas.stream()
                .mapToDouble(alpha -> Require.share("a factor", alpha))
                .sum();
        Require.that(Math.abs(sum - 1) <= 1e-3, "the sum of the alpha factors", sum, "1");
        double total = IntStream.range(0, alphas.size())
                .mapToDouble(i -> (i + 1) * alphas.get(i))
                .sum();
        return new CommonCauseGroup(
                name,
                members,
                sizes(
                        members,
                        size -> size > alphas.size()
                                ? 0
                                : size * alphas.get(size - 1) / total / subsets(members, size)));
    }

    /** A member's own event keeps its name. The others are named as in "pumps [A, B]", or for all the members by the group alone. */
    public List<Cause> causes() {
        List<Cause> causes = new ArrayList<>();
        members.forEach(member -> causes.add(new Cause(member, List.of(member), shares.get(0))));
        for (int subset = 1; members.size() <= MOST_WITH_SUBSETS && subset < (1 << members.size()) - 1; subset++) {
            List<String> struck = BitSet.valueOf(new long[] {subset}).stream()
                    .mapToObj(members::get)
                    .toList();
            if (struck.size() > 1 && shares.get(struck.size() - 1) > 0) {
                causes.add(new Cause(name + " " + struck, struck, shares.get(struck.size() - 1)));
            }
        }
        if (shares.get(members.size() - 1) > 0) {
            causes.add(new Cause(name, members, shares.get(members.size() - 1)));
        }
        return causes;
    }

    /** For {@link Formula#with}: each member as the union of the causes that strike it. */
    public Map<String, Formula> replacements() {
        List<Cause> causes = causes();
        return members.stream()
                .collect(Collectors.toMap(
                        member -> member,
                        member -> Formula.or(causes.stream()
                                .filter(cause -> cause.members().contains(member))
                                .map(cause -> Formula.event(cause.name()))
                                .toList())));
    }

    private static List<Double> sizes(List<String> members, IntToDoubleFunction share) {
        return IntStream.rangeClosed(1, members.size())
                .mapToDouble(share)
                .boxed()
                .toList();
    }

    /** Those of this size that hold one given member. */
    private static double subsets(List<String> members, int size) {
        return IntStream.range(1, size)
                .mapToDouble(i -> (members.size() - i) / (double) i)
                .reduce(1, (one, other) -> one * other);
    }
}
