package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads synthetic exports, and looks at what was stored. */
class MappingTest {
    @TempDir
    Path folder;

    private Command importing(String export, String mapping, Object... options) {
        Path file = Command.write(folder.resolve("export.csv"), export.replace('~', '\n'));
        return Command.run(Stream.of(
                        Stream.of("db", "import", folder.resolve("plant.db"), "--events", file, "--create-tags"),
                        mapping == null
                                ? Stream.of()
                                : Stream.of("--map", Command.write(folder.resolve("map.yaml"), mapping)),
                        Arrays.stream(options))
                .flatMap(words -> words)
                .toArray());
    }

    private String stored(String export, String mapping, String name) {
        Command run = importing(export, mapping);
        assertThat(run.err()).isEmpty();
        return Command.run("db", "history", folder.resolve("plant.db"), name).out();
    }

    @Test
    void anSapListNeedsNoMapping() {
        assertThat(stored("""
                Order;Order Type;Equipment;Functional Loc.;Description;Bas. start date;Malfunct. start;Start of Malfunctn (Time);Malfunct.end;End of Malfunction (Time);Total act.costs
                4001;PM01;100234;A-P101;Gleitringdichtung undicht;02.03.2021;01.03.2021;23:15:00;02.03.2021;24:00:00;1.234,50-
                4002;PM02;100234;A-P101;Service;05.04.2021;05.04.2021;08:00:00;00.00.0000;00:00:00;80,00
                """, null, "A-P101"))
                .contains(
                        "id \"4001\", tag \"A-P101\", event \"failure\", start \"2021-03-01 23:15:00\", end \"2021-03-03 00:00:00\", cost \"-1234.5\"",
                        "equipment \"100234\"",
                        "event_code \"PM01\"")
                .contains("event \"preventive\", start \"2021-04-05 08:00:00\", cost \"80\"");
    }

    @Test
    void aMaximoListNeedsNoMapping() {
        assertThat(stored(
                        "WONUM,DESCRIPTION,LOCATION,ASSETNUM,WORKTYPE,REPORTDATE,ACTSTART,ACTFINISH,PROBLEMCODE,ACTTOTALCOST~"
                                + "W7,Pump noisy,BR300,11430.0,CM,3/13/21 9:00 AM,3/14/21 1:05 PM,3/14/21 6:00 PM,VIB,\"$1,200.00\"",
                        null,
                        "W7"))
                .contains(
                        "tag \"11430\", event \"failure\", start \"2021-03-14 13:05:00\", end \"2021-03-14 18:00:00\", mode \"VIB\", cost \"1200\"");
    }

    @Test
    void anEmptyIdOrStartIsTakenFromTheNextUsualColumn() {
        assertThat(stored(
                        "Notification,Order,Equipment,Order type,Malfunct. start,Actual start~101,000004001,P,PM01,2024-01-05,2024-01-06~102,,P,M2,2024-02-05,~,4002,P,PM02,,2024-03-01",
                        null,
                        "P"))
                .contains(
                        "id \"4001\", tag \"P\", event \"failure\", start \"2024-01-05\"",
                        "id \"102\"",
                        "id \"4002\", tag \"P\", event \"preventive\", start \"2024-03-01\"");
        assertThat(importing(
                                "Order,Equipment,Order type,Total act. costs,Malfunct. start~4001,P,PM01,10,2024-01-05",
                                null)
                        .out())
                .contains("0 added, 1 updated");
        assertThat(importing("Order,Equipment,Order type,Date~4.00001E+11,P,PM01,2024-01-05", null)
                        .refusal())
                .contains("spreadsheet has rounded");
    }

    @Test
    void aDurationRefinesAnEndThatIsOnlyADate() {
        assertThat(stored(
                        "id,tag,event,start,end,Breakdown dur.~1,P,failure,2024-01-15,2024-01-15,12~2,P,failure,2024-02-15,2024-02-25,3",
                        null,
                        "P"))
                .contains("end \"2024-01-15 12:00:00\"", "end \"2024-02-25\"");
    }

    @Test
    void anImportWarnsWhenItMayOverwriteOrMissStoredRows() {
        String first = "id,tag,event,start,cost,status~1,P,failure,2024-01-15,10,DONE~2,P,failure,2024-02-15,10,X";
        importing(first, null);

        assertThat(importing("id,tag,event,start,cost~1,Q,failure,2024-03-15,20", null, "--json")
                        .out())
                .contains("id-reused");
        assertThat(importing(first, "events: {codes: {status: {X: skip}}}", "--json")
                        .out())
                .contains("older-file", "skipped-but-stored");
        assertThat(Command.run("db", "withdraw", folder.resolve("plant.db"), 2).err())
                .isEmpty();
        assertThat(importing("id,tag,event,start~7,P,failure,01/02/2024", null).refusal())
                .contains("set dates:", "a mapping is drafted");
    }

