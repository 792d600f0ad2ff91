package dev.ramsgate.study.kinds.function;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.safety.Architecture;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.safety.Requirement;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A safety instrumented function: its exact and simplified PFD, PFH, spurious trips and the SIL that it achieves.")
record FunctionInput(
        @Doc("The SIL that it must meet, from 1 to 4.") @Example("2") @Nullable
        Integer targetSil,

        @Doc("The highest average PFD allowed, where that is tighter than the band.")
        @Must(Must.Be.INNER_SHARE)
        @Nullable
        Double targetPfd,

        @Doc("The `sil-selection` or `lopa` analysis that sets the target. Of several targets, the tightest holds.")
        @Nullable
        From<Requirement> requiredBy,

        @Doc("In `low` demand it is judged by its PFD, and otherwise by its PFH.") @Default("low")
        Demand demand,

        @Doc(
                "The time from new until an overhaul makes it new again. Needed for wear, and for failures that no test finds. Without it, figures are for the long run.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time missionTime,

        @Doc("The rule for fault tolerance: `1H` or `2H` of IEC 61508, or `61511`.") @Default("1H")
        String route,

        @Doc("Your own values for the tables of that rule.") @Default("{}")
        TablesInput architecture,

        @Doc("Times at which to give the PFD.") @Must(Must.Be.NOT_NEGATIVE) @Default("[]")
        List<Time> at,

        @Doc("Its parts in series, by name.") @Example("""
                transmitters: {vote: 2oo3, lambda_du: 3e-7 /h, lambda_dd: 7e-7 /h, lambda_su: 4e-7 /h, beta: 0.05, beta_d: 0.03,
                  mttr: 8 h, proof_test: {every: 1 year}, type: B, systematic_capability: 2}
                logic: {vote: 1oo1, lambda_du: 2e-8 /h, lambda_dd: 2e-6 /h, lambda_sd: 1e-6 /h, mttr: 8 h,
                  proof_test: {every: 3 years}, type: B, systematic_capability: 3}
                valves: {vote: 1oo2, lambda_du: 2e-6 /h, lambda_su: 1e-6 /h, beta: 0.1, mttr: 24 h, proof_test: {every: 1 year},
                  partial_test: {every: 1 month, coverage: 0.6}, type: A, systematic_capability: 3}
                """) Map<String, SubsystemInput> subsystems,
        Origin origin)
        implements Checked {
    static final String BY_FRACTION = "1H";
    static final String BY_FIELD_DATA = "2H";
    private static final List<String> ROUTES = List.of(BY_FRACTION, BY_FIELD_DATA, "61511");

    enum Demand {
        LOW,
        HIGH,
        CONTINUOUS
    }

    @Doc("The defaults are the customary values. They have not been checked against the standards' text.")
    record TablesInput(
            @Doc(
                    "Route 1H: the SIL of a type A element with no fault tolerance, as its safe failure fraction is below 60 %, 90 %, 99 %, or higher.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Default("[1, 2, 3, 3]")
            List<Integer> typeA,

            @Doc("The same for type B.") @Must(Must.Be.NOT_NEGATIVE) @Default("[0, 1, 2, 3]")
            List<Integer> typeB,

            @Doc("Routes 2H and 61511: the faults to tolerate at SIL 1 to 4, in low demand.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Default("[0, 0, 1, 2]")
            List<Integer> faultTolerance,

            @Doc("The same in high or continuous demand.") @Must(Must.Be.NOT_NEGATIVE) @Default("[0, 1, 1, 2]")
            List<Integer> highDemandFaultTolerance,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            List<String> keys = List.of("type_a", "type_b", "fault_tolerance", "high_demand_fault_tolerance");
            List<List<Integer>> rows = List.of(typeA, typeB, faultTolerance, highDemandFaultTolerance);
            for (int i = 0; i < keys.size(); i++) {
                List<Integer> row = rows.get(i);
                if (row.size() != Sil.HIGHEST
                        || row.get(3) > Sil.HIGHEST
                        || !row.equals(row.stream().sorted().toList())) {
                    problems.add(
                            origin.of(keys.get(i)), keys.get(i) + " needs four numbers from 0 to 4 that never fall");
                }
            }
        }

        Architecture tables() {
            return new Architecture(typeA, typeB, faultTolerance, highDemandFaultTolerance);
        }
    }

    @Override
    public void check(Problems problems) {
        if (targetSil != null && (targetSil < 1 || targetSil > Sil.HIGHEST)) {
            problems.add(origin.of("target_sil"), "target_sil is " + targetSil + "; it must be from 1 to 4");
        }
        if (!ROUTES.contains(rule())) {
            problems.add(origin.of("route"), "route is \"" + route + "\"; use " + Spelling.choices(ROUTES));
        }
        if (demand != Demand.LOW) {
            Stream.of("target_pfd", "required_by")
                    .filter(origin::has)
                    .forEach(key -> problems.add(
                            origin.of(key),
                            key + " sets a PFD, which says nothing in " + Words.of(demand)
                                    + " demand; give target_sil"));
        }
        if (subsystems.isEmpty()) {
            problems.add(
                    origin.of("subsystems"), "subsystems is empty; name the sensors, the logic and the final elements");
        }
        subsystems.values().forEach(subsystem -> subsystem.checkAgainst(missionTime, problems));
        // The long run is followed test by test, over the longest interval of any subsystem.
        DoubleSummaryStatistics intervals = subsystems.values().stream()
                .flatMapToDouble(SubsystemInput::intervals)
                .summaryStatistics();
        if (missionTime == null
                && intervals.getMin() >= 1
                && intervals.getMax() > SubsystemInput.WIDEST_RATIO * intervals.getMin()) {
            problems.add(
                    origin.of("subsystems"),
                    "the longest and shortest test intervals are too far apart to follow each test; check their units, or give a \"mission_time\"");
        }
        if (missionTime != null
                && at.stream().anyMatch(time -> time.in(missionTime.unit()) > missionTime.amount() * (1 + 1e-12))) {
            problems.add(origin.of("at"), "at has a time after mission_time; remove it, or lengthen the mission");
        }
    }

    String rule() {
        return route.toUpperCase(Locale.ROOT);
    }

    SafetyFunction.Measure measure() {
        return demand == Demand.LOW ? SafetyFunction.Measure.PFD : SafetyFunction.Measure.PFH;
    }
}
