package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.table.Records;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of lives. */
final class LivesTable {
    private static final double MOST_IN_A_ROW = 1e12;

    private final Records records;
    private final Table table;
    private final UnitOfTime unit;
    private final int[] rows;
    private final Problems problems = new Problems();
    private final List<Warning> warnings = new ArrayList<>();
    private final LifeData.Builder lives = LifeData.builder();
    private final IntStream.Builder taken = IntStream.builder();
    private final List<Column> unused;
    private int empty;

    /** One row's numbers; NaN where there is none. */
    private record Life(double time, double lower, double upper, double entry, double count) {}

    private LivesTable(Records records, UnitOfTime unit, Set<String> others) {
        this.unused = records.unused().stream()
                .filter(column ->
                        others.stream().noneMatch(header -> Text.key(header).equals(Text.key(column.header()))))
                .toList();
        this.records = records;
        this.table = records.table();
        this.unit = unit;
        this.rows = records.kept();
    }

    static Lives read(TableInput input, Workspace workspace) {
        return read(input, workspace, Set.of()).lives();
    }

    static LifeRows read(TableInput input, Workspace workspace, Set<String> others) {
        LivesTable reading = new LivesTable(input.open(workspace.files(), Headers.OF_LIVES), workspace.unit(), others);
        Lives lives = reading.read();
        int[] taken = reading.taken.build().toArray();
        return new LifeRows(lives, reading.records, life -> taken[life]);
    }

    /** The unit that the headers of the ages name. */
    static Optional<LifeUnit> headerUnit(Records records) {
        return Stream.of(timeColumn(records), records.column("lower"), records.column("upper"), records.column("entry"))
                .flatMap(Optional::stream)
                .flatMap(column -> LifeUnit.inHeader(column.header()).stream())
                .findFirst();
    }

    private static Optional<Column> timeColumn(Records records) {
        List<Column> all = records.table().columns();
        return records.column("time")
                .or(() -> all.size() == 1 && !records.unused().isEmpty() ? Optional.of(all.get(0)) : Optional.empty());
    }

    private Lives read() {
        Optional<Column> time = timeColumn(records);
        if (time.isEmpty()
                && (records.column("lower").isEmpty() || records.column("upper").isEmpty())) {
            throw records.table().headers().stream().anyMatch(Objects.requireNonNull(Headers.OF_A_LOG.get("start")))
                            || records.table().columns().stream().anyMatch(Column::looksLikeDates)
                    ? new BadInputException(
                            records.table().headerPlace(),
                            records.missing("time").problems().get(0).message()
                                    + ". If these are dated failures, give the table to a study as its \"log\"")
                    : records.missing("time");
        }
        refuseTruncation();
        LifeUnit named = headerUnit(records).orElse(LifeUnit.of(unit));
        Headers.refuseOtherUnits(records, rows, named);
        double[] times = ages(time, named);
        IntToDoubleFunction lowers = optional("lower", named);
        boolean endsByTime =
                records.column("upper").isEmpty() && records.column("lower").isPresent();
        IntToDoubleFunction uppers = endsByTime
                ? i -> Double.isNaN(lowers.applyAsDouble(i)) ? Double.NaN : times[i]
                : optional("upper", named);
        IntToDoubleFunction entries = optional("entry", named);
        double[] counts = records.column("count")
                .map(column -> column.numbers(rows, problems))
                .orElse(null);
        Set<Place> unreadable = problems.list().stream().map(Problem::place).collect(Collectors.toSet());
        Column status = records.column("status").or(this::modeAsStatus).orElse(null);
        StatusCodes codes = new StatusCodes(status == null ? "" : status.header());
        boolean byMode = status != null && records.column("status").isEmpty();
        for (int i = 0; i < rows.length; i++) {
            Optional<Censoring> stated = status == null
                    ? Optional.empty()
                    : byMode ? StatusCodes.ofMode(status.text(rows[i])) : codes.read(status.text(rows[i]));
            if (endsByTime
                    && (status == null || stated.equals(Optional.of(Censoring.EXACT)))
                    && !Double.isNaN(lowers.applyAsDouble(i) + times[i])) {
                // Weibull++ gives the last inspection beside the age at which the failure was found.
                stated = Optional.of(Censoring.INTERVAL);
            }
            String fault;
            if (status != null && stated.isEmpty() && !(status.isMissing(rows[i]) && Double.isNaN(times[i]))) {
                fault = status.header() + " is \"" + status.text(rows[i])
                        + "\"; use F or S, 1 or 0, Failed, Suspended, Left or Interval";
            } else {
                fault = add(
                        new Life(
                                times[i],
                                lowers.applyAsDouble(i),
                                uppers.applyAsDouble(i),
                                entries.applyAsDouble(i),
                                counts == null ? 1 : counts[i]),
                        stated.orElse(null),
                        rows[i]);
            }
            if (fault != null && !unreadable.contains(table.place(rows[i]))) {
                problems.add(table.place(rows[i]), fault);
            }
        }
        problems.throwIfAny();
        addWarnings(status, times);
        return new Lives(
                lives.build(),
                named.time() == null ? named : LifeUnit.of(unit),
                null,
                warnings,
                notes(named, status, time),
                Place.of(table.headerPlace().source()));
    }

