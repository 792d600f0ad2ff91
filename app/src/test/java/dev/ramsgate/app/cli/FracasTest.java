package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class FracasTest {
    /** Calixto (2016), Table 3.16. */
    private static final String PUMP = """
            tag,event,start,end,component,mode,cause
            B,failure,1991-06-17,1991-06-20,seal,wear,RC1
            B,failure,1992-07-25,1992-07-27,seal,wear,RC2
            B,failure,1994-02-25,1994-03-03,bearing,wear,RC1
            B,failure,1995-10-25,1995-11-28,bearing,wear,RC2
            B,failure,1997-08-23,1997-09-29,seal,corrosion,RC6
            B,failure,1998-11-09,1998-11-17,bearing,wear,RC1
            B,failure,1998-12-21,1998-12-22,bearing,deformation,RC3
            B,failure,2001-03-02,2002-03-14,bearing,wear,RC2
            B,failure,2002-09-04,2002-09-04,bearing,deformation,RC3
            B,failure,2003-01-07,2003-01-07,seal,cracking,RC5
            B,failure,2003-01-25,2003-02-27,seal,face deflection,RC4
            B,failure,2005-01-10,2005-01-11,seal,wear,RC3""";

    private Records records;

    @BeforeEach
    void startAFolder(@TempDir Path folder) {
        records = new Records(folder);
    }

    private static List<String> shares(JsonNode result, String by) {
        return result.at("/pareto/" + by)
                .valueStream()
                .map(share -> share.get("name").asString() + " " + share.get("failures"))
                .toList();
    }

    @Test
    void thePublishedPumpHistoryIsReproduced() {
        JsonNode result = records.with("equipment", "tag,since,until~B,1990-01-02,2005-01-11")
                .with("events", PUMP)
                .analysis("{kind: fracas}");

        assertThat(shares(result, "component")).containsExactly("bearing 6", "seal 6");
        assertThat(shares(result, "mode")).startsWith("wear 7", "deformation 2");
        assertThat(shares(result, "cause")).startsWith("RC1 3", "RC2 3", "RC3 3");
        assertThat(shares(result, "component_cause")).contains("bearing: RC1 2", "seal: RC1 1");
        assertThat(result.get("history")
                        .valueStream()
                        .map(failure -> failure.get("uptime").asInt() / 24))
                .containsExactly(531, 401, 578, 601, 634, 406, 34, 801, 174, 125, 18, 683);
        assertFigure(result, "/availability", 0.908528);
        assertThat(records.analysis("{kind: data-quality}")
                        .at("/deviations/0/message")
                        .asString())
                .contains("377 days");
    }

    @Test
    void actionsAreTrackedAndJudgedByWhatFollowed() {
        JsonNode result = records.with("equipment", "tag,since,until~a,#0,#2000~b,#0,#2000")
                .with(
                        "events",
                        "id,tag,event,start,component"
                                + IntStream.rangeClosed(1, 7)
                                        .mapToObj(i -> "~" + i + ",a,failure,#" + 100 * i + ",seal")
                                        .collect(Collectors.joining())
                                + "~8,a,failure,#1500,bearing~9,b,failure,#1600,seal")
                .with(
                        "reports",
                        "id,failure,why_1,why_2,root_cause,cause~R1,7,Worn,Misaligned,No support,installation~R2,99,,,,")
                .with(
                        "actions",
                        "id,report,tag,component,action,due,done~A1,R1,,seal,Fit a support,,#1000~A2,R1,,,Audit,#24,~A3,,b,,Paint,,#1990~A4,,,,Later,#9000,")
                .analysis("{kind: fracas, as_of: 2000-04-01}");

        // Six failures, less the one that prompted it, against none in as long: p = 2 × 2⁻⁶.
        assertFigure(result, "/actions/0/effect/before/failures", 6);
        assertFigure(result, "/actions/0/effect/p", 1 / 32.0);
        assertThat(result.get("actions")
                        .valueStream()
                        .map(action -> action.get("status").asString() + " "
                                + action.at("/effect/verdict").asString("")))
                .containsExactly("done fell", "overdue ", "done too early", "open ");
        assertThat(result.at("/reports/0").toString()).contains("[\"Worn\",\"Misaligned\"]", "[\"A1\",\"A2\"]");
        assertThat(shares(result, "cause")).containsExactly("not recorded 8", "installation 1");
        assertThat(Command.warnings(result)).contains("reports-adrift");
    }
}
