package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.StateDiagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a {@link StateDiagram} in columns by distance from the start, or in a ring where they would not fit. Each arrow
 * bends to its left, so that a pair never overlap, and by just enough to clear the other circles.
 */
final class StateDrawing {
    private static final double LEAST_RADIUS = 44;
    private static final double WIDTH = 900;
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_ROWS = 5;

    private record Point(double x, double y) {
        double to(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        Point towards(Point other, double distance) {
            double share = distance / to(other);
            return new Point(x + share * (other.x - x), y + share * (other.y - y));
        }

        String text() {
            return Markup.coordinate(x) + " " + Markup.coordinate(y);
        }
    }

    private record Curve(Point start, Point control, Point end) {
        Point at(double t) {
            double s = 1 - t;
            return new Point(
                    s * s * start.x() + 2 * s * t * control.x() + t * t * end.x(),
                    s * s * start.y() + 2 * s * t * control.y() + t * t * end.y());
        }

        Stream<Point> points() {
            return IntStream.rangeClosed(0, 30).mapToObj(i -> at(i / 30.0));
        }
    }

    private final StateDiagram diagram;
    private final Markup out;
    private final double radius;
    private final List<Point> centres;
    private final List<Curve> curves;
    private final List<Point> labels = new ArrayList<>();

    private StateDrawing(StateDiagram diagram, Markup out) {
        this.diagram = diagram;
        this.out = out;
        radius = DoubleStream.iterate(LEAST_RADIUS, size -> size + 4)
                .filter(size -> diagram.states().stream().allMatch(state -> fits(state.label(), size)))
                .findFirst()
                .orElseThrow();
        centres = centres();
        curves = diagram.arrows().stream().map(this::curve).toList();
        curves.forEach(curve -> labels.add(labelOn(curve)));
    }

    static void draw(StateDiagram diagram, Markup out) {
        new StateDrawing(diagram, out).draw();
    }

    private void draw() {
        List<Point> extent =
                new ArrayList<>(curves.stream().flatMap(Curve::points).toList());
        centres.forEach(centre -> {
            extent.add(new Point(centre.x() - radius - 12, centre.y() - radius));
            extent.add(new Point(centre.x() + radius, centre.y() + radius));
        });
        DoubleSummaryStatistics across = extent.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics down = extent.stream().mapToDouble(Point::y).summaryStatistics();
        double width = Math.max(WIDTH, across.getMax() - across.getMin() + 50);
        Point shift = new Point((width - across.getMax() - across.getMin()) / 2, 14 - down.getMin());
        out.svg(
                width,
                down.getMax() - down.getMin() + 28,
                diagram.title(),
                () -> out.element(
                        "g",
                        () -> {
                            curves.forEach(this::arrow);
                            IntStream.range(0, centres.size()).forEach(this::state);
                            for (int i = 0; i < labels.size(); i++) {
                                out.label(
                                        labels.get(i).x(),
                                        labels.get(i).y() + 4,
                                        diagram.arrows().get(i).label(),
                                        "middle halo");
                            }
                        },
                        "transform",
                        "translate(" + shift.text() + ")"));
    }

    private List<Point> centres() {
        int size = diagram.states().size();
        int[] column = diagram.states().stream()
                .mapToInt(state -> state.start() ? 0 : size)
                .toArray();
        for (int pass = 0; pass < size; pass++) {
            diagram.arrows()
                    .forEach(arrow -> column[arrow.to()] = Math.min(column[arrow.to()], column[arrow.from()] + 1));
        }
        // A down state goes after the up states that lead to it, so that the picture reads from good to bad.
        for (StateDiagram.Arrow arrow : diagram.arrows()) {
            if (diagram.states().get(arrow.to()).down()
                    && !diagram.states().get(arrow.from()).down()
                    && column[arrow.from()] < size) {
                column[arrow.to()] = Math.max(column[arrow.to()], column[arrow.from()] + 1);
            }
        }
        List<List<Integer>> columns = List.copyOf(IntStream.range(0, size)
                .boxed()
                .collect(Collectors.groupingBy(state -> column[state], TreeMap::new, Collectors.toList()))
                .values());
        Point[] centres = new Point[size];
        boolean ring =
                columns.size() > MOST_COLUMNS + 1 || columns.stream().anyMatch(states -> states.size() > MOST_ROWS);
        double gap = Math.max(2 * radius + 62, Math.min(260, (WIDTH - 150) / Math.max(1, columns.size() - 1)));
        double reach = Math.max(200, 26.0 * size * radius / LEAST_RADIUS);
        int placed = 0;
        for (int at = 0; at < columns.size(); at++) {
            List<Integer> states = columns.get(at);
            for (int row = 0; row < states.size(); row++) {
                double angle = 2 * Math.PI * placed++ / size;
                centres[states.get(row)] = ring
                        ? new Point(-Math.max(reach, 360) * Math.cos(angle), -reach * Math.sin(angle))
                        : new Point(gap * at, (2 * radius + 72) * (row - (states.size() - 1) / 2.0));
            }
        }
        return List.of(centres);
    }