    /** A column of modes may itself say which units did not fail. */
    private Optional<Column> modeAsStatus() {
        Optional<Column> modes = table.columns().stream()
                .filter(column -> records.column("lower").isEmpty()
                        && Text.key(column.header()).matches("(failure)?(mode|cause)"))
                .filter(column -> Arrays.stream(rows)
                        .anyMatch(row -> StatusCodes.ofMode(column.text(row)).equals(Optional.of(Censoring.RIGHT))))
                .findFirst();
        modes.ifPresent(column -> warnings.add(new Warning(
                "status-from-mode",
                "The table has no status, so rows whose \"" + column.header()
                        + "\" says suspended or censored were read as suspensions.")));
        return modes;
    }

    private void refuseTruncation() {
        unused.stream()
                .filter(column -> Text.key(column.header()).matches("trun(c.*|time|type)"))
                .findFirst()
                .ifPresent(column -> {
                    throw new BadInputException(
                            table.headerPlace(),
                            "\"" + column.header()
                                    + "\" says that the lives are truncated, and a fit that ignored it would be wrong; if it is the age at which observation began,"
                                    + " name it with columns: {entry: " + column.header()
                                    + "}. Right truncation cannot be fitted: add the units that survived, as suspensions");
                });
    }

    private IntToDoubleFunction optional(String ours, LifeUnit named) {
        double[] ages = records.column(ours).isEmpty() ? null : ages(records.column(ours), named);
        return i -> ages == null ? Double.NaN : ages[i];
    }

    private double[] ages(Optional<Column> given, LifeUnit named) {
        if (given.isEmpty()) {
            return filled(Double.NaN);
        }
        Column column = given.get();
        UnitOfTime own = LifeUnit.inHeader(column.header()).orElse(named).time();
        if ((own == null) != (named.time() == null)) {
            problems.add(
                    table.headerPlace(),
                    "\"" + column.header() + "\" cannot be converted to " + named.name()
                            + "; give all ages in one unit");
        }
        return own == null
                ? column.numbers(rows, problems)
                : Arrays.stream(column.times(rows, own, problems))
                        .map(age -> own.convert(age, unit))
                        .toArray();
    }

    private double[] filled(double value) {
        double[] all = new double[rows.length];
        Arrays.fill(all, value);
        return all;
    }

    /** Adds the row, or says what is wrong with it. */
    private @Nullable String add(Life life, @Nullable Censoring stated, int row) {
        if (!(life.count() >= 0 && life.count() <= MOST_IN_A_ROW && life.count() == Math.rint(life.count()))) {
            return quote("count", row) + "; it must be a whole number of units";
        }
        boolean bounded = !Double.isNaN(life.lower()) || !Double.isNaN(life.upper());
        Censoring censoring = stated != null
                ? stated
                : !bounded
                        ? Censoring.EXACT
                        : Double.isNaN(life.lower())
                                ? Censoring.LEFT
                                : Double.isNaN(life.upper()) ? Censoring.RIGHT : Censoring.INTERVAL;
        boolean byTime = !Double.isNaN(life.time()) && censoring != Censoring.INTERVAL && (stated != null || !bounded);
        double lower = byTime ? life.time() : life.lower();
        double upper = byTime ? life.time() : life.upper();
        String lowerName = byTime
                        || (!bounded
                                && censoring != Censoring.INTERVAL
                                && records.column("lower").isEmpty())
                ? "time"
                : "lower";
        String upperName = lowerName.equals("time") ? "time" : "upper";
        double entry = Double.isNaN(life.entry()) ? 0 : life.entry();
        if (censoring != Censoring.LEFT && !(lower >= 0)) {
            return quote(lowerName, row) + "; a life must be positive"
                    + (Double.isNaN(lower) ? ", so fill it in, or leave such rows out with where and \"> 0\"" : "");
        }
        if (censoring != Censoring.RIGHT && !(upper > 0)) {
            return quote(upperName, row) + "; a life must be positive";
        }
        if (lower > upper) {
            return quote("lower", row) + " and " + quote("upper", row) + "; the lower must not exceed the upper";
        }
        if (lower < upper && (censoring == Censoring.RIGHT || (censoring == Censoring.LEFT && lower > entry))) {
            return "the status says that one end is open, but lower and upper differ; empty one, or make the status Interval";
        }
        double reached = censoring == Censoring.LEFT || (lower == 0 && censoring != Censoring.RIGHT) ? entry : lower;
        if (entry < 0 || entry > reached || (censoring != Censoring.RIGHT && entry >= upper)) {
            return quote("entry", row)
                    + "; observation must begin at an age from 0 up to the life, and before a failure";
        }
        if (life.count() == 0 || (censoring == Censoring.RIGHT && lower == 0)) {
            empty++;
            return null;
        }
        taken.add(row);
        if (censoring == Censoring.RIGHT) {
            lives.suspension(lower, (long) life.count(), entry);
        } else {
            lives.failureBetween(reached, upper, (long) life.count(), entry);
        }
        return null;
    }

