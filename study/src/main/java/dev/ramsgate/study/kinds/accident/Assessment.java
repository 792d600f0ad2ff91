package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.CutSetsOutput;
import dev.ramsgate.study.kinds.logic.Sample;
import dev.ramsgate.study.kinds.logic.Solution;
import dev.ramsgate.study.kinds.logic.TestCycle;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.report.Thinning;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out everything that a study asks of an accident's top, outcomes and barriers. */
public final class Assessment {
    private static final int MOST_POINTS = 2000;
    private static final int CUT_SETS_LISTED = 100;
    private static final double YEARS_SEARCHED = 50;

    private final Solver solver;
    private final Accident accident;
    private final Settings settings;
    private final UnitOfTime unit;
    private final double time;
    private final Map<String, OutcomeInput> inputs;
    private final Set<String> unquantified = new LinkedHashSet<>();
    private final List<EventModel> hazards;
    private final LikelihoodOutput top;
    private final Map<String, LikelihoodOutput> outcomes = new LinkedHashMap<>();
    private final Positions positions;
    private final AccidentOutput common;

    public Assessment(
            Accident accident,
            OutcomeInput.@Nullable Limit topLimit,
            Map<String, OutcomeInput> inputs,
            UnitOfTime unit) {
        this.accident = accident;
        this.inputs = inputs;
        this.unit = unit;
        solver = new Solver(accident, unit);
        settings = accident.settings();
        time = solver.time();
        solver.solution(accident.top()).requireFinite(time, settings.origin().of("mission_time"));
        hazards = accident.top().events().stream()
                .flatMap(name -> Stream.ofNullable(accident.model().events().get(name)))
                .filter(BasicEvent::initiator)
                .map(BasicEvent::model)
                .toList();
        List<Solution> ways = accident.outcomes().values().stream()
                .flatMap(List::stream)
                .map(solver::solution)
                .toList();
        ways.forEach(way -> unquantified.addAll(way.unquantified()));
        if (settings.uncertainty() > 0
                && (!unquantified.isEmpty() || ways.stream().noneMatch(Solution::isUncertain))) {
            throw new BadInputException(
                    settings.origin().of("uncertainty"),
                    "there is nothing to sample; give every event a number, and some an error_factor or a fit");
        }
        top = assess(List.of(accident.top()), new OutcomeInput(Map.of(), topLimit, null));
        accident.outcomes().forEach((name, own) -> outcomes.put(name, assess(own, input(name))));
        positions = new Positions(settings, unit);
        accident.outcomes()
                .forEach((name, own) -> Optional.ofNullable(input(name).severity())
                        .ifPresent(severity -> positions.add(
                                name,
                                severity,
                                Objects.requireNonNull(outcomes.get(name)),
                                settings.origin(),
                                limit -> crossing(solver.union(own), age -> solver.value(own, age, Map.of()), limit))));
        Map<String, AccidentOutput.BarrierOutput> barriers = new LinkedHashMap<>();
        accident.barriers().forEach((name, failure) -> barriers.put(name, barrier(name, failure)));
        Map<String, Double> averages = new LinkedHashMap<>();
        outcomes.forEach((name, outcome) -> averages.put(name, outcome.average()));
        common = new AccidentOutput(
                accident.isFrequency() ? "frequency" : "probability",
                !hasValues() ? "qualitative" : all().anyMatch(one -> one.se() > 0) ? "simulation" : "exact",
                time,
                settings.outOfService().stream().distinct().toList(),
                risk(values(Map.of())),
                risk(averages),
                positions.all(),
                barriers);
    }

    public Solver solver() {
        return solver;
    }

    public LikelihoodOutput top() {
        return top;
    }

    public Map<String, LikelihoodOutput> outcomes() {
        return outcomes;
    }

    public AccidentOutput common() {
        return common;
    }

    Positions positions() {
        return positions;
    }

    public UnitOfTime unit() {
        return unit;
    }

    public boolean hasValues() {
        return unquantified.isEmpty();
    }

    public OutcomeInput input(String outcome) {
        return inputs.getOrDefault(outcome, OutcomeInput.PLAIN);
    }

    /** Null if no limit or severity is stated. */
    public View.@Nullable Verdict verdict() {
        List<LikelihoodOutput.Crossing> limits = Stream.concat(
                        all().flatMap(one -> Stream.ofNullable(one.limit())),
                        positions.all().values().stream().flatMap(one -> Stream.ofNullable(one.intolerable())))
                .toList();
        return limits.isEmpty() && positions.all().isEmpty()
                ? null
                : limits.stream().allMatch(LikelihoodOutput.Crossing::met)
                        ? cycle().isPresent() ? View.Verdict.UNPROVEN : View.Verdict.MET
                        : View.Verdict.MISSED;
    }

