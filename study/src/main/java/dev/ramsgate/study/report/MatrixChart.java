package dev.ramsgate.study.report;

import java.util.List;

/** A risk matrix, with what falls in each square. Rows run from the top, and columns from the left. */
public record MatrixChart(
        String title, String caption, List<Heading> rows, List<Heading> columns, List<List<Square>> squares)
        implements Exhibit {
    public record Heading(String code, String note) {}

    /** {@code marks} name what falls in it; where they are many, they are counted. */
    public record Square(String rating, Shade shade, List<String> marks) {}
}
