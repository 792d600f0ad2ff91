package dev.ramsgate.study.kinds.rcm;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.fmea.FailureMode;
import dev.ramsgate.study.kinds.fmea.FailureMode.Consequence;
import dev.ramsgate.study.kinds.fmea.FailureModes;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.kinds.worksheet.Heading;
import dev.ramsgate.study.kinds.worksheet.Line;
import dev.ramsgate.study.kinds.worksheet.Worksheet;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The failure modes: the worksheet's rows, or an FMEA's with the worksheet's columns added. */
final class RcmSheet {
    private static final List<String> TEXTS = List.of(
            Headings.TAG,
            Headings.COMPONENT,
            Headings.FUNCTION,
            Headings.FUNCTIONAL_FAILURE,
            Headings.MODE,
            Headings.CAUSE,
            Headings.EFFECT,
            Headings.FIT,
            Headings.GROUP,
            Headings.DISTRIBUTION,
            Headings.TECHNIQUE,
            Headings.TASK,
            Headings.JUSTIFICATION,
            Headings.TEAM,
            Headings.STATUS);
    /** No life, warning or interval is likely to be so short, and a number of months or years is. */
    private static final double FEW_HOURS = 100;

    private static final List<Amount> LONG_TIMES =
            List.of(Amount.SCALE, Amount.MTTF, Amount.PF_INTERVAL, Amount.INTERVAL, Amount.STATUTORY_INTERVAL);
    /** An interval of up to two years in days. */
    private static final double DAYS_TAKEN_FOR_HOURS = 731;

    private static final List<Amount> FREQUENCIES = List.of(Amount.DEMAND_RATE, Amount.TOLERABLE_RATE);
    private static final List<String> IDENTITY =
            List.of(Headings.TAG, Headings.COMPONENT, Headings.MODE, Headings.CAUSE);

    final List<Heading> headings;
    final @Nullable Worksheet worksheet;
    final List<ModeRow> rows = new ArrayList<>();
    final DueDates dates;

    private final RcmInput input;
    private final Workspace workspace;

    RcmSheet(RcmInput input, @Nullable FailureModes fmea, Workspace workspace) {
        this.input = input;
        this.workspace = workspace;
        headings = Headings.of(fmea == null);
        TableInput table = input.worksheet();
        worksheet = table == null ? null : Worksheet.read(table, headings, workspace.files(), workspace.problems());
        List<Line> lines = worksheet == null ? List.of() : worksheet.lines();
        if (fmea == null) {
            Objects.requireNonNull(worksheet).require(Headings.MODE, Headings.COMPONENT);
            readOwn(lines);
        } else {
            readAdded(lines, fmea.rows());
        }
        if (rows.isEmpty()) {
            throw new BadInputException(
                    input.origin().of("worksheet"), "there are no failure modes; add a row for each");
        }
        rows.forEach(this::check);
        dates = new DueDates(input, rows, workspace.problems());
    }

    List<Warning> warnings() {
        if (worksheet == null) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>(worksheet.warnings());
        List<String> unused = headings.stream()
                .map(Heading::key)
                .filter(key -> !worksheet.has(key))
                .toList();
        for (String header : worksheet.extraHeaders()) {
            Spelling.nearest(Text.fold(header).replace(' ', '_'), unused)
                    .ifPresent(meant -> warnings.add(new Warning(
                            "unread-column",
                            "The column \"" + header + "\" is kept but not used. If it is " + meant
                                    + ", head it so.")));
        }
        unitLeftOut(worksheet).ifPresent(warnings::add);
        return warnings;
    }

