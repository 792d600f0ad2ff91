package dev.ramsgate.study.kinds.halt;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.HaltLimits;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The steps of one stress on one side of ambient, and the limits that they show. */
final class Sweep {
    /** Vibration uses up fatigue life, so a screen stays further from its destruct limit. */
    private static final double VIBRATION_SHARE = 0.5;

    private static final double USUAL_SHARE = 0.8;

    final String name;
    final HaltInput.StressInput stress;
    final List<StepsTable.Step> steps;
    final HaltOutput.SideOutput output;

    private final double sign;
    private final Set<StepsTable.Step> cleared = Collections.newSetFromMap(new IdentityHashMap<>());

    Sweep(String name, HaltInput.StressInput stress, double specification, List<StepsTable.Step> all) {
        this.name = name;
        this.stress = stress;
        sign = Math.signum(specification - stress.rest());
        steps = all.stream()
                .filter(step ->
                        step.stress().equals(name) && severity(step.test().level()) > 0)
                .toList();
        double passedLater = 0;
        for (int i = steps.size() - 1; i >= 0; i--) {
            StepsTable.Step step = steps.get(i);
            if (!step.failed()) {
                passedLater = Math.max(passedLater, severity(step.test().level()));
            } else if (step.fixed() && passedLater >= severity(step.test().level())) {
                cleared.add(step);
            }
        }
        output = assess(specification);
    }

    /** As in "upper temperature". */
    String title() {
        return stress.lower() != null && stress.upper() != null ? Words.of(output.side()) + " " + name : name;
    }

    /** How far a level lies from ambient. */
    double severity(double level) {
        return sign * (level - stress.rest());
    }

    boolean isCleared(StepsTable.Step step) {
        return cleared.contains(step);
    }

    private HaltOutput.SideOutput assess(double specification) {
        List<HaltLimits.Step> standing = standing();
        HaltLimits limits = HaltLimits.of(stress.rest(), specification, standing);
        HaltLimits.Limit operating = limits.operating();
        HaltLimits.Limit destruct = limits.destruct();
        double precipitation = limits.within(
                destruct,
                Objects.requireNonNullElse(
                        stress.precipitation(), stress.isVibration() ? VIBRATION_SHARE : USUAL_SHARE));
        double detection = limits.within(operating, stress.detection());
        boolean screened = severity(operating.held()) > 0;
        // Decimal levels differ by a rounding error from the margin that they equal.
        double slack = 1e-9 * severity(specification);
        Interval margin = limits.margin(operating);
        return new HaltOutput.SideOutput(
                name,
                sign > 0 ? HaltOutput.Side.UPPER : HaltOutput.Side.LOWER,
                specification,
                (int) standing.stream()
                        .map(HaltLimits.Step::specimen)
                        .distinct()
                        .count(),
                limit(limits, operating),
                limit(limits, destruct),
                screened ? precipitation : null,
                screened ? severity(detection) < severity(precipitation) ? detection : precipitation : null,
                margin.lower() >= stress.margin() - slack
                        ? View.Verdict.MET
                        : margin.upper() <= stress.margin() + slack ? View.Verdict.MISSED : View.Verdict.CLOSE);
    }

    /** Without the cleared failures, or a specimen that was retired by one and so says nothing of the design as fixed. */
    private List<HaltLimits.Step> standing() {
        return steps.stream().collect(Collectors.groupingBy(step -> step.test().specimen())).values().stream()
                .filter(own -> !isCleared(own.get(own.size() - 1))
                        || own.stream().anyMatch(step -> step.failed() && !isCleared(step)))
                .flatMap(List::stream)
                .filter(step -> !isCleared(step))
                .map(StepsTable.Step::test)
                .toList();
    }

    private static HaltOutput.LimitOutput limit(HaltLimits limits, HaltLimits.Limit limit) {
        return new HaltOutput.LimitOutput(
                limit.held(), Double.isFinite(limit.failed()) ? limit.failed() : null, limits.margin(limit));
    }
}
