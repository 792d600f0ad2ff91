package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class OutcomePositionsTest {
    private static final String TIE = """
            b:
              kind: bow-tie
              top: leak
              threats: {wear: %s}
              consequences: {fire: {share: 0.1, severity: %s}, cloud: {share: 0.9}}
              mission_time: %s
              at: [1 year, 20 years]
            """;
    private static final String AGEING = "{hazard: {weibull: {shape: 2, scale: 20 years}}}";

    @TempDir
    private Path folder;

    // The fire's frequency is 0.1 × 2t/20² = t/2000 a year. Severity IV is intolerable from 1e-3 a year, so from t = 2.
    @Test
    void anAgeingOutcomeMovesAcrossTheMatrixAtItsClosedFormAge() {
        JsonNode fire = Command.study(folder, TIE.formatted(AGEING, "IV", "50 years"))
                .analysis("b")
                .at("/matrix/fire");
        assertThat(fire.at("/at/0/rating/risk").asString()).isEqualTo("M");
        assertThat(fire.at("/at/1/rating/frequency").asString()).isEqualTo("B");
        assertThat(fire.at("/rating/frequency").asString()).isEqualTo("C");
        assertThat(fire.at("/intolerable/time").asDouble()).isCloseTo(2 * 8760, withinPercentage(1e-4));
        assertThat(Command.study(folder, TIE.formatted(AGEING, "IV", "1 year"), "--strict")
                        .status())
                .isZero();
        assertThat(Command.study(folder, TIE.formatted(AGEING, "IV", "3 years"), "--strict")
                        .status())
                .isEqualTo(3);
    }

    @Test
    void aFrequencyOnAnEdgeIsJudgedAsItsOwnerSays() {
        String study = TIE.formatted("{frequency: 0.01 /year}", "IV", "1 year");
        assertThat(Command.study(folder, study)
                        .analysis("b")
                        .at("/matrix/fire/intolerable/met")
                        .asBoolean())
                .isFalse();
        JsonNode fire = Command.study(folder, study + "  matrix: {on_edge: rarer}")
                .analysis("b")
                .at("/matrix/fire");
        assertThat(fire.at("/rating/risk").asString()).isEqualTo("M");
        assertThat(fire.at("/intolerable/met").asBoolean()).isTrue();
    }

    @Test
    void anUnknownSeverityAndAProbabilityAreRefused() {
        assertThat(Command.study(folder, TIE.formatted("{probability: 0.1}", "V", "1 year"))
                        .refusal())
                .contains("study.yaml:7: severity is \"V\"; use I, II, III or IV", "a matrix rates frequencies");
    }
}
