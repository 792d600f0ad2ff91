package dev.ramsgate.study.report.workbook;

import dev.ramsgate.study.report.Shade;
import dev.ramsgate.study.report.WideTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One worksheet as a workbook to work in. It has one sheet, and every cell is text, so that it reads back as written. */
public final class WorksheetWorkbook {
    private static final int HEADER_ROW = 2;
    private static final int LONGEST_TEXT = 32_767;
    private static final double LINE_HEIGHT = 15;
    private static final double TALLEST_ROW = 409;

    private WorksheetWorkbook() {}

    public static byte[] of(WideTable table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Ramsgate", null)) {
            write(table, book.newWorksheet(table.title()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void write(WideTable table, Worksheet sheet) {
        sheet.value(0, 0, printable(table.caption()));
        sheet.style(0, 0).bold().set();
        List<WideTable.Header> headers = table.headers();
        row(
                sheet,
                HEADER_ROW,
                headers,
                headers.stream()
                        .map(header -> WideTable.Value.of(header.title()))
                        .toList());
        for (int column = 0; column < headers.size(); column++) {
            sheet.width(column, headers.get(column).width() + 2);
            sheet.style(HEADER_ROW, column)
                    .bold()
                    .fillColor("E8EEF4")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .borderStyle(BorderStyle.THIN)
                    .set();
        }
        for (int row = 0; row < table.rows().size(); row++) {
            row(sheet, HEADER_ROW + 1 + row, headers, table.rows().get(row).values());
        }
        sheet.freezePane(1, HEADER_ROW + 1);
        sheet.repeatRows(HEADER_ROW);
        sheet.pageOrientation("landscape");
        sheet.paperSize(PaperSize.A3_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private static void row(Worksheet sheet, int row, List<WideTable.Header> headers, List<WideTable.Value> values) {
        int lines = 1;
        for (int column = 0; column < values.size(); column++) {
            WideTable.Value value = values.get(column);
            String text = printable(value.text());
            if (!text.isEmpty()) {
                sheet.value(row, column, text);
            }
            if (row > HEADER_ROW) {
                // As text, so that Excel does not turn an id such as 1.10 into a number.
                var style = sheet.style(row, column)
                        .format("@")
                        .wrapText(true)
                        .verticalAlignment("top")
                        .borderStyle(BorderStyle.THIN)
                        .borderColor("B9C4CF");
                (value.shade() == Shade.NONE
                                ? style
                                : style.fillColor(value.shade().colour()))
                        .set();
            }
            double width = 0.9 * headers.get(column).width();
            lines = Math.max(
                    lines,
                    text.lines()
                            .mapToInt(line -> (int) Math.max(1, Math.ceil(line.length() / width)))
                            .sum());
        }
        // Not every spreadsheet fits a row to its wrapped text when it opens a file.
        sheet.rowHeight(row, Math.min(TALLEST_ROW, LINE_HEIGHT * lines + 2));
    }

    private static String printable(String text) {
        String clean = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", " ");
        return clean.substring(0, Math.min(clean.length(), LONGEST_TEXT));
    }
}
