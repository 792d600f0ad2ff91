package dev.ramsgate.study.kinds.worksheet;

import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.MergedCells;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.kinds.table.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which blank cells of a worksheet continue the cell above. */
final class FillDown {
    private final Records records;
    private final List<Heading> headings;
    private final MergedCells merged;
    private final Map<Column, String> above = new HashMap<>();

    private FillDown(Records records, List<Heading> headings, MergedCells merged) {
        this.records = records;
        this.headings = headings.stream()
                .filter(heading -> records.column(heading.key()).isPresent())
                .toList();
        this.merged = merged;
    }

    static Table of(Records records, List<Heading> headings, MergedCells merged) {
        FillDown fill = new FillDown(records, headings, merged);
        List<Set<Column>> continued = new ArrayList<>();
        for (int row = 0; row < records.table().size(); row++) {
            continued.add(fill.next(row));
        }
        return records.table().filledDown((row, column) -> continued.get(row).contains(column));
    }

    private Set<Column> next(int row) {
        Set<Column> continued = new HashSet<>();
        records.table().columns().stream()
                .filter(column -> merged.continues(row, column))
                .forEach(continued::add);
        int start = headings.stream()
                .filter(heading -> heading.level() > 0 && isNew(column(heading), row))
                .mapToInt(Heading::level)
                .min()
                .orElse(Integer.MAX_VALUE);
        headings.stream()
                .filter(heading -> heading.level() > 0 && heading.level() < start)
                .map(this::column)
                .forEach(continued::add);
        continued.removeIf(column -> !column.text(row).isEmpty());
        headings.stream()
                .filter(heading -> records.column(heading.leader())
                        .filter(continued::contains)
                        .isPresent())
                .map(this::column)
                .filter(column -> column.text(row).isEmpty())
                .toList()
                .forEach(continued::add);
        records.column(Heading.ID).ifPresent(continued::remove);
        records.table().columns().stream()
                .filter(column -> !continued.contains(column))
                .forEach(column -> above.put(column, Text.fold(column.text(row))));
        return continued;
    }

    private boolean isNew(Column column, int row) {
        return !column.text(row).isEmpty() && !Text.fold(column.text(row)).equals(above.get(column));
    }

    private Column column(Heading heading) {
        return records.column(heading.key()).orElseThrow();
    }
}
