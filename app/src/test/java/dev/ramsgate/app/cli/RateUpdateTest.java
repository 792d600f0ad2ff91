package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Rates and intervals are from SciPy; exposures are added up by hand from the synthetic records. */
class RateUpdateTest {
    private static final String PRIOR = "{kind: rate-update, prior: {mean: 2.1e-6, q90: 5e-6}, ";
    private static final String COUNTED = "evidence: {failures: 4, exposure: 630720}";

    @TempDir
    Path folder;

    private Records records;

    @BeforeEach
    void valves() {
        records = new Records(folder)
                .with(
                        "equipment",
                        "tag,type,site,installed,since,until~a,blowdown valve,N,#0,#0,#30000~b,blowdown valve,S,#0,#0,#30000")
                .with(
                        "events",
                        "id,tag,event,start,result,mode,description,detection,severity"
                                + "~1,a,test,#8000,passed,,,,~2,a,test,#16000,failed,FTO,,,"
                                + "~3,a,test,#17000,passed,,partial stroke,,~4,a,test,#18000,failed,FTO,PST,,"
                                + "~5,a,failure,#25000,,utility leakage,,,"
                                + "~6,b,test,#5000,failed,delayed operation,,,degraded~7,b,demand,#10000,failed,,,,"
                                + "~8,b,test,#20000,failed,seat leakage,,,~9,b,failure,#22000,,FTO,,diagnostics,");
    }

    private void assertEvidence(String evidence, int failures, double exposure) {
        JsonNode update = records.analysis(PRIOR + "evidence: " + evidence + "}");
        assertThat(update.get("failures").asInt()).as(evidence).isEqualTo(failures);
        Records.assertFigure(update, "/exposure", exposure);
    }

    @Test
    void aTotalAndItsPeriodsGiveOnePosteriorAndOneInterval() {
        for (String evidence :
                List.of(COUNTED, "evidence: [{failures: 0, exposure: 48 years}, {failures: 4, exposure: 24 years}]")) {
            JsonNode update = records.analysis(PRIOR + evidence + ", proof_test: {every: 1 year}}");

            Records.assertFigure(update, "/posterior/mean", 4.65738e-6);
            Records.assertFigure(update, "/posterior/q70", 5.49359e-6);
            Records.assertFigure(update, "/interval/limit", 2344.61);
            assertThat(update.at("/interval/advice").asString())
                    .startsWith("Shorten the proof-test interval from 8,760 h to 2,340 h");
        }
    }

    @Test
    void ratesForAPopulationAreSharedOut() {
        JsonNode update = records.analysis(
                "{kind: rate-update, prior: {mean: 0.73584 /year, q90: 1.752 /year, population: 40}, " + COUNTED + "}");

        Records.assertFigure(update, "/prior/q70", 2.49961e-6);
    }

    @Test
    void aManufacturersPriorIsDoubtedAndItsConflictSeen() {
        String maker = "vendor: {mean: 2e-7, conservative: 4e-7}";
        JsonNode both =
                records.analysis("{kind: rate-update, prior: {sources: {handbook: {mean: 4e-6, sd: 3e-6, weight: 3}, "
                        + maker + "}}, " + COUNTED + "}");

        assertThat(Command.warnings(
                        records.analysis("{kind: rate-update, prior: {sources: {" + maker + "}}, " + COUNTED + "}")))
                .contains("manufacturer-only", "prior-conflict", "above-control-limit");
        assertThat(Command.warnings(both)).isEmpty();
        Records.assertFigure(both, "/prior/mean", 3.05e-6);
        Records.assertFigure(both, "/ratios/2/ratio", 20);
    }

    @Test
    void jeffreysPriorHasNoDesignRate() {
        JsonNode update = records.analysis("{kind: rate-update, prior: jeffreys, " + COUNTED + ", proof_test: 1 year}");

        Records.assertFigure(update, "/posterior/mean", 4.5 / 630_720);
        assertThat(update.at("/interval/limit").isNull()).isTrue();
        assertThat(update.at("/interval/advice").asString()).contains("no design rate");
    }

