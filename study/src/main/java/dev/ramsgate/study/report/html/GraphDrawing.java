package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Exhibit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws a graph in columns, each box one column past the last that feeds it. */
final class GraphDrawing {
    private static final double GAP = 72;
    private static final double ROW = DiagramDrawing.BOX_HEIGHT + 22;

    private GraphDrawing() {}

    static void draw(Exhibit.Graph graph, Markup out) {
        int size = graph.boxes().size();
        int[] column = new int[size];
        for (int pass = 0; pass < size; pass++) {
            graph.arrows()
                    .forEach(arrow -> column[arrow.to()] = Math.max(column[arrow.to()], column[arrow.from()] + 1));
        }
        int columns = Arrays.stream(column).max().orElse(0) + 1;
        double[] lefts = new double[columns + 1];
        int[] row = new int[size];
        for (int at = 0; at < columns; at++) {
            int present = at;
            Set<Integer> taken = new HashSet<>();
            // An arrow that passes this column keeps its row clear, and a box stays level with its first feeder if it
            // can.
            graph.arrows().stream()
                    .filter(arrow -> column[arrow.from()] < present && column[arrow.to()] > present)
                    .forEach(arrow -> taken.add(row[arrow.from()]));
            double widest = 0;
            for (int box : IntStream.range(0, size)
                    .filter(other -> column[other] == present)
                    .toArray()) {
                row[box] = graph.arrows().stream()
                        .filter(arrow -> arrow.to() == box)
                        .mapToInt(arrow -> row[arrow.from()])
                        .min()
                        .orElse(0);
                while (!taken.add(row[box])) {
                    row[box]++;
                }
                widest = Math.max(widest, DiagramDrawing.widthOf(graph.boxes().get(box)));
            }
            lefts[at + 1] = lefts[at] + widest + GAP;
        }
        out.svg(lefts[columns] - GAP + 2, ROW * (Arrays.stream(row).max().orElse(0) + 1), graph.title(), () -> {
            for (Exhibit.Graph.Arrow arrow : graph.arrows()) {
                double end = lefts[column[arrow.to()]];
                double from = ROW * (row[arrow.from()] + 0.5);
                double to = ROW * (row[arrow.to()] + 0.5);
                double start = lefts[column[arrow.from()] + 1] - GAP;
                // Square bends share one upright, which would hide who feeds whom unless labels tell.
                String bend = arrow.label().isEmpty()
                        ? "H" + (end - GAP + 2) + "C" + (end - GAP / 2) + " " + from + " " + (end - GAP / 2) + " " + to
                                + " " + (end - 8) + " " + to
                        : "H" + (end - GAP / 2) + "V" + to;
                out.empty(
                        "path", "class", "wire", "d", "M" + start + " " + from + bend + "H" + end + "l-6 -4m0 8l6 -4");
                // Beside whichever end of the arrow is its own.
                boolean alone = graph.arrows().stream()
                                .filter(other -> other.to() == arrow.to())
                                .count()
                        == 1;
                out.label(
                        alone ? end - 16 : end - GAP + 18, (alone ? to : from) - 7, arrow.label(), "tick middle halo");
            }
            IntStream.range(0, size)
                    .forEach(box -> DiagramDrawing.paint(
                            graph.boxes().get(box),
                            lefts[column[box]] + 1,
                            ROW * (row[box] + 0.5) - DiagramDrawing.BOX_HEIGHT / 2,
                            lefts[column[box] + 1] - lefts[column[box]] - GAP,
                            out));
        });
    }
}
