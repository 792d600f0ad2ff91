package dev.ramsgate.study.report.workbook;

import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Report;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.WideTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A summary sheet, and a sheet for each table. Numbers keep their full precision, and text is never a formula. */
public final class ResultsWorkbook {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_000;
    private static final int MOST_ROWS = 1_000_000;
    private static final int HEADER_ROW = 3;

    private final Workbook book;
    private final Worksheet summary;
    private final Set<String> names = new HashSet<>(Set.of("summary", "history"));
    private int line;
    private int analysis;

    private ResultsWorkbook(Workbook book) {
        this.book = book;
        this.summary = book.newWorksheet("Summary");
    }

    public static byte[] of(Report report) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Ramsgate", null)) {
            book.setCompressionLevel(1);
            new ResultsWorkbook(book).write(report);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private void write(Report report) {
        summary.width(0, 34);
        summary.width(1, 100);
        summary.width(2, 50);
        heading(report.title(), Objects.requireNonNullElse(report.description(), ""));
        for (Report.Section section : report.sections()) {
            View view = section.view();
            analysis++;
            heading(
                    section.title(),
                    (view.verdict() == null ? "" : view.verdict().words() + ". ") + view.answer());
            for (Exhibit.Figure figure : view.all(Exhibit.Figure.class)) {
                put(summary, line, 2, Cell.text(figure.value().text() + "; " + figure.note()));
                entry(figure.label(), figure.value());
            }
            view.advice().forEach(advice -> entry("What to do", Cell.text(advice)));
            section.warnings().forEach(warning -> entry("Warning", Cell.text(warning.message())));
            view.assumptions().forEach(assumption -> entry("Assumption", Cell.text(assumption)));
            Stream.concat(
                            view.all(Exhibit.Grid.class).stream(),
                            view.all(WideTable.class).stream().map(WideTable::grid))
                    .filter(grid -> !grid.rows().isEmpty())
                    .forEach(grid -> table(section.title(), grid));
        }
        heading("Inputs", "SHA-256 of each file read by Ramsgate " + report.version());
        report.inputs().forEach((path, hash) -> entry(path, Cell.text(hash)));
        report.changes().forEach(change -> entry("Changed on the command line", Cell.text(change)));
    }

    private void heading(String title, String text) {
        line += line == 0 ? 0 : 1;
        summary.style(line, 0).bold().set();
        entry(title, Cell.text(text));
    }

    private void entry(String label, Cell value) {
        put(summary, line, 0, Cell.text(label));
        put(summary, line, 1, value);
        summary.style(line++, 1).wrapText(true).horizontalAlignment("left").set();
    }

    private void table(String section, Exhibit.Grid grid) {
        String name = sheetName(section, grid.title());
        entry("Sheet", Cell.text(name));
        Worksheet sheet = book.newWorksheet(name);
        put(sheet, 0, 0, Cell.text(section + ": " + grid.title()));
        sheet.style(0, 0).bold().set();
        int rows = Math.min(grid.rows().size(), MOST_ROWS);
        put(
                sheet,
                1,
                0,
                Cell.text(grid.caption()
                        + (rows < grid.rows().size() ? " A sheet holds only the first million rows." : "")));
        for (int i = 0; i < grid.headers().size(); i++) {
            int column = i;
            put(sheet, HEADER_ROW, column, Cell.text(grid.headers().get(column)));
            sheet.style(HEADER_ROW, column).bold().fillColor("E8EEF4").set();
            int widest = grid.rows().stream()
                    .limit(200)
                    .mapToInt(row -> row.get(column).text().length())
                    .max()
                    .orElse(0);
            sheet.width(
                    column,
                    Math.min(
                            70,
                            3
                                    + Math.max(
                                            10,
                                            Math.max(
                                                    widest,
                                                    grid.headers().get(column).length()))));
            for (int row = 0; row < rows; row++) {
                put(sheet, HEADER_ROW + 1 + row, column, grid.rows().get(row).get(column));
            }
        }
        sheet.freezePane(0, HEADER_ROW + 1);
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        if (Double.isFinite(cell.number())) {
            sheet.value(row, column, cell.number());
            if (cell.style() == Cell.Style.PERCENT) {
                sheet.style(row, column).format("0.000%").set();
            }
        } else if (!cell.equals(Cell.NONE)) {
            String text = cell.text().replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
    }

    /** The analysis and the table if both fit. Otherwise the analysis goes by its number, and the summary is the key. */
    private String sheetName(String section, String table) {
        String both = cut(section + " " + table, Integer.MAX_VALUE);
        String wanted =
                both.length() <= LONGEST_NAME && !both.isEmpty() ? both : cut(analysis + ". " + table, LONGEST_NAME);
        String name = wanted;
        for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = cut(wanted, LONGEST_NAME - 5) + " " + copy;
        }
        return name;
    }

    /** At the end of a word, and not after one that only leads to the next. */
    private static String cut(String name, int most) {
        String allowed = name.replaceAll("[^\\p{L}\\p{N} .,()_-]|[^\\x00-\\uFFFD]", " ")
                .replaceAll(" +", " ")
                .strip();
        if (allowed.length() <= most) {
            return allowed;
        }
        int space = allowed.lastIndexOf(' ', most);
        return allowed.substring(0, space > most / 3 ? space : most)
                .replaceFirst("(,| (a|an|and|at|by|for|in|of|on|the|to|with))+$", "");
    }
}
