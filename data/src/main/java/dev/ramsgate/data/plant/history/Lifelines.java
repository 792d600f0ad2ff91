package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.life.FailureLog;
import dev.ramsgate.engine.life.History;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Moment;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.life.Trend;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A population's lives, times to restore and trend, in seconds. */
public final class Lifelines {
    /** Why an item's age at the start of a life may be wrong. */
    public enum AgeDoubt {
        /** It has no date of installation, and is taken as new when surveillance starts. */
        UNDATED,
        /** It served without surveillance, and is taken not to have been renewed meanwhile. */
        UNWATCHED,
        /** It served at another tag before, and is taken as new. */
        MOVED
    }

    final List<Life> lives = new ArrayList<>();
    final Map<FailureLog.Adjustment, Integer> adjustments = new EnumMap<>(FailureLog.Adjustment.class);
    final Map<AgeDoubt, Integer> ageDoubts = new EnumMap<>(AgeDoubt.class);

    final Population population;
    final List<Condition> renewals;
    final boolean assumeNew;
    private final double utilisation;
    private final FailureLog log;
    private final Map<String, Double> firstInstalled = new HashMap<>();

    /**
     * Follows each tag through its records.
     *
     * @param renewals picks events that renew an item, beside those recorded as leaving it as new
     * @param utilisation for tags that state none; NaN for calendar time
     * @param assumeNew whether a life counts whose age is in doubt
     */
    public Lifelines(Population population, Map<String, List<String>> renewals, double utilisation, boolean assumeNew) {
        this.population = population;
        this.renewals = Condition.all(renewals, "renewals", population.plant(), population.selection());
        this.utilisation = utilisation;
        this.assumeNew = assumeNew;
        List<Spell> spells =
                population.spells().values().stream().flatMap(List::stream).toList();
        this.renewals.forEach(condition -> condition.checkValues(population.plant(), spells));
        population.plant().entries(PlantTable.INSTALLATIONS).stream()
                .filter(fitted -> fitted.has(Field.SERIAL))
                .forEach(fitted -> firstInstalled.merge(
                        Text.fold(fitted.text(Field.SERIAL)), fitted.seconds(Field.INSTALLED), Math::min));
        Map<Tag, List<Spell>> watched = population.watches().stream()
                .filter(watch -> watch.surveillance() > 0)
                .map(Watch::spell)
                .collect(Collectors.groupingBy(Spell::tag));
        population
                .spells()
                .forEach((tag, own) -> new Lifeline(this, tag, own).follow(watched.getOrDefault(tag, List.of())));
        log = FailureLog.of(histories());
        Stream.of(
                        FailureLog.Adjustment.NO_END,
                        FailureLog.Adjustment.ZERO_RESTORATION,
                        FailureLog.Adjustment.OPEN_AT_UNTIL)
                .filter(log.adjustments()::containsKey)
                .forEach(adjustment ->
                        adjustments.put(adjustment, log.adjustments().get(adjustment)));
    }

    public List<Life> lives() {
        return lives;
    }

    /** By tag, each item's failures on its own age. */
    public Map<String, List<Recurrences>> recurrences() {
        Map<String, List<Recurrences>> tags = new LinkedHashMap<>();
        population.watches().stream()
                .collect(Collectors.groupingBy(
                        watch -> watch.spell().tag().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((tag, watches) -> tags.put(tag, new Ages(this).of(watches)));
        return tags;
    }

    public LifeData data() {
        LifeData.Builder data = LifeData.builder();
        for (Life life : lives) {
            if (life.failed()) {
                data.failureBetween(life.lower(), life.upper(), 1, life.entry());
            } else {
                data.suspension(life.lower(), 1, life.entry());
            }
        }
        return data.build();
    }

    /** None if too few of a pool's companies record them. */
    public LifeData timesToRestore() {
        return population.mayShow(population.watches().stream()
                        .filter(watch -> watch.failures().stream()
                                .anyMatch(failure -> failure.latest(Field.END).isPresent()))
                        .toList())
                ? log.timesToRestore()
                : LifeData.builder().build();
    }

    /** None for hidden failures, whose dates are those of the tests. */
    public Trend trend() {
        return population.isHidden() ? Trend.builder().build() : log.trend();
    }

    public Map<FailureLog.Adjustment, Integer> adjustments() {
        return adjustments;
    }

    /** How many lives began with each. */
    public Map<AgeDoubt, Integer> ageDoubts() {
        return ageDoubts;
    }

    boolean renews(Event event, Spell spell) {
        return event.renews()
                || (!renewals.isEmpty() && renewals.stream().allMatch(condition -> condition.holds(event, spell)));
    }

    boolean isSecondHand(Entry fitted) {
        return !fitted.has(Field.AGE)
                && firstInstalled.getOrDefault(Text.fold(fitted.text(Field.SERIAL)), Double.NaN)
                        < fitted.seconds(Field.INSTALLED);
    }

    /** Whether no utilisation applies to any of them. */
    public boolean isCalendarTime() {
        return Double.isNaN(utilisation)
                && population.watches().stream()
                        .allMatch(watch -> Double.isNaN(watch.spell().number(Field.UTILISATION)));
    }

    double utilisation(Spell spell) {
        return DoubleStream.of(spell.number(Field.UTILISATION), utilisation, 1)
                .filter(share -> share > 0)
                .findFirst()
                .orElseThrow();
    }

    /** One for each unbroken stretch of a tag's surveillance. */
    private List<History> histories() {
        List<History> histories = new ArrayList<>();
        History.Builder history = null;
        Spell before = null;
        for (Watch watch : population.watches()) {
            Spell spell = watch.spell();
            if (history == null
                    || before == null
                    || !before.tag().equals(spell.tag())
                    || before.end() != spell.start()) {
                Optional.ofNullable(history).ifPresent(done -> histories.add(done.build()));
                history = History.builder().since(spell.start());
            }
            // The repair after a last test is as well known as any other.
            history.until(
                    population.isHidden() && population.plant().lastRecord() > spell.end()
                            ? population.plant().lastRecord()
                            : spell.end());
            for (Failure failure : watch.failures()) {
                Moment start = failure.detected().moment();
                Moment end = failure.latest(Field.END)
                        .map(Timestamp::moment)
                        .filter(last -> !last.isBefore(start))
                        .orElse(null);
                history = end == null ? history.failure(start) : history.failure(start, end);
            }
            before = spell;
        }
        Optional.ofNullable(history).ifPresent(done -> histories.add(done.build()));
        return histories;
    }
}
