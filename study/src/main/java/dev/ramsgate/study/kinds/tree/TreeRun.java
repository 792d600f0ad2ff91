package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.data.openpsa.Route;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.logic.Budget;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.logic.CutSetsOutput;
import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.kinds.logic.LogicBuilder;
import dev.ramsgate.study.kinds.logic.ModuleOutput;
import dev.ramsgate.study.kinds.logic.Sample;
import dev.ramsgate.study.kinds.logic.Solution;
import dev.ramsgate.study.kinds.logic.TestCycle;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Works out everything that a study asks of one tree. */
final class TreeRun {
    private static final int MOST_GATES = 200;
    /** Beyond this, solving each gate by itself would take far longer than the top did. */
    private static final long MOST_NODES_FOR_GATES = 5000;

    private static final double YEARS_SEARCHED = 50;

    final List<Warning> warnings = new ArrayList<>();
    final Solution top;
    final @Nullable TestCycle cycle;

    private final FaultTreeInput input;
    private final TreeSource source;
    private final UnitOfTime unit;
    private final double time;

    TreeRun(FaultTreeInput input, TreeSource source, UnitOfTime unit) {
        this.input = input;
        this.source = source;
        this.unit = unit;
        time = input.missionTime().in(unit);
        top = solve(Objects.requireNonNullElse(source.top(), Formula.FALSE));
        cycle = top.unquantified().isEmpty()
                ? TestCycle.beyond(time, top.formula(), source.model()).orElse(null)
                : null;
    }

    FaultTreeOutput output() {
        top.requireFinite(time, input.origin().of("mission_time"));
        boolean quantified = top.unquantified().isEmpty();
        boolean exact = top.hasValue() && source.top() != null;
        CutSetsOutput cutSets = input.cutSets().use() && source.top() != null
                ? CutSetsOutput.of(top, input.cutSets().list(), time).orElse(null)
                : null;
        if (input.origin().has("histories") && source.model().dynamics().gates().isEmpty()) {
            throw new BadInputException(
                    input.origin().of("histories"),
                    "histories is for dynamic gates, and this tree has none; remove it");
        }
        Map<String, Double> sequences = sequences();
        FaultTreeOutput output = new FaultTreeOutput(
                source.top() == null ? null : source.top().name(),
                time,
                !quantified
                        ? FaultTreeOutput.QUALITATIVE
                        : !top.hasValue()
                                ? FaultTreeOutput.BOUNDS
                                : source.top() == null && sequences.containsValue(Double.NaN)
                                        ? FaultTreeOutput.PARTIAL
                                        : isSimulated() ? FaultTreeOutput.SIMULATION : FaultTreeOutput.EXACT,
                exact && !top.isFrequency() ? top.value(time) : Double.NaN,
                top.error(time),
                ModuleOutput.all(top, time),
                quantified && !top.hasValue() ? top.bounds(time) : null,
                exact ? CourseOutput.of(top, time, input.origin().of("mission_time")) : CourseOutput.NONE,
                exact
                        ? input.at().stream()
                                .map(at -> new CourseOutput.PointOutput(at.in(unit), top.uncapped(at.in(unit))))
                                .toList()
                        : List.of(),
                input.limit() == null ? null : limit(input.limit(), exact),
                exact ? gates() : Map.of(),
                cutSets,
                exact ? ImportanceOutput.all(top, time) : Map.of(),
                exact ? spread() : null,
                sequences);
        warn(output);
        return output;
    }

    /** What is wrong with a limit on the frequency that has no unit. */
    Optional<String> bareLimit() {
        return Optional.ofNullable(input.limit())
                .flatMap(limit -> Yearly.bare(limit.frequency(), "frequency", limit.origin()));
    }

    private boolean isSimulated() {
        return top.error(time) > 0;
    }

    private Solution solve(Formula formula) {
        return new Solution(formula, source.model(), input.budget().budget(), time);
    }

    private Map<String, Double> gates() {
        List<Formula> gates = top.formula().parts().stream()
                .filter(part -> part.kind() == Formula.Kind.GATE)
                .toList();
        Map<String, Double> values = new LinkedHashMap<>();
        if (gates.size() <= MOST_GATES && top.structure().nodes() <= MOST_NODES_FOR_GATES) {
            for (Formula gate : gates) {
                Solution own = new Solution(
                        gate, source.model(), new Budget(100_000, input.budget().seconds()), time);
                if (own.hasValue()) {
                    values.put(gate.name(), own.value(time));
                }
            }
        }
        return values;
    }

