package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.life.FailureLog;
import dev.ramsgate.engine.life.History;
import dev.ramsgate.engine.life.Moment;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.table.Records;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a log of dated failures into each tag's history, on a clock of seconds. */
final class LogTable {

    private final LogInput input;
    private final Records records;
    private final Table table;
    private final UnitOfTime unit;
    private final int[] everyRow;
    private final BitSet failures = new BitSet();
    private final BitSet renewals = new BitSet();
    private final BitSet used = new BitSet();
    private final Map<String, List<Integer>> rowsOfTags = new TreeMap<>();
    private final Problems problems = new Problems();
    private final List<Warning> warnings = new ArrayList<>();

    private LogTable(LogInput input, Workspace workspace) {
        this.input = input;
        this.records = input.table().open(workspace.files(), Headers.OF_A_LOG);
        this.table = records.table();
        this.unit = workspace.unit();
        this.everyRow = IntStream.range(0, table.size()).toArray();
    }

    static Lives read(LogInput input, Workspace workspace) {
        return new LogTable(input, workspace).read();
    }

    static Map<String, Lives> groups(LogInput input, String by, Place place, Workspace workspace) {
        Records records = input.table().open(workspace.files(), Headers.OF_A_LOG);
        Column column = records.column(by, place);
        Set<String> values = new TreeSet<>(Comparator.comparing(Text::fold));
        Arrays.stream(records.kept()).mapToObj(column::text).forEach(values::add);
        LifeRows.refuseTooMany(values.size(), place);
        Map<String, Lives> groups = new LinkedHashMap<>();
        values.forEach(value ->
                groups.put(value.isEmpty() ? LifeRows.NOT_RECORDED : value, read(input.keeping(by, value), workspace)));
        return groups;
    }

    private Lives read() {
        Column start = records.column("start").orElseThrow(() -> records.missing("start"));
        pickRows();
        Optional<Double> since = date("since", input.since());
        Optional<Double> until = date("until", input.until());
        if (since.isPresent() && until.isPresent() && since.get() >= until.get()) {
            problems.add(input.table().origin().of("until"), "until is not after since; swap them");
        }
        List<Optional<Moment>> starts = moments(start);
        List<Optional<Moment>> ends =
                records.column("end").map(this::moments).orElse(Collections.nCopies(table.size(), Optional.empty()));
        double[] meter = readings();
        used.stream().forEach(row -> checkRow(row, start, starts.get(row), ends.get(row)));
        problems.throwIfAny();

        Map<String, History> histories = new LinkedHashMap<>();
        for (List<Integer> rows : population(since.isPresent())) {
            History.Builder history =
                    History.builder().utilisation(Objects.requireNonNullElse(input.utilisation(), 1.0));
            since.ifPresent(history::since);
            until.or(() -> rows.stream()
                            .flatMap(row -> Stream.concat(starts.get(row).stream(), ends.get(row).stream()))
                            .map(Moment::time)
                            .max(Double::compare))
                    .ifPresent(history::until);
            for (int row : rows) {
                starts.get(row).ifPresent(moment -> record(history, row, moment, ends.get(row), meter[row]));
            }
            histories.put(
                    records.column("tag")
                            .map(tag -> Text.plain(tag.text(rows.get(0))))
                            .orElse("the item"),
                    history.build());
        }
        FailureLog log = FailureLog.of(histories.values());
        warnings.addAll(table.warnings());
        warnings.addAll(LogWarnings.of(log.adjustments(), records.column("end").isPresent()));
        double perSecond = UnitOfTime.SECONDS.convert(1, unit);
        boolean calendar =
                input.utilisation() == null && records.column("meter").isEmpty();
        double span = since.isPresent()
                        && until.isPresent()
                        && records.column("meter").isEmpty()
                ? (until.get() - since.get()) * Objects.requireNonNullElse(input.utilisation(), 1.0) * perSecond
                : Double.NaN;
        LogExtent extent =
                new LogExtent(log.adjustments(), histories.size(), since.isPresent() && until.isPresent(), span);
        return new Lives(
                log.lives().scaled(perSecond),
                LifeUnit.of(unit),
                new Lives.Log(log.timesToRestore().scaled(perSecond), log.trend(), calendar, List.of(), extent, () -> {
                    Map<String, List<Recurrences>> tags = new LinkedHashMap<>();
                    histories.forEach((tag, history) ->
                            tags.put(tag, FailureLog.of(List.of(history)).recurrences()));
                    return Lives.Log.scaled(tags, perSecond);
                }),
                warnings,
                notes(histories.size(), calendar),
                input.table().origin().place());
    }

    private void pickRows() {
        Arrays.stream(records.kept()).forEach(failures::set);
        if (!input.renewals().isEmpty()) {
            Map<String, List<String>> conditions =
                    new LinkedHashMap<>(input.table().where());
            conditions
                    .keySet()
                    .removeIf(header ->
                            input.renewals().keySet().stream().map(Text::key).anyMatch(Text.key(header)::equals));
            conditions.putAll(input.renewals());
            Arrays.stream(records.matching(conditions, "renewals")).forEach(renewals::set);
            if (renewals.isEmpty()) {
                warnings.add(
                        new Warning(
                                "no-renewals",
                                "No row meets both \"renewals\" and the rest of \"where\", so no life was censored by a renewal."));
            }
        }
        used.or(failures);
        used.or(renewals);
        Optional<Column> tag = records.column("tag");
        for (int row : everyRow) {
            rowsOfTags
                    .computeIfAbsent(
                            tag.map(column -> Text.fold(column.text(row))).orElse(""), name -> new ArrayList<>())
                    .add(row);
        }
    }

