package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OpenPsaTest {

    private static final Path COOLING = Command.ROOT.resolve("app/src/test/resources/trees/cooling.xml");

    @TempDir
    Path folder;

    private Command tree(String content, Object... options) {
        Path file = Command.write(
                folder.resolve("m.xml"), content.startsWith("<!") ? content : "<opsa-mef>\n" + content + "</opsa-mef>");
        return Command.run(Stream.concat(Stream.of("tree", file, "--json"), Arrays.stream(options))
                .toArray());
    }

    private static String event(String expression) {
        return "<define-gate name='t'><basic-event name='e'/></define-gate>\n<define-basic-event name='e'>" + expression
                + "</define-basic-event>";
    }

    @Test
    void aModelOfMostOfTheFormatMatchesScram() {
        // From SCRAM 0.16.2, with 100,000 trials for the mean.
        JsonNode year =
                Command.run("tree", COOLING, "--json", "--uncertainty", 5000).analysis("tree");

        assertFigure(year, "/probability", 0.0272773);
        assertThat(year.at("/cut_sets/count").asInt()).isEqualTo(12);
        assertThat(year.at("/uncertainty/mean").asDouble())
                .isCloseTo(0.029575, within(4 * year.at("/uncertainty/se").asDouble()));
        assertFigure(
                Command.run("tree", COOLING, "--json", "--mission-time", 1310).analysis("tree"),
                "/probability",
                0.0163138);
    }

    @Test
    void aTreeThatIsWrittenOutReadsBackTheSame() {
        Path study = Command.write(folder.resolve("s.yaml"), """
                ramsgate: 1
                unit: years
                analyses:
                  xml: {kind: fault-tree, model: '%s'}
                  own:
                    kind: fault-tree
                    gates:
                      "<Top> & 1": {or: [{atleast: 2, of: [a, b, "pump-1"]}, {xor: [a, "pump 1", d]}, {inhibit: d, condition: wet}], label: "a < b"}
                    events:
                      a: &a {rate: 0.02, test: {every: 0.25, first: 0.1}, mttr: 2 days}
                      b: *a
                      pump-1: {life: {weibull: {shape: 2, scale: 9}}}
                      pump 1: {rate: 0.5, mttr: 8 h}
                      d: 0.001
                      wet: {house: true}
                    common_causes: {ab: {events: [a, b], beta: 0.1}}
                """.formatted(COOLING));

        for (String name : List.of("xml", "own")) {
            JsonNode original = Command.run("run", study, "--json").analysis(name);
            Path written = Command.write(
                    folder.resolve("out.xml"),
                    Command.run("openpsa", study, name).out());
            JsonNode copy = Command.run("tree", written, "--json").analysis("tree");

            assertThat(copy.get("probability").asDouble())
                    .isCloseTo(original.get("probability").asDouble(), withinPercentage(1e-9));
            assertThat(copy.get("average").asDouble())
                    .isCloseTo(original.get("average").asDouble(), withinPercentage(1e-5));
            assertThat(copy.at("/cut_sets/count")).isEqualTo(original.at("/cut_sets/count"));
        }
    }

    @Test
    void anEventTreesBranchesShareTheirEvents() {
        JsonNode sequences = tree("""
                <define-event-tree name="leak">
                  <define-functional-event name="A"/><define-functional-event name="B"/><define-sequence name="safe"/><define-sequence name="fire"/>
                  <define-branch name="second"><fork functional-event="B">
                    <path state="works"><collect-formula><not><gate name="b"/></not></collect-formula><sequence name="safe"/></path>
                    <path state="fails"><collect-formula><gate name="b"/></collect-formula><collect-expression><float value="0.5"/></collect-expression><sequence name="fire"/></path>
                  </fork></define-branch>
                  <initial-state><fork functional-event="A">
                    <path state="works"><collect-formula><not><gate name="a"/></not></collect-formula><sequence name="safe"/></path>
                    <path state="fails"><collect-formula><gate name="a"/></collect-formula><branch name="second"/></path>
                  </fork></initial-state>
                </define-event-tree>
                <define-gate name="a"><or><event name="power"/><event name="x"/></or></define-gate>
                <define-gate name="b"><or><event name="power"/><event name="y"/></or></define-gate>
                """
                        + Stream.of("power", "x", "y")
                                .map(name -> "<define-basic-event name='" + name
                                        + "'><float value='0.1'/></define-basic-event>")
                                .collect(Collectors.joining()))
                .analysis("tree")
                .get("sequences");

        assertFigure(sequences, "/fire", 0.5 * (0.1 + 0.9 * 0.01));
        assertFigure(sequences, "/safe", 1 - (0.1 + 0.9 * 0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<div><float value='1'/><pow><int value='2'/><int value='3'/></pow></div> | 0.125",
                "<ite><gt><system-mission-time/><int value='100'/></gt><float value='0.3'/><float value='0.1'/></ite> | 0.3",
                "<switch><case><bool value='false'/><float value='0.9'/></case><mean><float value='0.2'/><float value='0.4'/></mean></switch> | 0.3",
                "<histogram><float value='0'/><bin><float value='0.2'/><float value='3'/></bin><bin><float value='0.4'/><float value='1'/></bin></histogram> | 0.15",
                "<exponential><float value='1e-3'/><float value='100'/></exponential> | 0.0951626",
                "<uniform-deviate><float value='0.1'/><float value='0.2'/></uniform-deviate> | 0.15"
            })
    void expressionsHaveTheirValuesByHand(String expression, double value) {
        assertFigure(tree(event(expression)).analysis("tree"), "/probability", value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<define-gate name='a'><gate name='b'/></define-gate>~<define-gate name='b'><not><gate name='a'/></not></define-gate> | m.xml:3: these refer to one another in a circle: a → b → a",
                "<define-gate name='a'>~<gate name='b'/></define-gate> | m.xml:3: the gate \"b\" is not defined",
                "<define-basic-event name='e'>~<float value='1.5'/></define-basic-event> | m.xml:3: this comes to 1.5",
                "<define-substitution/> | m.xml:2: <define-substitution> is not supported",
                "<define-parameter name='p'><extern-function name='f'/></define-parameter> | <extern-function> is not supported",
                "<define-parameter name='p' unit='fit'><float value='1'/></define-parameter> | the unit \"fit\"",
                "<define-parameter name='p'><parameter name='p'/></define-parameter> | circle",
                "<define-basic-event name='e'/>~<define-house-event name='e'/> | already defined",
                "<define-gate name='a'><or></define-gate> | m.xml:2: this is not well-formed XML"
            })
    void aBadModelGetsALocatedMessage(String content, String message) {
        assertThat(tree(content.replace('~', '\n')).refusal()).contains(message);
    }

    @Test
    void anEntityIsNotExpanded() {
        Path other = Command.write(folder.resolve("other.txt"), "words from outside");

        assertThat(tree("<!DOCTYPE opsa-mef [<!ENTITY more SYSTEM '" + other.toUri()
                                + "'>]><opsa-mef><label>&more;</label></opsa-mef>")
                        .refusal())
                .contains("entities are not expanded")
                .doesNotContain("from outside");
    }

    @Test
    void sequencesWithoutAValueAreNotCalledExact() {
        Command.write(folder.resolve("m.xml"), """
                <opsa-mef><define-event-tree name="t"><define-sequence name="s"/><initial-state>
                <collect-formula><basic-event name="a"/></collect-formula><sequence name="s"/></initial-state></define-event-tree>
                <model-data><define-basic-event name="a"/></model-data></opsa-mef>
                """);
        JsonNode tree =
                Command.study(folder, "t: {kind: fault-tree, model: m.xml}").analysis("t");

        assertThat(tree.at("/sequences/s").isNull()).isTrue();
        assertThat(tree.get("method").asString()).isEqualTo("partial");
    }
}
