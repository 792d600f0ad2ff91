package dev.ramsgate.study.report;

import java.util.List;

/** One page of a fault tree. {@code transfer} is the mark of the triangles that lead here; empty for the first page. */
public record Tree(String title, String caption, String transfer, Node root) implements Exhibit {
    public enum Symbol {
        AND,
        OR,
        /** Its mark is the vote, as in 2/3. */
        AT_LEAST,
        NOT,
        XOR,
        /** Its last input is its condition, which has no inputs and is drawn at its side. */
        INHIBIT,
        PRIORITY_AND,
        /** A spare or load-sharing gate, which its mark names. */
        DYNAMIC,
        /** It has one input, and no gate. */
        THROUGH,
        BASIC,
        UNDEVELOPED,
        HOUSE,
        /** Drawn elsewhere, on the page that its mark names. */
        TRANSFER
    }

    /** A box with a {@code name}, a {@code label} and a {@code value}, any of which may be empty (a value may have several lines), above a symbol with a short {@code mark} in it. */
    public record Node(String name, String label, String value, Symbol symbol, String mark, List<Node> inputs) {}
}
