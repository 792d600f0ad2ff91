package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.BowTie;
import java.util.List;
import java.util.stream.Stream;

/** Draws a page of a bow tie: the hazard above the top event, threats on the left, consequences on the right, and barriers as bars across their lines. */
final class BowTieDrawing {
    private static final double BOX = 124;
    private static final double COLUMN = 84;
    private static final double FAN = 34;
    private static final double RADIUS = 54;
    private static final double ROW = 92;
    private static final double LINE = 13;
    private static final double HAZARD = 56;

    private final Markup out;
    private final double x;
    private final double y;

    private BowTieDrawing(Markup out, double x, double y) {
        this.out = out;
        this.x = x;
        this.y = y;
    }

    static void draw(BowTie tie, Markup out) {
        double half =
                Math.max(ROW * Math.max(tie.threats().size(), tie.consequences().size()) / 2, RADIUS + 4);
        double above = tie.hazard().isEmpty() ? half : Math.max(half, RADIUS + HAZARD + 24);
        BowTieDrawing drawing = new BowTieDrawing(out, reach(tie.threats()) + 1, above);
        out.svg(reach(tie.threats()) + reach(tie.consequences()) + 2, above + half + 14, tie.title(), () -> {
            drawing.side(tie.threats(), -1);
            drawing.side(tie.consequences(), 1);
            drawing.knot(tie);
        });
    }

    /** From the middle of the top event to the far edge of a side. */
    private static double reach(List<BowTie.Line> lines) {
        return lines.isEmpty() ? BOX / 2 : RADIUS + FAN + COLUMN * BowTie.columns(lines) + BOX + 4;
    }

    private void knot(BowTie tie) {
        if (!tie.hazard().isEmpty()) {
            double top = y - RADIUS - 20 - HAZARD;
            out.line(x, top, x, y, "wire");
            out.rectangle(x - BOX / 2, top, BOX, HAZARD, "box h1");
            words(x, top + HAZARD / 2, List.of("Hazard"), TreeDrawing.wrapped(tie.hazard(), 19, 3));
        }
        out.empty("circle", "cx", x, "cy", y, "r", RADIUS, "class", "box h3");
        words(x, y, TreeDrawing.wrapped(tie.top(), 12, 4), TreeDrawing.wrapped(tie.value(), 17, 1));
    }

    /** {@code way} is −1 for the left and 1 for the right. */
    private void side(List<BowTie.Line> lines, int way) {
        double edge = x + way * (reach(lines) - BOX);
        double first = way < 0 ? edge + 4 : x + RADIUS + FAN;
        for (int row = 0; row < lines.size(); row++) {
            BowTie.Line line = lines.get(row);
            double level = y + ROW * (row - (lines.size() - 1) / 2.0);
            double bend = x + way * (RADIUS + FAN);
            double rim = x + way * RADIUS;
            out.empty(
                    "path",
                    "class",
                    "wire",
                    "d",
                    "M" + edge + " " + level + "H" + bend + "C" + (bend - way * FAN * 0.8) + " " + level + " "
                            + (rim + way * FAN * 0.6) + " " + y + " " + rim + " " + y);
            List<String> names = TreeDrawing.wrapped(line.name(), 16, 3);
            List<String> notes = Stream.concat(
                            TreeDrawing.wrapped(line.note(), 19, 2).stream(),
                            Stream.of(line.value()).filter(value -> !value.isEmpty()))
                    .toList();
            double height = Math.max(44, LINE * (names.size() + notes.size()) + 10);
            out.rectangle(way < 0 ? edge - BOX : edge, level - height / 2, BOX, height, way < 0 ? "box h0" : "box h2");
            words(edge + way * BOX / 2, level, names, notes);
            for (int i = 0; i < line.barriers().size(); i++) {
                barrier(line.barriers().get(i), first + COLUMN * (i + 0.5), level);
            }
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
        List<String> lines = TreeDrawing.wrapped(barrier.name(), 13, 3);
        for (int i = 0; i < lines.size(); i++) {
            out.label(middle, level + 27 + (LINE - 1) * i, lines.get(i), "note middle");
        }
    }

    private void words(double middle, double level, List<String> strong, List<String> plain) {
        double baseline = level - LINE * (strong.size() + plain.size()) / 2 + 10;
        for (String line : strong) {
            out.label(middle, baseline, line, "note middle strong");
            baseline += LINE;
        }
        for (String line : plain) {
            out.label(middle, baseline, line, "note middle");
            baseline += LINE;
        }
    }
}
