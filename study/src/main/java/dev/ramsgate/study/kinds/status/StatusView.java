package dev.ramsgate.study.kinds.status;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.actions.ActionTables;
import dev.ramsgate.study.kinds.function.FunctionView;
import dev.ramsgate.study.kinds.status.StatusOutput.FunctionStatusOutput;
import dev.ramsgate.study.kinds.status.StatusOutput.ScenarioOutput;
import dev.ramsgate.study.kinds.status.StatusOutput.Status;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Dashboard;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Figure;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The barriers' status for people. {@code source} names the records. */
record StatusView(StatusOutput output, Site site, String source) {
    private static final int MOST_TILES = 24;
    private static final int MOST_ADVICE = 8;

    private record Row<T>(String function, T item) {}

    boolean isMissed() {
        return count(Status.OUT_OF_SERVICE)
                        + count(Status.TARGET_MISSED)
                        + intolerable().size()
                > 0;
    }

    View view() {
        List<Exhibit> exhibits = new ArrayList<>(List.of(dashboard()));
        exhibits.addAll(List.of(
                new Figure(
                        "Missing their target",
                        Cell.count(count(Status.OUT_OF_SERVICE) + count(Status.TARGET_MISSED)),
                        "of " + Digits.counted(output.functions().size(), "function", "functions")),
                new Figure(
                        "Intolerable",
                        Cell.count(intolerable().size()),
                        "of " + Digits.counted(output.scenarios().size(), "consequence", "consequences")),
                new Figure(
                        "Overdue tests",
                        Cell.count(rows(FunctionStatusOutput::overdueTests).stream()
                                .map(Row::item)
                                .distinct()
                                .count()),
                        "proof and partial"),
                new Figure(
                        "Bypasses in force",
                        Cell.count(allBypasses().stream()
                                .map(Row::item)
                                .filter(one -> one.end().isEmpty())
                                .distinct()
                                .count()),
                        (site.asOf % TagRecord.DAY == 0 ? "at the start of " : "at ") + output.asOf()),
                new Figure("Overdue actions", Cell.count(output.overdueActions().size()), "in the register")));
        Stream.of(
                        functions(),
                        scenarios(),
                        tests(),
                        bypasses(),
                        ActionTables.grid(output.overdueActions(), "Only those that are overdue."),
                        subsystems(),
                        steps())
                .filter(grid -> !grid.rows().isEmpty())
                .forEach(exhibits::add);
        return new View(
                answer(),
                isMissed()
                        ? View.Verdict.MISSED
                        : count(Status.NO_RECORDS) + unassessed() > 0 ? View.Verdict.UNPROVEN : View.Verdict.MET,
                Stream.concat(
                                intolerable().stream()
                                        .map(one -> "Intolerable: " + name(one) + ". "
                                                + (one.weakened().isEmpty()
                                                        ? "Its own analysis finds it so."
                                                        : "Restore or compensate for "
                                                                + String.join("; ", one.weakened()) + ".")),
                                rows(one -> one.advice().stream().limit(1).toList()).stream()
                                        .map(row -> row.function() + ": " + row.item()))
                        .limit(MOST_ADVICE)
                        .toList(),
                exhibits,
                assumptions(),
                true);
    }

    private String answer() {
        List<String> failing = Stream.of(
                        having(Status.OUT_OF_SERVICE, " is out of service", " are out of service"),
                        having(Status.TARGET_MISSED, " misses its target", " miss their targets"))
                .flatMap(Optional::stream)
                .toList();
        return "On " + output.asOf() + ", "
                + (failing.isEmpty() ? "no function is out of service or past its limit" : String.join("; ", failing))
                + (output.scenarios().isEmpty()
                        ? ""
                        : ", and "
                                + (intolerable().isEmpty()
                                        ? "no consequence is"
                                        : Digits.counted(intolerable().size(), "consequence is", "consequences are"))
                                + " intolerable")
                + "."
                + (count(Status.NEEDS_ATTENTION) > 0
                        ? " " + Digits.counted(count(Status.NEEDS_ATTENTION), "function needs", "functions need")
                                + " attention."
                        : "")
                + (count(Status.NO_RECORDS) > 0
                        ? " " + Digits.counted(count(Status.NO_RECORDS), "function has", "functions have")
                                + " no records."
                        : "")
                + (unassessed() > 0
                        ? " " + Digits.counted(unassessed(), "function lacks", "functions lack")
                                + " a target or an assessed architecture."
                        : "");
    }

