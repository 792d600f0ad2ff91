package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.study.kinds.logic.Solution;
import dev.ramsgate.study.report.Thinning;
import dev.ramsgate.study.shape.Doc;
import java.util.List;

/** The top over the mission. */
record CourseOutput(
        @Doc("The mean probability over the mission.") double average,
        @Doc("The highest.") double peak,
        @Doc("When that is reached.") double peakTime,

        @Doc(
                "How often the top happens at the mission time. Null under a NOT gate, if no event has a rate, or if a life is fixed or empirical.")
        double frequency,

        @Doc("The same on average over the mission.") double averageFrequency,

        @Doc("The frequency over the chance that the top does not hold. Null if that chance is below 1e-10.")
        double hazard,

        @Doc("The top from new, thinned to 2000 points. Empty if nothing varies with time.")
        List<PointOutput> curve) {
    static final CourseOutput NONE =
            new CourseOutput(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of());

    private static final int MOST_POINTS = 2000;

    /** Below this, 1 − P has too few digits left to divide by. */
    private static final double LEAST_WORKING = 1e-10;

    record PointOutput(
            @Doc("The time.") double time,

            @Doc("The top's probability, or its frequency if it needs an initiator.")
            double value) {}

    /** The peak of a probability or of a frequency. */
    double highest() {
        return peak >= 0
                ? peak
                : curve.stream()
                        .mapToDouble(PointOutput::value)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(frequency);
    }

    static CourseOutput of(Solution top, double time, Place place) {
        double now = top.value(time);
        if (!top.varies()) {
            return top.isFrequency()
                    ? new CourseOutput(Double.NaN, Double.NaN, Double.NaN, now, now, Double.NaN, List.of())
                    : new CourseOutput(now, now, 0, Double.NaN, Double.NaN, Double.NaN, List.of());
        }
        Course course = top.course(top::value, time, place);
        List<PointOutput> curve = Thinning.withTeeth(course.points(), MOST_POINTS).stream()
                .map(point ->
                        new PointOutput(point.time(), top.isFrequency() ? top.uncapped(point.time()) : point.value()))
                .toList();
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
                1 - now < LEAST_WORKING ? Double.NaN : frequency / (1 - now),
                curve);
    }
}
