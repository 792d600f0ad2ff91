package dev.ramsgate.study.kinds.ram.model;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.ram.Uncertainty;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.From;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns written distributions into the engine's, and remembers each fit that it borrows. */
public final class Times {
    /** A fit taken from another analysis. All who name it alike share it, and so share its redraws. */
    public record Borrowed(String analysis, FittedModels.Role role, FittedModels.Model model) {}

    final UnitOfTime unit;
    final Problems problems = new Problems();

    private final @Nullable RunContext context;
    private final Map<List<Object>, Borrowed> borrowed = new LinkedHashMap<>();

    /** Without a context, stand-ins take the place of fits, so that the rest can be checked. */
    Times(UnitOfTime unit, @Nullable RunContext context) {
        this.unit = unit;
        this.context = context;
    }

    public List<Borrowed> borrowed() {
        return borrowed.values().stream()
                .sorted(Comparator.comparing(Borrowed::role))
                .toList();
    }

    public Optional<Borrowed> borrowed(DistributionInput written, FittedModels.Role role) {
        return Optional.ofNullable(written.from()).map(from -> borrowed.get(key(from, written, role)));
    }

    Distribution life(DistributionInput written) {
        return distribution(written, FittedModels.Role.FAILURE);
    }

    Distribution duration(DistributionInput written) {
        return distribution(written, FittedModels.Role.REPAIR);
    }

    List<Uncertainty> uncertainties() {
        return borrowed.values().stream()
                .map(use -> new Uncertainty(
                        use.analysis() + " " + use.role(),
                        use.model().distribution(),
                        use.model().redraw()))
                .toList();
    }

    /** Builds one part of the model, and reports what the engine refuses in it at its line. */
    <T> Stream<T> at(Place place, String name, Supplier<T> part) {
        try {
            return Stream.of(part.get());
        } catch (IllegalArgumentException refused) {
            problems.add(place, name + ": " + refused.getMessage());
            return Stream.empty();
        }
    }

    private Distribution distribution(DistributionInput written, FittedModels.Role role) {
        From<FittedModels> from = written.from();
        RunContext running = context;
        return problems.attempt(() -> from == null
                        ? written.stated(unit).orElseThrow()
                        : running == null
                                ? new Exponential(1)
                                : borrowed.computeIfAbsent(
                                                key(from, written, role),
                                                key -> new Borrowed(
                                                        from.analysis(),
                                                        role,
                                                        running.supplied(from)
                                                                .model(role, written.distribution(), from.place())))
                                        .model()
                                        .distribution())
                .orElse(new Exponential(1));
    }

    private static List<Object> key(From<?> from, DistributionInput written, FittedModels.Role role) {
        return List.of(from.analysis(), role, Optional.ofNullable(written.distribution()));
    }
}
