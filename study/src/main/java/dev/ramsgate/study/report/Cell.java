package dev.ramsgate.study.report;

/**
 * A value as people read it, with the full number for the workbook.
 *
 * @param number NaN for text
 */
public record Cell(String text, double number, Style style) {
    public static final Cell NONE = new Cell("–", Double.NaN, Style.NUMBER);

    public enum Style {
        TEXT,
        NUMBER,
        PERCENT
    }

    public static Cell text(String text) {
        return new Cell(text, Double.NaN, Style.TEXT);
    }

    public static Cell count(long count) {
        return new Cell(Digits.places((double) count, 0), (double) count, Style.NUMBER);
    }

    /** To three significant digits. */
    public static Cell number(double number) {
        return new Cell(Digits.significant(number, 3), number, Style.NUMBER);
    }

    /** To the digits that its error supports. */
    public static Cell number(double number, double error) {
        return new Cell(Digits.supported(number, error), number, Style.NUMBER);
    }

    public static Cell places(double number, int places) {
        return new Cell(Digits.places(number, places), number, Style.NUMBER);
    }

    public static Cell percent(double share) {
        return new Cell(Digits.percent(share), share, Style.PERCENT);
    }

    public static Cell percent(double share, double error) {
        return new Cell(Digits.percent(share, error), share, Style.PERCENT);
    }

    public Cell withUnit(String unit) {
        return Double.isFinite(number) && !unit.isEmpty() ? new Cell(text + " " + unit, number, style) : this;
    }
}
