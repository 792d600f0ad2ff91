package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Selection;
import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ActionRegister;
import dev.ramsgate.study.kinds.function.FunctionModel;
import dev.ramsgate.study.kinds.function.Part;
import dev.ramsgate.study.kinds.safety.TestScreen;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import dev.ramsgate.study.kinds.update.Screening;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plant on the date of a status, with what its functions share. */
final class Site {
    final StatusInput input;
    final double asOf;
    final UnitOfTime unit;
    final List<Action> overdue;

    private final Plant plant;
    private final TestScreen usual;
    private final Map<Tag, List<Watch>> covered;
    private final Map<String, UpdatedRate.Estimate> estimates = new HashMap<>();

    Site(
            StatusInput input,
            double asOf,
            Plant plant,
            List<FunctionModel> functions,
            List<ActionRegister> registers,
            UnitOfTime unit) {
        this.input = input;
        this.asOf = asOf;
        this.plant = plant;
        this.unit = unit;
        usual = Screening.usual(plant);
        ActionRegister recorded = ActionRegister.of(plant);
        overdue = Stream.concat(registers.stream().map(register -> register.settledBy(recorded)), Stream.of(recorded))
                .flatMap(register -> register.asOf(asOf).stream())
                .filter(action -> action.status() == Standing.OVERDUE)
                // Two studies may number different actions alike, so an id alone does not make them one.
                .collect(Collectors.toMap(
                        action -> List.of(Text.fold(action.id()), Text.fold(action.barrier())),
                        action -> action,
                        (first, twin) -> first,
                        LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(Action::dueSeconds))
                .toList();
        checkTags(functions);
        List<String> stated = functions.stream()
                .flatMap(function -> function.parts().stream())
                .flatMap(part -> IntStream.range(0, part.tags().size())
                        .filter(i -> !part.updates().containsKey(i))
                        .mapToObj(part.tags()::get))
                .distinct()
                .toList();
        covered = stated.isEmpty() ? Map.of() : watches(stated);
    }

    private void checkTags(List<FunctionModel> functions) {
        Problems problems = new Problems();
        functions.forEach(function -> function.parts()
                .forEach(part -> part.tags().forEach(name -> {
                    Place place = part.origin().of("tags");
                    Optional<Tag> tag = plant.tag(name);
                    if (tag.isEmpty()) {
                        problems.add(
                                place,
                                "the records have no tag \"" + name + "\"; "
                                        + Spelling.advice(
                                                name,
                                                plant.tags().stream()
                                                        .map(Tag::name)
                                                        .toList()));
                    } else if (Double.isNaN(new TagRecord(plant, tag.get(), usual, asOf).since)) {
                        problems.add(
                                place,
                                "the records of " + name
                                        + " begin after as_of, or have no start; give it a \"since\", or choose a later date");
                    }
                })));
        problems.throwIfAny();
    }

    private Map<Tag, List<Watch>> watches(List<String> tags) {
        Selection selection = new Selection(
                Map.of("tag", tags),
                Map.of(),
                Double.NEGATIVE_INFINITY,
                asOf,
                0,
                true,
                true,
                true,
                path -> input.origin().place());
        return new Population(plant, selection)
                .narrowed(usual::counts, usual::proves).watches().stream()
                        .collect(Collectors.groupingBy(watch -> watch.spell().tag()));
    }

    TagRecord record(Part part, int channel) {
        UpdatedRate update = part.updates().get(channel);
        return new TagRecord(
                plant,
                plant.tag(part.tags().get(channel)).orElseThrow(),
                update == null ? usual : update.screen().orElse(usual),
                asOf);
    }

    UpdatedRate.Estimate estimate(UpdatedRate update) {
        return estimates.computeIfAbsent(update.name(), any -> update.asOf(asOf));
    }

    /** Those of the names that are tags with records. A layer may also name utilities and people. */
    List<TagRecord> records(Collection<String> names) {
        return names.stream()
                .flatMap(name -> plant.tag(name).stream())
                .distinct()
                .map(tag -> new TagRecord(plant, tag, usual, asOf))
                .filter(record -> !Double.isNaN(record.since))
                .toList();
    }

    /** A window that reached back before the records would dilute the bypasses with time that nobody watched. */
    double windowStart(List<TagRecord> records) {
        return Math.max(
                asOf - input.window().in(UnitOfTime.SECONDS),
                records.stream().mapToDouble(record -> record.since).min().orElse(asOf));
    }

    /** By the name of each update, the dangerous failures of a function's own tags that its evidence lacks. */
    Map<String, Set<Failure>> overlooked(FunctionModel function) {
        Map<String, Set<Failure>> overlooked = new LinkedHashMap<>();
        function.parts().stream()
                .filter(part -> !part.tags().isEmpty())
                .forEach(part -> part.updates()
                        .forEach((channel, update) -> record(part, channel)
                                .dangerous()
                                .filter(failure -> !update.holds(failure))
                                .forEach(failure -> overlooked
                                        .computeIfAbsent(update.name(), any -> new LinkedHashSet<>())
                                        .add(failure))));
        return overlooked;
    }

    /**
     * A stated rate is taken as the 70th percentile of an exponential prior, which is worth one failure. A rate of 0 stands until a
     * failure refutes it, and the records then speak alone.
     *
     * @param coverages of each tag's proof test. One that finds a share of the failures gives that share of the exposure
     */
    Optional<UpdatedRate.Estimate> estimate(double stated, Map<TagRecord, Double> coverages) {
        long failures = 0;
        double exposure = 0;
        for (Map.Entry<TagRecord, Double> tested : coverages.entrySet()) {
            for (Watch watch : covered.getOrDefault(tested.getKey().tag, List.of())) {
                failures += watch.failures().size();
                exposure += tested.getValue() * time(watch.exposure());
            }
        }
        double prior = stated > 0 ? -Math.log1p(-UpdatedRate.CAUTION) / stated : 0;
        return stated > 0 || (failures > 0 && exposure > 0)
                ? Optional.of(
                        new UpdatedRate.Estimate(1.0 + failures, 1 / (prior + exposure), failures, exposure, "", false))
                : Optional.empty();
    }

    /** The overdue actions that name any of these. */
    List<Action> overdueOn(Collection<String> names) {
        Set<String> folded = names.stream().map(Text::fold).collect(Collectors.toSet());
        return overdue.stream()
                .filter(action -> Arrays.stream(action.barrier().split(";"))
                        .map(Text::fold)
                        .anyMatch(folded::contains))
                .toList();
    }

    double time(double seconds) {
        return UnitOfTime.SECONDS.convert(seconds, unit);
    }

    double seconds(double time) {
        return unit.convert(time, UnitOfTime.SECONDS);
    }
}
