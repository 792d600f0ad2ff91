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

    /** Intervals that end within so many planned ones of the date show how the tests are kept. */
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
     * @param round the interval between proof tests. Partial tests are judged over a whole one, or missed ones would be forgotten
     */
    double interval(double planned, boolean partial, double round) {
        NavigableSet<Double> marks = marks(partial);
        marks.add(since);
        double sum = 0;
        double squares = 0;
        for (double mark : marks.tailSet(Math.max(since, asOf - Math.max(round, RECENT * planned)), false)) {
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

    /** Whether it is bypassed on the date, or the repair of a dangerous failure is recorded as ending after it. */
    boolean isOut() {
        return isBypassed(asOf) || dangerous().anyMatch(failure -> failure.back() > asOf);
    }

    /** A dangerous failure that no record shows to have been mended. */
    Optional<Failure> unmended() {
        return dangerous()
                .reduce((earlier, later) -> later)
                .filter(failure -> !(failure.first().end() >= failure.start())
                        && !failure.first().entry().has(Field.DISPOSITION))
                .filter(failure -> events.stream()
                        .noneMatch(event -> event.start() >= failure.start()
                                && (event.type().isMaintenance()
                                        || event.finding().outcome() == Finding.Outcome.PASSED)));
    }

    /** A demand that names a function counts for that one alone. */
    DoubleStream demands(String function) {
        return events.stream()
                .filter(event -> event.type() == EventType.DEMAND)
                .filter(event -> event.entry().named("function").isEmpty()
                        || Text.fold(event.entry().named("function")).equals(Text.fold(function)))
                .mapToDouble(Event::start);
    }

    private Stream<Failure> dangerous() {
        return tag.failures().stream().filter(failure -> failure.start() <= asOf && screen.counts(failure));
    }
}
