package dev.ramsgate.study.report;

/** Probabilities that may lie very near to 0 or to 1. */
public final class Probabilities {
    private Probabilities() {}

    /** To three significant digits, or to as many places as show two digits of the gap to 1. */
    public static Cell cell(double probability) {
        double gap = 1 - probability;
        return gap > 1e-14 && gap < 0.01
                ? new Cell(
                        Digits.significant(probability, 1 - (int) Math.floor(Math.log10(gap))),
                        probability,
                        Cell.Style.NUMBER)
                : Cell.number(probability);
    }
}
