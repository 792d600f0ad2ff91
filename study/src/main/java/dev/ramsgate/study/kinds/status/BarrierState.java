package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.safety.Guarded;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One barrier of one scenario, as the records have it. */
final class BarrierState {
    private final Guarded.Barrier barrier;
    private final FunctionStatus.@Nullable Figures figures;

    /** Those that are out, of the tags that it needs besides its function's. */
    private final List<String> out;

    private final Set<String> late = new LinkedHashSet<>();
    private final double factor;

    BarrierState(Guarded.Barrier barrier, @Nullable FunctionStatus function, Site site) {
        this.barrier = barrier;
        figures = function == null ? null : function.figures(barrier.part());
        Set<String> voted = function == null
                ? Set.of()
                : function.model.tags().stream().map(Text::fold).collect(Collectors.toSet());
        out = barrier.tags().stream()
                .filter(tag -> !voted.contains(Text.fold(tag)) && site.isOut(tag))
                .toList();
        Stream.concat(
                        site
                                .overdueOn(Stream.concat(Stream.of(barrier.name()), barrier.tags().stream())
                                        .toList())
                                .stream(),
                        function == null ? Stream.empty() : function.actions.stream())
                .forEach(action -> late.add(action.id()));
        factor = late.isEmpty() ? 1 : site.input.overdueActionFactor();
    }

    String name() {
        return barrier.name();
    }

    boolean differs() {
        return figures != null || !out.isEmpty() || !late.isEmpty();
    }

    /** From the PFD that its scenario gives it. */
    double achieved(double studied) {
        return figures == null ? studied : Math.max(floor(studied, figures), figures.achieved());
    }

    double today(double studied) {
        double now = figures == null ? studied : Math.max(floor(studied, figures), figures.today());
        return out.isEmpty() ? Math.min(1, factor * now) : 1;
    }

    /** Why it is worse than its scenario assumes. Its achieved PFD is mentioned if it is over so many times that. */
    Optional<String> weakness(double notable) {
        List<String> reasons = new ArrayList<>();
        if (figures != null && figures.today() > figures.intact()) {
            reasons.add(figures.today() >= 1 ? "out of service" : "a channel is out");
        }
        if (!out.isEmpty()) {
            reasons.add(Words.listed(out) + " out of service");
        }
        double usual = achieved(barrier.pfd());
        if (figures != null && !Sil.isWithin(usual, notable * barrier.pfd())) {
            int digits = notable > 1 ? 2 : 3;
            reasons.add("achieves " + Digits.significant(usual, digits) + ", not "
                    + Digits.significant(barrier.pfd(), digits));
        }
        if (!late.isEmpty()) {
            reasons.add("action " + Words.listed(late) + " overdue");
        }
        return reasons.isEmpty() ? Optional.empty() : Optional.of(name() + ": " + String.join(", ", reasons));
    }

    /** A scenario that gives less credit than the function claims has its own reason, which still holds. */
    private static double floor(double studied, FunctionStatus.Figures figures) {
        return Sil.isWithin(studied, figures.verified()) ? 0 : studied;
    }
}
