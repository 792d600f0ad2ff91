package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.life.FailureLog;
import dev.ramsgate.engine.life.History;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Moment;
import dev.ramsgate.engine.life.Trend;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A population's lives, times to restore and trend, in seconds. */
public final class Lifelines {
    final List<Life> lives = new ArrayList<>();
    final Map<FailureLog.Adjustment, Integer> adjustments = new EnumMap<>(FailureLog.Adjustment.class);
    /** Lives whose start was taken to be that of surveillance. */
    int assumedNew;

    final Population population;
    final List<Condition> renewals;
    final boolean assumeNew;
    private final double utilisation;
    private final FailureLog log;

    /**
     * Follows each tag through its records.
     *
     * @param renewals picks events that renew an item, beside those recorded as leaving it as new
     * @param utilisation for tags that state none; NaN for calendar time
     * @param assumeNew whether an item of unknown age is taken as new when surveillance starts
     */
    public Lifelines(Population population, Map<String, List<String>> renewals, double utilisation, boolean assumeNew) {
        this.population = population;
        this.renewals = Condition.all(renewals, "renewals", population.plant(), population.selection());
        this.utilisation = utilisation;
        this.assumeNew = assumeNew;
        List<Spell> spells =
                population.spells().values().stream().flatMap(List::stream).toList();
        this.renewals.forEach(condition -> condition.checkValues(population.plant(), spells));
        population.spells().forEach((tag, own) -> new Lifeline(this, tag, own).follow());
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

    public LifeData timesToRestore() {
        return log.timesToRestore();
    }

    /** None for hidden failures, whose dates are those of the tests. */
    public Trend trend() {
        return population.isHidden() ? Trend.builder().build() : log.trend();
    }

    public Map<FailureLog.Adjustment, Integer> adjustments() {
        return adjustments;
    }

    public int assumedNew() {
        return assumedNew;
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
