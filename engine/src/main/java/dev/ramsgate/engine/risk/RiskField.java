package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.safety.Sil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Individual risk over a plan: at each point, the sum of frequency × vulnerability. */
public final class RiskField {
    private static final int CELLS = 240;
    private static final int HALVINGS = 16;

    public record Source(double frequency, Footprint footprint) {}

    public record Point(double x, double y) {}

    /** The ground on which the risk is at or above a level. Each loop is closed, and has that ground on its left. */
    public record Contour(double level, List<List<Point>> loops, double area) {}

    private final List<Source> sources;
    private final double[] xs;
    private final double[] ys;
    private final double[][] risks;

    public RiskField(List<Source> sources) {
        Require.positive("the number of sources", sources.size());
        this.sources = List.copyOf(sources);
        xs = lines(Footprint::x);
        ys = lines(Footprint::y);
        risks = Arrays.stream(xs)
                .mapToObj(x -> Arrays.stream(ys).map(y -> at(x, y)).toArray())
                .toArray(double[][]::new);
    }

    public double at(double x, double y) {
        double sum = 0;
        for (Source source : sources) {
            sum += source.frequency() * source.footprint().vulnerability(x, y);
        }
        return sum;
    }

    /** By marching squares. The risk moves in steps, so each crossing is found by bisection and not by interpolation. */
    public Contour contour(double level) {
        Require.positive("the level", level);
        Map<Side, Side> next = new LinkedHashMap<>();
        for (int i = 0; i + 1 < xs.length; i++) {
            for (int j = 0; j + 1 < ys.length; j++) {
                link(new int[] {i, i + 1, i + 1, i}, new int[] {j, j, j + 1, j + 1}, level, next);
            }
        }
        List<List<Point>> loops = new ArrayList<>();
        double area = 0;
        while (!next.isEmpty()) {
            List<Point> loop = new ArrayList<>();
            for (Side side = next.keySet().iterator().next(); side != null; side = next.remove(side)) {
                loop.add(crossing(side, level));
            }
            for (int i = 1; i < loop.size(); i++) {
                area += (loop.get(i - 1).x() - loop.get(i).x())
                        * (loop.get(i - 1).y() + loop.get(i).y() - 2 * ys[0])
                        / 2;
            }
            loops.add(List.copyOf(loop));
        }
        return new Contour(level, List.copyOf(loops), area);
    }

    /** A side of a cell, from a node inside the contour to one outside. */
    private record Side(int insideI, int insideJ, int outsideI, int outsideJ) {}

    /** Going anticlockwise round a cell, joins each side that leaves the contour to the next that enters it. */
    private void link(int[] i, int[] j, double level, Map<Side, Side> next) {
        IntPredicate inside = corner -> Sil.isWithin(level, risks[i[corner % 4]][j[corner % 4]]);
        for (int corner = 0; corner < 4; corner++) {
            if (inside.test(corner) && !inside.test(corner + 1)) {
                int last = corner + 1;
                while (!inside.test(last + 1)) {
                    last++;
                }
                next.put(
                        new Side(i[corner], j[corner], i[(corner + 1) % 4], j[(corner + 1) % 4]),
                        new Side(i[(last + 1) % 4], j[(last + 1) % 4], i[last % 4], j[last % 4]));
            }
        }
    }

    private Point crossing(Side side, double level) {
        Point inside = new Point(xs[side.insideI()], ys[side.insideJ()]);
        Point outside = new Point(xs[side.outsideI()], ys[side.outsideJ()]);
        for (int step = 0; step < HALVINGS; step++) {
            Point middle = new Point((inside.x() + outside.x()) / 2, (inside.y() + outside.y()) / 2);
            if (Sil.isWithin(level, at(middle.x(), middle.y()))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    /** Evenly over all the footprints and a little beyond, with more lines through the small rings that would slip between. */
    private double[] lines(ToDoubleFunction<Footprint> centre) {
        DoubleSummaryStatistics span =
                across(centre, 1, Double.POSITIVE_INFINITY).summaryStatistics();
        double step = (span.getMax() - span.getMin()) / CELLS;
        return DoubleStream.concat(
                        IntStream.rangeClosed(-1, CELLS).mapToDouble(line -> span.getMin() + (line + 0.5) * step),
                        across(centre, 6, 4 * step).limit(2L * CELLS))
                .sorted()
                .distinct()
                .toArray();
    }

    private DoubleStream across(ToDoubleFunction<Footprint> centre, int steps, double largest) {
        return sources.stream()
                .map(Source::footprint)
                .flatMapToDouble(footprint -> footprint.rings().stream()
                        .filter(ring -> ring.radius() < largest)
                        .flatMapToDouble(ring -> IntStream.rangeClosed(-steps, steps)
                                .mapToDouble(step ->
                                        centre.applyAsDouble(footprint) + 1.01 * ring.radius() * step / steps)));
    }
}
