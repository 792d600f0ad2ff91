package dev.ramsgate.study.report;

/** A table that is written beside the report as a workbook of its own, to be filled in or imported. */
public record Attachment(String name, WideTable table) implements Exhibit {
    private static final int LONGEST = 60;

    /** As in "hazop-worksheet". An analysis may be named anything, and a file may not. */
    public static Attachment of(String analysis, String what, WideTable table) {
        String safe = analysis.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        return new Attachment(
                (safe.isEmpty() ? "" : safe.substring(0, Math.min(LONGEST, safe.length())) + "-") + what, table);
    }
}
