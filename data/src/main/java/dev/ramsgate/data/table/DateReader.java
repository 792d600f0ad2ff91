package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.TableSettings.DateOrder;
import dev.ramsgate.data.table.TableSettings.DecimalMark;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides the order of a column's dates, and reads them. */
public final class DateReader {
    /** Excel's day numbers from 1927 to 2119. A number outside them is more likely hours, or a year. */
    private static final double FIRST_SERIAL = 10_000;

    private static final double LAST_SERIAL = 80_000;

    private final Column column;
    private final Table table;
    private final DateOrder order;
    private boolean zoned;
    /** A column that is all midnights holds dates alone, however it was saved. */
    private boolean timed;

    DateReader(Column column, Problems problems) {
        this.column = column;
        this.table = column.table;
        Map<Long, DateForm> open = new LinkedHashMap<>();
        boolean serials = false;
        for (int row = 0; row < table.size(); row++) {
            Object cell = column.cell(row);
            DateForm form = cell instanceof String text ? DateForm.parse(text).orElse(null) : null;
            if (form != null) {
                zoned |= form.isZoned();
                timed |= !form.isMidnight();
                if (!form.isSettled()) {
                    open.putIfAbsent(form.day(), form);
                }
            } else if (!"".equals(cell)) {
                timed |= typed(cell)
                        .filter(date -> !date.time().toLocalTime().equals(LocalTime.MIDNIGHT))
                        .isPresent();
                serials |= !Double.isNaN(serial(cell));
            }
        }
        if (serials) {
            table.reading.notes().add("Excel day numbers in \"" + column.header() + "\"");
        }
        order = order(List.copyOf(open.values()), problems);
    }

    /** Whether the times were written with a zone, and so are read in UTC. */
    public boolean isZoned() {
        return zoned;
    }

    /** Null where the cell is missing, or is reported to {@code fault}. */
    public @Nullable Timestamp read(int row, Consumer<String> fault) {
        Object cell = column.cell(row);
        if (cell instanceof String text && Text.isMissing(text)) {
            return null;
        }
        DateForm form = cell instanceof String text ? DateForm.parse(text).orElse(null) : null;
        Timestamp date = (form != null ? form.read(order) : typed(cell)).orElse(null);
        if (date == null) {
            // SAP writes no date as zeros.
            if (!column.text(row).matches("0[-0./ :]{7,}")) {
                fault.accept(column.header() + " is \"" + column.text(row) + "\"; "
                        + (form != null && !form.isSettled()
                                ? "that is no date when read as " + words(order) + ", as this column is; correct it"
                                : "it must be a date, as in 2024-01-31 or 2024-01-31 14:30"));
            }
            return null;
        }
        if (zoned && date.hasTimeOfDay() && (form == null || !form.isZoned())) {
            fault.accept(column.header() + " has no time zone here, though other rows have; give all or none");
        }
        return timed || !date.hasTimeOfDay() ? date : new Timestamp(date.time(), false);
    }

    private static Optional<Timestamp> typed(Object cell) {
        if (cell instanceof LocalDateTime date) {
            return Optional.of(new Timestamp(date, true));
        }
        double serial = serial(cell);
        if (!Double.isNaN(serial)) {
            return Optional.of(new Timestamp(DateForm.ofSerial(serial), true));
        }
        return cell instanceof Double number && number == Math.rint(number)
                ? DateForm.parse(String.valueOf(number.longValue())).flatMap(form -> form.read(DateOrder.YMD))
                : Optional.empty();
    }

    /** NaN unless the cell is one of Excel's day numbers. */
    private static double serial(Object cell) {
        double number = cell instanceof Double exact
                ? exact
                : cell instanceof String text ? NumberForm.read(text.replace(',', '.'), DecimalMark.POINT) : Double.NaN;
        return number >= FIRST_SERIAL && number <= LAST_SERIAL ? number : Double.NaN;
    }

    private DateOrder order(List<DateForm> open, Problems problems) {
        DateOrder stated = table.reading.settings().dates();
        if (stated != null || open.isEmpty()) {
            return Objects.requireNonNullElse(stated, DateOrder.YMD);
        }
        List<DateOrder> orders = likeliest(
                Arrays.stream(DateOrder.values()).filter(open.get(0)::suggests).toList(), open);
        if (differ(orders, open)) {
            Map<Long, DateForm> anywhere = new HashMap<>();
            table.columns().stream()
                    .flatMap(Column::texts)
                    .flatMap(text -> DateForm.parse(text).stream())
                    .filter(form -> !form.isSettled())
                    .forEach(form -> anywhere.putIfAbsent(form.day(), form));
            orders = likeliest(orders, anywhere.values());
        }
        if (differ(orders, open)) {
            problems.add(
                    table.headerPlace(),
                    "the dates in \"" + column.header() + "\" can be read as "
                            + orders.stream().map(DateReader::words).collect(Collectors.joining(" or as ")) + "; set "
                            + Spelling.choices(orders.stream()
                                    .map(one -> "dates: " + Text.fold(one.name()))
                                    .toList()));
        }
        table.reading.notes().add(words(orders.get(0)) + " in \"" + column.header() + "\"");
        return orders.get(0);
    }

    /** The orders under which the most dates exist. */
    private static List<DateOrder> likeliest(List<DateOrder> orders, Collection<DateForm> forms) {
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