    private Optional<Warning> unitLeftOut(Worksheet written) {
        UnitOfTime unit = workspace.unit();
        AmountReader reader = new AmountReader(written, unit);
        List<String> cells = rows.stream()
                .flatMap(row -> Stream.concat(LONG_TIMES.stream(), FREQUENCIES.stream())
                        .filter(amount -> row.line() != null
                                && AmountReader.isBare(row.line(), amount)
                                && !reader.namesUnit(amount)
                                && isUnlikely(amount, row.get(amount), unit))
                        .map(amount -> written.header(amount.key()) + " in row " + row.id() + " ("
                                + (amount.form.isTime()
                                        ? Digits.time(row.get(amount), unit)
                                        : Digits.significant(row.get(amount), 3) + " per " + unit.singular())
                                + ")"))
                .toList();
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "unit-left-out",
                        "These have no unit, so they were read in " + unit.plural() + ": " + Words.listed(cells)
                                + ". Give the unit in the cell, as in 4 years or 0.1 /year, or in the header."));
    }

    /** Whether the figure was probably meant in another unit than the study's. */
    private static boolean isUnlikely(Amount amount, double value, UnitOfTime unit) {
        if (FREQUENCIES.contains(amount)) {
            return unit != UnitOfTime.YEARS;
        }
        boolean hourlyInterval = unit == UnitOfTime.HOURS && !Amount.OF_LIFE.contains(amount);
        return unit.convert(value, UnitOfTime.HOURS) < (hourlyInterval ? DAYS_TAKEN_FOR_HOURS : FEW_HOURS);
    }

    private void readOwn(List<Line> lines) {
        Set<String> ids = new HashSet<>();
        for (Line line : lines) {
            String id = line.has(Heading.ID) ? line.text(Heading.ID) : String.valueOf(rows.size() + 1);
            if (!ids.add(Text.fold(id))) {
                line.fault("two rows have the id \"" + id + "\"; give each its own");
            }
            if (!line.has(Headings.MODE) && !line.has(Headings.COMPONENT)) {
                line.fault("this row names no failure mode; give its mode, or its component");
            }
            rows.add(row(id, line, null));
        }
    }

    private void readAdded(List<Line> lines, List<FailureMode> modes) {
        Map<String, Line> added = new HashMap<>();
        for (Line line : lines) {
            match(line, modes).ifPresent(mode -> {
                Line earlier = added.putIfAbsent(mode.id(), line);
                if (earlier != null) {
                    line.fault("line " + earlier.place().line() + " adds to the FMEA's row " + mode.id()
                            + " too; keep one");
                }
            });
        }
        modes.forEach(mode -> rows.add(row(mode.id(), added.get(mode.id()), mode)));
    }

    /** By its id and by whatever else it says, so that renumbering the FMEA cannot move figures to another mode. */
    private static Optional<FailureMode> match(Line line, List<FailureMode> modes) {
        List<FailureMode> byId = modes.stream()
                .filter(mode -> !line.has(Heading.ID) || Text.fold(mode.id()).equals(Text.fold(line.text(Heading.ID))))
                .toList();
        List<FailureMode> alike = byId.stream()
                .filter(mode -> IDENTITY.stream()
                        .filter(line::has)
                        .allMatch(key -> Text.fold(line.text(key))
                                .equals(Text.fold(texts(mode).getOrDefault(key, "")))))
                .toList();
        if (alike.size() == 1) {
            return Optional.of(alike.get(0));
        }
        String ids = Spelling.choices(
                (alike.isEmpty() ? modes : alike).stream().map(FailureMode::id).toList());
        if (!line.has(Heading.ID)) {
            line.fault((alike.isEmpty() ? "no row" : "more than one row")
                    + " of the FMEA has this tag, component, mode and cause; give the id " + ids);
        } else if (byId.isEmpty()) {
            line.refuse(Heading.ID, "the FMEA has no such row; use " + ids);
        } else {
            line.refuse(
                    Heading.ID,
                    "that row of the FMEA is \"" + byId.get(0).label()
                            + "\", which is not what this row describes; make them agree");
        }
        return Optional.empty();
    }

    private static Map<String, String> texts(FailureMode mode) {
        return Map.of(
                Headings.TAG, mode.tag(),
                Headings.COMPONENT, mode.component(),
                Headings.FUNCTION, mode.function(),
                Headings.MODE, mode.mode(),
                Headings.CAUSE, mode.cause(),
                Headings.EFFECT, mode.effect());
    }

    private ModeRow row(String id, @Nullable Line line, @Nullable FailureMode analysed) {
        Map<String, String> texts = new HashMap<>(analysed == null ? Map.of() : texts(analysed));
        Set<Consequence> harms = EnumSet.noneOf(Consequence.class);
        boolean hidden = analysed != null && analysed.hidden();
        if (analysed != null) {
            harms.addAll(analysed.consequences());
            if (analysed.unsafe() && !harms.contains(Consequence.ENVIRONMENT)) {
                harms.remove(Consequence.NONE);
                harms.add(Consequence.SAFETY);
            }
        }
        if (line == null) {
            return new ModeRow(
                    Objects.requireNonNull(analysed).place(),
                    null,
                    id,
                    texts,
                    Map.of(),
                    harms,
                    hidden,
                    false,
                    null,
                    null,
                    null);
        }
        TEXTS.stream()
                .filter(key -> line.has(key)
                        || (key.equals(Headings.EFFECT) && !line.text(key).isEmpty()))
                .filter(key -> texts.getOrDefault(key, "").isEmpty())
                .forEach(key -> texts.put(key, line.text(key)));
        if (hidden && line.has(Headings.HIDDEN) && !line.flag(Headings.HIDDEN)) {
            line.refuse(Headings.HIDDEN, "the FMEA has this failure as hidden, so change it there");
        }
        if (analysed != null && line.has(Headings.INTOLERABLE)) {
            line.refuse(Headings.INTOLERABLE, "the FMEA rates the risk, so leave it empty");
        }
        return new ModeRow(
                line.place(),
                line,
                id,
                texts,
                new AmountReader(Objects.requireNonNull(worksheet), workspace.unit()).read(line),
                consequences(line, harms),
                line.flag(Headings.HIDDEN) || hidden,
                line.flag(Headings.ONLINE),
                line.has(Headings.INTOLERABLE) ? line.flag(Headings.INTOLERABLE) : null,
                coded(line, Headings.RULE, RcmSheet::rule, "cost, reliability or mu-sigma"),
                coded(line, Headings.TYPE, Strategy::named, Spelling.choices(Strategy.codes())));
    }

    private static <T> @Nullable T coded(Line line, String key, Function<String, Optional<T>> finder, String allowed) {
        return line.code(key, text -> finder.apply(text).map(any -> text), allowed)
                .flatMap(finder)
                .orElse(null);
    }

    private static Optional<RcmInput.Rule> rule(String text) {
        return Stream.of(RcmInput.Rule.values())
                .filter(rule -> Text.key(rule.name()).equals(Text.key(Text.plain(text))))
                .findFirst();
    }

    /** The worksheet may add to an FMEA's, and take none away. */
    private static Set<Consequence> consequences(Line line, Set<Consequence> analysed) {
        Set<Consequence> harms = EnumSet.noneOf(Consequence.class);
        harms.addAll(analysed);
        for (String word : Text.fold(line.text(Headings.CONSEQUENCE)).split("\\s*([,;/]|\\band\\b)\\s*", -1)) {
            switch (Text.key(word)) {
                case "" -> {}
                case "safety" -> harms.add(Consequence.SAFETY);
                case "environment", "environmental" -> harms.add(Consequence.ENVIRONMENT);
                case "production", "operational", "availability" -> harms.add(Consequence.PRODUCTION);
                case "quality" -> harms.add(Consequence.QUALITY);
                case "cost", "nonoperational" -> harms.add(Consequence.COST);
                case "none" -> harms.add(Consequence.NONE);
                default ->
                    line.refuse(Headings.CONSEQUENCE, "use safety, environment, production, quality, cost or none");
            }
        }
        if (harms.contains(Consequence.NONE) && harms.size() > 1) {
            line.refuse(
                    Headings.CONSEQUENCE,
                    "a failure cannot harm both nothing and something"
                            + (analysed.isEmpty()
                                    ? ""
                                    : ", and the FMEA has "
                                            + Words.listed(analysed.stream()
                                                    .map(Words::of)
                                                    .toList())));
        }
        return harms;
    }

    private void check(ModeRow row) {
        Line line = row.line();
        if (line == null) {
            return;
        }
        Strategy type = row.type();
        Stream.of(Headings.TASK, Amount.INTERVAL.key())
                .filter(key -> line.has(key) && !line.has(Headings.TYPE))
                .limit(1)
                .forEach(key -> line.refuse(
                        key, "say what sort of task it is under type: " + Spelling.choices(Strategy.codes())));
        if (type != null && !type.hasInterval() && row.has(Amount.INTERVAL)) {
            line.refuse(Amount.INTERVAL.key(), type.words() + " has no interval; remove it, or change the type");
        }
        if (type == Strategy.FAILURE_FINDING && !row.hidden()) {
            line.refuse(Headings.TYPE, "a test finds only a hidden failure; set hidden to yes, or use predictive");
        }
        needs(
                row,
                row.hidden(),
                "it is for a hidden failure; set hidden to yes",
                Amount.UNAVAILABILITY,
                Amount.DEMAND_RATE);
        needs(
                row,
                !row.hidden() || line.has(Amount.DEMAND_RATE.key()),
                "a hidden failure matters only on a demand; add demand_rate",
                Amount.TOLERABLE_RATE,
                Amount.CONSEQUENCE_COST);
        needs(
                row,
                line.has(Amount.PF_INTERVAL.key()),
                "it is part of a P-F interval; add pf_interval",
                Amount.RESPONSE_TIME);
        needs(
                row,
                !row.hidden(),
                "a hidden failure is planned by tests for the failure itself; use unavailability",
                Amount.PF_INTERVAL,
                Amount.RELIABILITY);
        needs(
                row,
                line.has(Amount.STATUTORY_INTERVAL.key()),
                "add statutory_interval",
                Amount.STATUTORY_COST,
                Amount.STATUTORY_TIME,
                Amount.STATUTORY_LABOUR);
        needs(
                row,
                row.online() || type == Strategy.ONLINE,
                "it is for online monitoring; set online to yes",
                Amount.MONITORING_COST);
        if (row.hidden() && (row.online() || (type != null && type.watches()))) {
            line.refuse(
                    row.online() ? Headings.ONLINE : Headings.TYPE,
                    "a hidden failure is looked for by failure finding; one that monitoring shows is not hidden");
        }
        if (row.get(Amount.INSPECTION_TIME) >= row.get(Amount.INTERVAL) && type != Strategy.SCHEDULED) {
            line.refuse(Amount.INTERVAL.key(), "it must be longer than inspection_time; check its unit");
        }
        String team = row.text(Headings.TEAM);
        if (!input.staff().isEmpty()
                && !team.isEmpty()
                && input.staff().keySet().stream().map(Text::fold).noneMatch(Text.fold(team)::equals)) {
            line.refuse(
                    Headings.TEAM,
                    "\"staff\" has no such team; "
                            + Spelling.advice(team, input.staff().keySet()));
        }
    }

    private static void needs(ModeRow row, boolean holds, String advice, Amount... amounts) {
        Stream.of(amounts)
                .filter(amount -> !holds && row.has(amount))
                .forEach(amount -> Objects.requireNonNull(row.line()).refuse(amount.key(), advice + ", or remove it"));
    }
}