    private Optional<Double> date(String key, @Nullable String written) {
        try {
            return Optional.ofNullable(written)
                    .map(text -> Timestamp.parse(text).seconds());
        } catch (IllegalArgumentException unreadable) {
            problems.add(input.table().origin().of(key), key + ": " + unreadable.getMessage());
            return Optional.empty();
        }
    }

    /** Rows that are not used may hold anything, but their dates still show how long a tag was watched. */
    private List<Optional<Moment>> moments(Column column) {
        Problems anywhere = new Problems();
        List<Optional<Timestamp>> dates = column.dates(everyRow, anywhere);
        if (!anywhere.isEmpty()) {
            column.dates(used.stream().toArray(), problems);
            warnings.add(new Warning(
                    "unreadable-dates",
                    "Some rows that \"where\" leaves out have unreadable dates, so they do not count"
                            + " towards the end of observation. The first is "
                            + anywhere.list().get(0).place() + "."));
        }
        return dates.stream().map(date -> date.map(Timestamp::moment)).toList();
    }

    private double[] readings() {
        Column meter = records.column("meter").orElse(null);
        if (meter == null) {
            return Arrays.stream(everyRow).mapToDouble(row -> Double.NaN).toArray();
        }
        UnitOfTime own =
                LifeUnit.inHeader(meter.header()).orElse(LifeUnit.of(unit)).time();
        if (own == null) {
            throw new BadInputException(
                    table.headerPlace(),
                    "\"" + meter.header() + "\" is not a meter of running time; give such lives as data");
        }
        double[] readings = Arrays.stream(meter.times(everyRow, own, problems))
                .map(reading -> own.convert(reading, UnitOfTime.SECONDS))
                .toArray();
        Arrays.stream(everyRow)
                .filter(row -> readings[row] < 0)
                .forEach(row -> problems.add(
                        table.place(row),
                        meter.header() + " is " + meter.text(row) + "; a reading cannot be negative"));
        return readings;
    }

    private void checkRow(int row, Column startColumn, Optional<Moment> start, Optional<Moment> end) {
        if (startColumn.isMissing(row)) {
            problems.add(
                    table.place(row),
                    startColumn.header() + " is empty; give the date, or leave the row out with \"where\"");
        } else if (start.isPresent() && end.isPresent() && end.get().isBefore(start.get())) {
            problems.add(
                    table.place(row),
                    "this ends on " + records.column("end").orElseThrow().text(row) + ", before it starts on "
                            + startColumn.text(row) + "; correct one of them");
        }
        records.column("tag")
                .filter(tag -> tag.text(row).isEmpty())
                .ifPresent(tag -> problems.add(table.place(row), tag.header() + " is empty; say which item this is"));
    }

    private void record(History.Builder history, int row, Moment start, Optional<Moment> end, double reading) {
        if (reading >= 0) {
            history.reading(start.time(), reading);
        }
        if (renewals.get(row)) {
            end.ifPresentOrElse(back -> history.renewal(start, back), () -> history.renewal(start));
        } else if (failures.get(row)) {
            end.ifPresentOrElse(back -> history.failure(start, back), () -> history.failure(start));
        }
    }

    /**
     * The tags under observation. One that never failed in this way is a suspension from {@code since}, unless
     * {@code where} rules it out by something that describes tags, such as their type, and not events.
     */
    private List<List<Integer>> population(boolean fromNew) {
        Map<String, List<String>> ofTags = new LinkedHashMap<>(input.table().where());
        ofTags.keySet().removeIf(header -> {
            Column column = table.column(header).orElseThrow();
            return !fromNew
                    || rowsOfTags.values().stream()
                            .anyMatch(rows -> rows.stream()
                                            .map(row -> Text.fold(column.text(row)))
                                            .distinct()
                                            .count()
                                    > 1);
        });
        BitSet eligible = new BitSet();
        Arrays.stream(records.matching(ofTags, "where")).forEach(eligible::set);
        return rowsOfTags.entrySet().stream()
                .filter(tag -> tag.getValue().stream().anyMatch(used::get)
                        || (fromNew
                                && !tag.getKey().isEmpty()
                                && eligible.get(tag.getValue().get(0))))
                .map(Map.Entry::getValue)
                .toList();
    }

    private int onlyRenewals() {
        return (int) renewals.stream().filter(row -> !failures.get(row)).count();
    }

    private List<String> notes(int tags, boolean calendar) {
        Double utilisation = input.utilisation();
        return List.of(
                records.provenance(used.cardinality() - onlyRenewals())
                        + (renewals.isEmpty()
                                ? ""
                                : " Rows read as renewals, which censor a life: "
                                        + Digits.places(renewals.cardinality(), 0) + "."),
                (tags == 1 ? "The log is of one item" : "The lives of " + tags + " tags are pooled")
                        + ", and each repair is taken as a renewal. "
                        + (input.since() == null
                                ? "The time before a first failure is not counted"
                                : "The first life runs from " + input.since())
                        + "; the last is censored at "
                        + Objects.requireNonNullElse(input.until(), "the tag's last record") + ".",
                calendar
                        ? "Lives are calendar time, idle spells included."
                        : utilisation == null || records.column("meter").isPresent()
                                ? "Lives are running time, from the meter readings."
                                : "Lives are running time, at a utilisation of " + Digits.exactPercent(utilisation)
                                        + ".");
    }
}
