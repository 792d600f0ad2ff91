package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.ram.Profile;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The horizon cut into slices. Results are kept by span: first the periods, then the windows, and last the whole
 * horizon. It never changes, so threads share it.
 */
public final class Schedule {
    private final List<List<Slice.Occasion>> spans = new ArrayList<>();
    private final List<Slice> slices = new ArrayList<>();
    private final List<Profile> profiles;
    private final int periods;

    Schedule(RamModel model) {
        double horizon = model.horizon();
        periods = (int) Math.ceil(horizon / model.period() - 1e-9);
        for (int period = 0; period < periods; period++) {
            spans.add(List.of(new Slice.Occasion(
                    period,
                    period * model.period(),
                    period == periods - 1 ? horizon : (period + 1) * model.period(),
                    1)));
        }
        model.windows().forEach(window -> spans.add(occasions(window, horizon)));
        profiles = Stream.concat(
                        Stream.of(model.demand(), model.price()),
                        model.network().stream()
                                .flatMap(node -> Stream.of(node.supply(), node.demand(), node.price())
                                        .flatMap(Optional::stream)))
                .distinct()
                .toList();
        double[] edges = DoubleStream.concat(
                        spans.stream()
                                .flatMap(List::stream)
                                .flatMapToDouble(occasion -> DoubleStream.of(occasion.start(), occasion.end())),
                        profiles.stream()
                                .flatMap(profile -> profile.steps().keySet().stream())
                                .mapToDouble(time -> time)
                                .filter(time -> time < horizon))
                .sorted()
                .distinct()
                .toArray();
        cut(edges, model.windows());
        spans.add(List.of(new Slice.Occasion(spans.size(), 0, horizon, 1)));
    }

    private List<Slice.Occasion> occasions(Window window, double horizon) {
        List<Interval> all = window.occasions(horizon);
        Predicate<Interval> whole = occasion -> occasion.upper() - occasion.lower() >= window.length() * (1 - 1e-9);
        boolean anyWhole = all.stream().anyMatch(whole);
        return all.stream()
                .map(occasion -> new Slice.Occasion(
                        spans.size(), occasion.lower(), occasion.upper(), whole.test(occasion) || !anyWhole ? 1 : 0))
                .toList();
    }

    /** The last slice starts at the horizon and has no length, so that closing the books crosses a last boundary. */
    private void cut(double[] edges, List<Window> windows) {
        List<List<Slice.Occasion>> covering = Stream.<List<Slice.Occasion>>generate(ArrayList::new)
                .limit(edges.length)
                .toList();
        for (Slice.Occasion occasion : spans.stream().flatMap(List::stream).toList()) {
            for (int i = Arrays.binarySearch(edges, occasion.start()); edges[i] < occasion.end(); i++) {
                // Rounding can make two occasions of a year-long season overlap by a hair.
                if (covering.get(i).stream().noneMatch(other -> other.span() == occasion.span())) {
                    covering.get(i).add(occasion);
                }
            }
        }
        for (int i = 0; i < edges.length; i++) {
            double start = edges[i];
            double heldUntil = covering.get(i).stream()
                    .filter(occasion -> occasion.span() >= periods
                            && windows.get(occasion.span() - periods).holdsRepairs())
                    .mapToDouble(Slice.Occasion::end)
                    .max()
                    .orElse(0);
            slices.add(new Slice(
                    i,
                    start,
                    i + 1 < edges.length ? edges[i + 1] : Agenda.NEVER,
                    covering.get(i),
                    profiles.stream().mapToDouble(profile -> profile.at(start)).toArray(),
                    heldUntil));
        }
        for (int i = edges.length - 2; i >= 0; i--) {
            Slice slice = slices.get(i);
            Slice next = slices.get(i + 1);
            slice.next = next;
            next.previous = slice;
            slice.levelsChangeAt = Arrays.equals(slice.levels, next.levels) ? next.levelsChangeAt : next.start;
        }
    }

    Slice first() {
        return slices.get(0);
    }

    int slices() {
        return slices.size();
    }

    /** Where a profile's value stands among a slice's levels. */
    int levelOf(Profile profile) {
        return profiles.indexOf(profile);
    }

    public int periods() {
        return periods;
    }

    /** The span of the whole horizon. */
    public int overall() {
        return spans.size() - 1;
    }

    public double start(int span) {
        return spans.get(span).get(0).start();
    }

    public double end(int span) {
        return spans.get(span).get(spans.get(span).size() - 1).end();
    }

    public double length(int span) {
        return spans.get(span).stream()
                .mapToDouble(occasion -> occasion.end() - occasion.start())
                .sum();
    }

    public int occasions(int span) {
        return spans.get(span).size();
    }

    /** The occasions that count towards reliability. */
    public double wholeOccasions(int span) {
        return spans.get(span).stream().mapToDouble(Slice.Occasion::weight).sum();
    }

    public double wholeLength(int span) {
        return spans.get(span).stream()
                .mapToDouble(occasion -> occasion.weight() * (occasion.end() - occasion.start()))
                .sum();
    }

    /** A profile's integral over each span. */
    public double[] integrals(Profile profile) {
        double[] integrals = new double[spans.size()];
        int level = levelOf(profile);
        for (Slice slice : slices.subList(0, slices.size() - 1)) {
            double area = slice.levels[level] * (slice.end - slice.start);
            Arrays.stream(slice.occasions).forEach(occasion -> integrals[occasion.span()] += area);
            integrals[overall()] += area;
        }
        return integrals;
    }
}
