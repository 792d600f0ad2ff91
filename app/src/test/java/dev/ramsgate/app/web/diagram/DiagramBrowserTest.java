package dev.ramsgate.app.web.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.app.web.InOneBrowser;
import dev.ramsgate.study.output.Json;
import dev.ramsgate.study.run.Progress;
import dev.ramsgate.study.run.StudyOptions;
import dev.ramsgate.study.run.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DiagramBrowserTest extends InOneBrowser {
    private Path open(String name, String study) throws IOException {
        Path file = Files.writeString(folder.resolve(name), study);
        browser.open("/studies/diagram?study=" + name);
        return file;
    }

    private String save(Path file) throws IOException {
        browser.sees("Unsaved changes").click("Save").sees("Saved");
        return Files.readString(file);
    }

    private JsonNode result(String study) {
        StudyResult run = served.workbench
                .office()
                .folder()
                .load("run.yaml", study, StudyOptions.NONE)
                .run(1, Progress.NONE);
        return JsonMapper.shared()
                .readTree(Json.write(run.entries().get(0).outcome().result()));
    }

    private void press(CharSequence keys) {
        browser.driver.switchTo().activeElement().sendKeys(keys);
    }

    @Test
    void aPlantIsBuiltFromNothing() throws IOException {
        Path file = open("plant.yaml", "# Synthetic.\nramsgate: 1\ntitle: Station  # for now\n");
        browser.sees("no diagram yet")
                .shoot("diagram-none")
                .type("Name of the diagram", "station")
                .click("Start drawing")
                .sees("This diagram is empty")
                .shoot("diagram-empty");
        browser.click("Add the first item")
                .type("Name", "P-1A")
                .type("Failure", "Exponential, by mean")
                .type("Failure mean", "900 h")
                .type("Repair", "Fixed")
                .type("Repair time", "100 h")
                .click("Add in parallel")
                .type("Name", "P-1B")
                .click("Copy")
                .click("Parallel: P-1A, P-1B")
                .click("Add after")
                .type("Name", "K-2")
                .type("Failure", "Weibull")
                .type("Failure shape", "1")
                .type("Failure scale", "soon")
                .sees("\"soon\"")
                .shoot("diagram-problem");
        assertThat(browser.find(By.cssSelector(".faulty")).getDomAttribute("aria-label"))
                .isEqualTo("K-2");
        browser.type("Failure scale", "950 h")
                .type("Repair", "Fixed")
                .type("Repair time", "50 h")
                .click("Remove")
                .click("Undo")
                .click("Redo")
                .click("Undo")
                .type("Horizon", "20 years")
                .click("K-2")
                .sees("Ready to run")
                .shoot("diagram-plant");

        String saved = save(file);
        assertThat(saved).isEqualTo("""
                # Synthetic.
                ramsgate: 1
                title: Station  # for now
                analyses:
                  station:
                    kind: ram
                    horizon: 20 years
                    items:
                      P-1A: {failure: {exponential: {mean: 900 h}}, repair: {fixed: 100 h}}
                      P-1B: {failure: {exponential: {mean: 900 h}}, repair: {fixed: 100 h}}
                      K-2: {failure: {weibull: {shape: 1, scale: 950 h}}, repair: {fixed: 50 h}}
                    system: {series: [{parallel: [P-1A, P-1B]}, K-2]}
                """);
        // Independent items, each up MTTF/(MTTF + MTTR) of the time: (1 − 0.1²) × 0.95.
        assertThat(result(saved + "    ageing: calendar\n")
                        .at("/availability/mean")
                        .asDouble())
                .isCloseTo(0.9405, within(0.001));
    }

    @Test
    void aTreeIsBuiltAndAConflictLosesNothing() throws IOException {
        String study = """
                ramsgate: 1
                analyses:
                  cooling:
                    kind: fault-tree
                    at: [1 month]  # kept
                    gates:
                      # The top.
                      no flow: {or: [valve]}
                    events:
                      valve: 0.01  # from the vendor
                """;
        Path file = open("tree.yaml", study);
        browser.click("no flow")
                .click("Add event")
                .type("Name", "pump A")
                .type("Given as", "A probability")
                .type("Probability", "0.1")
                .click("Add event")
                .type("Name", "pump B")
                .type("Given as", "A failure rate")
                .type("Rate", "0.2 /year")
                .click("pump A");
        press(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
        browser.click("Group under AND")
                .type("Name", "pumps")
                .type("Label", "Both pumps fail")
                .click("valve")
                .type("Name", "pumps" + Keys.ENTER)
                .sees("is taken")
                .type("Name", "V-1")
                .click("pumps");
        press(Keys.DELETE);
        press(Keys.chord(Keys.CONTROL, "z"));
        browser.click("pump B").sees("Ready to run").shoot("diagram-tree");

        Files.writeString(file, study.replace("1 month", "2 months"));
        browser.click("Save")
                .sees("Somebody else has saved")
                .shoot("diagram-conflict")
                .click("Combine both")
                .sees("combined here");
        String saved = save(file);
        assertThat(saved).isEqualTo("""
                ramsgate: 1
                analyses:
                  cooling:
                    kind: fault-tree
                    at: [2 months]  # kept
                    gates:
                      # The top.
                      no flow: {or: [V-1, pumps]}
                      pumps: {and: [pump A, pump B], label: Both pumps fail}
                    events:
                      V-1: 0.01  # from the vendor
                      pump A: {probability: 0.1}
                      pump B: {rate: 0.2 /year}
                """);
        assertThat(result(saved).get("probability").asDouble())
                .isCloseTo(1 - 0.99 * (1 - 0.1 * (1 - Math.exp(-0.2))), within(1e-12));
    }

    @Test
    void neighboursBecomeAVoteAndAClashIsSettledByChoice() throws IOException {
        String study = """
                ramsgate: 1
                analyses:
                  sensors:
                    kind: block-diagram
                    items: {A: 0.9, B: 0.9, C: 0.9, D: 0.5}
                    system:
                      series:
                        - D  # the logic
                        - A
                        - B
                        - C
                """;
        String leave = "return dispatchEvent(new Event('beforeunload', {cancelable: true}))";
        Path file = open("vote.yaml", study);
        browser.click("A")
                .click("Select the next too")
                .click("Select the next too")
                .click("Group as standby")
                .type("Kind", "Vote")
                .click("D")
                .type("Reliability", "0.99");
        assertThat(browser.driver.executeScript(leave)).isEqualTo(false);

        Files.writeString(file, study.replace("0.5", "0.8"));
        browser.click("Save")
                .sees("You both changed")
                .shoot("diagram-clash")
                .click("Combine, with theirs")
                .sees("reliability 0.8")
                .click("Undo");
        String saved = save(file);
        assertThat(saved).contains("D: {reliability: 0.99}", "- D  # the logic", "vote: {need: 2, of: [A, B, C]}");
        assertThat(browser.driver.executeScript(leave)).isEqualTo(true);
        // Two of three: 3p² − 2p³.
        assertThat(result(saved).get("reliability").asDouble()).isCloseTo(0.99 * 0.972, within(1e-12));
    }

    @Test
    void aNewNameReachesEveryPlaceAndNothingElseChanges() throws IOException {
        String study = """
                ramsgate: 1
                analyses:
                  plant:
                    kind: ram
                    horizon: 1 year
                    items:
                      P.1: &pump  # the duty pump
                        failure: {exponential: {mean: 1 year}}
                        repair: {fixed: 8 h}
                      P.1.2: *pump
                      101:
                        <<: *pump
                        tasks: {wash: {opportunity: [P.1], duration: {fixed: 1 h}}}
                    system:
                      series:
                        - standby: {need: 1, of: [P.1, P.1.2], rotate_every: 1 month}
                        - {item: 101, needs: P.1}
                    common_causes:
                      flood: {items: [P.1, 101], failure: {exponential: {mean: 9 years}}, repair: {fixed: 1 day}}
                    scenarios:
                      quick: {set: {items.P.1.repair: {fixed: 4 h}, items.P.1.2.repair: {fixed: 4 h}}}
                """;
        Path file = open("names.yaml", study);
        browser.click("P.1").type("Name", "<i>Duty</i>" + Keys.ENTER).sees("Ready to run");
        assertThat(save(file).replace("\"", "")).isEqualTo(study.replaceAll("P\\.1(?!\\.2)", "<i>Duty</i>"));
        assertThat(browser.driver.findElements(By.tagName("i"))).isEmpty();
        browser.click("Undo");
        assertThat(save(file)).isEqualTo(study);
    }

    @Test
    void anyChangesToAPlantCanBeSavedAndUndone() throws IOException {
        wander("blocks", """
                ramsgate: 1
                analyses:
                  plant:
                    kind: ram
                    horizon: 10 years
                    items:
                      Inlet separator and its valves: &one {failure: {weibull: {shape: 2, scale: 6 years}}, repair: {fixed: 1 day}}
                      K-1: &half {<<: *one, capacity: 50%}
                      K-2: *half
                      E-1: *one
                      E-2: *one
                      P-1: *one
                      P-2: *one
                      P-3: *one
                      Grid: {modes: {trip: {failure: {pareto: {shape: 2, minimum: 1 year}}, repair: {fixed: 2 h}}}}
                    system:
                      needs: Grid
                      series:
                        - Inlet separator and its valves
                        - {name: Compression, parallel: [{series: [K-1, E-1]}, {series: [K-2, E-2]}]}
                        - vote: {need: 2, of: [P-1, P-2, P-3]}
                        - phases: [{lasts: 1 month, block: {standby: {need: 1, of: [P-1, P-2]}}}, {lasts: 1 day, block: Grid}]
                """);
    }

    @Test
    void anyChangesToATreeCanBeSavedAndUndone() throws IOException {
        wander("gates", """
                ramsgate: 1
                analyses:
                  cooling:
                    kind: fault-tree
                    gates:
                      no cooling: {or: [pumps, fans, {inhibit: leak, condition: winter}, {and: [fans, {not: switch}]}]}
                      pumps: {spare: {of: [pump A, pump B], dormancy: 0}}
                      fans: {atleast: 2, of: [fan 1, fan 2, fan 3], label: Too few fans are turning}
                    events:
                      pump A: &pump {rate: 0.5 /year}
                      pump B: *pump
                      fan 1: &fan {rate: 2e-6 /h, test: 6 months}
                      fan 2: *fan
                      fan 3: *fan
                      leak: 0.01
                      switch: 0.001
                      winter: {house: true}
                """);
    }

    @Test
    void aLargeTreeOpensFoldedAndAProblemLeadsIntoItsBranch() throws IOException {
        String gates = IntStream.range(1, 512)
                .mapToObj(i -> "      g" + i + ": {or: [g" + 2 * i + ", g" + (2 * i + 1) + "]}\n")
                .collect(Collectors.joining());
        open(
                "large.yaml",
                "ramsgate: 1\nanalyses:\n  large:\n    kind: fault-tree\n    gates:\n"
                        + gates.replace("g500: {or:", "g500: {atleast: 3, of:"));
        browser.sees("atleast is 3").shoot("diagram-large");
        assertThat(browser.driver.findElements(By.cssSelector(".node"))).hasSize(31);
        assertThat(browser.find(By.cssSelector(".faulty")).getDomAttribute("aria-label"))
                .isEqualTo("g31");
        browser.click("Show g500")
                .type("Failures needed", "2")
                .sees("Ready to run")
                .click("Undo")
                .sees("No changes");
    }

    /** Works the controls at random, from a fixed seed. A fault of a script fails the test when the browser closes. */
    private void wander(String name, String study) throws IOException {
        Path file = open(name + ".yaml", study);
        browser.sees("Ready to run").shoot("diagram-" + name);
        browser.driver.executeScript("""
                let seed = 7;
                const any = (list) => list[(seed = seed * 48271 % 2147483647) % list.length];
                const all = (where) => document.querySelectorAll(where);
                for (let step = 0; step < 80; step++) {
                  for (const shiftKey of any([[false], [false], [false, true]])) {
                    any(all('.node'))?.dispatchEvent(new MouseEvent('mousedown', {bubbles: true, shiftKey}));
                  }
                  const control = any(all(any(['.diagram-tools button:enabled', '.diagram-panel :is(button, input, select)'])))
                      ?? all('.diagram-blank:not([hidden]) button')[0] ?? all('.diagram-zoom button')[0];
                  if (control.matches('button')) {
                    control.click();
                  } else {
                    control.value = control.options ? any(control.options).value : any(['', '2', 'a: b #' + step]);
                    ['input', 'change'].forEach((type) => control.dispatchEvent(new Event(type)));
                  }
                }
                """);
        assertThat(save(file)).isNotEqualTo(study);
        browser.driver.executeScript(
                "const undo = document.querySelector('.diagram-commands button'); while (!undo.disabled) undo.click();");
        assertThat(StudyValues.read(save(file), name).text())
                .isEqualTo(StudyValues.read(study, name).text());
    }
}
