package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What counts as time at risk. Every expected figure is counted by hand from the rows above it. */
class ExposureTest {
    private static final String HIDDEN = "{kind: indicators, hidden: true";

    private Records records;

    @BeforeEach
    void startAFolder(@TempDir Path folder) {
        records = new Records(folder);
    }

    private List<String> lives(String log) {
        return records.analysis("{kind: life-data, distributions: exponential, log: {" + log + "}}")
                .get("lives")
                .valueStream()
                .map(life -> Math.round(life.get("entry").asDouble()) + " "
                        + Math.round(life.get("lower").asDouble())
                        + (life.get("upper").isNull() ? " S" : " F"))
                .toList();
    }

    private void assertCounts(String analysis, int failures, double exposure) {
        JsonNode figures = records.analysis(analysis);
        assertThat(figures.get("failures").asInt()).isEqualTo(failures);
        assertFigure(figures, "/exposure", exposure);
    }

    @Test
    void aHiddenFailureIsSetAgainstTheWholeIntervalThatItsTestCovers() {
        records.with("equipment", "tag,since,until~a,#0,#9000")
                .with(
                        "events",
                        "tag,event,start,result,disposition~a,test,#1000,failed,~a,test,#2000,passed,~a,test,#3000,failed,~a,preventive,#3600,,as new~a,test,#4000,passed,");

        assertCounts(HIDDEN + "}", 2, 3400);
        assertCounts(HIDDEN + ", since: " + Records.hour(2900) + "}", 1, 1400);
        assertCounts(HIDDEN + ", first_test: false}", 1, 2400);
        assertThat(Command.warnings(records.analysis(HIDDEN + "}"))).contains("first-test");
        assertThat(lives("hidden: true, since: " + Records.hour(2900))).containsExactly("1000 1000 F", "0 400 S");
    }

    @Test
    void theIntervalAroundAnActionOnAHiddenModeIsOnNeitherSide() {
        records.with("equipment", "tag,installed,since,until~a,#0,#0,#9000")
                .with("events", "tag,event,start,result~a,test,#1000,failed~a,test,#2000,failed~a,test,#3000,passed")
                .with("actions", "id,action,done~1,Coat the seat,#1800");
        JsonNode effect = records.analysis("{kind: fracas, hidden: true}").at("/actions/0/effect");

        assertFigure(effect, "/before/exposure", 1000);
        assertFigure(effect, "/before/failures", 1);
        assertFigure(effect, "/after/exposure", 1000);
        assertFigure(effect, "/after/failures", 0);
    }

    @Test
    void anAgeIsInDoubtAfterUnwatchedServiceOrAMove() {
        records.with("equipment", "tag,since,until~a,#5000,#6000~b,#0,#1000~c,#1000,#2000")
                .with("installations", "tag,serial,installed~a,s1,#0~b,s2,#0~c,s2,#1000")
                .with("events", "tag,event,start~a,failure,#5200~a,failure,#5500~c,failure,#1100");

        assertThat(Command.warnings(records.analysis("{kind: life-data, log: {}}")))
                .contains("age-unwatched", "age-moved");
        assertThat(lives("unknown_age: out")).containsExactly("0 300 F", "0 500 S", "0 1000 S", "0 900 S");
    }

    @Test
    void aLastingRepairLongAfterAPatchIsAnOutageOfItsOwn() {
        records.with("equipment", "tag,installed,since,until~a,#0,#0,#1000")
                .with(
                        "events",
                        "id,tag,event,start,end,disposition,follows~1,a,failure,#100,#101,temporary,~2,a,repair,#300,#302,,1");

        assertCounts("{kind: indicators}", 1, 997);
        assertFigure(records.analysis("{kind: indicators}"), "/time_to_restore/mean", 1);
        assertThat(lives("")).containsExactly("0 100 F", "100 299 S", "0 698 S");
    }

    @Test
    void aSubordinatesFailureJoinsItsParentsWithItsDowntimeAndCost() {
        records.with("equipment", "tag,type,parent,since,until~k,compressor,,#0,#1000~m,motor,k,#0,#1000")
                .with(
                        "events",
                        "id,tag,event,start,end,cost,follows~1,k,failure,#100,#101,10,~2,m,failure,#100,#120,5000,~3,m,failure,#500,#510,,~4,k,failure,#501,#510,,3");

        assertCounts("{kind: indicators, where: {type: compressor}}", 2, 970);
        assertFigure(records.analysis("{kind: indicators, where: {type: compressor}}"), "/cost", 5010);
        assertCounts("{kind: indicators, where: {type: compressor, component: motor}}", 2, 970);
    }

    @Test
    void excludingFailuresSoonAfterRepairExcludesThoseHoursToo() {
        records.with("equipment", "tag,installed,since,until~a,#0,#0,#1000")
                .with("events", "tag,event,start~a,preventive,#100~a,failure,#105~a,failure,#500");
        String keys = "exclude: {after_repair: yes}, after_repair: 10 h";

        assertCounts("{kind: indicators, " + keys + "}", 1, 975);
        assertThat(lives(keys)).containsExactly("0 100 S", "10 395 F", "10 500 S");
    }

    @Test
    void cancelledAndPlannedOrdersAreNoEvents() {
        records.with("equipment", "tag,since~a,#0")
                .with(
                        "events",
                        "id,tag,event,start,status~1,a,failure,#100,WAPPR~2,a,failure,#150,CAN~3,a,pm,#200,CLOSE~4,a,pm,#9000,WSCH");

        assertCounts("{kind: indicators}", 1, 200);
        assertThat(Command.warnings(records.analysis("{kind: indicators}"))).contains("cancelled");
    }

    @Test
    void aLoneLateRecordIsNotTakenOnTrust() {
        records.with("equipment", "tag,since~a,#0")
                .with("events", "tag,event,start~a,failure,#100~a,failure,#300~a,failure,#400~a,pm,#20000");

        assertThat(Command.warnings(records.analysis("{kind: indicators}"))).contains("lone-last-record");
        assertThat(Command.warnings(records.analysis("{kind: indicators, until: 2000-02-01}")))
                .doesNotContain("lone-last-record");
    }

    @Test
    void aFailureCountsWhereAPeriodAndAnItemBeginTogether() {
        records.with("equipment", "tag~a")
                .with("periods", "tag,since,until~a,#0,#500~a,#500,#1000")
                .with("installations", "tag,serial,installed,removed~a,s1,#0,#400~a,s2,#500,")
                .with("events", "tag,event,start~a,failure,#500");

        assertCounts("{kind: indicators}", 1, 900);
    }
}
