package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.risk.MatrixInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "Layer of protection analysis: how often a consequence gets past its layers, what more is needed, and whether the plant may run with a layer out.")
record LopaInput(
        @Embedded ScenarioInput own,

        @Doc(
                "Several scenarios by name, in place of one. Beside this, `target` and `fatality_limit` serve those that have none.")
        @Nullable
        Map<String, ScenarioInput> scenarios,

        @Doc("The risk matrix, for scenarios with a `severity`. One from a hazard study keeps that study's.")
        @Default("{}")
        MatrixInput matrix,

        @Doc("The most credit that may be taken. The defaults are customary, and are not checked against a standard.")
        @Default("{}")
        CreditInput credit,

        @Doc("The plant's age, at which it is judged. It is needed if anything changes with age.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Time age,

        @Doc("With `age`: how much further to look for the age at which a scenario becomes intolerable.")
        @Must(Must.Be.POSITIVE)
        @Default("25 years")
        Time lookAhead,

        @Doc("With `age`: the date at which everything was new, so that ages have dates.") @Nullable
        String start,

        Origin origin)
        implements Checked {

    Map<String, ScenarioInput> all() {
        return scenarios != null ? scenarios : Map.of(origin.name(), own);
    }

    @Override
    public void check(Problems problems) {
        if (scenarios != null) {
            Stream.of(
                            "from",
                            "row",
                            "consequence",
                            "initiator",
                            "enabling",
                            "modifiers",
                            "layers",
                            "severity",
                            "fatalities",
                            "alternatives",
                            "outages")
                    .filter(origin::has)
                    .forEach(key -> problems.add(
                            origin.of(key),
                            key + " stands beside \"scenarios\"; move it into the scenarios that it belongs to"));
            if (scenarios.isEmpty()) {
                problems.add(origin.of("scenarios"), "scenarios is empty; name at least one");
            }
            if (own.target() != null && scenarios.values().stream().allMatch(one -> one.target() != null)) {
                problems.add(origin.of("target"), "every scenario has its own target; remove this one");
            }
            if (own.fatalityLimit() != null
                    && scenarios.values().stream().allMatch(one -> one.fatalityLimit() != null)) {
                problems.add(origin.of("fatality_limit"), "every scenario has its own fatality_limit; remove this one");
            }
        }
        all().values().forEach(one -> one.checkWithin(own, problems));
        if (origin.has("matrix")
                && all().values().stream().noneMatch(one -> one.severity() != null && one.from() == null)) {
            problems.add(
                    origin.of("matrix"),
                    "no scenario uses this matrix; give one a \"severity\", or remove it. A hazard study's row keeps that study's matrix");
        }
        Stream.of("look_ahead", "start")
                .filter(key -> age == null && origin.has(key))
                .forEach(key -> problems.add(origin.of(key), key + " goes with \"age\"; add that, or remove it"));
        if (lookAhead.in(UnitOfTime.YEARS) > 1000 || (age != null && age.in(UnitOfTime.YEARS) > 1000)) {
            problems.add(
                    origin.of(lookAhead.in(UnitOfTime.YEARS) > 1000 ? "look_ahead" : "age"),
                    "age and look_ahead must each be at most 1,000 years");
        }
    }
}
