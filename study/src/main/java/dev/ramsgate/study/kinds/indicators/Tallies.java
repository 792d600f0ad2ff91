package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Proportion;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.indicators.FiguresOutput.BasisOutput;
import dev.ramsgate.study.kinds.indicators.FiguresOutput.ChanceOutput;
import dev.ramsgate.study.kinds.indicators.FiguresOutput.ClockOutput;
import dev.ramsgate.study.kinds.plant.RateOutput;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts and rates of any part of a population, in the study's unit. */
record Tallies(Population population, IndicatorsInput input, UnitOfTime unit) {
    private static final String FAILS_TO_START = "fails to start";

    static Stream<Failure> failures(List<Watch> watches) {
        return watches.stream().flatMap(watch -> watch.failures().stream());
    }

    static long count(List<Watch> watches) {
        return watches.stream().mapToLong(watch -> watch.failures().size()).sum();
    }

    Confidence confidence() {
        return Confidence.twoSided(input.confidence());
    }

    double inUnit(double seconds) {
        return UnitOfTime.SECONDS.convert(seconds, unit);
    }

    double exposure(List<Watch> watches) {
        return inUnit(watches.stream().mapToDouble(Watch::exposure).sum());
    }

    FiguresOutput figures(List<Watch> watches) {
        long failures = count(watches);
        double exposure = exposure(watches);
        double surveillance =
                inUnit(watches.stream().mapToDouble(Watch::surveillance).sum());
        RateOutput rate = RateOutput.of(failures, exposure, confidence());
        ClockOutput restore = clock(watches, failure -> failure.secondsTo(Field.END));
        double lives = input.expectedMttf() == null
                ? (double) failures
                : exposure / input.expectedMttf().in(unit);
        return new FiguresOutput(
                watches.stream().map(watch -> watch.spell().tag()).distinct().count(),
                failures,
                exposure,
                rate,
                new RateOutput(
                        1 / rate.mean(),
                        new Interval(
                                1 / rate.bounds().upper(), 1 / rate.bounds().lower())),
                exposure > 0 && lives >= input.sufficient() ? FiguresOutput.SUFFICIENT : FiguresOutput.INSUFFICIENT,
                surveillance - exposure,
                population.isHidden() || (failures > 0 && restore.count() == 0) ? Double.NaN : exposure / surveillance,
                failures(watches)
                        .mapToDouble(failure -> failure.total(Field.COST))
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN),
                restore,
                clock(watches, failure -> failure.secondsTo(Field.REPAIRED)),
                clock(watches, failure -> 3600 * failure.total(Field.ACTIVE_REPAIR)),
                basis(watches, Field.UTILISATION, unit),
                basis(watches, Field.CYCLES_PER_YEAR, UnitOfTime.YEARS),
                perDemand(watches),
                failureToStart(watches));
    }

    IndicatorsOutput.PartOutput part(String name, List<Watch> watches) {
        return new IndicatorsOutput.PartOutput(
                name,
                count(watches),
                exposure(watches),
                RateOutput.of(count(watches), exposure(watches), confidence()),
                clock(watches, failure -> failure.secondsTo(Field.END)).mean());
    }

    IndicatorsOutput.StopsOutput stops(List<Watch> watches) {
        List<Interval> stops = watches.stream()
                .flatMap(watch -> {
                    Set<Event> ofFailures = watch.spell().tag().failures().stream()
                            .flatMap(failure -> failure.events().stream())
                            .collect(Collectors.toSet());
                    return Watch.merged(Stream.concat(
                                    watch.failures().stream().flatMap(Failure::outages),
                                    watch.events().stream()
                                            .filter(event -> !ofFailures.contains(event)
                                                    && (event.back() > event.start()
                                                            || event.type() == EventType.SHUTDOWN)
                                                    && population.picks(event, watch.spell()))
                                            .map(event -> new Interval(event.start(), event.back()))))
                            .stream();
                })
                .toList();
        double between = exposure(watches) / stops.size();
        double duration = inUnit(stops.stream()
                .mapToDouble(stop -> stop.upper() - stop.lower())
                .filter(length -> length > 0)
                .average()
                .orElse(Double.NaN));
        return new IndicatorsOutput.StopsOutput(
                stops.size(),
                RateOutput.of(stops.size(), exposure(watches), confidence()),
                between,
                duration,
                between / (between + duration));
    }

    /** CCPS's standby estimate: of an interval that ends in a failure, only half is exposure. */
    BasisOutput midpoint(List<Watch> watches) {
        double lost = 0;
        double sinceTest = 0;
        Spell before = null;
        for (Watch watch : watches) {
            Set<Double> failed = watch.failures().stream().map(Failure::start).collect(Collectors.toSet());
            double[] tests = DoubleStream.concat(
                            watch.events().stream()
                                    .filter(event -> event.verifies() || event.renews())
                                    .mapToDouble(Event::start),
                            failed.stream().mapToDouble(time -> time))
                    .filter(time -> time <= watch.spell().end())
                    .sorted()
                    .distinct()
                    .toArray();
            double[] clock = watch.exposuresAt(tests);
            double last = before != null && before.runsInto(watch.spell()) ? -sinceTest : 0;
            for (int i = 0; i < tests.length; i++) {
                lost += failed.contains(tests[i]) ? (clock[i] - last) / 2 : 0;
                last = clock[i];
            }
            sinceTest = watch.exposure() - last;
            before = watch.spell();
        }
        double exposure = exposure(watches) - inUnit(lost);
        return new BasisOutput(count(watches), exposure, RateOutput.of(count(watches), exposure, confidence()));
    }

    private ClockOutput clock(List<Watch> watches, ToDoubleFunction<Failure> seconds) {
        DoubleSummaryStatistics times =
                failures(watches).mapToDouble(seconds).filter(Double::isFinite).summaryStatistics();
        boolean shown = times.getCount() > 0
                && mayShow(
                        watches,
                        watch -> watch.failures().stream().mapToDouble(seconds).anyMatch(Double::isFinite));
        return shown ? new ClockOutput(times.getCount(), inUnit(times.getAverage())) : new ClockOutput(0, Double.NaN);
    }

    /** In a pool, each figure needs enough companies that record what it rests on. */
    private boolean mayShow(List<Watch> watches, Predicate<Watch> contributes) {
        return population.mayShow(watches.stream().filter(contributes).toList());
    }

    private @Nullable BasisOutput basis(List<Watch> watches, Field factor, UnitOfTime per) {
        List<Watch> known = watches.stream()
                .filter(watch -> watch.spell().number(factor) > 0)
                .toList();
        double exposure = known.stream()
                .mapToDouble(watch -> UnitOfTime.SECONDS.convert(watch.exposure(), per)
                        * watch.spell().number(factor))
                .sum();
        return known.isEmpty() || !population.mayShow(known)
                ? null
                : new BasisOutput(count(known), exposure, RateOutput.of(count(known), exposure, confidence()));
    }

    /** A failure that is recorded as such, in a hidden mode, came to light at a demand. */
    private @Nullable ChanceOutput perDemand(List<Watch> watches) {
        Predicate<Failure> onDemand =
                failure -> population.isHidden() || failure.events().stream().anyMatch(Event::verifies);
        long tests = trials(watches, Event::verifies);
        long failed = failures(watches).filter(onDemand).count();
        return tests == 0 || !mayShow(watches, watch -> watch.events().stream().anyMatch(Event::verifies))
                ? null
                : chance(
                        failed,
                        tests
                                + failures(watches)
                                        .filter(onDemand)
                                        .filter(failure ->
                                                failure.events().stream().noneMatch(Event::verifies))
                                        .count(),
                        population.isHidden());
    }

    private @Nullable ChanceOutput failureToStart(List<Watch> watches) {
        long passed = trials(
                watches,
                event -> event.type() == EventType.STARTUP && event.finding().outcome() == Finding.Outcome.PASSED);
        long failed = failures(watches)
                .filter(failure -> failure.modes().contains(FAILS_TO_START)
                        || failure.first().type() == EventType.STARTUP)
                .count();
        return passed == 0
                        || !mayShow(
                                watches,
                                watch -> watch.events().stream().anyMatch(event -> event.type() == EventType.STARTUP))
                ? null
                : chance(failed, passed + failed, false);
    }

    /** Trials of one tag at one time are one. */
    private static long trials(List<Watch> watches, Predicate<Event> kind) {
        return watches.stream()
                .mapToLong(watch -> watch.events().stream()
                        .filter(kind)
                        .mapToDouble(Event::start)
                        .distinct()
                        .count())
                .sum();
    }

    /** None where the failures picked are of another kind, since 0 would read as a finding. */
    private @Nullable ChanceOutput chance(long failures, long demands, boolean wanted) {
        if (failures == 0 && !wanted && population.picksEvents()) {
            return null;
        }
        Proportion share = new Proportion(failures, Math.max(failures, demands));
        return new ChanceOutput(failures, share.demands(), share.mean(), share.bounds(confidence()));
    }
}