    Optional<TestCycle> cycle() {
        Formula all = Formula.or(
                accident.outcomes().values().stream().flatMap(List::stream).toList());
        return TestCycle.beyond(time, accident.withOutages().apply(all), accident.model())
                .filter(any -> hasValues());
    }

    /** Each outcome's value at the mission time. */
    private Map<String, Double> values(Map<String, Double> switches) {
        Map<String, Double> values = new LinkedHashMap<>();
        accident.outcomes().forEach((name, ways) -> values.put(name, solver.value(ways, time, switches)));
        return values;
    }

    /** {@code causes} are the threats, or the initiator. */
    public List<Warning> warnings(Collection<Formula> causes) {
        List<Warning> warnings = new ArrayList<>();
        Map<String, BasicEvent> events = accident.model().events();
        if (!hasValues() && !(events.isEmpty() && accident.shares().isEmpty())) {
            warnings.add(new Warning(
                    "unquantified",
                    "Values are missing, for want of a number for " + Words.listed(unquantified) + "."));
        }
        if (!settings.outOfService().isEmpty()) {
            warnings.add(new Warning(
                    "out-of-service", "These results take " + Words.listed(common.outOfService()) + " as failed."));
        }
        Predicate<String> tested = event ->
                events.containsKey(event) && accident.model().event(event).model() instanceof EventModels.Tested;
        Predicate<String> repaired = event -> events.containsKey(event)
                && accident.model().event(event).model() instanceof EventModels.Repairable item
                && item.repairRate() > 0;
        if (!accident.isFrequency()
                && accident.top().events().stream().anyMatch(tested.or(repaired))
                && accident.top().events().stream()
                        .allMatch(event -> tested.or(repaired).test(event)
                                || (events.containsKey(event)
                                        && !accident.model()
                                                .event(event)
                                                .model()
                                                .varies()))) {
            warnings.add(
                    new Warning(
                            "not-a-frequency",
                            "The values are chances of being in a state at one instant, and not of an accident over the mission. To count accidents, give what starts them as a \"frequency\"."));
        }
        List<String> rated = Formula.or(List.copyOf(causes)).events().stream()
                .filter(event -> events.containsKey(event)
                        && accident.model().event(event).model() instanceof EventModels.Repairable item
                        && item.repairRate() == 0)
                .toList();
        if (!accident.isFrequency() && !rated.isEmpty()) {
            warnings.add(
                    new Warning(
                            "rate-as-probability",
                            "The rate of " + Words.listed(rated)
                                    + " gives the chance that it has happened at least once in the mission, which cannot pass 1, and not how often. To count accidents and their losses, write \"frequency\" in place of \"rate\"."));
        }
        cycle().ifPresent(cycle -> warnings.add(cycle.warning(unit)));
        if (accident.outcomes().entrySet().stream().anyMatch(outcome -> {
            LikelihoodOutput own = Objects.requireNonNull(outcomes.get(outcome.getKey()));
            return own.value() < 0.9 * own.average()
                    && Formula.or(outcome.getValue()).events().stream().anyMatch(tested);
        })) {
            warnings.add(
                    new Warning(
                            "between-tests",
                            "The mission ends soon after a test, so some values are below their averages. Judge by the average and the peak."));
        }
        if (settings.cutSets() && all().anyMatch(one -> one.cutSets() == null)) {
            warnings.add(
                    new Warning("no-cut-sets", "Some cut sets were too many to find. The other results are exact."));
        }
        warnings.addAll(positions.warnings());
        warnings.addAll(accident.model().warnings());
        return warnings;
    }

    private Stream<LikelihoodOutput> all() {
        return Stream.concat(Stream.of(top), outcomes.values().stream());
    }

    private LikelihoodOutput assess(List<Formula> ways, OutcomeInput input) {
        Solution union = solver.union(ways);
        DoubleUnaryOperator quantity = age -> solver.value(ways, age, Map.of());
        double value = quantity.applyAsDouble(time);
        OutcomeInput.Limit limit = input.limit();
        if (limit != null && Double.isNaN(value)) {
            throw new BadInputException(
                    limit.origin().place(),
                    "there is no value to hold against this limit; give a number to " + Words.listed(unquantified)
                            + ", or remove it");
        }
        Course course = value >= 0 && union.varies()
                ? union.course(quantity, time, settings.origin().of("mission_time"))
                : null;
        Map<String, Double> risk = new LinkedHashMap<>();
        input.losses().forEach((measure, loss) -> risk.put(measure, value * loss));
        return new LikelihoodOutput(
                value,
                ways.stream()
                        .mapToDouble(way -> solver.solution(way).error(time))
                        .sum(),
                accident.isFrequency() ? 1 / value : Double.NaN,
                course == null ? value : course.average(),
                course == null
                        ? value
                        : unbounded(course.peak().time(), course.peak().value()),
                solver.value(ways, time, solver.inService()),
                risk,
                limit == null ? null : crossing(union, quantity, limit),
                settings.uncertainty() == 0 ? null : doubt(ways),
                settings.at().stream()
                        .map(age -> new LikelihoodOutput.AtAge(
                                age.in(unit), unbounded(age.in(unit), quantity.applyAsDouble(age.in(unit)))))
                        .toList(),
                course == null
                        ? List.of()
                        : Thinning.withTeeth(course.points(), MOST_POINTS).stream()
                                .map(point -> new LikelihoodOutput.AtAge(
                                        point.time(), unbounded(point.time(), point.value())))
                                .toList(),
                settings.cutSets()
                        ? CutSetsOutput.of(union, CUT_SETS_LISTED, time).orElse(null)
                        : null);
    }

