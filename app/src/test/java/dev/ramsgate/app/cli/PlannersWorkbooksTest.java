package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The maintenance kinds as a planner meets them in a spreadsheet. */
class PlannersWorkbooksTest {
    private static final String RCM = """
            id;tag;mode;consequence;mttf;pf_interval;inspection_cost;repair_cost;repair_time;last_done;statutory_interval
            1.10;P-1;seizure;production;4 years;60 days;120,5;14000;60 h;25.03.2025;730 days
            2;P-1;rubbing;production;4 years;20 days;10;14000;60 h;;
            """;

    @TempDir
    Path folder;

    private Command run(String analyses) {
        return Command.study(folder, analyses, "--out", folder.resolve("out"));
    }

    /** What the first sheet holds under a header, as BigDecimal, String or null. */
    private List<Object> column(String file, String header) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("out").resolve(file).toFile())) {
            List<Row> rows = book.getFirstSheet().read().stream()
                    .filter(row -> row.getRowNum() >= 3)
                    .toList();
            int at = IntStream.range(0, rows.get(0).getCellCount())
                    .filter(i -> rows.get(0).getCellText(i).equals(header))
                    .findFirst()
                    .orElseThrow();
            return rows.stream().skip(1).map(row -> row.getCell(at).getValue()).toList();
        }
    }

    private List<Double> numbers(String file, String header) throws IOException {
        return column(file, header).stream()
                .filter(Objects::nonNull)
                .map(value -> ((BigDecimal) value).doubleValue())
                .toList();
    }

    private List<LocalDate> dates(String file, String header) throws IOException {
        return numbers(file, header).stream()
                .map(days -> LocalDate.of(1899, 12, 30).plusDays(days.longValue()))
                .toList();
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("out/report.html"));
    }

    @Test
    void aPlanHasFiguresToSumAndDatesThatReadBack() throws IOException {
        Command.write(folder.resolve("rcm.csv"), RCM);
        String plan = "plan: {kind: rcm, worksheet: %s, downtime_cost: 400 /h, last_done: 2025-01-01}";
        JsonNode first = run(plan.formatted("rcm.csv")).analysis("plan");
        assertThat(column("plan-worksheet.xlsx", "Id")).containsExactly("1.10", "2");
        assertThat(numbers("plan-worksheet.xlsx", "Inspection cost")).containsExactly(120.5, 10.0);
        Files.copy(folder.resolve("out/plan-worksheet.xlsx"), folder.resolve("copy.xlsx"));
        assertThat(run(plan.formatted("copy.xlsx")).analysis("plan").get("modes"))
                .isEqualTo(first.get("modes"));
        // Half of each P-F interval, and the legal one.
        assertThat(numbers("plan-tasks.xlsx", "Interval (days)")).containsExactly(30.0, 730.0, 10.0);
        assertThat(numbers("plan-tasks.xlsx", "Cost each")).contains(120.5, 10.0);
        assertThat(dates("plan-tasks.xlsx", "First due"))
                .containsExactly(LocalDate.of(2025, 4, 24), LocalDate.of(2027, 1, 1), LocalDate.of(2025, 1, 11));
    }

    @Test
    void noDueDateIsMadeUp() throws IOException {
        Command.write(folder.resolve("rcm.csv"), RCM);
        run("plan: {kind: rcm, worksheet: rcm.csv, downtime_cost: 400 /h}").json();
        assertThat(dates("plan-tasks.xlsx", "First due")).containsExactly(LocalDate.of(2025, 4, 24));
        assertThat(
                        run("plan: {kind: rcm, last_done: soon, worksheet: [{mode: leak, last_done: May, statutory_last_done: 2025-01-01}]}")
                                .refusal())
                .contains("soon", "May", "give its statutory_interval too");
    }

    @Test
    void scoresAndCostsAreNumbers() throws IOException {
        JsonNode modes = run("""
                items: {kind: criticality, worksheet: [{tag: "101", safety: 6, environment: 5, production: 5, cost: 4}]}
                modes: {kind: fmea, worksheet: [{mode: leak, severity: 8, occurrence: 3, detection: 4, action: Guard it, action_cost: 2500}]}
                vessels: {kind: rbi, worksheet: [{item: L-1, mode: rust, probability: 4, severity: E, task: Look, every: 1 year, cost: 600}]}
                task: {kind: human-reliability, steps: {close: {heart: F}}}
                """).analysis("modes");
        assertThat(column("items-worksheet.xlsx", "Tag")).containsExactly("101");
        assertThat(numbers("items-worksheet.xlsx", "Priority")).containsExactly(600.0);
        assertThat(numbers("modes-worksheet.xlsx", "Severity")).containsExactly(8.0);
        assertThat(numbers("modes-worksheet.xlsx", "RPN")).containsExactly(96.0);
        assertThat(numbers("modes-actions.xlsx", "cost")).containsExactly(2500.0);
        assertThat(modes.at("/actions/0/cost").asDouble()).isEqualTo(2500);
        assertThat(numbers("vessels-worksheet.xlsx", "Cost")).containsExactly(600.0);
        assertThat(numbers("task-tables.xlsx", "Value")).contains(0.003);
    }

    @Test
    void anActionHasOneCost() {
        assertThat(run("""
                modes:
                  kind: fmea
                  worksheet:
                    - {mode: leak, action_id: A, action: Guard it, action_cost: 100}
                    - {mode: noise, action_id: A, action_cost: 200}
                    - {mode: heat, action_id: B, action: Cool it, action_cost: -1}
                """).refusal()).contains("an earlier row has \"100\" for action A", "give 0 or more");
    }

    private Command plan(String cells) {
        return run("plan: {kind: rcm, worksheet: [{mode: leak, consequence: safety, " + cells + "}]}");
    }

    @Test
    void howOftenIsNeverReadAsHowLong() {
        assertThat(plan("mttf: 4 years, type: scheduled, Frequency (/year): 4").refusal())
                .contains("no length of time");
        assertThat(plan("mttf: 4 years, type: scheduled, Frequency/yr: 12").refusal())
                .contains("no length of time");
        assertThat(
                        run("a: {kind: rbi, worksheet: [{item: V, mode: leak, probability: 3, severity: C, task: look, Frequency (/year): 4}]}")
                                .refusal())
                .contains("with its unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mttf | MTTF, Month(s) | 6 | 6 months
            mttf | MttfDays | 180 | 180 days
            mttf | MTTF / h | 5000 | 5000 h
            rate | Failure rate (per 1e6 h) | 0.5 | 0.5 /1e6h
            rate | Failure rate (FIT) | 4000 | 4000 FIT
            rate | Failures per year | 0.5 | 0.5 /year
            """)
    void aHeadersUnitIsAsGoodAsACells(String key, String header, String bare, String whole) {
        String study =
                "{kind: rcm, worksheet: {rows: [{mode: leak, repair_cost: 100, repair_time: 1 h, \"%s\": %s}], columns: {%s: \"%s\"}}}";
        JsonNode both = run("headed: " + study.formatted(header, bare, key, header) + "\nstated: "
                        + study.formatted("x", whole, key, "x"))
                .json()
                .get("analyses");

        assertThat(both.at("/headed/modes").toString())
                .isEqualTo(both.at("/stated/modes").toString())
                .contains("leak");
    }

    @Test
    void cyclesAreNotTakenForHours() {
        assertThat(
                        run("a: {kind: rcm, worksheet: {rows: [{mode: leak, MTTF (cycles): 5e5}], columns: {mttf: MTTF (cycles)}}}")
                                .refusal())
                .contains("no length of time");
    }

    @Test
    void aYearlyLimitIsNotReadAsAnHourlyOne() {
        String hidden = "hidden: yes, mttf: 20 years, demand_rate: 0.1 /year, tolerable_rate: ";

        assertThat(plan(hidden + "1e-6").refusal()).contains("per hour; give its unit");
        assertThat(Command.warnings(plan(hidden + "1e-8").analysis("plan"))).contains("unit-left-out");
        assertThat(Command.warnings(plan(hidden + "1e-4 /year").analysis("plan")))
                .doesNotContain("unit-left-out");
    }

    @Test
    void aCostMayBeWrittenAsExcelShowsIt() {
        String row = "mttf: 2 years, repair_time: 1 h, repair_cost: ";

        assertThat(plan(row + "\"$9,000.00\"").analysis("plan").get("modes"))
                .isEqualTo(plan(row + "9000").analysis("plan").get("modes"));
    }

    @Test
    void yearsThatWereReadAsHoursAreQuestioned() {
        JsonNode all = run("""
                bare: {kind: rcm, worksheet: [{mode: leak, mttf: 4, repair_time: 8}]}
                headed: {kind: rcm, worksheet: [{mode: leak, mttf (years): 4, pf_interval: 48 h, repair_time: 8}]}
                short: {kind: life-cycle-cost, horizon: 15, discount_rate: 8%, alternatives: {a: {purchase: 100}}}
                long: {kind: life-cycle-cost, horizon: 15 years, discount_rate: 8%, alternatives: {a: {purchase: 100}}}
                """).json().get("analyses");
        assertThat(Command.warnings(all.get("bare"))).contains("unit-left-out");
        assertThat(Command.warnings(all.get("headed"))).doesNotContain("unit-left-out");
        assertThat(Command.warnings(all.get("short"))).contains("short-life");
        assertThat(Command.warnings(all.get("long"))).doesNotContain("short-life");
    }

    @Test
    void refusalsSayWhereAndWhatTheCodesMean() throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("items.xlsx"));
                Workbook book = new Workbook(file, "test", null)) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Unit 1");
            List<String> headers = List.of("Tag", "Safety", "Environment", "Production", "Cost");
            for (int i = 0; i < headers.size(); i++) {
                sheet.value(0, i, headers.get(i));
                sheet.value(1, i, i == 3 ? "" : "2");
            }
        }
        assertThat(run("""
                items: {kind: criticality, worksheet: items.xlsx}
                task: {kind: human-reliability, steps: {close: {heart: {type: F, conditions: {hurry: 0.4}}}}}
                """).refusal()).contains("sheet \"Unit 1\", row 2: Production is empty", "2 (Time shortage)");
    }

    @Test
    void noChartArguesForNeglectingATrip() throws IOException {
        run("""
                plan:
                  kind: rcm
                  worksheet: [{mode: fails to trip, consequence: safety, hidden: yes, mttf: 20 years, unavailability: 1%,
                    inspection_cost: 200, repair_time: 4 h, repair_cost: 800}]
                """).json();
        assertThat(report()).contains("may save no money, and is still needed").doesNotContain("Cost of fails to trip");
    }

    @Test
    void anItemsShareIsNotPutDownToOneMode() throws IOException {
        Command.write(
                folder.resolve("card.yaml"), Command.run("new", "scorecard").out());
        Command.run("run", folder.resolve("card.yaml"), "--replications", 100, "--out", folder.resolve("out"));
        assertThat(report()).contains("K-201 (chiefly seal leak)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: fmea, worksheet: [{mode: sticks, %s}]
            kind: rbi, worksheet: [{item: XV-1, mode: rust, probability: 4, severity: E, %s}]
            kind: human-reliability, sherpa: {worksheet: [{task: Reset, error code: A1, error: Forgets, %s}]}
            """)
    void aWorksheetsOverdueActionCountsAgainstItsBarrier(String analysis) {
        Path study = Command.write(
                folder.resolve("status.yaml"),
                Command.run("new", "barrier-status").out()
                        + "  task: {kind: human-reliability, steps: {close: 0.01}}\n  sheet: {"
                        + analysis.formatted("action_id: LATE-1, action: Free the stem, barrier: XV-1, due: 2001-01-01")
                        + "}\n");
        assertThat(Command.run("run", study, "--json").analysis("example").toString())
                .contains("LATE-1");
    }
}
