package dev.ramsgate.study.kinds.fracas;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.fracas.FracasOutput.FailureOutput;
import dev.ramsgate.study.kinds.fracas.FracasOutput.ReportOutput;
import dev.ramsgate.study.kinds.fracas.FracasOutput.ShareOutput;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a population's failures, and sets their reports and actions beside them. */
public final class FracasKind implements Kind<FracasInput, FracasOutput> {
    static final String NOT_RECORDED = "not recorded";

    private record Seen(Failure failure, Spell spell, double uptime, UnitOfTime unit) {
        double downtime() {
            return failure.latest(Field.END).isEmpty()
                    ? Double.NaN
                    : UnitOfTime.SECONDS.convert(failure.downtime(), unit);
        }

        /** Split by a name, for a failure whose rows differ in it. */
        Stream<Seen> split(Function<Seen, String> name) {
            Function<Failure, String> key = part -> Text.fold(name.apply(new Seen(part, spell, uptime, unit)));
            return failure.parts().stream()
                    .map(key)
                    .distinct()
                    .flatMap(value -> failure.only(part -> key.apply(part).equals(value)).stream())
                    .map(part -> new Seen(part, spell, uptime, unit));
        }

        String text(Field field) {
            return String.join(
                    "; ",
                    Attribute.of(field).of(failure, spell).stream()
                            .collect(Collectors.toMap(
                                    Text::fold, value -> value, (first, same) -> first, LinkedHashMap::new))
                            .values());
        }
    }

    @Override
    public String name() {
        return "fracas";
    }

    @Override
    public Class<FracasInput> input() {
        return FracasInput.class;
    }

    @Override
    public Class<FracasOutput> result() {
        return FracasOutput.class;
    }

    @Override
    public Job<FracasOutput> prepare(FracasInput input, Workspace workspace) {
        if (!input.origin().sound()) {
            return Job.refused();
        }
        PlantRecords records = PlantRecords.open(input.tables(), input.origin(), workspace);
        Plant plant = records.plant();
        if (plant.subscribers().isPool()) {
            throw new BadInputException(
                    input.origin().place(), "a pool does not show single failures; use \"indicators\" on it");
        }
        Population population = input.selection().population(plant);
        double asOf = Dates.seconds(input.asOf(), "as_of", input.origin())
                .orElseGet(() -> Standing.latestDate(plant, PlantTable.ACTIONS));
        return context -> {
            FracasOutput output = output(
                    population,
                    workspace.unit(),
                    new Actions(population, workspace.unit(), Confidence.twoSided(input.confidence()), asOf));
            List<Warning> warnings = new ArrayList<>(records.warnings());
            population.warnings().stream()
                    .filter(warning -> !warning.code().equals("hidden-failures"))
                    .forEach(warnings::add);
            List<String> adrift = plant.entries(PlantTable.REPORTS).stream()
                    .filter(report -> plant.failureOf(report).isEmpty())
                    .map(report -> report.text(Field.ID))
                    .toList();
            if (!adrift.isEmpty()) {
                warnings.add(new Warning(
                        "reports-adrift",
                        "These reports are about no recorded failure, and are left out: " + Words.listed(adrift)
                                + ". Check their failure, or their tag and start."));
            }
            return new Outcome<>(
                    output,
                    warnings,
                    () -> new FracasView(output, workspace.unit(), input.confidence(), asOf, records.notes(population))
                            .view(),
                    List.of(),
                    false);
        };
    }