    @Test
    void aMappingJoinsSumsTranslatesAndClassifies() {
        assertThat(stored(
                        "Plant,No,Kind,When,Down (min),Labour,Parts,What,Clerk~N,7,Z1,2021-07-01 12:00,90,0.1,0.2,\"SEAL leaking, badly\",x~N,7,Z9,never,,,,,~N,7,Z1,2021-01-01 12:00,,,,No leak; sealant only,y",
                        """
                events:
                  columns: {tag: [Plant, No], event: Kind, start: When, duration: Down (min), cost: [Labour, Parts], description: What}
                  constants: {consequence: none}
                  codes: {event: {Z1: failure, Z9: skip}}
                  ignore: Clerk
                  time_zone: Europe/Oslo
                  new_tags: {type: pump, since: 2020-01-01}
                  keywords:
                    - {words: [seal, gland], component: seal}
                    - {words: leak*, unless: no leak, mode: external leakage}
                """,
                        "N-7"))
                .contains(
                        "start \"2021-07-01 11:00:00\", end \"2021-07-01 12:30:00\"",
                        "cost \"0.3\"",
                        "keyword_component \"seal\", keyword_mode \"external leakage\", keywords \"leak\"")
                .contains(
                        "start \"2021-01-01 12:00:00\", consequence \"none\", description \"No leak; sealant only\", event_code",
                        "type \"pump\", since \"2020-01-01\"")
                .doesNotContain("clerk");
    }

    @Test
    void betterKeywordsCorrectRowsAndDoNotAddThem() {
        String export = "tag,event,start,description~P,failure,2021-01-01,Gland weeping";
        importing(export, null);

        assertThat(importing(export, "events: {keywords: {words: weep*, mode: ELP}}", "--json")
                        .json()
                        .get("events")
                        .toString())
                .contains("\"added\":0,\"updated\":1");
    }

    @Test
    void anUnusualExportGetsADraftThatWorksOnceCompleted() throws IOException {
        String export = "Machine's #,Work type,Date~P-1,Z: 1,2021-01-01~P-1,PM,2021-02-01";
        assertThat(importing(export, null).refusal())
                .contains("export.csv:1: no column is recognised as \"tag\"", "plant-mapping.yaml");
        assertThat(folder.resolve("plant.db")).doesNotExist();
        String draft = Files.readString(folder.resolve("plant-mapping.yaml"))
                .replace("# tag: YOUR HEADER", "tag: \"Machine's #\"");

        assertThat(importing(export, draft).refusal()).contains("Z: 1 has no value");
        assertThat(importing(export, draft.replace("'Z: 1':", "'Z: 1': failure"), "--json")
                        .json()
                        .at("/events/added")
                        .asInt())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "event: {}|map.yaml:1|did you mean \"events\"",
                "events: {columns: {strat: start}}|map.yaml:1|did you mean \"start\"",
                "events: {columns: {end: Finnish}}|map.yaml:1|has no column",
                "events: {codes: {event: {a: failur}}}|map.yaml:1|did you mean \"failure\"",
                "events: {time_zone: Europe/Olso}|map.yaml:1|Europe/Oslo",
                "events: {constants: {end: soon}}|map.yaml:1|must be a date",
                "events: {keywords: {words: a, mode: b}}|map.yaml:1|description",
                "events: {new_tags: {utilisation: 7}}|map.yaml:1|utilisation",
                "events: {}|export.csv:1|dates: dmy"
            })
    void aBadMappingIsRefusedAtItsLine(String mapping, String place, String message) {
        assertThat(importing(
                                "tag,event,start~P,failure,"
                                        + (mapping.equals("events: {}") ? "01/02/2021" : "2021-02-01"),
                                mapping)
                        .refusal())
                .contains(place, message);
    }

    @Test
    void parentsMustExistAndFormNoCircle() {
        Path equipment =
                Command.write(folder.resolve("equipment.csv"), "tag,parent\na,b\nb,a\nc,nobody\nd,c\ne,f\nf,\n");

        assertThat(Command.run("db", "import", folder.resolve("plant.db"), "--equipment", equipment)
                        .refusal())
                .contains("equipment.csv:2: its parents go round", "equipment.csv:5", "4 invalid rows");
    }

    @Test
    void batchesThatStateTheirPeriodsShowTheGapsBetweenThem() {
        importing("tag,event,start~P,failure,2021-01-05", null, "--since", "2021-01-01", "--until", "2021-02-01");
        importing("tag,event,start~P,failure,2021-03-05", null, "--since", "2021-03-01", "--until", "2021-04-01");
        Path study = Command.write(
                folder.resolve("s.yaml"), "ramsgate: 1\ndatabase: plant.db\nanalyses: {a: {kind: data-quality}}");

        assertThat(Command.run("run", study, "--json")
                        .analysis("a")
                        .at("/deviations/0/message")
                        .asString())
                .isEqualTo("no batch covers 2021-02-01 to 2021-03-01");
    }
}
