package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.safety.TestScreen;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One channel's records up to a date. Times are seconds since 1970. */
final class TagRecord {
    static final double DAY = 86_400;

    /** Intervals that end within so many planned ones of the last test show how the tests are kept. */
    private static final int RECENT = 3;

    /** Calendar months and working days make intervals differ by this much with no test being late. */
    private static final double SLACK = 1.05;

    final Tag tag;
    /** When its records begin; NaN if it was not under surveillance before the date. */
    final double since;

    private final double asOf;
    private final TestScreen screen;
    private final List<Event> events;

    TagRecord(Plant plant, Tag tag, TestScreen screen, double asOf) {
        this.tag = tag;
        this.asOf = asOf;
        this.screen = screen;
        events = tag.events().stream().filter(event -> event.start() <= asOf).toList();
        since = DoubleStream.concat(
                        Spell.of(plant, tag, Double.NEGATIVE_INFINITY, asOf).stream()
                                .mapToDouble(Spell::start),
                        events.stream().mapToDouble(Event::start))
                .min()
                .orElse(Double.NaN);
    }

    /** The marks from which a test's interval is counted. A demand is no test, as nobody then checks every mode. */
    NavigableSet<Double> marks(boolean partial) {
        NavigableSet<Double> marks = new TreeSet<>();
        events.stream()
                .filter(event -> event.type() != EventType.DEMAND && isTest(event, partial))
                .forEach(event -> marks.add(event.start()));
        renewals().forEach(marks::add);
        return marks;
    }

    /** When it was last proof-tested or, as far as the records show, new. */
    double lastProved() {
        return DoubleStream.concat(DoubleStream.of(since), marks(false).stream().mapToDouble(mark -> mark))
                .max()
                .orElseThrow();
    }

    double lastNew() {
        return renewals().reduce(since, Math::max);
    }

    private DoubleStream renewals() {
        return DoubleStream.concat(
                events.stream().filter(Event::renews).mapToDouble(Event::start),
                tag.installations().stream()
                        .mapToDouble(fitted -> fitted.seconds(Field.INSTALLED))
                        .filter(time -> time <= asOf));
    }

    private boolean isTest(Event event, boolean partial) {
        return screen.isPartial(event)
                ? screen.proves(event) || (partial && event.finding().outcome() != Finding.Outcome.UNDETERMINED)
                : event.verifies();
    }

    /**
     * The interval that the records bear out: the planned one, the one now running, or the recent ones' mean weighted by their
     * length, Σd²/Σd, which gives the same PFD. The longest of these counts.
     *
     * @param round the planned interval between proof tests. Partial tests are judged over a whole one, or missed ones would be forgotten
     */
    double interval(double planned, boolean partial, double round) {
        NavigableSet<Double> marks = marks(partial);
        marks.add(since);
        double sum = 0;
        double squares = 0;
        // Counted back from the last test, so that waiting for the next never makes a late one drop out.
        for (double mark : marks.tailSet(Math.max(since, marks.last() - Math.max(round, RECENT * planned)), false)) {
            double gap = mark - Objects.requireNonNull(marks.lower(mark));
            sum += gap;
            squares += gap * gap;
        }
        double running = asOf - marks.last();
        return Math.max(
                running > Math.ceil(planned / DAY) * DAY ? running : planned,
                squares > SLACK * planned * sum ? squares / sum : 0);
    }

    Optional<StatusOutput.OverdueOutput> overdue(double planned, boolean partial, double grace) {
        NavigableSet<Double> marks = marks(partial);
        double due = Math.floor((marks.isEmpty() ? since : marks.last()) / DAY) + Math.ceil(planned / DAY - 1e-9);
        double late = Math.floor(asOf / DAY) - due;
        return late * DAY > grace
                ? Optional.of(new StatusOutput.OverdueOutput(
                        tag.name(),
                        partial ? "partial test" : "proof test",
                        marks.isEmpty() ? "" : Dates.day(marks.last()),
                        Dates.day(due * DAY),
                        (long) late))
                : Optional.empty();
    }

    /** One with no end, or with an end after the date, runs to infinity. */
    List<Interval> bypasses() {
        return Watch.merged(events.stream()
                .filter(event -> event.type() == EventType.BYPASS)
                .map(event ->
                        new Interval(event.start(), event.end() <= asOf ? event.end() : Double.POSITIVE_INFINITY)));
    }

    boolean isBypassed(double time) {
        return bypasses().stream().anyMatch(bypass -> bypass.lower() <= time && time < bypass.upper());
    }

    /** Whether it is bypassed on the date, or has a dangerous failure that is not shown to be mended by then. */
    boolean isOut() {
        return isBypassed(asOf) || unmended().isPresent() || dangerous().anyMatch(failure -> failure.back() > asOf);
    }

    /** A dangerous failure that no record shows to have been mended. */
    Optional<Failure> unmended() {
        return dangerous()
                .reduce((earlier, later) -> later)
                .filter(failure -> failure.events().stream()
                        .noneMatch(event -> event.start() <= asOf
                                && (event.end() <= asOf
                                        || event.entry().seconds(Field.REPAIRED) <= asOf
                                        || (event.entry().has(Field.DISPOSITION) && !(event.end() > asOf)))))
                .filter(failure -> !(failure.back() > asOf) && renewals().noneMatch(time -> time > failure.start()))
                .filter(failure ->
                        events.stream().noneMatch(event -> event.start() >= failure.start() && mends(event, failure)));
    }

    /** Routine maintenance is no repair, and a partial test clears only what a partial test found. */
    private boolean mends(Event event, Failure failure) {
        return event.type() == EventType.REPAIR
                ? !(event.end() > asOf)
                : event.finding().outcome() == Finding.Outcome.PASSED
                        && (!screen.isPartial(event) || screen.proves(event) || screen.isPartial(failure.first()));
    }

    /** Those that are in force or ended after a time. */
    Stream<StatusOutput.BypassOutput> bypassesAfter(double from, UnitOfTime unit) {
        return bypasses().stream()
                .filter(bypass -> bypass.upper() > from)
                .map(bypass -> new StatusOutput.BypassOutput(
                        tag.name(),
                        Dates.text(bypass.lower()),
                        Dates.text(bypass.upper()),
                        UnitOfTime.SECONDS.convert(Math.min(asOf, bypass.upper()) - bypass.lower(), unit)));
    }

    /** What was recorded on the date's own day, but after its time. */
    Stream<Event> laterThatDay() {
        return tag.events().stream()
                .filter(event -> Math.floor(event.start() / DAY) == Math.floor(asOf / DAY)
                        && (event.start() > asOf || isInstantBypass(event)));
    }

    /** Bypasses that begin and end on one date, with no time of day. */
    Stream<Event> instantBypasses() {
        return events.stream().filter(TagRecord::isInstantBypass);
    }

    private static boolean isInstantBypass(Event event) {
        return event.type() == EventType.BYPASS && event.end() == event.start() && event.start() % DAY == 0;
    }

    Stream<Event> withoutResult() {
        return events.stream().filter(Event::lacksResult);
    }

    /** A demand that names a function counts for that one alone. */
    DoubleStream demands(String function) {
        return events.stream()
                .filter(event -> event.type() == EventType.DEMAND)
                .filter(event -> event.entry().named("function").isEmpty()
                        || Text.fold(event.entry().named("function")).equals(Text.fold(function)))
                .mapToDouble(Event::start);
    }

    Stream<Failure> dangerous() {
        return tag.failures().stream().filter(failure -> failure.start() <= asOf && screen.counts(failure));
    }
}
