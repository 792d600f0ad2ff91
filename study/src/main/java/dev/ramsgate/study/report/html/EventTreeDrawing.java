package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.EventTree;
import java.util.List;
import java.util.stream.Stream;

/** Draws a page of an event tree from left to right, under a row of headings, as in IEC 62502. */
final class EventTreeDrawing {
    private static final double ROW = 34;
    private static final double LINE = 13;
    private static final double OUTCOME = 190;
    private static final double VALUE = 96;

    private final Markup out;
    private final double column;
    private final double right;
    private double nextRow;

    private EventTreeDrawing(EventTree tree, Markup out) {
        this.out = out;
        column = Math.min(140, 780.0 / (tree.headings().size() + 1));
        right = column * (tree.headings().size() + 1);
    }

    static void draw(EventTree tree, Markup out) {
        new EventTreeDrawing(tree, out).page(tree);
    }

    private void page(EventTree tree) {
        List<List<String>> headings = Stream.concat(Stream.of(tree.initiator()), tree.headings().stream())
                .map(heading -> Lettering.STRONG_NOTE.wrapped(heading, column - 8))
                .toList();
        double head = 12 + LINE * headings.stream().mapToInt(List::size).max().orElse(1);
        double width = right + OUTCOME + (tree.quantity().isEmpty() ? 0 : VALUE);
        double height = head + height(tree.root()) + 10;
        nextRow = head + 6;
        out.svg(width + 1, height, tree.title(), () -> {
            for (int i = 0; i < headings.size(); i++) {
                heading(column * i, column, head, headings.get(i));
                out.line(column * (i + 1), head + 1, column * (i + 1), height, "grid");
            }
            heading(right, OUTCOME, head, List.of("Outcome"));
            if (!tree.quantity().isEmpty()) {
                heading(right + OUTCOME, VALUE, head, List.of(tree.quantity()));
            }
            out.label(4, branch(tree.root(), 0) - 5, tree.value(), "note");
        });
    }

    private List<String> state(EventTree.Branch branch) {
        return Lettering.NOTE.wrapped(branch.state(), column - 8);
    }

    private static List<String> outcome(EventTree.Branch branch) {
        return Lettering.NOTE.wrapped(branch.outcome(), OUTCOME - 12);
    }

    /** The height of a last branch. */
    private static double row(EventTree.Branch branch) {
        return Math.max(ROW, LINE * outcome(branch).size() + 6);
    }

    /** The room for a state's further lines, which rise above its branch. */
    private double headroom(EventTree.Branch branch) {
        return LINE * Math.max(0, state(branch).size() - 1);
    }

    private void heading(double left, double width, double height, List<String> lines) {
        out.rectangle(left + 1, 1, width - 2, height, "box h0");
        for (int i = 0; i < lines.size(); i++) {
            out.label(
                    left + width / 2,
                    (height - LINE * lines.size()) / 2 + 11 + LINE * i,
                    lines.get(i),
                    "note middle strong");
        }
    }

    private double height(EventTree.Branch branch) {
        return headroom(branch)
                + (branch.next().isEmpty()
                        ? row(branch)
                        : branch.next().stream().mapToDouble(this::height).sum());
    }

    /** Draws it from {@code left}, and returns its height on the page. */
    private double branch(EventTree.Branch branch, double left) {
        double end = column * (branch.column() + 1);
        nextRow += headroom(branch);
        double y = nextRow + row(branch) / 2;
        if (branch.next().isEmpty()) {
            nextRow += row(branch);
            List<String> lines = outcome(branch);
            for (int i = 0; i < lines.size(); i++) {
                out.label(right + 8, y + 4 + LINE * (i - (lines.size() - 1) / 2.0), lines.get(i), "note");
            }
            out.label(right + OUTCOME + VALUE - 8, y + 4, branch.value(), "note end");
        } else {
            List<Double> heights =
                    branch.next().stream().map(next -> branch(next, end)).toList();
            y = (heights.get(0) + heights.get(heights.size() - 1)) / 2;
            out.line(end, heights.get(0), end, heights.get(heights.size() - 1), "whisker");
        }
        out.line(left, y, end, y, "whisker");
        if (left > 0) {
            List<String> state = state(branch);
            for (int i = 0; i < state.size(); i++) {
                out.label(left + 6, y - 4 - LINE * (state.size() - 1 - i), state.get(i), "note");
            }
            out.label(left + 6, y + 12, branch.chance(), "tick");
        }
        return y;
    }
}
