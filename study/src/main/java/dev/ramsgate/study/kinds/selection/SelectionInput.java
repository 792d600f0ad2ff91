package dev.ramsgate.study.kinds.selection;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.frequency.OccurrenceInput;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Chooses the SIL that a safety function needs, by any of five methods side by side. The highest governs.")
record SelectionInput(
        @Doc(
                "How often the accident would happen without this function, and with every other layer. The three numeric methods need it.")
        @Example("2e-3 /year")
        @Nullable
        OccurrenceInput accident,

        @Doc("The plant's age, if `accident` changes with it.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Time age,

        @Doc("Severity against likelihood, with or without a count of layers.")
        @Example("{severity: serious, likelihood: moderate}")
        @Nullable
        HazardMatrixInput hazardMatrix,

        @Doc("Consequence, occupancy, avoidance and demand rate.")
        @Example("{consequence: cc, occupancy: fa, avoidance: pb, demand: w2}")
        @Nullable
        RiskGraphInput riskGraph,

        @Doc("The accident's frequency against a tolerable one.") @Example("{severity: serious}") @Nullable
        TargetInput frequencyTarget,

        @Doc("A tolerable frequency from a criterion of individual risk.")
        @Example("{criterion: 1e-5 /year, pll: 0.8}")
        @Nullable
        CriterionInput individualRisk,

        @Doc("A tolerable frequency from a criterion of societal risk.") @Nullable
        CriterionInput societalRisk,

        @Doc("The level of a risk reduction that is exactly 10, 100, 1,000 or 10,000. With `lower`, 1,000 is SIL 2.")
        @Default("lower")
        Edge onEdge,

        Origin origin)
        implements Checked {

    enum Edge {
        LOWER,
        HIGHER
    }

    enum Severity {
        MINOR,
        SERIOUS,
        EXTENSIVE
    }

    @OneOf({"tolerable", "severity"})
    record TargetInput(
            @Doc("The tolerable frequency.") @Shorthand @Must(Must.Be.POSITIVE) @Nullable
            Rate tolerable,

            @Doc("Takes the tolerable frequency from `table`.") @Nullable
            Severity severity,

            @Doc("The tolerable frequency of each severity. The defaults are those of Calixto 2016, §6.8.3.")
            @Default("{}")
            TolerablesInput table,

            @Doc("Adds one level, as a margin, where any reduction is needed.") @Default("false")
            boolean addLevel,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            Yearly.checkLimit(tolerable, "tolerable", origin, problems);
            if (tolerable != null && origin.has("table")) {
                problems.add(
                        origin.of("table"),
                        "table has no effect beside \"tolerable\"; give \"severity\", or remove it");
            }
        }

        Rate rate() {
            return tolerable != null
                    ? tolerable
                    : switch (Objects.requireNonNull(severity)) {
                        case MINOR -> table.minor();
                        case SERIOUS -> table.serious();
                        case EXTENSIVE -> table.extensive();
                    };
        }
    }

    record TolerablesInput(
            @Doc("Local harm.") @Must(Must.Be.POSITIVE) @Default("1e-3 /year")
            Rate minor,

            @Doc("A grave injury or a death.") @Must(Must.Be.POSITIVE) @Default("1e-4 /year")
            Rate serious,

            @Doc("Over five times that.") @Must(Must.Be.POSITIVE) @Default("1e-6 /year")
            Rate extensive,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            Yearly.checkLimit(minor, "minor", origin, problems);
            Yearly.checkLimit(serious, "serious", origin, problems);
            Yearly.checkLimit(extensive, "extensive", origin, problems);
        }
    }

    record CriterionInput(
            @Doc("The tolerable frequency of an accident with one death.") @Must(Must.Be.POSITIVE)
            Rate criterion,

            @Doc("The probable loss of life in one accident, and not in a year.") @Must(Must.Be.POSITIVE)
            double pll,

            @Doc("The tolerable frequency is criterion/PLL^aversion. Above 1, many deaths at once weigh more.")
            @Must(Must.Be.POSITIVE)
            @Default("1")
            double aversion,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            Yearly.checkLimit(criterion, "criterion", origin, problems);
        }
    }

    @Override
    public void check(Problems problems) {
        boolean numeric = frequencyTarget != null || individualRisk != null || societalRisk != null;
        if (!numeric && hazardMatrix == null && riskGraph == null) {
            problems.add(
                    origin.place(),
                    origin.name()
                            + " has no method; give it hazard_matrix, risk_graph, frequency_target, individual_risk or societal_risk");
        } else if (numeric && accident == null) {
            problems.add(
                    origin.place(),
                    origin.name()
                            + " needs \"accident\", its frequency without the function, as in accident: 1e-3 /year");
        } else if (!numeric) {
            Stream.of("accident", "on_edge")
                    .filter(origin::has)
                    .forEach(
                            key -> problems.add(
                                    origin.of(key),
                                    key
                                            + " is used only by frequency_target, individual_risk and societal_risk; add one of them, or remove it"));
        }
        if (age != null && (accident == null || accident.frequency() != null)) {
            problems.add(origin.of("age"), "age has no effect, since nothing here changes with it; remove it");
        }
    }

    static void checkEdges(List<Double> edges, int count, String key, Origin origin, Problems problems) {
        if (edges.size() != count || IntStream.range(1, count).anyMatch(i -> edges.get(i) <= edges.get(i - 1))) {
            problems.add(origin.of(key), key + " must be " + count + " rising values");
        }
    }

    static void checkLevels(List<Integer> levels, String name, Place place, Problems problems) {
        if (levels.size() != 3 || levels.stream().anyMatch(level -> level > Sil.HIGHEST + 1)) {
            problems.add(
                    place,
                    name + " is " + levels
                            + "; give three levels, each from 0 (no SIL) to 5 (one function is not enough)");
        } else if (levels.get(0) > levels.get(1) || levels.get(1) > levels.get(2)) {
            problems.add(
                    place, name + " is " + levels + ", which asks less of a likelier event; list the rarest first");
        }
    }
}
