package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.MatrixChart;
import java.util.List;

/** Draws a risk matrix as a table, so that long headings wrap. */
final class MatrixDrawing {
    private static final int MOST_MARKS = 4;

    private MatrixDrawing() {}

    static void draw(MatrixChart chart, Markup out) {
        out.element(
                "table",
                () -> {
                    for (int i = 0; i < chart.rows().size(); i++) {
                        int row = i;
                        out.element("tr", () -> {
                            heading(chart.rows().get(row), "row", out);
                            chart.squares().get(row).forEach(square -> square(square, out));
                        });
                    }
                    out.element("tr", () -> {
                        out.text("th", "");
                        chart.columns().forEach(column -> heading(column, "col", out));
                    });
                },
                "class",
                "matrix");
    }

    private static void heading(MatrixChart.Heading heading, String scope, Markup out) {
        out.element(
                "th",
                () -> {
                    out.text(heading.code());
                    out.text("small", heading.note());
                },
                "scope",
                scope);
    }

    private static void square(MatrixChart.Square square, Markup out) {
        List<String> marks = square.marks();
        out.element(
                "td",
                () -> {
                    out.text("small", square.rating());
                    if (!marks.isEmpty()) {
                        out.text(
                                "b",
                                marks.size() > MOST_MARKS
                                        ? Digits.places(marks.size(), 0) + " in all"
                                        : String.join(", ", marks));
                    }
                },
                "style",
                "background:#" + square.shade().colour());
    }
}
