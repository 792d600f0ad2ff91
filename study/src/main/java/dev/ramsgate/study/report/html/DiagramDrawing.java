package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Exhibit.Diagram;
import java.util.ArrayList;
import java.util.List;

/** Lays out and draws a block diagram. A row that is too long for the page goes on in the next line. */
final class DiagramDrawing {
    private static final double PAGE = 920;
    static final double BOX_HEIGHT = 40;
    private static final double GAP = 14;
    private static final double LABEL = 16;
    private static final int LONGEST_LABEL = 24;

    private interface Painter {
        void paint(double x, double y);
    }

    /** A laid-out shape. Its wire comes in on the left at the height {@code in}, and leaves on the right at {@code exit}. */
    private record Piece(double width, double height, double in, double exit, Painter painter) {}

    private final Markup out;

    private DiagramDrawing(Markup out) {
        this.out = out;
    }

    static void draw(Diagram diagram, Markup out) {
        Piece root = new DiagramDrawing(out).piece(diagram.root(), PAGE - 2 * GAP);
        out.svg(root.width() + 2 * GAP + 4, root.height() + 8, diagram.title(), () -> {
            out.line(0, 4 + root.in(), GAP, 4 + root.in(), "wire");
            root.painter().paint(GAP, 4);
            out.line(GAP + root.width(), 4 + root.exit(), 2 * GAP + root.width(), 4 + root.exit(), "wire");
        });
    }

    private Piece piece(Diagram.Shape shape, double room) {
        if (shape instanceof Diagram.Row row) {
            double inner = room - 4 * GAP;
            Piece lines = wrapped(
                    row.members().stream().map(member -> piece(member, inner)).toList(), inner);
            return row.label().isEmpty() ? lines : framed(lines, row.label());
        }
        if (shape instanceof Diagram.Stack stack) {
            Piece branches = stacked(stack.members().stream()
                    .map(member -> piece(member, room - 4 * GAP))
                    .toList());
            return stack.label().isEmpty() ? branches : framed(branches, stack.label());
        }
        return box((Diagram.Box) shape);
    }

    private Piece box(Diagram.Box box) {
        double width = widthOf(box);
        return new Piece(width, BOX_HEIGHT, BOX_HEIGHT / 2, BOX_HEIGHT / 2, (x, y) -> paint(box, x, y, width, out));
    }

    static double widthOf(Diagram.Box box) {
        return Math.max(
                76,
                16
                        + Math.max(
                                7.2 * Math.min(LONGEST_LABEL, box.label().length()),
                                5.8 * box.note().length()));
    }

    static void paint(Diagram.Box box, double x, double y, double width, Markup out) {
        out.rectangle(x, y, width, BOX_HEIGHT, "box h" + (int) Math.round(4 * Math.sqrt(box.heat())));
        out.label(x + width / 2, y + 17, Markup.shortened(box.label(), LONGEST_LABEL), "strong middle");
        out.label(x + width / 2, y + 32, box.note(), "note middle");
    }

    private Piece wrapped(List<Piece> members, double room) {
        List<Piece> lines = new ArrayList<>();
        for (Piece member : members) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).width() + GAP + member.width() <= room) {
                lines.set(last, joined(lines.get(last), member));
            } else {
                lines.add(member);
            }
        }
        if (lines.size() == 1) {
            return lines.get(0);
        }
        double width = 2 * GAP + lines.stream().mapToDouble(Piece::width).max().orElse(0);
        double height =
                lines.stream().mapToDouble(line -> line.height() + 2 * GAP).sum() - 2 * GAP;
        Piece last = lines.get(lines.size() - 1);
        return new Piece(width, height, lines.get(0).in(), height - last.height() + last.exit(), (x, y) -> {
            double top = y;
            String wire = "M" + point(x, y + lines.get(0).in());
            for (Piece line : lines) {
                out.empty("path", "d", wire + "V" + (top + line.in()) + "H" + (x + GAP), "class", "wire");
                line.painter().paint(x + GAP, top);
                wire = "M" + point(x + GAP + line.width(), top + line.exit());
                top += line.height() + 2 * GAP;
                wire += top < y + height ? "h" + GAP / 2 + "V" + (top - GAP) + "H" + (x + GAP / 2) : "H" + (x + width);
            }
            out.empty("path", "d", wire, "class", "wire");
        });
    }

    private Piece joined(Piece left, Piece right) {
        double leftTop = Math.max(0, right.in() - left.exit());
        double rightTop = Math.max(0, left.exit() - right.in());
        return new Piece(
                left.width() + GAP + right.width(),
                Math.max(leftTop + left.height(), rightTop + right.height()),
                leftTop + left.in(),
                rightTop + right.exit(),
                (x, y) -> {
                    double wire = y + leftTop + left.exit();
                    left.painter().paint(x, y + leftTop);
                    out.line(x + left.width(), wire, x + left.width() + GAP, wire, "wire");
                    right.painter().paint(x + left.width() + GAP, y + rightTop);
                });
    }

    private Piece stacked(List<Piece> members) {
        double width =
                2 * GAP + members.stream().mapToDouble(Piece::width).max().orElse(0);
        double height = members.stream()
                        .mapToDouble(member -> member.height() + GAP / 2)
                        .sum()
                - GAP / 2;
        return new Piece(width, height, height / 2, height / 2, (x, y) -> {
            double top = y;
            for (Piece member : members) {
                double left = x + (width - member.width()) / 2;
                out.empty(
                        "path",
                        "class",
                        "wire",
                        "d",
                        "M" + point(x, y + height / 2) + "V" + (top + member.in()) + "H" + left + "M"
                                + point(left + member.width(), top + member.exit()) + "H" + (x + width) + "V"
                                + (y + height / 2));
                member.painter().paint(left, top);
                top += member.height() + GAP / 2;
            }
        });
    }

    private Piece framed(Piece inner, String name) {
        String label = Markup.shortened(name, 2 * LONGEST_LABEL);
        double width = Math.max(inner.width(), 5.6 * label.length()) + GAP;
        double side = (width - inner.width()) / 2;
        double top = LABEL + 4;
        return new Piece(width, top + inner.height() + 7, top + inner.in(), top + inner.exit(), (x, y) -> {
            out.rectangle(x, y, width, top + inner.height() + 7, "frame");
            out.label(x + width / 2, y + 13, label, "tick middle");
            out.line(x, y + top + inner.in(), x + side, y + top + inner.in(), "wire");
            out.line(x + width - side, y + top + inner.exit(), x + width, y + top + inner.exit(), "wire");
            inner.painter().paint(x + side, y + top);
        });
    }

    private static String point(double x, double y) {
        return Markup.coordinate(x) + " " + Markup.coordinate(y);
    }
}
