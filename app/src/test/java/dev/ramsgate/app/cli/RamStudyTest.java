package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Fixed times make each history exact, so these show that every key reaches the engine in the right unit. */
class RamStudyTest {
    @TempDir
    Path folder;

    private Command ram(String keys) {
        return Command.study(
                folder,
                "a:\n  kind: ram\n  replications: 2\n" + keys.replace('~', '\n').indent(2));
    }

    private static void assertFigure(JsonNode analysis, String path, double expected) {
        assertThat(analysis.at(path).isNumber()).as(path).isTrue();
        assertThat(analysis.at(path).asDouble())
                .as(path)
                .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }

    /** One item that fails after 60 of 100 hours and takes 10 to repair, with further keys; and the hours lost. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "loss: 40%||4",
                "loss: 40%, escalates_after: 5 h||7",
                "loss: 0, loss_in_repair: 50%, delay: {fixed: 0.25 days}||5",
                "delay: {fixed: 6}||16",
                "delay: {fixed: 6}|logistic_delays: false|10",
                "hidden: true, inspections: {test: {every: 3 days}}||22",
                "pf_interval: 1 day, planned_repair: {fixed: 2}, inspections: {look: {first: 50}}||2",
                "tasks: {swap: {at_age: 2 days, duration: {fixed: 3}}}||4",
                "age: 1 day, restoration: {kijima: 2, restoration_factor: 0.5}||20",
                "spare: kit|spares: {kit: {stock: 0, lead_time: {fixed: 1 day}}}|34",
                "spare: kit|spares: {kit: {stock: 0, emergency: {lead_time: {fixed: 2}}}}|12",
                "crew: days|crews: {days: {teams: 1, shift: {start: 8, lasts: 8}, call_out: {fixed: 1}}}|27",
                "capacity: 1|turnarounds: {stop: {campaign: 2 days, duration: {fixed: 5}}}|5",
                "capacity: 1|common_causes: {flood: {items: x, failure: {fixed: 55}, repair: {fixed: 7}}}|17"
            })
    void eachKeyChangesTheHistoryAsItShould(String item, String others, double lost) {
        JsonNode result = ram("horizon: 100~system: x~items: {x: {failure: {fixed: 60}, repair: {fixed: 10}, " + item
                        + "}}~" + Objects.toString(others, ""))
                .analysis("a");

        assertFigure(result, "/production_efficiency/mean", 1 - lost / 100);
    }

    @Test
    void minimalRepairsDoNotPutOffAnOverhaulByAge() {
        // Barlow and Hunter: H(100) = 1 failure in each of 9 whole cycles, and 0.99³ in the last.
        JsonNode item = Command.study(folder, """
        a:
          kind: ram
          horizon: 999
          system: x
          items:
            x: {failure: {weibull: {shape: 3, scale: 100}}, repair: {fixed: 0}, restoration: {kijima: 1, q: 1},
                tasks: {overhaul: {at_age: 100, duration: {fixed: 0}}}}
        """).analysis("a").at("/items/x/failures");

        assertThat(item.get("mean").asDouble())
                .isCloseTo(9 + Math.pow(0.99, 3), within(4 * item.get("se").asDouble()));
    }

    @Test
    void aTankThatExactlyCoversARepairLeavesNoOutage() {
        JsonNode result = ram("""
        horizon: 10 years
        items: {x: {capacity: 2, failure: {uniform: {min: 100, max: 900}}, repair: {fixed: 12.1}}}
        network: {feed: {block: x, feeds: tank}, tank: {tank: {holds: 12.1, level: 100%}, feeds: out}, out: {demand: 1}}
        """).analysis("a");

        assertFigure(result, "/outages/mean", 0);
    }

    @Test
    void aLoneNumberCannotSilentlyDropACrewsCosts() {
        assertThat(ram("""
        horizon: 100
        crews: {fitters: {teams: 1, retainer: 9 /h}}
        items: {x: {failure: {fixed: 60}, repair: {fixed: 10}, crew: fitters}}
        system: x
        scenarios: {more: {set: {crews.fitters: 2}}}
        """).refusal()).contains("study.yaml:10", "teams, retainer", "fitters.teams");
    }

    @Test
    void aRegisterGivesCostsInThousandsAndAWeibullByItsMeanAndYieldsToTheStudy() {
        // A Weibull of shape 10,000 and mean 60 hours is all but a fixed life.
        Command.write(folder.resolve("r.csv"), "tag,mode,MTBF hrs,beta,mttr,cost (£k)\nK-1,trip,60,10000,30,1.5\n");
        JsonNode result = ram("horizon: 100~register: r.csv~system: K-1~items: {K-1: {repair: {fixed: 4}}}")
                .analysis("a");

        assertFigure(result, "/production_efficiency/mean", 0.96);
        assertFigure(result, "/cost/mean", 1500);
        assertThat(ram("horizon: 100~register: r.csv~system: K-1~items: {K1: {age: 3}}")
                        .refusal())
                .contains("did you mean \"K-1\"");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 360", "0.96, Infinity"})
    void anAllocatedLifeAllowsForPlannedWork(double target, double life) {
        // Planned work takes 5 % and repairs 20 h, so that 90 % needs 0.9 × 20/0.05 hours.
        JsonNode result = Command.study(folder, """
        plant:
          kind: ram
          horizon: 200
          items: {x: {failure: {fixed: 100}, repair: {fixed: 20}, tasks: {look: {first: 150, duration: {fixed: 10}}}}}
          system: {series: [x]}
        shares: {kind: allocation, from: plant, target: %s}
        """.formatted(target)).analysis("shares");

        assertThat(Double.parseDouble(result.at("/blocks/x/required_mttf").asString()))
                .isCloseTo(life, within(1e-9));
        assertThat(Command.warnings(result).contains("planned-work-too-long")).isEqualTo(Double.isInfinite(life));
    }

    @Test
    void aForgottenUnitIsPointedOut() {
        assertThat(Command.warnings(
                        ram("horizon: 100~system: x~crews: {c: {teams: 1, retainer: 60000}}~items: {x: {failure: {fixed: 0.25}, repair: {fixed: 12}, crew: c}}")
                                .analysis("a")))
                .contains("mostly-down", "large-retainer");
        assertThat(ram("horizon: 100~system: x~items: {x: {failure: {fixed: 9}, repair: 24 h}}")
                        .refusal())
                .contains("write {fixed: 24 h}");
    }

    @Test
    void aSeasonSetsTheDemandAndGetsItsOwnResults() {
        // Winter is the last and the first 730 hours. Of the failures at 700 and 5800, only 30 hours of the first fall
        // in it.
        JsonNode result = ram("""
                horizon: 1 year
                ageing: calendar
                seasons: {winter: {start: 11 months, end: 1 month}}
                demand: {value: 0, seasons: {winter: 0.5}}
                rate: 240 /day
                price: 3
                items: {x: {failure: {fixed: 5000}, age: 4300, repair: {fixed: 100}, type: pump}}
                system: x
                """).analysis("a");

        assertFigure(result, "/windows/winter/production/mean", 5 * 1430);
        assertFigure(result, "/years/0/costs/lost_production", 3 * 5 * 30);
        assertFigure(result, "/types/pump/loss_share", 1);
        assertFigure(result, "/years/0/items/x/sheet/events/corrective", 2);
    }

    @Test
    void aNetworksOnlyEndIsItsProduct() {
        JsonNode result = ram("""
                horizon: 50
                items: {x: {failure: {fixed: 20}, repair: {fixed: 10}, capacity: 1.5}}
                network:
                  plant: {block: x, feeds: store}
                  store: {tank: 0.25 days}
                """).analysis("a");

        assertFigure(result, "/products/store/mean", 46 / 50.0);
        assertFigure(result, "/tanks/store/empty", 4 / 50.0);
    }

    @Test
    void aScenarioIsWorthItsDiscountedSavingLessItsInvestment() {
        JsonNode scenario = ram("""
                horizon: 1.5 years
                discount_rate: 10%
                items: {x: {failure: {fixed: 1 year}, repair: {fixed: 0}, cost: 1100}}
                system: x
                scenarios: {sturdier: {set: {items.x.failure.fixed: 2 years}, investment: 300}}
                """).analysis("a").at("/scenarios/sturdier");

        assertFigure(scenario, "/worth/mean", 700);
        assertFigure(scenario, "/difference/outages/mean", -1);
    }

    @Test
    void aRegisterFallsBackOnTheLibraryAndTheReportNamesBoth() throws IOException {
        Command.write(
                folder.resolve("register.csv"),
                "Tag;Type;Mode;MTTF (days);Distribution;MTTR;Capacity (%)\nP-1;Pump;;;;;50\nP-2;pump;Seal;2,5;fixed;;50\n");
        Command.write(
                folder.resolve("library.csv"),
                "Type,Mode,Distribution,MTTF (h),Failure rate (per 1e6 h),MTTR (days),Source\npump,seal,fixed,40,,0.5,Our handbook\npump,motor,,,1e-9,1,Our handbook\n");
        JsonNode result = Command.study(
                        folder,
                        "a: {kind: ram, horizon: 80, register: register.csv, library: library.csv, system: {parallel: [P-1, P-2]}}",
                        "--out",
                        folder)
                .analysis("a");

        assertFigure(result, "/production_efficiency/mean", 1 - 12 / 80.0);
        assertThat(result.at("/items/P-1/causes").propertyNames()).containsExactly("seal", "motor");
        assertFigure(result, "/items/P-2/causes/Seal/sheet/mttff", 60);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("60 h (register.csv:3)", "12 h (library.csv:2, Our handbook)", "mean 1e15 h");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tag,mttf,mttr~x,-5,1|r.csv:2: mean is -5",
                "tag,mttf~x,5|r.csv:2: x has no \"repair\"",
                "tag,mttf,mttr~x,5,1~x,6,1|r.csv:3: x is on line 2 too",
                "tag,mode,mttf,mttr,capacity~x,a,5,1,1~x,b,6,1,2|r.csv:3: the capacity of x differs",
                "tag,shape,mttr~x,2,1|r.csv:2: weibull needs \"scale\"",
                "tag,mttf (miles),mttr~x,5,1|is not a unit of time"
            })
    void aBadRegisterIsRefusedAtItsOwnLine(String table, String message) {
        Command.write(folder.resolve("r.csv"), table.replace('~', '\n'));

        assertThat(ram("horizon: 9~register: r.csv~system: x").refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "network: {a: {supply: 1, feeds: b}, b: {feeds: a, demand: 1}}|7: flow goes round in a loop, a -> b -> a",
                "network: {a: {feeds: c}, b: {}}|7: no node is named \"c\"",
                "system: x~demand: {seasons: {summer: 1}}|8: no season is named \"summer\"",
                "system: x~demand: 30000|8: demand is over ten times the nominal rate",
                "system: x~windows: {w: {start: 20, end: 30}}|8: the window w starts after the horizon",
                "system: {series: [x], load_exponent: 2}|7: this block: load sharing has no meaning",
                "system: x~scenarios: {s: {set: {items.x.capacty: 2}}}|8: x has \"capacty\"",
                "system: x~scenarios: {s: {set: {horizon: 5}}}|8: a scenario shares its base's horizon",
                "system: x~turnarounds: {t: {every: 1e-9, duration: {fixed: 0}}}|8: t keeps time from advancing"
            })
    void aBadModelIsRefusedWithItsLine(String keys, String message) {
        assertThat(ram("horizon: 9~" + keys + "~items: {x: {failure: {fixed: 5}, repair: {fixed: 1}}}")
                        .refusal())
                .contains("study.yaml:" + message);
    }

    @Test
    void doubtAboutAFitWidensTheSpreadAsTheDeltaMethodSays() {
        // Four failures leave ln(mean) with a variance of 1/4, so a count of mean 100 has E = 100·e^(1/8) and ignorance
        // E²·(e^(1/4) − 1).
        JsonNode result = Command.study(folder, """
                fit: {kind: life-data, distributions: exponential, data: [50, 100, 100, 150]}
                a: {kind: ram, horizon: 10000, uncertainty: true, precision: 1e-7, items: {x: {failure: {from: fit}, repair: {fixed: 0.001}}}, system: x}
                """).analysis("a");
        double mean = 100 * Math.exp(0.125);
        double ignorance = mean * mean * Math.expm1(0.25);

        assertThat(result.at("/outages/mean").asDouble())
                .isCloseTo(mean, within(4 * result.at("/outages/se").asDouble()));
        assertThat(result.at("/uncertainty/ignorance").asDouble())
                .isCloseTo(ignorance / (ignorance + mean), within(0.005));
        assertThat(result.at("/production_efficiency/se").asDouble()).isBetween(0.9e-7, 1e-7);
        assertThat(result.get("replications").asInt()).isGreaterThan(1000);
    }

    @Test
    void anAllocationStartsFromTheSimulatedSubsystems() {
        JsonNode result = Command.study(folder, """
                targets: {kind: allocation, from: plant, target: 0.891}
                plant:
                  kind: ram
                  horizon: 100
                  ageing: calendar
                  items: {x: {failure: {fixed: 50}, repair: {fixed: 20}}, y: {failure: {fixed: 90}, repair: {fixed: 1}}}
                  system: {series: [{name: Front, series: [x]}, y]}
                """).analysis("targets");

        assertFigure(result, "/availability", 0.8 * 0.99);
        assertFigure(result, "/blocks/Front/parts/x/required_mttf", 180);
        assertThat(result.at("/blocks/y/critical").asBoolean()).isFalse();
    }

    @Test
    void theOptimumMatchesTheRenewalRewardTheorem() {
        // A life uniform up to 100, replaced at T, costs (100 + 4T)/(T − T²/200) an hour: least at 50 of these, where
        // it is 8.
        // Its availability is then 37.5/38, so a target of 98.8 % forces T = 30.
        String study = """
                best:
                  kind: optimisation
                  target: %s
                  replications: 50
                  choices: {age: {set: items.x.tasks.swap.at_age, values: [10, 30, 50, 90]}}
                  model:
                    horizon: 1e5
                    items: {x: {failure: {uniform: {min: 0, max: 100}}, repair: {fixed: 1}, cost: 500, tasks: {swap: {at_age: 1, duration: {fixed: 0}, cost: 100}}}}
                    system: x
                """;
        JsonNode free = Command.study(folder, study.formatted(0.9)).analysis("best");

        assertThat(free.at("/best/choices/age").asString()).isEqualTo("50");
        assertThat(free.at("/best/cost/mean").asDouble())
                .isCloseTo(1e5 * 300 / 38, within(4 * free.at("/best/cost/se").asDouble()));
        assertThat(free.get("front").size()).isEqualTo(3);
        assertThat(Command.study(folder, study.formatted(0.988))
                        .analysis("best")
                        .at("/best/choices/age")
                        .asString())
                .isEqualTo("30");
        assertThat(Command.study(folder, study.formatted(0.999), "--strict").status())
                .isEqualTo(Main.TARGET_MISSED);
    }
}
