package dev.ramsgate.study.kinds.ram.model;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Mixture;
import dev.ramsgate.engine.ram.Uncertainty;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.distribution.Wear;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.From;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns written distributions into the engine's, and remembers each fit that it borrows. */
public final class Times {
    /** A fit taken from another analysis. All who name it alike share it, and so share its redraws. */
    public record Borrowed(String analysis, FittedModels.Role role, FittedModels.Model model) {}

    /** A mode whose life came with its wear. {@code age} is its item's real age, and {@code known} whether the records or the study gave it. */
    public record Worn(String item, String mode, Wear wear, double age, boolean known) {}

    final List<Worn> worn = new ArrayList<>();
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

    public List<Worn> worn() {
        return worn;
    }

    /** For a life that no repair of its own follows. */
    Distribution life(DistributionInput written) {
        Distribution life = modeLife(written);
        if (wear(written).filter(wear -> wear.restoration().q() > 0).isPresent()) {
            problems.add(
                    written.origin().place(),
                    "this model's wear outlasts a repair, which only an item's failure can follow; take the life from life-data");
        }
        return life;
    }

    Optional<Wear> wear(DistributionInput written) {
        return borrowed(written, FittedModels.Role.FAILURE)
                .map(use -> use.model().wear());
    }

    Distribution modeLife(DistributionInput written) {
        return distribution(written, FittedModels.Role.FAILURE);
    }

    Distribution duration(DistributionInput written) {
        Distribution duration = distribution(written, FittedModels.Role.REPAIR);
        if (duration instanceof Mixture && duration.reliability(Double.MAX_VALUE) > 0) {
            problems.add(
                    written.origin().place(),
                    "some of these times never end, which suits a life and not a job; choose another family");
        }
        return duration;
    }

    List<Uncertainty> uncertainties() {
        // The tags of one fleet share its fit.
        Set<Distribution> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return borrowed.values().stream()
                .filter(use -> seen.add(use.model().distribution()))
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
                                                        from.analysis()
                                                                + (written.group() == null
                                                                        ? ""
                                                                        : " (" + written.group() + ")"),
                                                        role,
                                                        written.models(running)
                                                                .model(role, written.distribution(), from.place())))
                                        .model()
                                        .distribution())
                .orElse(new Exponential(1));
    }

    private static List<Object> key(From<?> from, DistributionInput written, FittedModels.Role role) {
        return List.of(
                from.analysis(),
                role,
                Optional.ofNullable(written.distribution()),
                Optional.ofNullable(written.group()).map(Text::fold));
    }
}
