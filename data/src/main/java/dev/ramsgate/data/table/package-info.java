/** The one reader of CSV, TSV and XLSX tables, as people really save them. */
@NullMarked
package dev.ramsgate.data.table;

import org.jspecify.annotations.NullMarked;
