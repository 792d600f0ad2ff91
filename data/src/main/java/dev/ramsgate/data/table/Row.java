package dev.ramsgate.data.table;

import dev.ramsgate.engine.units.Time;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row as it was saved. A cell is a trimmed String, or from a workbook a Double, a LocalDateTime or a Time, whose
 * meaning is beyond doubt.
 */
abstract class Row {
    final int line;

    Row(int line) {
        this.line = line;
    }

    static Row of(int line, List<Object> values) {
        Object[] cells = values.toArray();
        return new Row(line) {
            @Override
            int length() {
                return cells.length;
            }

            @Override
            Object cell(int column) {
                return column < cells.length ? cells[column] : "";
            }
        };
    }

    /** Empty cells included. */
    abstract int length();

    abstract Object cell(int column);

    /** True only if that is so, and cheap to tell. Such a row is no remark or total. */
    boolean startsWithDigit() {
        return false;
    }

    /** Whether a quoted cell of a text file holds a line break. */
    boolean spansLines() {
        return false;
    }

    String text(int column) {
        Object cell = cell(column);
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (cell instanceof Time time) {
            return time.amount() + " " + time.unit().symbol();
        }
        return cell instanceof LocalDateTime date ? date.toString().replaceFirst("T00:00$", "") : cell.toString();
    }

    /** The first cell that holds anything, or else "". */
    String firstText() {
        for (int column = 0; column < length(); column++) {
            String text = text(column);
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    List<String> filled() {
        return IntStream.range(0, length())
                .mapToObj(this::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