    private String quote(String ours, int row) {
        Optional<Column> column = ours.equals("time")
                ? timeColumn(records)
                : records.column(ours).or(() -> ours.equals("upper") ? timeColumn(records) : Optional.empty());
        return column.map(Column::header)
                        .filter(header -> !header.matches("column \\d+"))
                        .orElse(ours) + " is "
                + column.filter(found -> !found.text(row).isEmpty())
                        .map(found -> found.text(row))
                        .orElse("empty");
    }

    private void addWarnings(@Nullable Column status, double[] times) {
        warnings.addAll(table.warnings());
        if (status != null && rows.length < table.size()) {
            StatusCodes codes = new StatusCodes(status.header());
            IntPredicate suspended = row -> codes.read(status.text(row))
                    .or(() -> StatusCodes.ofMode(status.text(row)))
                    .equals(Optional.of(Censoring.RIGHT));
            if (Arrays.stream(rows).noneMatch(suspended)
                    && IntStream.range(0, table.size()).anyMatch(suspended)) {
                warnings.add(new Warning(
                        "suspensions-dropped",
                        "\"where\" leaves out every suspension, which makes lives look too short if any of those units belong here."
                                + " To fit one failure mode, keep all the rows and use \"competing\"."));
            }
        }
        if (empty > 0) {
            warnings.add(new Warning(
                    "empty-rows",
                    "Rows with a count of 0, or suspended at age 0, say nothing and were left out: " + empty + "."));
        }
        if (status == null
                && records.column("lower").isEmpty()
                && table.columns().size() > 1) {
            unused.stream()
                    .filter(column -> {
                        StatusCodes codes = new StatusCodes("");
                        return Arrays.stream(rows)
                                .allMatch(row -> codes.read(column.text(row)).isPresent());
                    })
                    .findFirst()
                    .ifPresent(column -> warnings.add(new Warning(
                            "status-unused",
                            "Every row was taken as a failure, though \"" + column.header()
                                    + "\" looks like a status. If it is one, name it with columns: {status: "
                                    + column.header() + "}.")));
        }
        if (status != null
                && Text.key(status.header()).matches("censor(ing)?")
                && status.text(rows[0]).matches("[01]")) {
            warnings.add(new Warning(
                    "status-assumed",
                    "Under \"" + status.header()
                            + "\", 1 was read as a failure. If it marks a suspension, head the column \"censored\"."));
        }
        double last = times[times.length - 1];
        if (times.length > 3 && Math.abs(Arrays.stream(times).sum() - 2 * last) < 1e-9 * last) {
            warnings.add(
                    new Warning(
                            "totals-row",
                            table.place(rows[rows.length - 1])
                                    + " equals the sum of the rows above it, and was fitted as a life. Delete it if it is a total."));
        }
    }

    private List<String> notes(LifeUnit named, @Nullable Column status, Optional<Column> time) {
        List<String> notes = new ArrayList<>(List.of(records.provenance(rows.length)));
        List<String> ignored = unused.stream()
                .filter(column -> !time.equals(Optional.of(column)) && !column.equals(status))
                .map(Column::header)
                .toList();
        if (!ignored.isEmpty()) {
            notes.add("Columns not used: " + Words.listed(ignored) + ".");
        }
        if (status == null && records.column("lower").isEmpty()) {
            notes.add(
                    "The table has no status, so every row is a failure. Leaving out units that still run makes lives look short.");
        }
        notes.add(
                named.time() == null
                        ? "Lives are in " + named.name() + ", not in time, and nothing was converted."
                        : headerUnit(records).isEmpty()
                                ? "No header names a unit, so the lives are taken to be in " + unit.plural() + "."
                                : "The table's lives are in " + named.name()
                                        + (named.time() == unit
                                                ? "."
                                                : ", and were converted to " + unit.plural() + "."));
        return notes;
    }
}
