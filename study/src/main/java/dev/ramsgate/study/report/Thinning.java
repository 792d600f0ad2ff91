package dev.ramsgate.study.report;

import dev.ramsgate.engine.logic.Course;
import java.util.Collections;
import java.util.Comparator;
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

    /** Each stretch keeps its lowest and highest point, so that a saw-tooth keeps its teeth. */
    public static List<Course.Point> withTeeth(List<Course.Point> points, int most) {
        int stride = (points.size() - 1) / (most / 2) + 1;
        Comparator<Course.Point> byValue = Comparator.comparingDouble(Course.Point::value);
        return IntStream.iterate(0, first -> first < points.size(), first -> first + stride)
                .mapToObj(first -> points.subList(first, Math.min(points.size(), first + stride)))
                .flatMap(stretch -> Stream.of(Collections.min(stretch, byValue), Collections.max(stretch, byValue))
                        .distinct()
                        .sorted(Comparator.comparingDouble(Course.Point::time)))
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
