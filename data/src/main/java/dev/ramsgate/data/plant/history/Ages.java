package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Recurrences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows a tag's items on their own ages, which a repair does not restart. Ages are seconds of running time. */
final class Ages {
    private final Lifelines all;
    private final List<Recurrences> histories = new ArrayList<>();
    private final List<Interval> windows = new ArrayList<>();
    private final List<Double> failures = new ArrayList<>();
    private double age;

    Ages(Lifelines all) {
        this.all = all;
    }

    /** One history for each item that served, and for each renewal of one. The last is the present item's. */
    List<Recurrences> of(List<Watch> watches) {
        Spell before = null;
        for (Watch watch : watches) {
            Spell spell = watch.spell();
            double utilisation = all.utilisation(spell);
            if (before != null && Objects.equals(before.installation(), spell.installation())) {
                age += (spell.start() - before.end()) * utilisation;
            } else {
                close();
                age = firstAge(spell, utilisation);
            }
            follow(watch, utilisation);
            before = spell;
        }
        close();
        return histories;
    }

    private double firstAge(Spell spell, double utilisation) {
        Entry fitted = spell.installation();
        double since = all.population.selection().since();
        double made = fitted != null
                ? fitted.seconds(Field.INSTALLED)
                : Math.min(
                        Double.isFinite(since) ? since : spell.start(),
                        all.population.surveyed(spell.tag()).stream()
                                .mapToDouble(Spell::start)
                                .min()
                                .orElse(spell.start()));
        OptionalDouble renewed = spell.tag().events().stream()
                .filter(event -> event.start() >= made && event.start() < spell.start() && all.renews(event, spell))
                .mapToDouble(Event::back)
                .max();
        double used =
                renewed.isEmpty() && fitted != null && fitted.has(Field.AGE) ? 3600 * fitted.number(Field.AGE) : 0;
        return used + Math.max(0, spell.start() - renewed.orElse(made)) * utilisation;
    }

    private void follow(Watch watch, double utilisation) {
        Set<Double> failed = watch.failures().stream().map(Failure::start).collect(Collectors.toSet());
        Set<Double> renewed = watch.events().stream()
                .filter(event -> all.renews(event, watch.spell()))
                .map(Event::start)
                .collect(Collectors.toSet());
        double[] times = Stream.concat(failed.stream(), renewed.stream())
                .mapToDouble(time -> time)
                .sorted()
                .distinct()
                .toArray();
        double[] clock = Arrays.copyOf(watch.exposuresAt(times), times.length + 1);
        clock[times.length] = watch.exposure();
        double passed = 0;
        for (int i = 0; i <= times.length; i++) {
            double reached = age + Math.max(0, clock[i] - passed) * utilisation;
            windows.add(new Interval(age, reached));
            age = reached;
            passed = Math.max(passed, clock[i]);
            if (i < times.length && failed.contains(times[i]) && age > 0) {
                failures.add(age);
            }
            if (i < times.length && renewed.contains(times[i])) {
                close();
                age = 0;
            }
        }
    }

    private void close() {
        if (!windows.isEmpty()) {
            histories.add(Recurrences.within(
                    windows, failures.stream().mapToDouble(time -> time).toArray()));
        }
        windows.clear();
        failures.clear();
    }
}
