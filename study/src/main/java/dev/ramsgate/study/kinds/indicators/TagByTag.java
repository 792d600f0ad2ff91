package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.engine.life.Trend;
import dev.ramsgate.study.kinds.indicators.IndicatorsOutput.ActorOutput;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What shows only when each tag is taken by itself: bad actors, unlike rates and trends. */
final class TagByTag {
    private static final int WORST = 10;

    private final Tallies tallies;
    private final Map<Tag, List<Watch>> tags;

    TagByTag(Tallies tallies, List<Watch> watches) {
        this.tallies = tallies;
        tags = watches.stream()
                .collect(Collectors.groupingBy(watch -> watch.spell().tag(), LinkedHashMap::new, Collectors.toList()));
    }

    Map<String, List<ActorOutput>> badActors() {
        Map<String, List<Watch>> types = tags.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(watch -> watch.spell().tag().type()));
        Map<String, IndicatorsOutput.PartOutput> totals = new HashMap<>();
        types.forEach((type, watches) -> totals.put(type, tallies.part(type, watches)));
        List<ActorOutput> actors = tags.entrySet().stream()
                .filter(tag -> Tallies.count(tag.getValue()) > 0)
                .map(tag -> actor(
                        tag.getKey(),
                        tag.getValue(),
                        Objects.requireNonNull(totals.get(tag.getKey().type()))))
                .toList();
        Map<String, List<ActorOutput>> worst = new LinkedHashMap<>();
        worst.put("count", worst(actors, actor -> (double) actor.failures()));
        worst.put("downtime", worst(actors, ActorOutput::downtime));
        worst.put("cost", worst(actors, ActorOutput::cost));
        return worst;
    }

    Trend trend() {
        Trend.Builder trend = Trend.builder();
        for (List<Watch> watches : tags.values()) {
            DoubleStream.Builder times = DoubleStream.builder();
            double clock = 0;
            for (Watch watch : watches) {
                for (double exposure : watch.exposuresAt(
                        watch.failures().stream().mapToDouble(Failure::start).toArray())) {
                    times.add(clock + Math.max(0, Math.min(exposure, watch.exposure())));
                }
                clock += watch.exposure();
            }
            if (clock > 0) {
                trend.observedUntil(clock, times.build().toArray());
            }
        }
        return trend.build();
    }

    /** Whether Pearson's χ² of the tags' counts is three standard deviations, and half again, above what one rate would give. */
    boolean areUnlike() {
        List<List<Watch>> exposed = tags.values().stream()
                .filter(watches -> tallies.exposure(watches) > 0)
                .toList();
        double failures = exposed.stream().mapToDouble(Tallies::count).sum();
        double rate = failures / exposed.stream().mapToDouble(tallies::exposure).sum();
        int n = exposed.size();
        double pearson = 0;
        double variance = 2.0 * (n - 1) - (n * (n + 2.0) - 2) / failures;
        for (List<Watch> watches : exposed) {
            double expected = rate * tallies.exposure(watches);
            pearson += Math.pow(Tallies.count(watches) - expected, 2) / expected;
            variance += 1 / expected;
        }
        return n > 1 && failures >= 10 && pearson > 1.5 * (n - 1) && pearson - (n - 1) > 3 * Math.sqrt(variance);
    }

    private ActorOutput actor(Tag tag, List<Watch> watches, IndicatorsOutput.PartOutput type) {
        long failures = Tallies.count(watches);
        double exposure = tallies.exposure(watches);
        EventRate peers = exposure > 0 && type.exposure() - exposure > 1e-12 * exposure
                ? new EventRate(type.failures() - failures, type.exposure() - exposure)
                : null;
        double expected = peers == null ? Double.NaN : peers.mean() * exposure;
        return new ActorOutput(
                tag.name(),
                failures,
                expected,
                peers != null
                        && failures > expected
                        && new EventRate(failures, exposure).pValueAgainst(peers) / 2 * tags.size()
                                < Groups.SIGNIFICANT,
                Tallies.failures(watches)
                                .allMatch(failure -> failure.latest(Field.END).isEmpty())
                        ? Double.NaN
                        : tallies.inUnit(Watch.merged(Tallies.failures(watches).flatMap(Failure::outages)).stream()
                                .mapToDouble(down -> down.upper() - down.lower())
                                .sum()),
                Tallies.failures(watches)
                        .mapToDouble(failure -> failure.total(Field.COST))
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
    }

    private static List<ActorOutput> worst(List<ActorOutput> actors, ToDoubleFunction<ActorOutput> measure) {
        return actors.stream()
                .filter(actor -> measure.applyAsDouble(actor) > 0)
                .sorted(Comparator.comparingDouble(measure).reversed())
                .limit(WORST)
                .toList();
    }
}