    private Optional<String> having(Status status, String one, String several) {
        List<String> names = rows(List::of).stream()
                .filter(row -> row.item().status() == status)
                .map(Row::function)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.listed(names) + (names.size() == 1 ? one : several));
    }

    private long unassessed() {
        return output.functions().values().stream()
                .filter(one -> !one.assessed())
                .count();
    }

    private List<Row<StatusOutput.BypassOutput>> allBypasses() {
        return Stream.concat(
                        rows(FunctionStatusOutput::bypasses).stream(),
                        output.layerBypasses().entrySet().stream()
                                .flatMap(layer -> layer.getValue().stream().map(one -> new Row<>(layer.getKey(), one))))
                .toList();
    }

    private Dashboard dashboard() {
        List<Dashboard.Tile> tiles = new ArrayList<>();
        intolerable()
                .forEach(one -> tiles.add(new Dashboard.Tile(
                        name(one),
                        View.Verdict.MISSED,
                        "Intolerable",
                        List.of(
                                new Figure("Design", value(one, one.design()), ""),
                                new Figure("Studied", value(one, one.studied()), ""),
                                new Figure("Achieved", value(one, one.achieved()), ""),
                                new Figure("Today", value(one, one.today()), ""),
                                new Figure("Limit", value(one, one.limit()), "")),
                        Stream.concat(
                                        Stream.of(
                                                one.frequency()
                                                        ? "Figures are times a year."
                                                        : "Figures are probabilities."),
                                        one.weakened().stream())
                                .toList())));
        List<Dashboard.Tile> functions = output.functions().entrySet().stream()
                .map(one -> tile(one.getKey(), one.getValue()))
                .toList();
        int failing = (int) (count(Status.OUT_OF_SERVICE) + count(Status.TARGET_MISSED));
        tiles.addAll(0, functions.subList(0, failing));
        tiles.addAll(functions.subList(failing, functions.size()));
        return new Dashboard(
                "Barriers on " + output.asOf(),
                "Worst first. Design is with the rates first assumed, and achieved with the recorded failures, tests and bypasses. A function's own analysis has updated rates but planned tests, so it can differ from both."
                        + (tiles.size() > MOST_TILES
                                ? " These are the first " + MOST_TILES + " of " + tiles.size()
                                        + "; results.xlsx has all."
                                : ""),
                tiles.subList(0, Math.min(MOST_TILES, tiles.size())),
                true);
    }

    private static Dashboard.Tile tile(String name, FunctionStatusOutput function) {
        return new Dashboard.Tile(
                name,
                switch (function.status()) {
                    case OUT_OF_SERVICE, TARGET_MISSED -> View.Verdict.MISSED;
                    case NO_RECORDS, NOT_SHOWN -> View.Verdict.UNPROVEN;
                    case NEEDS_ATTENTION -> View.Verdict.CLOSE;
                    case SOUND -> View.Verdict.MET;
                },
                Words.heading(function.status()),
                List.of(
                        new Figure("Design " + function.measure(), Cell.number(function.design()), ""),
                        new Figure("Achieved", Cell.number(function.achieved()), ""),
                        new Figure("Today", Cell.number(function.today()), ""),
                        new Figure(
                                function.targetSil() == null
                                        ? "Limit"
                                        : "Limit, " + FunctionView.level(function.targetSil()),
                                Cell.number(function.limit()),
                                ""),
                        new Figure("Chance met", FunctionView.chance(function.chance()), "")),
                function.status() == Status.SOUND
                        ? List.of("Tests are up to date, and nothing is bypassed.")
                        : function.advice().stream().limit(3).toList());
    }

    private Grid functions() {
        return new Columns<Row<FunctionStatusOutput>>()
                .text("Function", Row::function)
                .text("Status", row -> Words.heading(row.item().status()))
                .number("Design", row -> row.item().design())
                .number("Achieved", row -> row.item().achieved())
                .number("Today", row -> row.item().today())
                .number("Limit", row -> row.item().limit())
                .add("SIL", row -> Cell.count(row.item().sil()))
                .add("Chance", row -> FunctionView.chance(row.item().chance()))
                .text("Failures", row -> against(row.item().failures()))
                .text("Demands", row -> against(row.item().demands()))
                .grid(
                        "Functions",
                        "Figures are PFDs, or in high demand PFHs. Failures and demands are those found, with those expected in brackets.",
                        rows(List::of),
                        Grid.Reach.EVERYWHERE);
    }

    private Grid scenarios() {
        return new Columns<ScenarioOutput>()
                .text("Scenario", StatusView::name)
                .text(
                        "Verdict",
                        one -> one.tolerable() == null ? "No criterion" : one.tolerable() ? "Tolerable" : "Intolerable")
                .add("Design", one -> value(one, one.design()))
                .add("Studied", one -> value(one, one.studied()))
                .add("Achieved", one -> value(one, one.achieved()))
                .add("Today", one -> value(one, one.today()))
                .add("Limit", one -> value(one, one.limit()))
                .text("Unit", one -> one.frequency() ? "/year" : "probability")
                .text(
                        "Weakened by",
                        one -> one.weakened().isEmpty() && Boolean.FALSE.equals(one.tolerable())
                                ? "nothing: its own analysis finds it intolerable"
                                : String.join("; ", one.weakened()))
                .grid(
                        "Scenarios",
                        "Design is with the functions' design PFDs, and studied with their updated rates and planned tests.",
                        output.scenarios(),
                        Grid.Reach.EVERYWHERE);
    }

    private Grid tests() {
        return new Columns<Row<StatusOutput.OverdueOutput>>()
                .text("Function", Row::function)
                .text("Tag", row -> row.item().tag())
                .text("Test", row -> row.item().test())
                .text(
                        "Last",
                        row -> row.item().last().isEmpty()
                                ? "none recorded"
                                : row.item().last())
                .text("Due", row -> row.item().due())
                .add("Days overdue", row -> Cell.count(row.item().days()))
                .grid("Overdue tests", "", rows(FunctionStatusOutput::overdueTests), Grid.Reach.EVERYWHERE);
    }

    private Grid bypasses() {
        return new Columns<Row<StatusOutput.BypassOutput>>()
                .text("Barrier", Row::function)
                .text("Tag", row -> row.item().tag())
                .text("Start", row -> row.item().start())
                .text(
                        "End",
                        row -> row.item().end().isEmpty()
                                ? "in force"
                                : row.item().end())
                .number(
                        "Length (" + Digits.label(site.unit) + ")",
                        row -> row.item().duration())
                .grid("Bypasses", "", allBypasses(), Grid.Reach.EVERYWHERE);
    }

    private Grid subsystems() {
        return new Columns<Row<Map.Entry<String, StatusOutput.PartStatusOutput>>>()
                .text("Function", Row::function)
                .text("Subsystem", row -> row.item().getKey())
                .number(
                        "Design λDU",
                        row -> Collections.max(row.item().getValue().designRate()))
                .number(
                        "Updated λDU",
                        row -> Collections.max(row.item().getValue().achievedRate()))
                .text("Failures", row -> against(row.item().getValue().failures()))
                .number("Planned interval", row -> row.item().getValue().plannedInterval())
                .number("As tested", row -> row.item().getValue().achievedInterval())
                .number("Achieved", row -> row.item().getValue().achieved())
                .grid(
                        "Subsystems",
                        "Rates are per " + site.unit.singular() + ", of the worst channel, and intervals are in "
                                + site.unit.plural() + ".",
                        rows(function -> List.copyOf(function.subsystems().entrySet())),
                        Grid.Reach.REPORT);
    }

    private Grid steps() {
        return new Columns<Row<String>>()
                .text("Function", Row::function)
                .text("Advice", Row::item)
                .grid(
                        "All advice",
                        "",
                        rows(one -> Stream.concat(one.advice().stream(), one.intervalAdvice().stream())
                                .toList()),
                        Grid.Reach.REPORT);
    }

    private List<String> assumptions() {
        return List.of(
                "Records: " + source
                        + ". A test with no result recorded is taken as passed unless its text says that it was put off, and a demand does not stand in for a proof test.",
                "Achieved figures use the 70 % value of each updated rate. A rate with no rate-update is updated from the subsystem's own tags, from a prior worth one failure.",
                "A subsystem is taken as tested at the interval that its worst channel's records bear out, if that is longer than planned.",
                "Bypasses of the last " + Digits.time(site.input.window().in(site.unit), site.unit)
                        + " count in the achieved PFD, with no credit for compensating measures. One with no end is still in force.",
                "While an action on a barrier is overdue, its PFD is multiplied by "
                        + Digits.significant(site.input.overdueActionFactor(), 3)
                        + " in today's scenarios. That is a rule of thumb, and not from a standard.");
    }

    private Cell value(ScenarioOutput scenario, double value) {
        return Cell.number(scenario.frequency() ? value * UnitOfTime.YEARS.convert(1, site.unit) : value);
    }

    private static String name(ScenarioOutput one) {
        return one.scenario().equals(one.consequence()) || one.consequence().isEmpty()
                ? one.scenario()
                : one.scenario() + ": " + one.consequence();
    }

    private static String against(StatusOutput.CountOutput count) {
        return count.found() + " (" + Digits.significant(count.expected(), 2) + ")" + (count.above() ? ", high" : "");
    }

    private List<ScenarioOutput> intolerable() {
        return output.scenarios().stream()
                .filter(one -> Boolean.FALSE.equals(one.tolerable()))
                .toList();
    }

    private long count(Status status) {
        return output.functions().values().stream()
                .filter(one -> one.status() == status)
                .count();
    }

    private <T> List<Row<T>> rows(Function<FunctionStatusOutput, List<T>> items) {
        return output.functions().entrySet().stream()
                .flatMap(function ->
                        items.apply(function.getValue()).stream().map(item -> new Row<>(function.getKey(), item)))
                .toList();
    }
}
