package dev.ramsgate.study.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Builds a table from a list, so that each header stands beside the cell that goes under it. */
public final class Columns<T> {
    private final List<String> headers = new ArrayList<>();
    private final List<Function<T, Cell>> cells = new ArrayList<>();

    public Columns<T> add(String header, Function<T, Cell> cell) {
        headers.add(header);
        cells.add(cell);
        return this;
    }

    public Columns<T> text(String header, Function<T, String> text) {
        return add(header, row -> Cell.text(text.apply(row)));
    }

    public Columns<T> number(String header, ToDoubleFunction<T> number) {
        return add(header, row -> Cell.number(number.applyAsDouble(row)));
    }

    public Columns<T> percent(String header, ToDoubleFunction<T> share) {
        return add(header, row -> Cell.percent(share.applyAsDouble(row)));
    }

    public Exhibit.Grid grid(String title, String caption, Collection<T> rows, Exhibit.Grid.Reach reach) {
        return new Exhibit.Grid(
                title,
                caption,
                List.copyOf(headers),
                rows.stream()
                        .map(row -> cells.stream().map(cell -> cell.apply(row)).toList())
                        .toList(),
                reach);
    }
}