    private Curve curve(StateDiagram.Arrow arrow) {
        Point from = centres.get(arrow.from());
        Point to = centres.get(arrow.to());
        Curve best = bent(from, to, 0.16);
        double widest = -1;
        for (int step = 0; step < 12 && widest < radius + 22; step++) {
            Curve curve = bent(from, to, 0.16 + 0.05 * step);
            double room = centres.stream()
                    .filter(centre -> !centre.equals(from) && !centre.equals(to))
                    .flatMapToDouble(centre -> curve.points().mapToDouble(centre::to))
                    .min()
                    .orElse(WIDTH);
            if (room > widest) {
                widest = room;
                best = curve;
            }
        }
        return best;
    }

    private Curve bent(Point from, Point to, double bend) {
        Point control = new Point(
                (from.x() + to.x()) / 2 + bend * (to.y() - from.y()),
                (from.y() + to.y()) / 2 - bend * (to.x() - from.x()));
        return new Curve(from.towards(control, radius), control, to.towards(control, radius + 4));
    }

    /** On the arrow, as near its middle as is clear of circles, labels and other arrows. */
    private Point labelOn(Curve curve) {
        return DoubleStream.of(0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82)
                .mapToObj(curve::at)
                .min(Comparator.comparingLong(point -> crowding(point, curve)))
                .orElseThrow();
    }

    private long crowding(Point point, Curve own) {
        return 20
                        * labels.stream()
                                .filter(other ->
                                        Math.abs(other.x() - point.x()) < 54 && Math.abs(other.y() - point.y()) < 16)
                                .count()
                + 20
                        * centres.stream()
                                .filter(centre -> centre.to(point) < radius + 22)
                                .count()
                + curves.stream()
                        .filter(other -> !other.equals(own))
                        .flatMap(Curve::points)
                        .filter(other -> Math.abs(other.x() - point.x()) < 26 && Math.abs(other.y() - point.y()) < 11)
                        .count();
    }

    private void arrow(Curve curve) {
        Point tip = curve.end();
        Point base = tip.towards(curve.control(), 10);
        double x = 0.4 * (tip.y() - base.y());
        double y = 0.4 * (base.x() - tip.x());
        out.empty(
                "path",
                "class",
                "wire",
                "d",
                "M" + curve.start().text() + "Q" + curve.control().text() + " " + tip.text());
        out.empty(
                "path",
                "class",
                "bar c4",
                "d",
                "M" + tip.text() + "L" + new Point(base.x() + x, base.y() + y).text() + "L"
                        + new Point(base.x() - x, base.y() - y).text() + "Z");
    }

    private void state(int index) {
        StateDiagram.State state = diagram.states().get(index);
        Point centre = centres.get(index);
        out.empty(
                "circle", "cx", centre.x(), "cy", centre.y(), "r", radius, "class", state.down() ? "box h2" : "box h0");
        if (state.down()) {
            out.empty("circle", "cx", centre.x(), "cy", centre.y(), "r", radius + 3.5, "class", "curve");
        }
        if (state.start()) {
            Point outside = new Point(centre.x() - radius - 26, centre.y());
            arrow(new Curve(outside, outside, new Point(centre.x() - radius, centre.y())));
        }
        List<String> lines = wrapped(state.label(), radius);
        double top = centre.y() + 4 - 6.5 * lines.size();
        for (int line = 0; line < lines.size(); line++) {
            out.label(centre.x(), top + 13 * line, lines.get(line), "note strong middle");
        }
        out.label(centre.x(), top + 13 * lines.size() + 1, state.note(), "note middle");
    }

    private static List<String> wrapped(String label, double size) {
        return Lettering.STRONG_NOTE.wrapped(label, 1.6 * size, 6);
    }

    /** With a line for the note, and with no word of ordinary length broken. */
    private static boolean fits(String label, double size) {
        return 13 * (wrapped(label, size).size() + 1) <= 1.2 * size
                && (size >= 1.5 * LEAST_RADIUS
                        || Arrays.stream(label.split("[-_.,/\\s]", -1))
                                .allMatch(word -> wrapped(word, size).size() <= 1));
    }
}
