package dev.ramsgate.data.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts definitions in order without recursion, since a chain of them may be thousands long. */
public final class Dependencies {
    private Dependencies() {}

    /** Each after those that it needs. A circle goes to {@code circle} as a path that ends where it began, and is then ignored. */
    public static <T> List<T> ordered(Collection<T> all, Function<T, List<T>> needs, Consumer<List<T>> circle) {
        List<T> ordered = new ArrayList<>();
        Set<T> done = new HashSet<>();
        Set<T> open = new LinkedHashSet<>();
        Deque<Map.Entry<T, Iterator<T>>> path = new ArrayDeque<>();
        for (Iterator<T> starts = all.iterator(); starts.hasNext() || !path.isEmpty(); ) {
            Iterator<T> rest = path.isEmpty() ? starts : path.element().getValue();
            if (!rest.hasNext()) {
                T finished = path.pop().getKey();
                open.remove(finished);
                done.add(finished);
                ordered.add(finished);
                continue;
            }
            T next = rest.next();
            if (open.contains(next)) {
                circle.accept(Stream.concat(open.stream().dropWhile(one -> !one.equals(next)), Stream.of(next))
                        .toList());
            } else if (!done.contains(next)) {
                open.add(next);
                path.push(Map.entry(next, needs.apply(next).iterator()));
            }
        }
        return ordered;
    }
}
