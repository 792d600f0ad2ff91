package dev.ramsgate.data.table;

import org.jspecify.annotations.Nullable;

/** What the user says about a table. Whatever is left out is detected. */
public record TableSettings(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dates,
        @Nullable Integer headerRow) {

    public static final TableSettings DETECT = new TableSettings(null, null, null, null, null, null);

    public enum DecimalMark {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
