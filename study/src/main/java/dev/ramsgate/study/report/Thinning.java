package dev.ramsgate.study.report;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps results and plots small however many records there are. */
public final class Thinning {
    private Thinning() {}

    /** At most so many, evenly spaced, with the first and the last. */
    public static <T> List<T> evenly(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
                        .toList();
    }
}
