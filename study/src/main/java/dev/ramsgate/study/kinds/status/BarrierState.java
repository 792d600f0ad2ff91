package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.plant.Dates;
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

    /** The records of those tags. */
    final List<TagRecord> records;

    /** The share of the window in which any of them was bypassed. */
    private final double bypassed;

    BarrierState(Guarded.Barrier barrier, @Nullable FunctionStatus function, Site site) {
        this.barrier = barrier;
        figures = function == null ? null : function.figures(barrier.part());
        Set<String> voted = function == null
                ? Set.of()
                : function.model.tags().stream().map(Text::fold).collect(Collectors.toSet());
        records = site.records(barrier.tags().stream()
                .filter(tag -> !voted.contains(Text.fold(tag)))
                .toList());
        out = records.stream()
                .filter(TagRecord::isOut)
                .map(record -> record.tag.name()
                        + record.unmended()
                                .map(failure -> " (failed on " + Dates.day(failure.start()) + ", no repair recorded)")
                                .orElse(""))
                .toList();
        double from = site.windowStart(records);
        bypassed = from >= site.asOf
                ? 0
                : Watch.merged(records.stream().flatMap(record -> record.bypasses().stream())).stream()
                                .mapToDouble(one ->
                                        Math.max(0, Math.min(site.asOf, one.upper()) - Math.max(from, one.lower())))
                                .sum()
                        / (site.asOf - from);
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
        return figures != null || bypassed > 0 || !out.isEmpty() || !late.isEmpty();
    }

    /** From the PFD that its scenario gives it. */
    double achieved(double studied) {
        double inService = inService(studied);
        return inService + (1 - inService) * bypassed;
    }

    private double inService(double studied) {
        return figures == null ? studied : Math.max(floor(studied, figures), figures.achieved());
    }

    boolean hasDesign() {
        return figures == null || !Double.isNaN(figures.design());
    }

    double design(double studied) {
        return figures == null ? studied : Math.max(floor(studied, figures), figures.design());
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
        if (bypassed > 0) {
            reasons.add("bypassed for " + Digits.significant(100 * bypassed, 2) + " % of the time");
        }
        // The scenario's own figure already has the updated rates, so it can hide how far the design has been left
        // behind.
        double usual = inService(barrier.pfd());
        boolean byDesign = hasDesign() && design(barrier.pfd()) < barrier.pfd();
        double assumed = byDesign ? design(barrier.pfd()) : barrier.pfd();
        if (figures != null && !Sil.isWithin(usual, notable * assumed)) {
            int digits = notable > 1 ? 2 : 3;
            reasons.add("achieves " + Digits.significant(usual, digits) + ", not " + Digits.significant(assumed, digits)
                    + (byDesign ? " as designed" : ""));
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