    private FaultTreeOutput.LimitOutput limit(FaultTreeInput.LimitInput written, boolean exact) {
        Place place = input.origin().of("limit");
        boolean ofFrequency = written.frequency() != null;
        if (!exact
                || (ofFrequency
                        ? Double.isNaN(top.frequency(time)) || !(top.isFrequency() || top.varies())
                        : top.isFrequency())) {
            throw new BadInputException(
                    place,
                    !exact
                            ? top.unquantified().isEmpty()
                                    ? "the top has no exact value to hold against a limit; remove it"
                                    : "the top has no value to hold against a limit, since events lack numbers; give a number to "
                                            + Words.listed(top.unquantified()) + ", or remove the limit"
                            : ofFrequency
                                    ? "this top has no frequency; give the limit as a probability"
                                    : "this top is a frequency; write limit: {frequency: 1e-4 /year}");
        }
        double limit = written.frequency() != null
                ? written.frequency().per(unit)
                : Objects.requireNonNull(written.probability());
        DoubleUnaryOperator quantity = ofFrequency ? top::frequency : top::value;
        // As far as the tests can be followed.
        double far = isSimulated() ? time : Math.max(time, UnitOfTime.YEARS.convert(YEARS_SEARCHED, unit));
        double horizon = Math.max(
                time, top.jumps(far).skip(Course.MOST_JUMPS - 1).findFirst().orElse(far));
        OptionalDouble within = top.course(quantity, time, place).firstAbove(limit);
        double crossed = within.orElseGet(
                () -> top.course(quantity, horizon, place).firstAbove(limit).orElse(Double.NaN));
        return new FaultTreeOutput.LimitOutput(
                limit,
                ofFrequency == top.isFrequency(),
                within.isEmpty(),
                crossed,
                Dates.seconds(input.start(), "start", input.origin())
                        .filter(any -> crossed >= 0 && crossed <= 100 * UnitOfTime.YEARS.convert(YEARS_SEARCHED, unit))
                        .map(start -> Timestamp.ofSeconds(start + unit.convert(crossed, UnitOfTime.SECONDS))
                                .time()
                                .toLocalDate()
                                .toString())
                        .orElse(null));
    }

    private FaultTreeOutput.@Nullable SpreadOutput spread() {
        if (input.uncertainty() == 0) {
            return null;
        }
        if (!top.isUncertain()) {
            throw new BadInputException(
                    input.origin().of("uncertainty"),
                    "nothing in this tree is uncertain; give events an error_factor, or take them from a fit");
        }
        SplittableRandom random = new SplittableRandom(input.seed());
        return FaultTreeOutput.SpreadOutput.of(DoubleStream.generate(() -> top.value(time, new Sample(random)))
                .limit(input.uncertainty())
                .toArray());
    }

    private Map<String, Double> sequences() {
        boolean several =
                source.routes().stream().map(Route::initiator).distinct().count() > 1;
        Map<String, Double> sequences = new LinkedHashMap<>();
        Set<String> outgrown = new LinkedHashSet<>();
        Set<String> wanting = new LinkedHashSet<>();
        Route.ways(source.routes(), route -> (several ? route.initiator() + ": " : "") + route.sequence())
                .forEach((name, ways) -> sequences.put(
                        name,
                        ways.stream()
                                .map(this::solve)
                                .mapToDouble(way -> {
                                    wanting.addAll(way.unquantified());
                                    if (!way.structure().isExact()) {
                                        outgrown.add(name);
                                    }
                                    return way.hasValue() ? way.value(time) : Double.NaN;
                                })
                                .sum()));
        if (!outgrown.isEmpty()) {
            warnings.add(new Warning(
                    "unsolved-sequences",
                    "These sequences outgrew the budget, and have no probability: " + Words.listed(outgrown)
                            + ". Raise \"budget\", and the heap through JAVA_OPTS=-Xmx."));
        }
        top.unquantified().forEach(wanting::remove);
        if (!wanting.isEmpty() && !source.model().events().isEmpty()) {
            warnings.add(new Warning(
                    "unquantified",
                    "Some sequences have no probability, for want of a number for " + Words.listed(wanting) + "."));
        }
        return sequences;
    }

    private void warn(FaultTreeOutput output) {
        if (!top.structure().isExact()) {
            warnings.add(
                    new Warning(
                            "bounds-only",
                            "The tree outgrew its budget, so it has only bounds, and no cut sets or importance. Raise \"budget\", and the heap through JAVA_OPTS=-Xmx."));
        } else if (input.cutSets().use() && source.top() != null && output.cutSets() == null) {
            warnings.add(new Warning("no-cut-sets", "The cut sets outgrew the budget. The other results are exact."));
        }
        if (!top.unquantified().isEmpty() && !source.model().events().isEmpty()) {
            warnings.add(new Warning(
                    "unquantified",
                    "There is no probability, for want of a number for " + Words.listed(top.unquantified()) + "."));
        }
        if (!top.isCoherent()) {
            warnings.add(
                    new Warning(
                            "not-coherent",
                            "The tree has NOT or XOR gates. Its probability allows for them, but its cut sets leave out negated events, and an importance can be negative."));
        }
        warnings.addAll(ModuleOutput.warnings(output.modules()));
        if ((output.probability() == 0 && !isSimulated())
                || (output.cutSets() != null
                        && output.cutSets().mostLikely().stream()
                                .anyMatch(set -> set.events().isEmpty()))) {
            warnings.add(new Warning(
                    "constant-top",
                    output.probability() == 0
                            ? "The top cannot happen. Check the house events and the zeros."
                            : "The top holds with nothing failed. Check the house events and the NOT gates."));
        }
        if (output.importance().keySet().stream()
                        .anyMatch(event -> source.model().event(event).model() instanceof EventModels.Tested)
                && top.value(time) < 0.9 * output.course().highest()) {
            warnings.add(
                    new Warning(
                            "between-tests",
                            "The " + (top.isFrequency() ? "frequency" : "probability")
                                    + " at the mission time is well below its peak, because of where the tests fall. Judge by the average and the peak."));
        }
        Optional.ofNullable(cycle).ifPresent(part -> warnings.add(part.warning(unit)));
        bareLimit()
                .ifPresent(fault -> warnings.add(new Warning(
                        LogicBuilder.NO_UNIT, "In the limit, " + fault.replace("would be", "is read as") + ".")));
        warnings.addAll(source.model().warnings());
    }
}
