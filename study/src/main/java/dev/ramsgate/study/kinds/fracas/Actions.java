package dev.ramsgate.study.kinds.fracas;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.fracas.FracasOutput.ActionOutput;
import dev.ramsgate.study.kinds.fracas.FracasOutput.EffectOutput;
import dev.ramsgate.study.kinds.fracas.FracasOutput.SideOutput;
import dev.ramsgate.study.kinds.plant.RateOutput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The actions that concern a population, and what followed each. */
final class Actions {
    static final String FELL = "fell";
    static final String ROSE = "rose";

    private final Population population;
    private final Plant plant;
    private final UnitOfTime unit;
    private final Confidence confidence;
    private final double asOf;
    private final Map<String, Failure> prompts = new HashMap<>();

    Actions(Population population, UnitOfTime unit, Confidence confidence, double asOf) {
        this.population = population;
        this.plant = population.plant();
        this.unit = unit;
        this.confidence = confidence;
        this.asOf = asOf;
        plant.entries(PlantTable.REPORTS)
                .forEach(report -> plant.failureOf(report)
                        .ifPresent(failure -> prompts.put(Text.fold(report.text(Field.ID)), failure)));
    }

    List<ActionOutput> all() {
        return plant.entries(PlantTable.ACTIONS).stream()
                .flatMap(action -> output(action).stream())
                .toList();
    }

    /** An action aims at its tag or type; failing those, at its report's tag; and failing that, at all. */
    private Optional<ActionOutput> output(Entry action) {
        Failure prompt = prompts.get(Text.fold(action.text(Field.REPORT)));
        String tag = action.has(Field.TAG) || action.has(Field.TYPE) || prompt == null
                ? action.text(Field.TAG)
                : prompt.tag().name();
        Predicate<Watch> hidden = watch -> population.isHidden()
                || plant.catalogue()
                        .isHidden(watch.spell().tag().type(), action.text(Field.MODE))
                        .orElse(false);
        List<Watch> watches = population.watches().stream()
                .filter(watch -> tag.isEmpty()
                        || Text.fold(tag).equals(Text.fold(watch.spell().tag().name())))
                .filter(watch -> !action.has(Field.TYPE)
                        || watch.spell().tag().type().equals(plant.catalogue().typeName(action.text(Field.TYPE))))
                .map(watch -> watch.withFailures(failure ->
                        aimsAt(action, Field.COMPONENT, failure, watch) && aimsAt(action, Field.MODE, failure, watch)))
                .flatMap(watch -> hidden.test(watch) ? watch.asHidden().stream() : Stream.of(watch))
                .map(watch -> watch.withFailures(failure -> prompt == null || !failure.isSameAs(prompt)))
                .toList();
        Action entry = Action.of(action, asOf);
        String scope = Stream.of(tag, action.text(Field.TYPE), action.text(Field.COMPONENT), action.text(Field.MODE))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return watches.isEmpty()
                ? Optional.empty()
                : Optional.of(new ActionOutput(
                        entry,
                        scope.isEmpty() ? "all" : scope,
                        entry.status() == Standing.DONE && action.has(Field.DONE)
                                ? effect(watches, hidden, action.seconds(Field.DONE))
                                : null));
    }

    private static boolean aimsAt(Entry action, Field field, Failure failure, Watch watch) {
        Attribute attribute = Attribute.of(field);
        return !action.has(field)
                || attribute.of(failure, watch.spell()).stream()
                        .anyMatch(value -> attribute.matches(value, action.text(field), failure.tag()));
    }

    private @Nullable EffectOutput effect(List<Watch> watches, Predicate<Watch> hidden, double done) {
        // A hidden failure that is found after the action may be from before it, so the interval around the action is
        // on neither side.
        SideOutput before = side(
                watches,
                watch -> new Interval(
                        Double.NEGATIVE_INFINITY,
                        hidden.test(watch) ? watch.proofs().settledBefore(done) : done));
        SideOutput after = side(
                watches,
                watch -> new Interval(
                        hidden.test(watch) ? watch.proofs().settledAfter(done) : done, Double.POSITIVE_INFINITY));
        if (!(before.exposure() > 0 && after.exposure() > 0)) {
            return null;
        }
        EventRate earlier = new EventRate(before.failures(), before.exposure());
        EventRate later = new EventRate(after.failures(), after.exposure());
        Interval bounds = later.ratioBounds(earlier, confidence);
        String verdict = bounds.upper() < 1
                ? FELL
                : bounds.lower() > 1
                        ? ROSE
                        : new EventRate(0, after.exposure())
                                                .ratioBounds(earlier, confidence)
                                                .upper()
                                        >= 1
                                ? "too early"
                                : "no clear change";
        return new EffectOutput(
                before, after, later.mean() / earlier.mean(), bounds, later.pValueAgainst(earlier), verdict);
    }

    /** A failure at the very time of the action is the one during which it was taken, and so came before. */
    private SideOutput side(List<Watch> watches, Function<Watch, Interval> stretch) {
        long failures = watches.stream()
                .mapToLong(watch -> {
                    Interval within = stretch.apply(watch);
                    return watch.failures().stream()
                            .filter(failure -> failure.start() > within.lower() && failure.start() <= within.upper())
                            .count();
                })
                .sum();
        double exposure = UnitOfTime.SECONDS.convert(
                watches.stream()
                        .flatMap(watch ->
                                watch
                                        .between(
                                                stretch.apply(watch).lower(),
                                                stretch.apply(watch).upper())
                                        .stream())
                        .mapToDouble(Watch::exposure)
                        .sum(),
                unit);
        return new SideOutput(failures, exposure, RateOutput.of(failures, exposure, confidence));
    }
}
