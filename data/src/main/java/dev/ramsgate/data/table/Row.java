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
final class Row {
    final int line;
    private final Object[] cells;

    Row(int line, List<Object> cells) {
        this.line = line;
        this.cells = cells.toArray();
    }

    /** Empty cells included. */
    int length() {
        return cells.length;
    }

    Object cell(int column) {
        return column < cells.length ? cells[column] : "";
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
        for (int column = 0; column < cells.length; column++) {
            if (!"".equals(cells[column])) {
                return text(column);
            }
        }
        return "";
    }

    List<String> filled() {
        return IntStream.range(0, cells.length)
                .mapToObj(this::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
