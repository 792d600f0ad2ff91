package dev.ramsgate.data.plant.history;

import dev.ramsgate.engine.distribution.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What was seen in a spell. Times are seconds.
 *
 * @param failures those that were picked, in order
 * @param events all of the tag's own
 * @param downtime in order and apart, whatever its cause; it may reach beyond the spell
 * @param proofs the tests and renewals of its item, which may lie outside the spell
 */
public record Watch(Spell spell, List<Failure> failures, List<Event> events, List<Interval> downtime, Proofs proofs) {
    /** Where stretches overlap, they become one. */
    public static List<Interval> merged(Stream<Interval> stretches) {
        List<Interval> merged = new ArrayList<>();
        stretches.sorted(Comparator.comparingDouble(Interval::lower)).forEachOrdered(next -> {
            Interval last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && (next.lower() < last.upper() || next.lower() == last.lower())) {
                merged.set(merged.size() - 1, new Interval(last.lower(), Math.max(last.upper(), next.upper())));
            } else {
                merged.add(next);
            }
        });
        return merged;
    }

    public double surveillance() {
        return spell.end() - spell.start();
    }

    /** Time under surveillance less recorded downtime. */
    public double exposure() {
        return surveillance()
                - downtime.stream()
                        .mapToDouble(down -> overlap(down, spell.end()))
                        .sum();
    }

    /** The exposure before each of some times, which are in order. */
    public double[] exposuresAt(double[] times) {
        double[] exposures = new double[times.length];
        double lost = 0;
        int next = 0;
        for (int i = 0; i < times.length; i++) {
            while (next < downtime.size() && downtime.get(next).upper() <= times[i]) {
                lost += overlap(downtime.get(next++), times[i]);
            }
            exposures[i] = times[i]
                    - spell.start()
                    - lost
                    - (next < downtime.size() ? overlap(downtime.get(next), times[i]) : 0);
        }
        return exposures;
    }

    /** For hidden failures: its parts that a test, demand or failure has covered, or else one of no length. */
    public List<Watch> asHidden() {
        Proofs known = proofs.with(failures);
        Spell whole =
                spell.start() == known.opening() && known.from() < spell.start() ? spell.after(known.from()) : spell;
        List<Watch> parts = known.verified().stream()
                .map(covered -> (covered.lower() > whole.start() ? whole.after(covered.lower()) : whole)
                        .endingAt(Math.min(covered.upper(), whole.end())))
                .filter(part -> part.end() > part.start())
                .map(part -> part(part, part::holds, known))
                .toList();
        return parts.isEmpty() ? List.of(part(spell.endingAt(spell.start()), time -> false, known)) : parts;
    }

    private Watch part(Spell part, DoublePredicate within, Proofs known) {
        return new Watch(
                part,
                failures.stream()
                        .filter(failure -> within.test(failure.start()))
                        .toList(),
                events.stream().filter(event -> within.test(event.start())).toList(),
                downtime.stream()
                        .filter(down -> down.upper() > part.start() && down.lower() < part.end())
                        .toList(),
                known);
    }

    private double overlap(Interval down, double until) {
        return Math.max(0, Math.min(until, down.upper()) - Math.max(spell.start(), down.lower()));
    }

    public Watch withFailures(Predicate<Failure> kept) {
        return new Watch(
                spell,
                failures.stream()
                        .flatMap(failure -> failure.only(kept).stream())
                        .toList(),
                events,
                downtime,
                proofs);
    }

    /** Its part from one time to just before another. */
    public Optional<Watch> between(double from, double to) {
        Spell part = new Spell(
                spell.tag(),
                Math.max(from, spell.start()),
                Math.min(to, spell.end()),
                spell.period(),
                spell.installation(),
                true);
        DoublePredicate within = time -> time >= from && (time < to || to >= spell.end());
        return part.end() <= part.start() ? Optional.empty() : Optional.of(part(part, within, proofs));
    }
}
