package dev.ramsgate.study.report;

import java.util.List;
import java.util.Map;

/** One block of a view. */
public sealed interface Exhibit
        permits Dashboard,
                Exhibit.Figure,
                Exhibit.Grid,
                Exhibit.Bars,
                Exhibit.Diagram,
                Exhibit.Graph,
                Exhibit.Gantt,
                Chart,
                MatrixChart,
                WideTable,
                Attachment,
                Tree,
                EventTree,
                BowTie,
                NetworkDiagram,
                StateDiagram {
    /** A headline figure. */
    record Figure(String label, Cell value, String note) implements Exhibit {}

    /** A table. The workbook has every row; the report and the terminal, the first. */
    record Grid(String title, String caption, List<String> headers, List<List<Cell>> rows, Reach reach)
            implements Exhibit {
        public enum Reach {
            EVERYWHERE,
            REPORT,
            WORKBOOK
        }
    }

    /** Shares in falling order: a Pareto chart if they are parts of one {@code whole}. */
    record Bars(String title, String caption, List<Bar> bars, boolean whole) implements Exhibit {
        public Bars(String title, String caption, List<Bar> bars) {
            this(title, caption, bars, true);
        }
        /** {@code error} is the half-length of its whisker. */
        public record Bar(String label, double share, double error, String text) {}
    }

    /** A reliability block diagram. */
    record Diagram(String title, String caption, Shape root) implements Exhibit {
        public sealed interface Shape {}

        /** {@code heat} runs from 0 to 1; {@code note} must say the same in words. */
        public record Box(String label, String note, double heat) implements Shape {}

        public record Row(String label, List<Shape> members) implements Shape {}

        public record Stack(String label, List<Shape> members) implements Shape {}
    }

    /** Boxes joined by arrows that run from left to right, and never in a loop. */
    record Graph(String title, String caption, List<Diagram.Box> boxes, List<Arrow> arrows) implements Exhibit {
        /** Its ends are positions among the boxes. */
        public record Arrow(int from, int to, String label) {}
    }

    /** Stretches of time, one lane for each subject. */
    record Gantt(
            String title,
            String caption,
            String axis,
            double end,
            List<String> legend,
            Map<String, List<Stretch>> lanes)
            implements Exhibit {
        /** {@code style} is a position in the legend. */
        public record Stretch(double start, double end, int style) {}
    }
}
