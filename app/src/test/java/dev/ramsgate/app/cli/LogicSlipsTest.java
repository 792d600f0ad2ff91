package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What the logic models say when an input is legal but probably not what was meant, or is a common slip. */
class LogicSlipsTest {
    private static final String TIE = "kind: bow-tie, top: t, ";
    private static final String TREE = "kind: fault-tree, ";
    private static final String PSV = "{rate: 0.01 /year, test: {every: 5 years}}";

    @TempDir
    Path folder;

    private Command run(String keys) {
        return Command.study(
                folder,
                "a: {" + keys.replace('\n', ' ') + "}\nsource: {" + TREE + "gates: {top: {or: [x, y]}}, events: {x: "
                        + PSV + ", y: 0.001}, mission_time: 5 years}",
                "--out",
                folder);
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("report.html"))
                .replace("&quot;", "\"")
                .replace('\u00a0', ' ');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bow-tie, top: t, threats: {a: {frequency: 0.1}}, consequences: {c: {}} | 0.1, which would be per hour
            bow-tie, top: t, threats: {a: {frequency: 1 /year}}, consequences: {c: {limit: {frequency: 1e-4}}} | "1e-4 /year"
            event-tree, initiator: i, events: {i: {frequency: 2}, b: 0.1}, tree: {ask: b, works: x, fails: y} | "2 /year"
            event-tree, initiator: i, tree: {ask: b, works: Fire, fails: fire} | outcomes "Fire" and "fire" differ only in letter case
            bow-tie, top: t, threats: {a: 0.1}, consequences: {c: {losses: {usd: 1}}, d: {losses: {USD: 2}}} | losses "usd" and "USD"
            block-diagram, items: {A: 0.9}, network: {links: [{from: in, to: m, block: A}, {from: M, to: out}]} | junctions "m" and "M"
            fault-tree, gates: {top: {inhibit: [a, b]}} | {inhibit: a, condition: b}
            fault-tree, gates: {top: {2oo3: [a, b, c]}} | {atleast: 2, of: [a, b, c]}
            fault-tree, gates: {top: a}, events: {a: 0,01} | with a decimal point
            fault-tree, gates: {top: a}, events: {a: 0.1 /year} | {rate: 0.1 /year} or {frequency: 0.1 /year}
            fault-tree, gates: {top: a}, events: {a: {mtbf: 5 years}} | {rate: 1 /5 years}
            bow-tie, top: t, threats: {a: 0.1}, consequences: {c: {}}, barriers: {b: {pfd: 0.1}} | {probability: 0.01}
            block-diagram, items: {A: {mtbf: 5 years}}, system: A | failure: {exponential: {mean: 5 years}}
            fault-tree, gates: {top: {or: [a, b]}}, limit: 0.1 | events lack numbers; give a number to a and b
            markov, transitions: [{from: ok, to: failed, rate: lambda}], initial: ok, down: [faild] | did you mean "failed"?
            """)
    void aSlipIsRefusedWithTheRightForm(String keys, String message) {
        assertThat(run("kind: " + keys).refusal())
                .contains("study.yaml:3: ", message)
                .doesNotContain("needs one of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fault-tree, gates: {top: a}, events: {a: {frequency: 0.1}} | no-unit
            fault-tree, gates: {top: a}, events: {a: {frequency: 0.1 /h}} |
            fault-tree, gates: {top: a}, events: {a: {rate: 1 /5 years}} |
            fault-tree, gates: {top: {and: [Power, {or: [power, b]}]}} | letter-case
            fault-tree, gates: {top: {and: [X, {transfer: source}]}}, events: {X: 0.1}, mission_time: 5 years | letter-case
            fault-tree, gates: {top: {and: [p, q]}}, events: {p: {from: source}, q: {from: source}}, mission_time: 5 years | same-source
            block-diagram, system: {parallel: [p, q]}, items: {p: {from: source}, q: {from: source}}, mission_time: 10 years | same-source
            bow-tie, top: t, threats: {a: {rate: 5 /year}}, consequences: {c: {}} | rate-as-probability
            event-tree, initiator: i, events: {i: {rate: 5 /year}, b: 0.1}, tree: {ask: b, works: x, fails: y} | rate-as-probability
            fault-tree, gates: {top: p}, events: {p: {from: source}} | part-of-cycle
            fault-tree, gates: {top: p}, events: {p: {rate: 1e-6, test: {every: 1 year, first: 11 months}}} | between-tests part-of-cycle
            fault-tree, gates: {top: p}, events: {p: {rate: 1e-6, test: {every: 12 months}}} |
            """)
    void aDoubtfulInputIsWarnedOf(String keys, String codes) {
        assertThat(String.join(" ", Command.warnings(run("kind: " + keys).analysis("a"))))
                .isEqualTo(Objects.toString(codes, ""));
    }

    // 1 − 0.999·exp(−0.01t) reaches 0.02 at t = 1.92 years, and 0.1·(1 − exp(−0.01t)) reaches 0.002 at 2.02.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fault-tree, gates: {top: {transfer: source}}, limit: 0.02 | within its limit of 0.02 during the mission, and would exceed it after 16,800 h
            bow-tie, top: t, threats: {a: {frequency: 0.1 /year, barriers: [v]}}, barriers: {v: %s}, consequences: {c: {limit: {frequency: 2e-3 /year}}} | would exceed it after 17,700 h
            block-diagram, items: {P: {availability: 0.9999}}, system: {series: [P, {tree: source}]}, target: {availability: 0.99} | only part of a test cycle
            fault-tree, gates: {top: a}, events: {a: {frequency: 0.1 /year}}, limit: {frequency: 1e-4} | its limit of 0.876 a year
            """)
    void aTargetThatIsMetOnlyOnDoubtfulTermsIsNotShown(String keys, String words) throws IOException {
        run("kind: " + keys.replace("%s", PSV)).json();

        assertThat(report()).contains("Not shown", words).doesNotContain("Target met");
    }

    @Test
    void aSawToothLeadsWithItsPeakAndGivesItsAverageRisk() throws IOException {
        JsonNode tie = run(TIE + """
                mission_time: 13 months, threats: {a: {frequency: 0.1 /year, barriers: [v]}}, barriers: {v: {rate: 0.03 /year, test: 1 year}},
                consequences: {fire: {losses: {fatalities: 2}, limit: {frequency: 2e-3 /year}}}""").analysis("a");

        // The integral of 1 − exp(−λt) over a tooth of length T is T + expm1(−λT)/λ.
        double area = 13.0 / 12 + (Math.expm1(-0.03) + Math.expm1(-0.03 / 12)) / 0.03;
        assertThat(tie.at("/average_risk/fatalities").asDouble())
                .isCloseTo(2 * 0.1 / 8760 * area * 12 / 13, withinPercentage(1e-6));
        assertThat(report())
                .contains(
                        "Target missed",
                        "\"fire\" peaks at 0.00296 a year, averages 0.00138 a year",
                        "Average fatalities a year");
    }

    @Test
    void nothingIsSingledOutWithoutAReason() throws IOException {
        run("""
                kind: event-tree, initiator: leak, events: {leak: {frequency: 1 /year}, air: 0.1, power: 0.1, pump: 0.5},
                barriers: {trip: {gate: {or: [air, power]}}, deluge: {gate: {or: [air, power, pump]}}},
                tree: {ask: trip, works: puff, fails: {ask: deluge, works: jet, fails: fire}}""").json();

        assertThat(report())
                .contains(
                        "It leads to \"puff\" 0.81, \"fire\" 0.19",
                        "on whose path the most barriers fail",
                        "any of deluge and trip, which tie",
                        "deluge is the likeliest to fail",
                        "they share air and power");
    }

    @Test
    void anImportedEventTreeSaysThatItsInitiatorIsGiven() throws IOException {
        run("kind: event-tree, initiator: leak, events: {leak: {frequency: 1 /year}, b: 0.1}, tree: {ask: b, works: puff, fails: fire}")
                .json();
        Command.write(
                folder.resolve("leak.xml"),
                Command.run("openpsa", folder.resolve("study.yaml"), "a").out());

        run("kind: event-tree, model: leak.xml").json();

        assertThat(report()).contains("Given that \"leak\" has happened");
    }

    @Test
    void anUndefinedGateHidesNoOtherFault() {
        Command.write(folder.resolve("m.xml"), """
                <opsa-mef><define-gate name="Top"><or><basic-event name="PumpA"/><gate name="Pump"/></or></define-gate>
                <define-gate name="Pumps"><basic-event name="PumpA"/></define-gate>
                <define-basic-event name="PumpA"><float value="1.5"/></define-basic-event></opsa-mef>""");

        assertThat(run(TREE + "model: m.xml").refusal()).contains("did you mean \"Pumps\"?", "m.xml:3: ", "1.5");
    }

    @Test
    void aSmallTreeWithCommonCausesTakesOnePage() throws IOException {
        run(TREE + """
                gates: {top: {or: [{atleast: 2, of: [a, b, c]}, {and: [d, e]}, {inhibit: f, condition: g}]}},
                events: {a: 0.1, b: 0.1, c: 0.1, d: 0.2, e: 0.2, f: 0.1, g: 0.1},
                common_causes: {sensors: {events: [a, b, c], beta: 0.1}, valves: {events: [d, e], beta: 0.1}}""").json();

        assertThat(report())
                .contains(">or sensors 0.01<", ">(gate 3)<", "<ellipse")
                .doesNotContain("page 2");
    }

    @Test
    void aFrequencyTreeIsByTheYearOnSheetsWithWholeNames() throws IOException {
        Command.study(
                        folder,
                        "loss of well control while drilling: {" + TREE
                                + "gates: {top: {and: [i, b]}}, events: {i: {frequency: 0.3 /year}, b: 0.1}}",
                        "--out",
                        folder)
                .json();

        assertThat(report()).contains(">0.03<").doesNotContain("e-6", "e-5");
        try (ZipFile book = new ZipFile(folder.resolve("results.xlsx").toFile())) {
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/workbook.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("\"1. Minimal cut sets\"");
        }
    }
}
