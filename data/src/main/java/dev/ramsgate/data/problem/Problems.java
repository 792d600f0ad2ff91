package dev.ramsgate.data.problem;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gathers problems so that the user hears of them all at once. */
public final class Problems {
    /** One fault in a large export may repeat on every row. */
    private static final int MOST_FROM_ONE_SOURCE = 50;

    private final Set<Problem> found = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private int reports;

    public void add(Place place, String message) {
        Problem problem = new Problem(place, message);
        if (!found.contains(problem)
                && (place.line() == 0 || counts.merge(place.source(), 1, Integer::sum) <= MOST_FROM_ONE_SOURCE)) {
            found.add(problem);
        }
        reports++;
    }

    /** Runs a step that may give up on bad input, and keeps its problems. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException bad) {
            bad.problems().forEach(problem -> add(problem.place(), problem.message()));
            return Optional.empty();
        }
    }

    /** How many reports were made, repeats included: compare before and after a step to see whether it failed. */
    public int count() {
        return reports;
    }

    public boolean isEmpty() {
        return reports == 0;
    }

    /** Each problem once, by source in order of first mention and then by line. */
    public List<Problem> list() {
        List<String> sources = found.stream()
                .map(problem -> problem.place().source())
                .distinct()
                .toList();
        Stream<Problem> unlisted = counts.entrySet().stream()
                .filter(source -> source.getValue() > MOST_FROM_ONE_SOURCE)
                .map(source -> new Problem(
                        Place.of(source.getKey()),
                        "and " + (source.getValue() - MOST_FROM_ONE_SOURCE) + " more problems"));
        Stream<Problem> listed = found.stream()
                .sorted(Comparator.comparingInt((Problem problem) ->
                                sources.indexOf(problem.place().source()))
                        .thenComparingInt(problem -> problem.place().line() == 0
                                ? Integer.MAX_VALUE
                                : problem.place().line()));
        return Stream.concat(listed, unlisted).toList();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
