package dev.ramsgate.data.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows by RFC 4180, and mends the quoting of real exports: quotes escaped with a backslash, inch marks
 * inside quotes, and a quote that is never closed. CSV libraries stop at these, or merge rows without a word.
 */
final class CsvScanner {
    /** As a separator: the table has one column. */
    static final char NONE = '\uffff';

    private final String text;
    private final char separator;
    private int at;
    private int line = 1;

    private CsvScanner(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Up to {@code most} rows, less the empty ones. */
    static List<Row> rows(String text, char separator, int most) {
        CsvScanner scanner = new CsvScanner(text, separator);
        List<Row> rows = new ArrayList<>();
        List<Object> cells = new ArrayList<>();
        while (scanner.at < text.length() && rows.size() < most) {
            int line = scanner.line;
            boolean filled = false;
            cells.clear();
            do {
                String cell = Text.trim(scanner.cell());
                filled |= !cell.isEmpty();
                cells.add(cell);
            } while (scanner.passSeparator());
            if (filled) {
                rows.add(new Row(line, cells));
            }
        }
        return rows;
    }

    private boolean passSeparator() {
        char end = charAt(at++);
        if (end == separator) {
            return true;
        }
        at += end == '\r' && charAt(at) == '\n' ? 1 : 0;
        line++;
        return false;
    }

    private String cell() {
        int start = at;
        int first = afterSpaces(at);
        String quoted = charAt(first) == '"' ? quoted(first + 1) : null;
        if (quoted != null) {
            return quoted;
        }
        while (!endsCell(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Null if the opening quote turns out to be part of the text. */
    private @Nullable String quoted(int start) {
        StringBuilder cell = new StringBuilder();
        int breaks = 0;
        boolean stray = false;
        boolean backslashes = false;
        for (int i = start; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '\\' && charAt(i + 1) == '"' && (backslashes || (charAt(i + 2) != '"' && !endsCell(i + 2)))) {
                backslashes = true;
                letter = text.charAt(++i);
            } else if (letter == '"' && charAt(i + 1) == '"') {
                i++;
            } else if (letter == '"' && endsCell(afterSpaces(i + 1))) {
                at = afterSpaces(i + 1);
                line += breaks;
                return cell.toString();
            } else if (letter == '"') {
                if (breaks > 0 || (!stray && !quoteComesBeforeTheEnd(i + 1))) {
                    return null;
                }
                stray = true;
            } else if (letter == '\n' || (letter == '\r' && charAt(i + 1) != '\n')) {
                if (stray || backslashes) {
                    return null;
                }
                breaks++;
            }
            cell.append(letter);
        }
        return null;
    }

    private boolean quoteComesBeforeTheEnd(int from) {
        int i = from;
        while (!endsCell(i) && charAt(i) != '"') {
            i++;
        }
        return charAt(i) == '"';
    }

    private int afterSpaces(int from) {
        int i = from;
        while (charAt(i) == ' ' && separator != ' ') {
            i++;
        }
        return i;
    }

    private boolean endsCell(int i) {
        char letter = charAt(i);
        return letter == separator || letter == '\n' || letter == '\r';
    }

    private char charAt(int i) {
        return i < text.length() ? text.charAt(i) : '\n';
    }
}
