package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DataQualityTest {
    private static final String EVENTS = "id,tag,event,start,end,mode,cost,follows,result,lift_pressure,lifted~";

    private Records records;

    @BeforeEach
    void startWithCleanRecords(@TempDir Path folder) {
        records = new Records(folder)
                .with(
                        "equipment",
                        "tag,type,site,manufacturer,set_pressure,since,until~v,relief valve,N,M,10,#0,#9000~w,widget,N,,,#0,#9000")
                .with("events", EVENTS + "1,v,proof test,#10,,,,,,10,");
    }

    private List<String> found() {
        return records.analysis("{kind: data-quality}")
                .get("deviations")
                .valueStream()
                .map(deviation -> deviation.get("check").asString())
                .toList();
    }

    @Test
    void cleanRecordsHaveNoDeviations() {
        assertThat(found()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rejected-row|2,v,failure,soon",
                "outside-surveillance|2,w,failure,#9001",
                "future-date|2,w,preventive,2150-01-01",
                "broken-link|2,w,preventive,#5,,,,77",
                "duplicate|,w,failure,#5~,w,failure,#5",
                "same-start|2,w,failure,#5~3,w,failure,#5",
                "overlapping-outages|2,w,failure,#5,#50~3,w,failure,#9,#12",
                "negative-cost|2,w,preventive,#5,,,-1",
                "implausible-value|2,v,test,#5,,,,,,5000",
                "implausible-value|2,w,failure,#5,#8800",
                "undetermined|2,v,demand,#5,,,,,,,no",
                "disagreement|2,v,test,#5,,,,,pass,13",
                "disagreement|2,v,test,#5,,FTO,,,,10",
                "repair-without-failure|2,w,repair,#5",
                "illegal-code|2,v,failure,#5,,gremlins~3,v,failure,#6,,Gremlins",
                "event-out-of-scope|2,v,startup,#5"
            })
    void eachFaultOfAnEventIsFoundOnce(String check, String rows) {
        records.with("events", EVENTS + rows);

        assertThat(found()).containsExactly(check);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gap|periods|tag,since,until~w,#0,#100~w,#200,#300",
                "overlapping-periods|periods|tag,since,until~w,#0,#100~w,#50,#300",
                "overlapping-installations|installations|tag,serial,installed~v,s,#-900~w,s,#-500",
                "no-surveillance|equipment|tag,type,site~v,widget,N",
                "missing-field|equipment|tag,type,site,manufacturer,since~v,centrifugal compressor,N,M,#0~w,relief valve,N,M,#0",
                "early-surveillance|equipment|tag,type,site,installed,since~v,widget,N,#0,#0"
            })
    void eachFaultOfTheInventoryIsFound(String check, String table, String rows) {
        records.with("events", EVENTS + "1,v,inspection,#10").with(table, rows);

        assertThat(found()).containsOnly(check);
    }

    @Test
    void aMissingExportShowsAsASilence() {
        records.with(
                "events",
                IntStream.range(0, 900)
                        .filter(i -> i < 300 || i > 450)
                        .mapToObj(i -> "~w,inspection,#" + 10 * i)
                        .collect(Collectors.joining("", "tag,event,start", "")));

        assertThat(found()).containsExactly("gap");
    }

    @Test
    void theLogClosesADeviationAndTracksTheRest() {
        records.with(
                "events",
                "id,tag,event,start,end,component,mode,cause,consequence,description~1,w,failure,#9100,,,,,,~2,w,failure,#9200,#9201,seal,ELP,wear,none,Leak");
        String audit = "{kind: data-quality, target: {errors: 1}}";
        assertThat(records.analysis(audit).get("accepted").asBoolean()).isFalse();

        JsonNode result = records.with(
                        "deviations",
                        "id,finding,action,due,done~D1,outside-surveillance: id 1,Confirmed,,#9150~D2,outside-surveillance,Extend the period,#24,")
                .analysis(audit);

        assertThat(result.get("accepted").asBoolean()).isTrue();
        assertThat(result.get("log")
                        .valueStream()
                        .map(entry -> entry.get("status").asString() + entry.get("remaining")))
                .containsExactly("done1", "overdue1");
        assertThat(result.at("/completeness/all").asDouble()).isEqualTo(0.5);
    }
}
