package dev.ramsgate.study.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps results and plots small however many records there are. */
public final class Thinning {
    private Thinning() {}

    /** The same, but with every one near each end, where probability paper spreads them out. */
    public static <T> List<T> withTails(List<T> all, int most) {
        int tail = most / 4;
        return all.size() <= most
                ? all
                : Stream.of(
                                all.subList(0, tail),
                                evenly(all.subList(tail, all.size() - tail), most - 2 * tail),
                                all.subList(all.size() - tail, all.size()))
                        .flatMap(List::stream)
                        .toList();
    }

    /** At most so many, evenly spaced, with the first and the last. */
    public static <T> List<T> evenly(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
                        .toList();
    }
}