    /** A solution caps an infinite hazard, such as that of a new item with early failures. The cap is not a figure to give out. */
    private double unbounded(double age, double value) {
        return value > 0 && hazards.stream().anyMatch(hazard -> Double.isInfinite(hazard.frequency(age)))
                ? Double.POSITIVE_INFINITY
                : value;
    }

    private LikelihoodOutput.Crossing crossing(
            Solution union, DoubleUnaryOperator quantity, OutcomeInput.Limit written) {
        // A value that equals its limit but for rounding meets it.
        double limit = written.in(unit) * (1 + 1e-12);
        DoubleFunction<OptionalDouble> search = horizon ->
                union.course(quantity, horizon, written.origin().place()).firstAbove(limit);
        OptionalDouble within = search.apply(time);
        double years = UnitOfTime.YEARS.convert(YEARS_SEARCHED, unit);
        // Simulated histories end with the mission.
        double far = union.error(time) > 0 ? time : years;
        double followed =
                union.jumps(far).skip(Course.MOST_JUMPS - 1).findFirst().orElse(far);
        double age =
                within.orElseGet(() -> followed > time ? search.apply(followed).orElse(Double.NaN) : Double.NaN);
        return new LikelihoodOutput.Crossing(
                written.in(unit),
                within.isEmpty(),
                age,
                Dates.seconds(settings.start(), "start", settings.origin())
                        .filter(any -> age <= 100 * years)
                        .map(start -> Dates.day(start + unit.convert(age, UnitOfTime.SECONDS)))
                        .orElse(null));
    }

    private LikelihoodOutput.Doubt doubt(List<Formula> ways) {
        SplittableRandom random = new SplittableRandom(settings.seed());
        double[] sorted = Stream.generate(() -> new Sample(random))
                .limit(settings.uncertainty())
                .mapToDouble(sample -> ways.stream()
                        .mapToDouble(way -> solver.solution(way).value(time, sample))
                        .sum())
                .sorted()
                .toArray();
        int tail = sorted.length / 20;
        return new LikelihoodOutput.Doubt(
                Arrays.stream(sorted).average().orElseThrow(), sorted[tail], sorted[sorted.length - 1 - tail]);
    }

    private Map<String, Double> risk(Map<String, Double> values) {
        Map<String, Double> risk = new LinkedHashMap<>();
        values.forEach((name, value) ->
                input(name).losses().forEach((measure, loss) -> risk.merge(measure, value * loss, Double::sum)));
        return risk;
    }

    private AccidentOutput.BarrierOutput barrier(String name, Formula failure) {
        if (!hasValues()) {
            return new AccidentOutput.BarrierOutput(solver.value(failure), null, Map.of(), Map.of());
        }
        Map<String, Double> failed = solver.switches(Map.of(name, 1.0), time);
        Map<String, Double> perfect = solver.switches(Map.of(name, 0.0), time);
        List<Map<String, Double>> states = List.of(values(Map.of()), values(failed), values(perfect));
        Map<String, AccidentOutput.Worth> changed = worths(states);
        changed.values().removeIf(worth -> !worth.matters());
        List<Formula> start = List.of(accident.top());
        return new AccidentOutput.BarrierOutput(
                solver.value(failure),
                AccidentOutput.Worth.of(
                        top.value(), solver.value(start, time, failed), solver.value(start, time, perfect)),
                changed,
                worths(states.stream().map(this::risk).toList()));
    }

    /** From the values now, with a barrier failed, and with it perfect. */
    private static Map<String, AccidentOutput.Worth> worths(List<Map<String, Double>> states) {
        Map<String, AccidentOutput.Worth> worths = new LinkedHashMap<>();
        states.get(0)
                .forEach((name, now) -> worths.put(
                        name,
                        AccidentOutput.Worth.of(
                                now,
                                states.get(1).getOrDefault(name, now),
                                states.get(2).getOrDefault(name, now))));
        return worths;
    }
}
