package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.TableSettings.DateOrder;
import dev.ramsgate.data.table.TableSettings.DecimalMark;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides the order of a column's dates, and reads them. */
final class DateReader {
    /** Excel's day numbers from 1927 to 2119. A number outside them is more likely hours, or a year. */
    private static final double FIRST_SERIAL = 10_000;

    private static final double LAST_SERIAL = 80_000;

    private final Column column;
    private final Table table;
    private final Problems problems;

    DateReader(Column column, Problems problems) {
        this.column = column;
        this.table = column.table;
        this.problems = problems;
    }

    List<Optional<Timestamp>> read(int[] rows) {
        List<Optional<DateForm>> forms = IntStream.range(0, table.size())
                .mapToObj(row ->
                        column.cell(row) instanceof String text ? DateForm.parse(text) : Optional.<DateForm>empty())
                .toList();
        DateOrder order = order(forms.stream()
                .flatMap(Optional::stream)
                .filter(form -> !form.isSettled())
                .toList());
        List<Optional<Timestamp>> dates = IntStream.range(0, table.size())
                .mapToObj(
                        row -> forms.get(row).isPresent() ? forms.get(row).get().read(order) : typed(column.cell(row)))
                .toList();
        boolean zones = forms.stream().flatMap(Optional::stream).anyMatch(DateForm::isZoned);
        for (int row : rows) {
            if (dates.get(row).isEmpty() && !column.isMissing(row)) {
                problems.add(
                        table.place(row),
                        column.header() + " is \"" + column.text(row) + "\"; "
                                + (forms.get(row)
                                                .filter(form -> !form.isSettled())
                                                .isPresent()
                                        ? "that is no date when read as " + words(order)
                                                + ", as this column is; correct it"
                                        : "it must be a date, as in 2024-01-31 or 2024-01-31 14:30"));
            } else if (zones
                    && dates.get(row).filter(Timestamp::hasTimeOfDay).isPresent()
                    && forms.get(row).filter(DateForm::isZoned).isEmpty()) {
                problems.add(
                        table.place(row),
                        column.header() + " has no time zone here, though other rows have; give all or none");
            }
        }
        // A column that is all midnights holds dates alone, however it was saved.
        boolean times = dates.stream()
                .flatMap(Optional::stream)
                .anyMatch(date -> !date.time().toLocalTime().equals(LocalTime.MIDNIGHT));
        return Arrays.stream(rows)
                .mapToObj(row -> dates.get(row).map(date -> times ? date : new Timestamp(date.time(), false)))
                .toList();
    }

    private Optional<Timestamp> typed(Object cell) {
        if (cell instanceof LocalDateTime date) {
            return Optional.of(new Timestamp(date, true));
        }
        double serial = cell instanceof Double number
                ? number
                : NumberForm.read(cell.toString().replace(',', '.'), DecimalMark.POINT);
        if (!(serial >= FIRST_SERIAL && serial <= LAST_SERIAL)) {
            return cell instanceof Double && serial == Math.rint(serial)
                    ? DateForm.parse(String.valueOf((long) serial)).flatMap(form -> form.read(DateOrder.YMD))
                    : Optional.empty();
        }
        String note = "Excel day numbers in \"" + column.header() + "\"";
        if (!table.reading.notes().contains(note)) {
            table.reading.notes().add(note);
        }
        return Optional.of(new Timestamp(DateForm.ofSerial(serial), true));
    }

    private DateOrder order(List<DateForm> open) {
        DateOrder stated = table.reading.settings().dates();
        if (stated != null || open.isEmpty()) {
            return Objects.requireNonNullElse(stated, DateOrder.YMD);
        }
        List<DateOrder> orders = likeliest(
                Arrays.stream(DateOrder.values()).filter(open.get(0)::suggests).toList(), open);
        if (differ(orders, open)) {
            orders = likeliest(
                    orders,
                    table.columns().stream()
                            .flatMap(Column::texts)
                            .flatMap(text -> DateForm.parse(text).stream())
                            .filter(form -> !form.isSettled())
                            .toList());
        }
        if (differ(orders, open)) {
            problems.add(
                    table.headerPlace(),
                    "the dates in \"" + column.header() + "\" can be read as "
                            + orders.stream().map(DateReader::words).collect(Collectors.joining(" or as ")) + "; set "
                            + Spelling.choices(orders.stream()
                                    .map(order -> "dates: " + Text.fold(order.name()))
                                    .toList()));
        }
        table.reading.notes().add(words(orders.get(0)) + " in \"" + column.header() + "\"");
        return orders.get(0);
    }

    /** The orders under which the most dates exist. */
    private static List<DateOrder> likeliest(List<DateOrder> orders, List<DateForm> forms) {
        return Objects.requireNonNull(orders.stream()
                        .collect(Collectors.groupingBy(
                                order -> forms.stream()
                                        .filter(form -> form.read(order).isPresent())
                                        .count(),
                                TreeMap::new,
                                Collectors.toList()))
                        .lastEntry())
                .getValue();
    }

    private static boolean differ(List<DateOrder> orders, List<DateForm> forms) {
        return orders.size() > 1
                && forms.stream()
                        .anyMatch(form ->
                                orders.stream().map(form::read).distinct().count() > 1);
    }

    private static String words(DateOrder order) {
        return switch (order) {
            case DMY -> "day/month/year";
            case MDY -> "month/day/year";
            case YMD -> "year/month/day";
        };
    }
}