    private static FracasOutput output(Population population, UnitOfTime unit, Actions actions) {
        List<Seen> seen = seen(population, unit);
        Map<String, List<ShareOutput>> pareto = new LinkedHashMap<>();
        Stream.of(Field.COMPONENT, Field.MODE, Field.CAUSE)
                .forEach(field -> pareto.put(field.key(), shares(seen, one -> one.text(field))));
        // One cause code can mean different things for a seal and for a bearing.
        pareto.put(
                "component_cause",
                shares(
                        seen,
                        one -> one.text(Field.CAUSE).isEmpty()
                                        || one.text(Field.COMPONENT).isEmpty()
                                ? one.text(Field.CAUSE)
                                : one.text(Field.COMPONENT) + ": " + one.text(Field.CAUSE)));
        Stream.of(Field.ROOT_CAUSE, Field.CONSEQUENCE)
                .forEach(field -> pareto.put(field.key(), shares(seen, one -> one.text(field))));
        List<Watch> watches = population.watches();
        return new FracasOutput(
                seen.size(),
                !seen.isEmpty() && seen.stream().allMatch(one -> Double.isNaN(one.downtime()))
                        ? Double.NaN
                        : watches.stream().mapToDouble(Watch::exposure).sum()
                                / watches.stream()
                                        .mapToDouble(Watch::surveillance)
                                        .sum(),
                pareto,
                seen.stream()
                        .map(one -> new FailureOutput(
                                one.spell().tag().name(),
                                Dates.text(one.failure().start()),
                                one.failure().references(),
                                one.uptime(),
                                one.downtime(),
                                one.text(Field.COMPONENT),
                                one.text(Field.MODE),
                                one.failure().basis(),
                                one.text(Field.CAUSE),
                                one.failure()
                                        .report()
                                        .map(report -> report.text(Field.ID))
                                        .orElse("")))
                        .toList(),
                reports(
                        population.plant(),
                        seen.stream()
                                .flatMap(one -> one.failure().report().stream())
                                .collect(Collectors.toSet())),
                actions.all());
    }

    private static List<Seen> seen(Population population, UnitOfTime unit) {
        List<Seen> seen = new ArrayList<>();
        Spell before = null;
        double up = 0;
        for (Watch watch : population.watches()) {
            up = before != null && before.runsInto(watch.spell())
                    ? up
                    : watch.spell().start();
            for (Failure failure : watch.failures()) {
                seen.add(new Seen(
                        failure,
                        watch.spell(),
                        UnitOfTime.SECONDS.convert(Math.max(0, failure.start() - up), unit),
                        unit));
                up = Math.max(up, failure.back());
            }
            before = watch.spell();
        }
        return seen;
    }

    private static List<ShareOutput> shares(List<Seen> seen, Function<Seen, String> name) {
        return seen.stream()
                .flatMap(one -> one.split(name))
                .collect(Collectors.groupingBy(one -> Text.fold(name.apply(one)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new ShareOutput(
                        name.apply(alike.get(0)).isEmpty() ? NOT_RECORDED : name.apply(alike.get(0)),
                        alike.size(),
                        (double) alike.size() / seen.size(),
                        alike.stream()
                                .mapToDouble(Seen::downtime)
                                .filter(Double::isFinite)
                                .reduce(Double::sum)
                                .orElse(Double.NaN),
                        alike.stream()
                                .mapToDouble(one -> one.failure().total(Field.COST))
                                .filter(Double::isFinite)
                                .reduce(Double::sum)
                                .orElse(Double.NaN)))
                .sorted(Comparator.comparingLong(ShareOutput::failures).reversed())
                .toList();
    }

    private static List<ReportOutput> reports(Plant plant, Set<Entry> picked) {
        Map<String, List<String>> actions = plant.entries(PlantTable.ACTIONS).stream()
                .filter(action -> !action.is(Field.CANCELLED))
                .collect(Collectors.groupingBy(
                        action -> Text.fold(action.text(Field.REPORT)),
                        Collectors.mapping(action -> action.text(Field.ID), Collectors.toList())));
        return plant.entries(PlantTable.REPORTS).stream()
                .flatMap(report ->
                        plant
                                .failureOf(report)
                                .filter(failure -> failure.report()
                                        .filter(picked::contains)
                                        .isPresent())
                                .stream()
                                .map(failure -> new ReportOutput(
                                        report.text(Field.ID),
                                        failure.tag().name(),
                                        Dates.text(failure.start()),
                                        Stream.of(Field.WHY_1, Field.WHY_2, Field.WHY_3, Field.WHY_4, Field.WHY_5)
                                                .filter(report::has)
                                                .map(report::text)
                                                .toList(),
                                        report.text(Field.ROOT_CAUSE),
                                        report.text(Field.EVIDENCE),
                                        actions.getOrDefault(Text.fold(report.text(Field.ID)), List.of()))))
                .toList();
    }
}
