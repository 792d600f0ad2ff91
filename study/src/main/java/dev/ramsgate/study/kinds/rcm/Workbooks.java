package dev.ramsgate.study.kinds.rcm;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.worksheet.Draft;
import dev.ramsgate.study.kinds.worksheet.Heading;
import dev.ramsgate.study.kinds.worksheet.Line;
import dev.ramsgate.study.kinds.worksheet.Worksheet;
import dev.ramsgate.study.report.Attachment;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.WideTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plan for the maintenance system, and the worksheet for the team's next session. */
record Workbooks(Review review, RcmSheet sheet) {
    private static final Set<String> OFFERED = Set.of(
            Heading.ID,
            Headings.TAG,
            Headings.COMPONENT,
            Headings.MODE,
            Headings.CONSEQUENCE,
            Headings.HIDDEN,
            Headings.DISTRIBUTION,
            "shape",
            "scale",
            "mttf",
            Headings.TECHNIQUE,
            "pf_interval",
            "response_time",
            "inspection_cost",
            "planned_cost",
            "planned_time",
            "repair_cost",
            "repair_time",
            Headings.TYPE,
            Headings.TASK,
            "interval",
            "spares",
            "spares_cost",
            Headings.JUSTIFICATION,
            Headings.TEAM,
            Headings.STATUS,
            Headings.LAST_DONE);

    List<Exhibit> all() {
        String name = review.input.origin().name();
        return List.of(Attachment.of(name, "tasks", plan()), Attachment.of(name, "worksheet", worksheet()));
    }

    private WideTable plan() {
        UnitOfTime unit = review.unit;
        Map<WideTable.Header, Function<PlanLine, String>> columns = new LinkedHashMap<>();
        columns.put(header(Revision.TASK_ID, 11), PlanLine::id);
        columns.put(header("Tag", 12), line -> line.decision().row.text(Headings.TAG));
        columns.put(header("Component", 16), line -> line.decision().row.text(Headings.COMPONENT));
        columns.put(header("Failure mode", 20), line -> line.decision().row.text(Headings.MODE));
        columns.put(header(Revision.TYPE, 15), PlanLine::type);
        columns.put(header("Task", 36), PlanLine::task);
        columns.put(figure(Revision.DAYS, 9), line -> line.days(unit));
        columns.put(header("Counted in", 16), PlanLine::basis);
        columns.put(header("Last done", 12).ofDates(), line -> day(sheet.dates.last(line)));
        columns.put(header("First due", 12).ofDates(), line -> day(sheet.dates.due(line, unit)));
        columns.put(
                figure("Act within (days)", 9),
                line -> !line.statutory()
                                && line.decision().row.get(Amount.RESPONSE_TIME) > 0
                                && line.decision().chosen.strategy().watches()
                        ? Periods.days(line.decision().row.get(Amount.RESPONSE_TIME), unit)
                        : "");
        columns.put(
                header("Safety or environment", 12), line -> line.decision().row.isUnsafe() ? "yes" : "no");
        columns.put(header("Team", 14), line -> line.decision().row.text(Headings.TEAM));
        columns.put(
                figure("Stop (h)", 8), line -> plain(unit.convert(line.work().downtime(), UnitOfTime.HOURS)));
        columns.put(figure("Labour (h)", 8), line -> plain(line.work().labour()));
        columns.put(figure("Cost each", 10), line -> plain(line.work().cost()));
        columns.put(figure("Times a year", 8), line -> plain(line.work().perYear()));
        columns.put(
                figure("Task cost a year", 10),
                line -> plain(line.work().yearly(line.work().cost())));
        columns.put(
                figure("Spares", 8),
                line -> line.statutory() ? "" : plain(line.decision().row.get(Amount.SPARES)));
        columns.put(
                figure("Spares cost a year", 10),
                line -> line.statutory() ? "" : plain(line.decision().row.get(Amount.SPARES_COST)));
        columns.put(header("Status", 12), line -> line.decision().row.text(Headings.STATUS));
        columns.put(header("Revision", 9), line -> Objects.requireNonNullElse(review.input.revision(), ""));
        return RcmTables.table(
                "Tasks",
                "Routine tasks. Each first falls due one interval after its last_done. Intervals are rounded down"
                        + (review.input.currency() == null
                                ? "."
                                : ", and costs are in " + review.input.currency() + "."),
                columns,
                review.lines);
    }

    private WideTable worksheet() {
        Worksheet written = sheet.worksheet;
        // A header may hold the unit of its bare numbers, and the copy has our own headers.
        Draft draft = new Draft(
                sheet.headings.stream()
                        .map(heading -> withUnit(heading, written))
                        .toList(),
                written == null ? List.of() : written.extraHeaders());
        for (Decision decision : review.decisions) {
            ModeRow row = decision.row;
            Draft.Cells cells = row.line() == null ? draft.blank() : draft.copy(row.line(), false);
            cells.put(Heading.ID, row.id());
            Line line = row.line();
            if (line != null) {
                // In forms that do not depend on the team's decimal mark or order of dates.
                row.amounts().keySet().stream()
                        .filter(amount -> AmountReader.isBare(line, amount))
                        .forEach(amount -> cells.put(amount.key(), WideTable.Value.of(line.number(amount.key()))));
                Headings.DATES.forEach(key -> cells.put(key, day(sheet.dates.written(row, key))));
            }
            Stream.of(Headings.TAG, Headings.COMPONENT, Headings.MODE, Headings.CAUSE)
                    .forEach(key -> cells.put(key, row.text(key)));
            cells.put(Headings.DECISION, decision.words(decision.logic.decision));
            cells.put(Headings.REASONS, String.join(" ", decision.reasons()));
            cells.put(Headings.QUESTIONS, String.join(" ", decision.questions));
            cells.put(Headings.TOTAL, plain(decision.total()));
        }
        return draft.table(
                "RCM worksheet",
                "Fill in type, task and interval only to overrule the logic. Work in a copy, since each run replaces this file.",
                OFFERED);
    }

    private Heading withUnit(Heading heading, @Nullable Worksheet written) {
        return Stream.of(Amount.values())
                .filter(amount ->
                        amount.key().equals(heading.key()) && (amount.form.isTime() || amount.form == Amount.Form.RATE))
                .flatMap(amount -> Stream.ofNullable(written).flatMap(own -> title(heading, amount, own).stream()))
                .findFirst()
                .map(title -> Headings.text(
                                heading.key(), title, heading.shown().width())
                        .ofNumbers())
                .orElse(heading);
    }

    /** A unit that our headers cannot spell, such as "per 1e6 h", stays under the team's own. */
    private Optional<String> title(Heading heading, Amount amount, Worksheet written) {
        AmountReader reader = new AmountReader(written, review.unit);
        return reader.headed(amount)
                .map(unit -> heading.shown().title() + " ("
                        + (amount.form.isTime() ? unit.plural() : "per " + unit.singular()) + ")")
                .or(() -> Optional.of(written.header(amount.key())).filter(any -> reader.namesUnit(amount)));
    }

    private static WideTable.Header header(String title, int width) {
        return new WideTable.Header(title, title, "", width);
    }

    private static WideTable.Header figure(String title, int width) {
        return header(title, width).ofNumbers();
    }

    private static String day(Optional<LocalDate> date) {
        return date.map(LocalDate::toString).orElse("");
    }

    /** Without separators, which another program would have to guess at. */
    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }
}
