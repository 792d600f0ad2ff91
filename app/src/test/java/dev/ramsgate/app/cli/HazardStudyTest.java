package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ActionRegister;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class HazardStudyTest {
    private static final String HEADER =
            "id,hazard,cause,consequence,frequency,severity,action id,action,owner,due,done,cancelled,residual frequency\n";

    @TempDir
    private Path folder;

    private Command study(String method, String file, String keys, Object... options) {
        return Command.study(
                folder,
                "h:\n" + ("kind: hazard-study\nmethod: " + method + "\nworksheet: " + file + "\n" + keys).indent(2),
                options);
    }

    private Command csv(String method, String rows, String keys, Object... options) {
        Command.write(folder.resolve("rows.csv"), rows);
        return study(method, "rows.csv", keys, options);
    }

    private static List<String> all(JsonNode list, String pointer) {
        return list.valueStream()
                .map(one -> one.at(pointer))
                .map(one -> one.isValueNode() ? one.asString() : one.toString())
                .toList();
    }

    private static List<String> findings(JsonNode analysis) {
        return analysis.get("findings")
                .valueStream()
                .map(one ->
                        one.get("code").asString() + " " + one.get("subject").asString())
                .toList();
    }

    // Calixto 2016, Fig 6.18, whose sheet prints M for III/C and IV/B where its Fig 6.1 gives NT.
    @Test
    void thePublishedPlatformSheetIsRatedByTheMatrixAndItsSlipsAreFound() {
        JsonNode result = csv(
                        "pha",
                        "No.,Hazard,Freq.,Severity,Risk\n1,a,C,IV,NT\n2,b,C,III,M\n3,c,C,II,M\n4,d,B,III,M\n5,e,B,IV,M\n",
                        "")
                .analysis("h");
        assertThat(all(result.get("rows"), "/risk/risk")).containsExactly("NT", "NT", "M", "M", "NT");
        assertThat(findings(result))
                .filteredOn(one -> one.startsWith("rating"))
                .containsExactly("rating-differs 2", "rating-differs 5");
    }

    // Calixto 2016, Figs 6.10 and 6.13. Its small leak moves from D to E after mitigation, which is worse.
    @Test
    void thePublishedHazidIsRatedAndItsWorseResidualFoundWithinOneRiskClass() {
        JsonNode result = csv(
                        "hazid",
                        "hazard,frequency,severity,residual frequency\na,E,II,\nb,C,IV,\nc,D,IV,\nd,A,IV,\nsmall leak,D,II,E\n",
                        "")
                .analysis("h");
        assertThat(all(result.get("rows"), "/risk/risk")).containsExactly("M", "NT", "NT", "M", "M");
        assertThat(findings(result)).contains("residual-worse R5");
    }

    @Test
    void eachThingLeftOpenIsAFindingAndAResidualCountsOnlyOnceEarned() {
        String rows = HEADER + """
                1,bare,c,x,D,IV,,,,,,,
                2,done,c,x,D,IV,A2,fit,Ann,2025-01-10,2025-01-05,,A
                3,late,c,x,D,IV,A3,fit,Ann,2025-01-31,,,A
                4,not enough,c,x,D,IV,A4,fit,Ann,2025-02-01,,,B
                5,unrated,c,x,D,IV,A5,fit,,,,,
                6,dropped,c,x,D,IV,A6,fit,Ann,2025-01-01,,yes,A
                7,half dropped,c,x,D,IV,A2,,,,,,A
                ,,,,,,A6,,,,,,
                8,unranked,c,x,,IV,,,,,,,
                9,dismissed,none,,,,,,,,,,
                """;
        JsonNode result = csv("pha", rows, "as_of: 2025-02-01").analysis("h");
        assertThat(findings(result))
                .containsExactly(
                        "intolerable-without-action 1",
                        "intolerable-without-action 6",
                        "residual-intolerable 4",
                        "action-overdue A3",
                        "residual-without-action 6",
                        "residual-without-action 7",
                        "residual-not-rated 5",
                        "not-ranked 8",
                        "action-unassigned A5");
        assertThat(all(result.get("intolerable"), "")).containsExactly("1", "3", "4", "5", "6", "7");
        assertThat(all(csv("pha", rows, "as_of: 2025-01-04").analysis("h").get("intolerable"), ""))
                .contains("2");
        assertThat(csv("pha", rows, "").analysis("h").get("as_of").asString()).isEqualTo("2025-01-05");
        assertThat(csv("pha", rows, "", "--strict").status()).isEqualTo(3);
    }

    @Test
    void blankCellsContinueOnlyWhatTheRowDoesNotStartAnew() {
        JsonNode rows = csv("hazop", """
                Node,Deviation,Cause(s),Likelihood,Effects,Safety,Existing safeguards,Recommendations,Remarks
                N1,More flow,valve opens,D,overfill,III,alarm,add a trip,seen in 2019
                ,,,,,,dike,train,
                ,,,,trip,I,,,
                ,,pump races,0.5 /year,,,,,
                N2,More flow,,,spill,II,,,
                """, "").analysis("h").get("rows");
        assertThat(all(rows, "/node")).containsExactly("N1", "N1", "N1", "N2");
        assertThat(all(rows, "/before/people/frequency")).containsExactly("D", "D", "", "");
        assertThat(all(rows, "/consequence")).containsExactly("overfill", "trip", "", "spill");
        assertThat(all(rows.get(0).get("safeguards"), "")).containsExactly("alarm", "dike");
        assertThat(all(rows.get(0).get("actions"), "")).containsExactly("h-R1", "h-R1-2");
        assertThat(rows.at("/0/other/Remarks").asString()).isEqualTo("seen in 2019");
        assertThat(rows.at("/2/frequency").asDouble()).isCloseTo(0.5 / 8760, withinPercentage(1e-9));
        assertThat(rows.at("/3/causes")).isEmpty();
    }

    private void teamWorkbook(String severity) throws IOException {
        String[][] cells = {
            {"Ref", "What can go wrong", "Cause", "Frequency (/year)", "Consequence", "Severity", "Unit"},
            {"1", "leak", "corrosion", "0.01", "fire", severity, "U1"},
            {"2", "", "impact", "1e-4", "", "", ""},
            {"3", "fall", "ice", "2", "injury", "II", "U2"}
        };
        try (OutputStream out = Files.newOutputStream(folder.resolve("team.xlsx"));
                Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("Cover").value(0, 0, "Synthetic");
            Worksheet sheet = book.newWorksheet("Session 1");
            for (int row = 0; row < cells.length; row++) {
                for (int column = 0; column < cells[row].length; column++) {
                    sheet.value(row + 2, column, cells[row][column]);
                }
            }
            sheet.range(3, 4, 4, 4).merge();
            sheet.range(3, 6, 4, 6).merge();
        }
    }

    @Test
    void mergedCellsOfATeamsWorkbookServeEveryRowThatTheySpan() throws IOException {
        teamWorkbook("IV");
        JsonNode rows = study("pha", "{file: team.xlsx, columns: {hazard: What can go wrong}, where: {Unit: U1}}", "")
                .analysis("h")
                .get("rows");
        assertThat(all(rows, "/consequence")).containsExactly("fire", "fire");
        assertThat(all(rows, "/risk/risk")).containsExactly("NT", "M");
    }

    @Test
    void anUnknownCodeNamesItsSheetRowAndTheAllowedValues() throws IOException {
        teamWorkbook("V");
        assertThat(study("pha", "{file: team.xlsx, columns: {hazard: What can go wrong}}", "")
                        .refusal())
                .contains("team.xlsx:4: sheet \"Session 1\", row 4: Severity is \"V\"; use I, II, III or IV");
    }

    @Test
    void everyFaultInTheRowsIsReportedAtOnce() {
        assertThat(csv("pha", HEADER + """
                1,a,c,x,0.01,IV,A1,fit,Ann,soon,,,
                1,b,c,x,G,IV,A1,fit,Bob,,,maybe,
                3,c,c,x,,IV,A2,,,,,,A
                """, "").refusal())
                .contains("rows.csv:2: frequency is \"0.01\"; use A, B, C, D, E or F, or a rate above 0 with its unit")
                .contains("soon", "rows.csv:3: id is \"1\"", "frequency is \"G\"", "owner is \"Bob\"", "use yes or no")
                .contains("rows.csv:4: no row says what action A2 is", "so give the one before it too");
        assertThat(csv("hazop", "node,guide word,parameter,cause\nN9,sideways,flow,x\n", "nodes: {N1: feed}")
                        .refusal())
                .contains("use N1, or add it to nodes", "use none, less, more");
        assertThat(csv("pha", "hazard,unit\na,U1\nb,\n", "parameters: [flow]").refusal())
                .contains("parameters is for a HAZOP");
        assertThat(study("pha", "{file: rows.csv, where: {unit: U1}}", "").refusal())
                .contains("rows.csv:3: unit is empty");
    }

    @Test
    void aSeverityColumnThatWasNotRecognisedKeepsTheTargetFromBeingMet() throws IOException {
        JsonNode result = csv("pha", "hazard,frequency,people,Outage\na,A,I,IV\n", "", "--out", folder.resolve("out"))
                .analysis("h");
        assertThat(Command.warnings(result)).containsExactly("column-not-rated");
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("Not shown");
    }

    @Test
    void deviationsAreGeneratedAndThoseWithoutARowAreListed() {
        JsonNode result = csv(
                        "hazop",
                        """
                node,guide word,parameter,deviation,cause
                A,None,flow,,pump stops
                ,high,,,valve opens
                ,,,Low/high pressure,none
                ,,,Vibration,
                """,
                        "guide_words: [none, less, more]\nparameters: [flow, pressure]\nnodes: {A: feed, B: {parameters: [speed], guide_words: [more]}}")
                .analysis("h");
        assertThat(result.get("ranked").asBoolean()).isFalse();
        assertThat(result.get("not_considered").toString())
                .isEqualTo("{\"A\":[\"Less flow\",\"Vibration\"],\"B\":[\"More speed\"]}");
        assertThat(findings(result)).containsExactly("not-considered A", "not-considered B");
    }

    @Test
    void aHazopWithOnlyNodesGivesABlankWorkbookThatReadsBack() {
        JsonNode blank = Command.study(
                        folder,
                        "h: {kind: hazard-study, method: hazop, nodes: {A: feed}}",
                        "--out",
                        folder.resolve("out"))
                .analysis("h");
        assertThat(blank.at("/not_considered/A")).hasSize(7 + 2 + 2 + 3 + 1);
        assertThat(study("hazop", "out/h-worksheet.xlsx", "").analysis("h")).isEqualTo(blank);
        assertThat(study("hazop", "out/h-worksheet.xlsx", "", "--out", folder.resolve("out"))
                        .refusal())
                .contains("the results would replace it");
    }

    @Test
    void randomWorksheetsReadBackToTheSameResultAndTheReportHasEveryRow() throws IOException {
        SplittableRandom random = new SplittableRandom(7);
        List<List<String>> choices = List.of(
                List.of("", "", "", "N1", "N2"),
                List.of("", "", "No flow", "High level", "Surge"),
                List.of("", "valve; pump", "=1+1", "\"two\nlines\""),
                List.of("", "<b>fire</b>", "spill"),
                List.of("", "A", "d", "0.03 /year", "2e-6 /h"),
                List.of("", "II", "catastrophic"),
                List.of("", "I", "III"),
                List.of("", "alarm", "none"),
                List.of("", "fit a trip", "review"),
                List.of("", "Åsa"),
                List.of("", "13/02/2025", "20/06/2025"),
                List.of("", "", "007"));
        for (int trial = 0; trial < 4; trial++) {
            StringBuilder rows = new StringBuilder(
                    "node,deviation,cause,consequence,frequency,people,asset,safeguards,action,owner,due,note\nN1,No flow,c,x,A,I,I,,,,,\n");
            for (int row = 0; row < 60; row++) {
                List<String> cells = new ArrayList<>(choices.stream()
                        .map(one -> one.get(random.nextInt(one.size())))
                        .toList());
                cells.set(1, cells.get(0).isEmpty() ? cells.get(1) : "Less flow");
                rows.append(String.join(",", cells)).append('\n');
            }
            JsonNode first = csv("hazop", rows.toString(), "as_of: 2025-03-01", "--out", folder.resolve("out"))
                    .analysis("h");
            assertThat(study("hazop", "out/h-worksheet.xlsx", "as_of: 2025-03-01")
                            .analysis("h"))
                    .isEqualTo(first);
            assertThat(Files.readString(folder.resolve("out/report.html")))
                    .contains(all(first.get("rows"), "/id").stream()
                            .map(id -> "<div>" + id + " </div>")
                            .toList())
                    .doesNotContain("<b>fire");
        }
    }

    @Test
    void aRowBecomesTheTopOfAFaultTree() throws IOException {
        String study = """
        h: {kind: hazard-study, method: pha, worksheet: [{id: L1, hazard: Tank overflows, cause: valve; gauge}, {hazard: b}]}
        t: {kind: fault-tree, hazard: {from: h, row: %s}, events: {valve: 0.1, gauge: 0.2}%s}
        """;
        assertThat(Command.study(folder, study.formatted("l1", ""))
                        .analysis("t")
                        .get("probability")
                        .asDouble())
                .isCloseTo(1 - 0.9 * 0.8, within(1e-15));
        assertThat(Command.study(
                                folder,
                                study.formatted("L1", ", gates: {both: {and: [valve, gauge]}}"),
                                "--out",
                                folder)
                        .analysis("t")
                        .get("probability")
                        .asDouble())
                .isCloseTo(0.02, within(1e-15));
        assertThat(Files.readString(folder.resolve("report.html")).split("id=\"analysis-", -1))
                .filteredOn(part -> part.contains("<small>fault-tree"))
                .singleElement()
                .asString()
                .contains("Tank overflows");
        assertThat(Command.study(folder, study.formatted("R2", "")).refusal()).contains("only counts the rows");
        Command.study(folder, study.formatted("L2", "")).refusal();
        assertThat(Command.run("check", folder.resolve("study.yaml")).refusal())
                .contains("study.yaml:4: the hazard study has no row \"L2\"");
    }

    @Test
    void actionsGoIntoTheDatabaseWhoseEntriesThenSettleThem() {
        csv(
                        "pha",
                        "id,hazard,frequency,severity,action id,action,barrier,owner,due,residual frequency\n"
                                + "1,a,D,IV,H-1,Fit a trip,SIF-1,Ann,2025-01-31,A\n2,b,D,IV,H-2,Fit a valve,,Bob,2025-01-31,A\n3,c,A,I,H-3,Paint,,Bob,2025-01-31,\n",
                        "",
                        "--out",
                        folder.resolve("out"))
                .json();
        Path database = folder.resolve("plant.db");
        assertThat(Command.run("db", "import", database, "--actions", folder.resolve("out/h-actions.xlsx"), "--json")
                        .json()
                        .at("/actions/added")
                        .asInt())
                .isEqualTo(3);
        Path update = Command.write(
                folder.resolve("update.csv"),
                "id,action,done,cancelled\nh-1,Fit a trip,2025-03-01,\nH-2,Something else,,yes\n");
        Command.run("db", "import", database, "--actions", update, "--json").json();
        JsonNode result =
                study("pha", "rows.csv", "", "--set", "database=plant.db").analysis("h");
        assertThat(all(result.get("actions"), "/status")).containsExactly("done", "cancelled", "overdue");
        assertThat(all(result.get("intolerable"), "")).containsExactly("2");
        assertThat(Command.warnings(result)).contains("action-differs");
    }

    @Test
    void theRegisterOfAPlantTakesABarrierFromItsColumnOrElseItsTag() {
        Path database = folder.resolve("plant.db");
        Command.run(
                        "db",
                        "import",
                        database,
                        "--json",
                        "--equipment",
                        Command.write(folder.resolve("tags.csv"), "tag,type\nPSV-1,valve\n"),
                        "--actions",
                        Command.write(
                                folder.resolve("actions.csv"),
                                "id,action,tag,Barrier,due,done\n1,a,PSV-1,SIF-1,2025-01-31,2025-03-01\n2,b,PSV-1,,,\n"))
                .json();
        try (Database open = Database.toRead(Address.of("plant.db", folder, Place.of("test")))) {
            ActionRegister register = ActionRegister.of(Plant.read(open));
            assertThat(register.asOf(0)).extracting(Action::barrier).containsExactly("SIF-1", "PSV-1");
            assertThat(Stream.of("2025-01-31 23:00", "2025-02-01", "2025-03-01")
                            .map(date -> register.asOf(Timestamp.parse(date).seconds())
                                    .get(0)
                                    .status()))
                    .containsExactly(Standing.OPEN, Standing.OVERDUE, Standing.DONE);
        }
    }

    private static final String TEAMS = """
Ref,Hazard,Causes,L,S,RR,Rec No.,Recommendations,SIF,Responsible,Target Date,Status,Remarks,Cost
1,Overfill,Loop fails,D,IV,M,R-1,Verify the trip,SIF-101,Ann,2024-03-01,Closed,see drawing,
2,Rupture,Valve fails,D,IV,NT,R-2,Replace it,SIF-201,Bob,2024-03-01,With vendor,,100
3,Vacuum,No credible cause,,,,,,,,,,,
""";

    @Test
    void aTeamsOwnWordsAreUnderstoodAndTheRestIsWarnedOf() {
        JsonNode result = csv("pha", TEAMS, "as_of: 2025-01-01").analysis("h");
        assertThat(all(result.get("actions"), "/status")).containsExactly("done", "overdue");
        assertThat(all(result.get("actions"), "/barrier")).containsExactly("SIF-101", "SIF-201");
        assertThat(findings(result)).contains("rating-differs 1").doesNotContain("not-ranked 3");
        assertThat(Command.warnings(result))
                .contains("action-closed-undated", "action-status-unknown", "column-not-used");
        assertThat(result.get("warnings").toString()).contains("acted on: Cost.");
    }

    @Test
    void theReturnedWorkbookHasDatesAFilterAndListsAndAClosedActionStaysClosed() throws IOException {
        Path out = folder.resolve("out");
        csv("pha", TEAMS, "as_of: 2025-01-01", "--out", out).json();
        try (ZipFile book = new ZipFile(out.resolve("h-worksheet.xlsx").toFile())) {
            // 45352 is Excel's number for 2024-03-01.
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("<autoFilter", "A,B,C,D,E,F", "I,II,III,IV", "Open,Closed,Cancelled", "<v>45352");
        }
        assertThat(Command.run("db", "import", folder.resolve("p.db"), "--actions", out.resolve("h-actions.xlsx"))
                        .out())
                .contains("barrier ties each action")
                .doesNotContain("kept as");
        Path study = Command.write(
                folder.resolve("again.yaml"),
                "ramsgate: 1\ndatabase: p.db\nanalyses: {h: {kind: hazard-study, method: pha, as_of: 2025-01-01, worksheet: out/h-worksheet.xlsx}}");
        JsonNode actions = Command.run("run", study, "--json").analysis("h").get("actions");
        assertThat(all(actions, "/status")).containsExactly("done", "overdue");
        assertThat(all(actions, "/due")).containsOnly("2024-03-01");
    }
}
