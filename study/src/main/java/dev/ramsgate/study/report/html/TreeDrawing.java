package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws a page of a fault tree from the top down, in the symbols of IEC 61025. */
final class TreeDrawing {
    private static final double COLUMN = 116;
    private static final double BOX = 108;
    private static final double LINE = 13;
    private static final double SYMBOL = 32;
    private static final double DROP = 22;
    private static final double TEXT = BOX - 8;
    private static final double OVAL_TEXT = 82;
    private static final double TRANSFER_ROOM = 46;

    private static final String AND = "m-15 32v-17a15 15 0 0 1 30 0v17z";
    private static final String OR = "m-15 32q0-22 15-32q15 10 15 32q-15-10-30 0z";

    private final Markup out;
    /** The height of the boxes in each row. */
    private final List<Double> heights = new ArrayList<>();

    private TreeDrawing(Markup out) {
        this.out = out;
    }

    static void draw(Tree tree, Markup out) {
        TreeDrawing drawing = new TreeDrawing(out);
        drawing.measure(tree.root(), 0);
        double margin = tree.transfer().isEmpty() ? 0 : TRANSFER_ROOM;
        out.svg(
                margin + COLUMN * columns(tree.root()),
                drawing.top(drawing.heights.size()) - DROP + 8,
                tree.title(),
                () -> {
                    double left = drawing.node(tree.root(), 0, margin) - BOX / 2;
                    if (margin > 0) {
                        out.line(left - 28, 8, left, 8, "wire");
                        drawing.symbol(Tree.Symbol.TRANSFER, tree.transfer(), left - 28, 8);
                    }
                });
    }

    private static List<String> names(Tree.Node node) {
        return Lettering.STRONG_NOTE.wrapped(node.name(), TEXT);
    }

    private static List<String> labels(Tree.Node node) {
        return notes(Stream.concat(Stream.of(node.label()), node.value().lines()), TEXT);
    }

    private static List<String> notes(Stream<String> texts, double room) {
        return texts.flatMap(text -> Lettering.NOTE.wrapped(text, room).stream())
                .toList();
    }

    private static List<Tree.Node> below(Tree.Node node) {
        return node.inputs().subList(0, node.inputs().size() - (node.symbol() == Tree.Symbol.INHIBIT ? 1 : 0));
    }

    private void measure(Tree.Node node, int row) {
        if (row == heights.size()) {
            heights.add(0.0);
        }
        heights.set(
                row,
                Math.max(
                        heights.get(row),
                        LINE * (names(node).size() + labels(node).size()) + 10));
        below(node).forEach(input -> measure(input, row + 1));
    }

    private double top(int row) {
        return 2
                + heights.stream()
                        .limit(row)
                        .mapToDouble(height -> height + 8 + SYMBOL + DROP)
                        .sum();
    }

    private static int columns(Tree.Node node) {
        return Math.max(1, node.inputs().stream().mapToInt(TreeDrawing::columns).sum());
    }

    /** Returns its middle, which is that of its first and last inputs. */
    private double node(Tree.Node node, int row, double left) {
        List<Double> middles = new ArrayList<>();
        double next = left;
        for (Tree.Node input : below(node)) {
            middles.add(node(input, row + 1, next));
            next += COLUMN * columns(input);
        }
        double x = middles.isEmpty() ? left + COLUMN / 2 : (middles.get(0) + middles.get(middles.size() - 1)) / 2;
        double top = top(row);
        double symbol = top + heights.get(row) + 8;
        out.line(x, top, x, middles.isEmpty() ? symbol : top(row + 1) - DROP / 2, "wire");
        for (double middle : middles) {
            out.empty(
                    "path",
                    "class",
                    "wire",
                    "d",
                    "M" + x + " " + (top(row + 1) - DROP / 2) + "H" + middle + "V" + top(row + 1));
        }
        List<String> names = names(node);
        List<String> labels = labels(node);
        if (names.size() + labels.size() > 0) {
            out.rectangle(x - BOX / 2, top, BOX, heights.get(row), "box h0");
        }
        words(x, top + heights.get(row) / 2, names, labels);
        if (node.symbol() == Tree.Symbol.INHIBIT) {
            condition(node.inputs().get(node.inputs().size() - 1), x, symbol + SYMBOL / 2, top);
        }
        symbol(node.symbol(), node.mark(), x, symbol);
        return x;
    }

    /** An oval beside the gate at {@code gate} and {@code level}, in a column of its own, that rises no higher than {@code ceiling}. */
    private void condition(Tree.Node node, double gate, double level, double ceiling) {
        String mark = node.symbol() == Tree.Symbol.TRANSFER && !node.mark().isEmpty()
                ? "see page " + node.mark()
                : node.mark();
        List<String> names = Lettering.STRONG_NOTE.wrapped(node.name(), OVAL_TEXT + 8);
        List<String> labels =
                notes(Stream.concat(Stream.of(node.label(), mark), node.value().lines()), OVAL_TEXT);
        double half = 0.7 * LINE * (names.size() + labels.size()) + 6;
        double y = Math.max(level, ceiling + half);
        out.line(gate, level, gate + COLUMN, level, "wire");
        out.empty("ellipse", "cx", gate + COLUMN, "cy", y, "rx", COLUMN / 2 - 2, "ry", half, "class", "symbol");
        words(gate + COLUMN, y, names, labels);
    }

    private void words(double x, double middle, List<String> names, List<String> labels) {
        double y = middle - LINE * (names.size() + labels.size()) / 2 + 10;
        for (int i = 0; i < names.size() + labels.size(); i++) {
            out.label(
                    x,
                    y + LINE * i,
                    i < names.size() ? names.get(i) : labels.get(i - names.size()),
                    i < names.size() ? "note middle strong" : "note middle");
        }
    }

    private void symbol(Tree.Symbol symbol, String mark, double x, double y) {
        String path = switch (symbol) {
            case AND -> AND;
            case OR, AT_LEAST -> OR;
            case XOR -> OR + "m0 5q15-10 30 0q-15-10-30 0";
            case PRIORITY_AND -> AND + "m0-5h30";
            case NOT -> "a4 4 0 0 0 0 8a4 4 0 0 0 0-8m0 8l14 24h-28z";
            case INHIBIT -> "l14 8v16l-14 8l-14-8v-16z";
            case DYNAMIC -> "h24v32h-48v-32zm-24 8h48";
            case THROUGH -> "";
            case BASIC -> "a14 14 0 0 0 0 28a14 14 0 0 0 0-28";
            case UNDEVELOPED -> "l20 14l-20 14l-20-14z";
            case HOUSE -> "l16 11v19h-32v-19z";
            case TRANSFER -> "l18 30h-36z";
        };
        out.empty("path", "class", "symbol", "d", "M" + x + " " + y + path);
        if (!mark.isEmpty()) {
            out.label(
                    x,
                    y + (symbol == Tree.Symbol.BASIC ? 18 : symbol == Tree.Symbol.AT_LEAST ? 22 : 25),
                    mark,
                    "note middle");
        }
    }
}
