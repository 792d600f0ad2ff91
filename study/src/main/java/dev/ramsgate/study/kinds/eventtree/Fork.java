package dev.ramsgate.study.kinds.eventtree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Sequences as a tree.
 *
 * @param step the one that leads here; the root's is blank
 * @param first the position of its first sequence; the others follow it
 */
record Fork(Sequence.Step step, int first, int count, List<Fork> next) {
    private static final Sequence.Step BLANK = new Sequence.Step("", "", null, false);

    static Fork of(List<Sequence> sequences) {
        return of(sequences, BLANK, 0, sequences.size(), 0);
    }

    private static Fork of(List<Sequence> all, Sequence.Step step, int first, int end, int depth) {
        IntFunction<Sequence.Step> taken =
                i -> depth < all.get(i).steps().size() ? all.get(i).steps().get(depth) : BLANK;
        List<Fork> next = new ArrayList<>();
        for (int from = first;
                from < end && (end - first > 1 || !taken.apply(first).equals(BLANK)); ) {
            Sequence.Step own = taken.apply(from);
            int to = from + 1;
            while (to < end && !own.equals(BLANK) && taken.apply(to).equals(own)) {
                to++;
            }
            next.add(of(all, own, from, to, depth + 1));
            from = to;
        }
        return new Fork(step, first, end - first, next);
    }

    /** What is asked here. */
    String question() {
        return next.get(0).step().question();
    }

    Stream<Fork> all() {
        return Stream.concat(Stream.of(this), next.stream().flatMap(Fork::all));
    }

    /** The questions of the open forks, in an order that every path follows. One stands twice if paths differ on the order. */
    List<String> headings(Predicate<Fork> open) {
        List<String> headings = new ArrayList<>();
        List<List<String>> paths = paths(open)
                .sorted(Comparator.comparingInt(path -> -path.size()))
                .toList();
        for (List<String> path : paths) {
            int column = 0;
            for (String question : path) {
                int found = headings.subList(column, headings.size()).indexOf(question);
                if (found < 0) {
                    headings.add(column, question);
                }
                column += Math.max(0, found) + 1;
            }
        }
        return headings;
    }

    /** The questions on the way to each end. */
    Stream<List<String>> paths(Predicate<Fork> open) {
        return next.isEmpty() || !open.test(this)
                ? Stream.of(List.of())
                : next.stream()
                        .flatMap(one -> one.paths(open))
                        .map(rest -> Stream.concat(Stream.of(question()), rest.stream())
                                .toList());
    }
}
