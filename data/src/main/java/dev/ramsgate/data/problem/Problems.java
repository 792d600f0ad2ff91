package dev.ramsgate.data.problem;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers problems so that the user hears of them all at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();
    private int reports;

    public void add(Place place, String message) {
        found.add(new Problem(place, message));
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
        return found.stream()
                .sorted(Comparator.comparingInt((Problem problem) ->
                                sources.indexOf(problem.place().source()))
                        .thenComparingInt(problem -> problem.place().line()))
                .toList();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