    @Test
    void aVoteWithPartialTestsIsSolvedForItsDesignPfd() {
        JsonNode update = records.analysis(PRIOR + COUNTED + """
                , design_rate: 2.5e-6, proof_test: 1 year, vote: 1oo2, beta: 0.1,
                partial_test: {every: 1 month, reveals: [stuck], mode_shares: {stuck: 6, slow: 4}}}""");

        Records.assertFigure(update, "/coverage/used", 0.6);
        Records.assertFigure(update, "/interval/limit", 1638.107);
    }

    @Test
    void onlyFullTestsGiveExposureAndOnlyDangerousUndetectedFailuresCount() {
        JsonNode update = records.analysis(PRIOR + "evidence: {}, by: site}");

        assertThat(update.get("counted")
                        .valueStream()
                        .map(failure -> failure.get("records").asString()))
                .containsExactly("6", "7", "2", "4");
        assertThat(update.get("left_out")
                        .valueStream()
                        .map(failure -> failure.get("records").asString()))
                .containsExactly("8", "9", "5");
        Records.assertFigure(update, "/exposure", 16_000 + 20_000);
        Records.assertFigure(update, "/periods/0/exposure", 8000 + 5000);
        Records.assertFigure(update, "/groups/0/ratio", 20_000 / 16_000.0);
    }

    @Test
    void theUserChoosesWhatCounts() {
        assertEvidence("{degraded: false}", 3, 36_000);
        assertEvidence("{modes: FTO}", 3, 36_000);
        assertEvidence("{where: {mode: fails to open}, unclassified: false}", 2, 36_000);
        assertEvidence("{detected_by: []}", 5, 38_000);
        assertEvidence("{partial: {id: 8}}", 4, 26_000);
        assertEvidence("{where: {site: N}, until: " + Records.hour(15_999) + "}", 0, 8000);
    }

    @Test
    void aPartialTestProvesOnlyWhereItRevealsEveryModeThatCounts() {
        String test = ", proof_test: 1 year, partial_test: {every: 1 month, reveals: FTO}}";
        JsonNode some = records.analysis(PRIOR + "evidence: {modes: [FTO, DOP]}" + test);

        Records.assertFigure(records.analysis(PRIOR + "evidence: {modes: FTO}" + test), "/exposure", 38_000);
        Records.assertFigure(some, "/exposure", 36_000);
        Records.assertFigure(some, "/coverage/share", 0.5);
        // SciPy: beta.ppf(0.3, 2, 3).
        Records.assertFigure(some, "/coverage/used", 0.2723839);
    }

    @Test
    void badInputIsRefusedWithItsReason() {
        Map.of(
                        "{kind: rate-update, prior: {mean: 1e-6, q90: 1e-5}, " + COUNTED + "}",
                        "the most is 3.02",
                        "{kind: rate-update, prior: {mean: 1e-6}, " + COUNTED + "}",
                        "a mean alone",
                        "{kind: rate-update, prior: {mean: 5e-6, q90: 1e-6}, " + COUNTED + "}",
                        "swapped",
                        "{kind: rate-update, prior: jeffreys, evidence: {until: 2000-02-01}}",
                        "gives no rate",
                        PRIOR + "evidence: {modes: fails to opn}}",
                        "did you mean \"fails to open\"",
                        PRIOR + "evidence: {failures: 1}}",
                        "go together",
                        "{kind: rate-update, prior: {mean: 1e-6, sd: 1e-5}, evidence: {failures: 0, exposure: 9}}",
                        "so skewed",
                        PRIOR + "evidence: {}, by: mode}",
                        "describes events",
                        PRIOR + COUNTED + ", target_sil: 2}",
                        "add \"proof_test\"",
                        PRIOR + COUNTED + ", proof_test: 1 year, vote: 2oo3}",
                        "add \"beta\"")
                .forEach((analysis, message) ->
                        assertThat(records.run(analysis).refusal()).contains("study.yaml:4", message));
    }
}
