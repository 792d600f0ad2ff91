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
    private static final int LETTERS = 17;
    private static final int MOST_LINES = 3;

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
        out.svg(
                COLUMN * columns(tree.root()),
                drawing.top(drawing.heights.size()) - DROP + 8,
                tree.title(),
                () -> drawing.node(tree.root(), 0, 0));
    }

    /** Words in lines of so many letters; what does not fit is cut short. */
    static List<String> wrapped(String text, int letters, int most) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split("(?<=[\\s_])|(?<=\\D[-.])", -1)) {
            int last = lines.size() - 1;
            if (last >= 0
                    && (lines.size() == most
                            || lines.get(last).length() + word.strip().length() <= letters)) {
                lines.set(last, lines.get(last) + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream()
                .map(line -> Markup.shortened(line.strip(), letters + 1))
                .toList();
    }

    private static List<String> names(Tree.Node node) {
        return wrapped(node.name(), LETTERS - 3, 2);
    }

    private static List<String> labels(Tree.Node node) {
        return Stream.concat(
                        wrapped(node.label(), LETTERS, MOST_LINES).stream(),
                        Stream.of(node.value()).filter(value -> !value.isEmpty()))
                .toList();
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
        node.inputs().forEach(input -> measure(input, row + 1));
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
        for (Tree.Node input : node.inputs()) {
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
        double y = top + (heights.get(row) - LINE * (names.size() + labels.size())) / 2 + 10;
        for (int i = 0; i < names.size() + labels.size(); i++) {
            out.label(
                    x,
                    y + LINE * i,
                    i < names.size() ? names.get(i) : labels.get(i - names.size()),
                    i < names.size() ? "note middle strong" : "note middle");
        }
        symbol(node, x, symbol);
        return x;
    }

    private void symbol(Tree.Node node, double x, double y) {
        String path = switch (node.symbol()) {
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
        if (!node.mark().isEmpty()) {
            out.label(
                    x,
                    y + (node.symbol() == Tree.Symbol.BASIC ? 18 : node.symbol() == Tree.Symbol.AT_LEAST ? 22 : 25),
                    node.mark(),
                    "note middle");
        }
    }
}
