package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.safety.Sil;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Societal risk: how often N or more people die at once. Frequencies are in any one unit. */
public final class FnCurve {
    /** A number of deaths, which may be an expected value, and how often. */
    public record Point(double deaths, double frequency) {
        public Point {
            Require.notNegative("the deaths", deaths);
            Require.notNegative("the frequency", frequency);
        }
    }

    /** A criterion through one point, which falls as N^−slope. */
    public record Line(double deaths, double frequency, double slope) {
        public double at(double others) {
            return frequency * Math.pow(deaths / others, slope);
        }
    }

    private final List<Point> corners;

    private FnCurve(List<Point> corners) {
        this.corners = corners;
    }

    /** An accident with less than one expected death counts as one death, that much less often, which keeps the PLL. */
    public static FnCurve of(Collection<Point> accidents) {
        List<Point> worstFirst = accidents.stream()
                .filter(accident -> accident.deaths() > 0 && accident.frequency() > 0)
                .map(accident ->
                        accident.deaths() < 1 ? new Point(1, accident.frequency() * accident.deaths()) : accident)
                .sorted(Comparator.comparingDouble(Point::deaths).reversed())
                .toList();
        Deque<Point> corners = new ArrayDeque<>();
        double sum = 0;
        for (Point accident : worstFirst) {
            sum += accident.frequency();
            boolean same = !corners.isEmpty() && Sil.isWithin(corners.getFirst().deaths(), accident.deaths());
            corners.addFirst(new Point(same ? corners.removeFirst().deaths() : accident.deaths(), sum));
        }
        return new FnCurve(List.copyOf(corners));
    }

    /** The outer corner of each step, by rising deaths. */
    public List<Point> corners() {
        return corners;
    }

    /** Where the curve is highest against a line. A falling line is always nearest at a corner. */
    public Optional<Point> worstAgainst(Line line) {
        return corners.stream()
                .max(Comparator.comparingDouble(corner -> corner.frequency() / line.at(corner.deaths())));
    }
}
