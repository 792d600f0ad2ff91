package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.engine.distribution.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What shows whether an item worked, over an unbroken run of spells. A hidden failure can be counted only in an interval
 * that ends in a test. Times are seconds.
 *
 * @param opening the start of the run
 * @param from the start of the interval that was open then, which is earlier if a study's {@code since} cut into it
 * @param doubted whether the item may already have failed at {@code from}
 * @param firstCounts whether the first interval counts even so
 */
public record Proofs(
        double opening,
        double from,
        boolean doubted,
        boolean firstCounts,
        NavigableSet<Double> tests,
        NavigableSet<Double> renewals) {
    /** So short a time without records is unlikely to hide a failure or a renewal. */
    static final double GRACE = 31 * 86_400;

    /** {@code surveyed} is when the item came under surveillance, whatever the study's {@code since}. */
    static Proofs of(List<Spell> run, double surveyed, Population population) {
        Selection selection = population.selection();
        Spell first = run.get(0);
        double end = run.get(run.size() - 1).end();
        NavigableSet<Double> tests = times(first.tag(), population::proves, end);
        NavigableSet<Double> renewals = times(first.tag(), Event::renews, end);
        NavigableSet<Double> sound = new TreeSet<>(tests);
        sound.addAll(renewals);
        Optional.ofNullable(first.installation()).ifPresent(fitted -> sound.add(fitted.seconds(Field.INSTALLED)));
        double from = first.start() == selection.since()
                ? Math.min(
                        first.start(),
                        Math.max(surveyed, Objects.requireNonNullElse(sound.lower(first.start()), surveyed)))
                : first.start();
        boolean doubted = !(from - Objects.requireNonNullElse(sound.floor(from), Double.NaN) <= GRACE);
        return new Proofs(first.start(), from, doubted, selection.firstTest(), tests, renewals);
    }

    /** The same, knowing that failures came to light at these times. */
    Proofs with(List<Failure> failures) {
        if (failures.stream().map(Failure::start).allMatch(tests::contains)) {
            return this;
        }
        NavigableSet<Double> all = new TreeSet<>(tests);
        failures.forEach(failure -> all.add(failure.start()));
        return new Proofs(opening, from, doubted, firstCounts, all, renewals);
    }

    /** Whether a failure found at this time may be older than the exposure that it is set against. */
    boolean mayPredate(double time) {
        return doubted && time == Objects.requireNonNullElse(marks().higher(from), Double.NaN);
    }

    /** The stretches that tests have covered, in order. */
    List<Interval> verified() {
        List<Interval> verified = new ArrayList<>();
        double last = from;
        for (double mark : marks().tailSet(from, false)) {
            if (tests.contains(mark) && (firstCounts || !doubted || last > from)) {
                boolean joins =
                        !verified.isEmpty() && verified.get(verified.size() - 1).upper() == last;
                verified.add(new Interval(
                        joins ? verified.remove(verified.size() - 1).lower() : last, mark));
            }
            last = mark;
        }
        return verified;
    }

    /** The last time, up to this one, at which the item's state was known. */
    public double settledBefore(double time) {
        return Objects.requireNonNullElse(marks().floor(time), Math.min(from, time));
    }

    /** The first, from this one on. */
    public double settledAfter(double time) {
        return time <= from ? time : Objects.requireNonNullElse(marks().ceiling(time), Double.POSITIVE_INFINITY);
    }

    private NavigableSet<Double> marks() {
        NavigableSet<Double> marks = new TreeSet<>(tests);
        marks.addAll(renewals);
        return marks;
    }

    private static NavigableSet<Double> times(Tag tag, Predicate<Event> kind, double until) {
        return tag.events().stream()
                .filter(kind)
                .map(Event::start)
                .filter(time -> time <= until)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
