/** The report's figures and tables as an XLSX workbook. */
@NullMarked
package dev.ramsgate.study.report.workbook;

import org.jspecify.annotations.NullMarked;
