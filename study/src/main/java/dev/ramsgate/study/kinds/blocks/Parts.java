package dev.ramsgate.study.kinds.blocks;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.dynamic.Renewal;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.Borrowings;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.Origin;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The numbers of a diagram's items, with their repairs and without. Without a context, stand-ins take the place of other analyses' results. */
final class Parts {
    final Map<String, BasicEvent> repaired = new LinkedHashMap<>();

    /** Less those of which that is not known. */
    final Map<String, BasicEvent> unrepaired = new LinkedHashMap<>();

    final Map<String, Distribution> dormant = new HashMap<>();
    final Set<Warning> warnings = new LinkedHashSet<>();
    final Borrowings borrowings = new Borrowings();
    private final UnitOfTime unit;
    private final @Nullable RunContext context;

    /** Like items share one solution of the renewal equation. */
    private final Map<List<Distribution>, EventModel> renewals = new HashMap<>();

    Parts(UnitOfTime unit, @Nullable RunContext context) {
        this.unit = unit;
        this.context = context;
    }

    void add(String name, DiagramInput.PartInput item) {
        if (item.failure() != null) {
            Distribution life = time(item.failure(), FittedModels.Role.FAILURE);
            add(
                    name,
                    item.repair() == null
                            ? new EventModels.Unrepaired(life)
                            : renewal(life, item.repair(), item.origin()));
            if (item.dormant() != null) {
                dormant.put(name, time(item.dormant(), FittedModels.Role.FAILURE));
            }
        } else if (item.from() != null) {
            if (context != null) {
                borrowings.add(name, item.from(), context);
            }
            add(
                    name,
                    context == null
                            ? new EventModels.Constant(0)
                            : context.supplied(item.from())
                                    .chance(item.name(), item.from().place()));
        } else {
            repaired.put(name, event(fixed(Objects.requireNonNullElse(item.availability(), item.reliability()))));
            if (item.reliability() != null) {
                unrepaired.put(name, event(fixed(item.reliability())));
            }
        }
    }

    void add(String name, EventModel model) {
        repaired.put(name, event(model));
        model.unrepaired().ifPresent(bare -> unrepaired.put(name, event(bare)));
    }

    /** Whether repair makes any difference to it by this time. */
    boolean isRepaired(String name, double time) {
        BasicEvent bare = unrepaired.get(name);
        EventModel own = Objects.requireNonNull(repaired.get(name)).model();
        return bare == null
                || own instanceof Renewal
                || Math.abs(own.probability(time) - bare.model().probability(time)) > 1e-12 * own.probability(time);
    }

    private EventModel renewal(Distribution life, DistributionInput repair, Origin item) {
        try {
            return renewals.computeIfAbsent(
                    List.of(life, time(repair, FittedModels.Role.REPAIR)),
                    both -> Renewal.of(both.get(0), both.get(1)));
        } catch (IllegalArgumentException lumpy) {
            throw new BadInputException(
                    item.of("failure"),
                    "in " + item.name() + ", " + lumpy.getMessage() + "; fit a distribution, or use a ram analysis");
        }
    }

    private Distribution time(DistributionInput written, FittedModels.Role role) {
        return written.stated(unit).orElseGet(() -> {
            if (context == null) {
                return new Exponential(1);
            }
            FittedModels.Model fit = written.models(context)
                    .model(role, written.distribution(), written.origin().place());
            warnings.addAll(fit.cautions());
            return fit.distribution();
        });
    }

    /** In decimals, so that 0.999999 leaves just 1e-6. */
    private static EventModel fixed(double works) {
        return new EventModels.Constant(
                BigDecimal.ONE.subtract(BigDecimal.valueOf(works)).doubleValue());
    }

    private static BasicEvent event(EventModel model) {
        return new BasicEvent(model, false, null);
    }
}
