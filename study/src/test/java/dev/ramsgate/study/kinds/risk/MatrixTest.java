package dev.ramsgate.study.kinds.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.shape.Binder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
    private static final Place PLACE = new Place("study.yaml", 1);

    private final Problems problems = new Problems();

    private MatrixInput input(String yaml) {
        return new Binder(UnitOfTime.HOURS, problems)
                .bind(MatrixInput.class, "matrix", new Node.Entry(PLACE, YamlReader.readValue(yaml, PLACE, problems)));
    }

    // The sheets of Calixto 2016, Figs 6.10, 6.13 and 6.18, rated by its Fig 6.1. Fig 6.18 prints M for III/C and IV/B.
    @ParameterizedTest
    @CsvSource({"II,E,M", "IV,C,NT", "IV,D,NT", "IV,A,M", "III,C,NT", "II,C,M", "III,B,M", "IV,B,NT"})
    void theDefaultRatesThePublishedSheets(String severity, String frequency, String risk) {
        assertThat(input("{}").matrix().rate(severity, frequency))
                .isEqualTo(new Rating(severity, frequency, risk, risk.equals("NT")));
    }

    @ParameterizedTest
    @CsvSource({"1e7,A,A", "1000,B,A", "50,C,B", "40,C,C", "30,D,C", "5,E,D", "1,F,E", "0.01,F,F"})
    void yearsBetweenEventsFallOnTheStatedSideOfAnEdge(double years, String usually, String ifRarer) {
        assertThat(input("{}").matrix().frequencyClass(1 / years)).isEqualTo(usually);
        assertThat(input("{on_edge: rarer}").matrix().frequencyClass(1 / years)).isEqualTo(ifRarer);
    }

    @Test
    void aMatrixOfOnesOwnIsUsedAndWarnedOfWhereItFalls() {
        Matrix matrix = input("{frequencies: {1: 0.01 /year, 2: {label: often}}, severities: {a: slight, b: grave},"
                        + " risks: {L: low, H: {intolerable: true}}, cells: {b: [H, L], a: [L, L]}}")
                .matrix();
        assertThat(problems.list()).isEmpty();
        assertThat(matrix.rate(matrix.severity("GRAVE", PLACE), 1e-3)).isEqualTo(new Rating("b", "1", "H", true));
        assertThat(matrix.warnings()).singleElement().asString().contains("b/2");
        assertThat(matrix.assumption()).doesNotContain("Calixto");
        assertThat(input("{}").matrix().assumption()).contains("Calixto 2016");
        assertThat(input("{}").matrix().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {frequencies: {A: 1 /year, B: 0.1 /year}}  | list the rarest first
            {frequencies: {A: {}, B: 0.1 /year}}       | every class but the last
            {severities: {IV: a, III: b, II: c, I: d}} | default cells do not fit
            {risks: {T: a, M: b, NT: c}}               | no risk class is intolerable
            {cells: {I: [T, X]}}                       | use T, M or NT
            {cells: {I: [T]}}                          | no row for severity IV
            {risks: {}}                                | risks is empty
            """)
    void aMatrixThatDoesNotHangTogetherIsRefused(String yaml, String message) {
        assertThat(input(yaml).isSound()).isFalse();
        assertThat(problems.list().toString()).contains(message);
    }

    @Test
    void aRowWithOnlyAClassGivesItsMostFrequentEdgeOrSaysWhyNot() {
        assertThat(row("D").frequency(PLACE).per(UnitOfTime.YEARS)).isEqualTo(0.2);
        assertThat(row("D").worstSeverity()).contains("IV");
        assertThatThrownBy(() -> row("F").frequency(PLACE)).hasMessageContaining("no upper edge");
    }

    private HazardRow row(String frequency) {
        return new HazardRow(
                "1",
                "",
                List.of(),
                "",
                List.of(),
                null,
                frequency,
                Map.of("people", "IV", "asset", "II"),
                input("{}").matrix(),
                PLACE);
    }
}
