package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.study.kinds.logic.Solution;
import dev.ramsgate.study.shape.Doc;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The top over the mission. */
record CourseOutput(
        @Doc("The mean probability over the mission.") double average,
        @Doc("The highest.") double peak,
        @Doc("When that is reached.") double peakTime,

        @Doc("How often the top happens at the mission time. Null under a NOT gate, or if no event has a rate.")
        double frequency,

        @Doc("The same on average over the mission.") double averageFrequency,

        @Doc("The frequency over the chance that the top does not hold.")
        double hazard,

        @Doc("The top from new, thinned to 2000 points. Empty if nothing varies with time.")
        List<PointOutput> curve) {
    static final CourseOutput NONE =
            new CourseOutput(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of());

    private static final int MOST_POINTS = 2000;

    record PointOutput(
            @Doc("The time.") double time,

            @Doc("The top's probability, or its frequency if it needs an initiator.")
            double value) {}

    static CourseOutput of(Solution top, double time, Place place) {
        double now = top.value(time);
        if (!top.varies()) {
            return top.isFrequency()
                    ? new CourseOutput(Double.NaN, Double.NaN, Double.NaN, now, now, Double.NaN, List.of())
                    : new CourseOutput(now, now, 0, Double.NaN, Double.NaN, Double.NaN, List.of());
        }
        Course course = top.course(top::value, time, place);
        List<PointOutput> curve = thinned(course.points());
        if (top.isFrequency()) {
            return new CourseOutput(Double.NaN, Double.NaN, Double.NaN, now, course.average(), Double.NaN, curve);
        }
        Course.Point peak = course.peak();
        double frequency = top.frequency(time);
        return new CourseOutput(
                course.average(),
                peak.value(),
                peak.time(),
                frequency,
                Double.isNaN(frequency)
                        ? Double.NaN
                        : top.course(top::frequency, time, place).average(),
                frequency / (1 - now),
                curve);
    }

    /** Each stretch keeps its lowest and highest point, so that a saw-tooth keeps its teeth. */
    private static List<PointOutput> thinned(List<Course.Point> points) {
        int stride = (points.size() - 1) / (MOST_POINTS / 2) + 1;
        Comparator<Course.Point> byValue = Comparator.comparingDouble(Course.Point::value);
        return IntStream.iterate(0, first -> first < points.size(), first -> first + stride)
                .mapToObj(first -> points.subList(first, Math.min(points.size(), first + stride)))
                .flatMap(stretch -> Stream.of(Collections.min(stretch, byValue), Collections.max(stretch, byValue))
                        .distinct()
                        .sorted(Comparator.comparingDouble(Course.Point::time)))
                .map(point -> new PointOutput(point.time(), point.value()))
                .toList();
    }
}
