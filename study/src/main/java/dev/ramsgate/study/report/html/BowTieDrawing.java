package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.BowTie;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a page of a bow tie: the hazard above the top event, threats on the left, consequences on the right, and barriers as bars across their lines. */
final class BowTieDrawing {
    private static final double BOX = 124;
    private static final double COLUMN = 88;
    private static final double FAN = 34;
    private static final double LEAST_RADIUS = 54;
    private static final double LINE = 13;
    private static final double PADDING = 6;

    /** Lines of text in the middle of a shape. */
    private record Legend(List<String> strong, List<String> plain) {
        static Legend of(double room, String strong, String... plain) {
            return new Legend(
                    Lettering.STRONG_NOTE.wrapped(strong, room),
                    Arrays.stream(plain)
                            .flatMap(text -> Lettering.NOTE.wrapped(text, room).stream())
                            .toList());
        }

        double height() {
            return LINE * (strong.size() + plain.size());
        }

        double boxHeight() {
            return Math.max(44, height() + 2 * PADDING);
        }
    }

    private final BowTie tie;
    private final Markup out;
    private final double radius;
    private final Legend hazard;
    private final double half;
    private final double x;
    private final double y;

    private BowTieDrawing(BowTie tie, Markup out) {
        this.tie = tie;
        this.out = out;
        radius = DoubleStream.iterate(LEAST_RADIUS, size -> size + 4)
                .filter(size -> top(size).height() <= 1.2 * size)
                .findFirst()
                .orElseThrow();
        hazard = Legend.of(BOX - 2 * PADDING, "Hazard", tie.hazard());
        half = Math.max(Math.max(height(tie.threats()), height(tie.consequences())) / 2, radius + 4);
        x = reach(tie.threats()) + 1;
        y = tie.hazard().isEmpty() ? half : Math.max(half, radius + hazard.boxHeight() + 24);
    }

    static void draw(BowTie tie, Markup out) {
        BowTieDrawing drawing = new BowTieDrawing(tie, out);
        out.svg(drawing.x + drawing.reach(tie.consequences()) + 1, drawing.y + drawing.half + 4, tie.title(), () -> {
            drawing.side(tie.threats(), -1);
            drawing.side(tie.consequences(), 1);
            drawing.knot();
        });
    }

    private Legend top(double size) {
        return Legend.of(1.55 * size, tie.top(), tie.value());
    }

    private static Legend end(BowTie.Line line) {
        return Legend.of(BOX - 2 * PADDING, line.name(), line.note(), line.value());
    }

    private static List<String> name(BowTie.Barrier barrier) {
        return Lettering.NOTE.wrapped(barrier.name(), COLUMN - PADDING);
    }

    /** The room that a line needs above it. */
    private static double above(BowTie.Line line) {
        return Math.max(34, end(line).boxHeight() / 2 + 4);
    }

    private static double below(BowTie.Line line) {
        int lines = line.barriers().stream()
                .mapToInt(barrier -> name(barrier).size())
                .max()
                .orElse(0);
        return Math.max(above(line), 24 + (LINE - 1) * lines);
    }

    private static double height(List<BowTie.Line> lines) {
        return lines.stream().mapToDouble(line -> above(line) + below(line)).sum() + overhang(lines);
    }

    /** Room above the first line to match that below the last, so that the lines are centred on the top event. */
    private static double overhang(List<BowTie.Line> lines) {
        return lines.isEmpty() ? 0 : Math.max(0, below(lines.get(lines.size() - 1)) - above(lines.get(0)));
    }

    /** From the middle of the top event to the far edge of a side. */
    private double reach(List<BowTie.Line> lines) {
        return lines.isEmpty() ? Math.max(radius, BOX / 2) : radius + FAN + COLUMN * BowTie.columns(lines) + BOX + 4;
    }

    private void knot() {
        if (!tie.hazard().isEmpty()) {
            double top = y - radius - 20 - hazard.boxHeight();
            out.line(x, top, x, y, "wire");
            out.rectangle(x - BOX / 2, top, BOX, hazard.boxHeight(), "box h1");
            words(x, top + hazard.boxHeight() / 2, hazard);
        }
        out.empty("circle", "cx", x, "cy", y, "r", radius, "class", "box h3");
        words(x, y, top(radius));
    }

    /** {@code way} is −1 for the left and 1 for the right. */
    private void side(List<BowTie.Line> lines, int way) {
        double edge = x + way * (reach(lines) - BOX);
        double first = way < 0 ? edge + 4 : x + radius + FAN;
        double bend = x + way * (radius + FAN);
        double rim = x + way * radius;
        double level = y - height(lines) / 2 + overhang(lines);
        for (BowTie.Line line : lines) {
            level += above(line);
            out.empty(
                    "path",
                    "class",
                    "wire",
                    "d",
                    "M" + edge + " " + level + "H" + bend + "C" + (bend - way * FAN * 0.8) + " " + level + " "
                            + (rim + way * FAN * 0.6) + " " + y + " " + rim + " " + y);
            Legend legend = end(line);
            double height = legend.boxHeight();
            out.rectangle(way < 0 ? edge - BOX : edge, level - height / 2, BOX, height, way < 0 ? "box h0" : "box h2");
            words(edge + way * BOX / 2, level, legend);
            for (int i = 0; i < line.barriers().size(); i++) {
                barrier(line.barriers().get(i), first + COLUMN * (i + 0.5), level);
            }
            level += below(line);
        }
    }

    /** One that is out of service is hollow and crossed, and says so. */
    private void barrier(BowTie.Barrier barrier, double middle, double level) {
        out.rectangle(middle - 5, level - 14, 10, 28, barrier.outOfService() ? "symbol" : "bar c0");
        if (barrier.outOfService()) {
            out.line(middle - 11, level - 11, middle + 11, level + 11, "curve c1");
            out.line(middle - 11, level + 11, middle + 11, level - 11, "curve c1");
        }
        out.label(
                middle,
                level - 18,
                barrier.outOfService() ? "out of service" : barrier.value(),
                barrier.outOfService() ? "note middle strong" : "tick middle");
        List<String> lines = name(barrier);
        for (int i = 0; i < lines.size(); i++) {
            out.label(middle, level + 27 + (LINE - 1) * i, lines.get(i), "note middle");
        }
    }

    private void words(double middle, double level, Legend legend) {
        double baseline = level - legend.height() / 2 + 10;
        for (String line : legend.strong()) {
            out.label(middle, baseline, line, "note middle strong");
            baseline += LINE;
        }
        for (String line : legend.plain()) {
            out.label(middle, baseline, line, "note middle");
            baseline += LINE;
        }
    }
}
