package dev.ramsgate.study.report;

import java.util.List;

/** One page of an event tree. {@code quantity} heads the figures at its ends, and is empty if there are none. */
public record EventTree(
        String title,
        String caption,
        String initiator,
        String value,
        List<String> headings,
        String quantity,
        Branch root)
        implements Exhibit {

    /** A line that forks under the heading at {@code column}, or else ends in an {@code outcome} with its {@code value}. */
    public record Branch(String state, String chance, int column, List<Branch> next, String outcome, String value) {}
}
