package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a highly accelerated life test found as one stress was stepped one way from ambient. A step test brackets a limit
 * and no more; it gives no reliability.
 */
public final class HaltLimits {
    /** What a specimen did at a step. */
    public enum Result {
        PASS,
        /** It failed, and worked again once the stress was eased. */
        SOFT,
        /** It stayed failed. */
        HARD
    }

    public record Step(String specimen, double level, Result result) {}

    /**
     * A limit of the weakest specimen.
     *
     * @param held the harshest level that every specimen is known to have withstood; ambient if there is none
     * @param failed the mildest at which any did not; infinite, on this side of ambient, if there is none
     */
    public record Limit(double held, double failed) {}

    private final double ambient;
    private final double specification;
    private final double sign;
    private final Collection<List<Step>> specimens;

    private HaltLimits(double ambient, double specification, List<Step> steps) {
        this.ambient = Require.finite("ambient", ambient);
        this.specification = Require.finite("specification", specification);
        Require.that(specification != ambient, "specification", specification, "above or below ambient");
        sign = Math.signum(specification - ambient);
        for (Step step : steps) {
            Require.that(
                    Double.isFinite(step.level()) && sign * (step.level() - ambient) > 0,
                    "level",
                    step.level(),
                    "on the specification's side of ambient");
        }
        specimens =
                steps.stream().collect(Collectors.groupingBy(Step::specimen)).values();
    }

    /** The specification is the harshest level of service, and says on which side of ambient the steps lie. */
    public static HaltLimits of(double ambient, double specification, List<Step> steps) {
        return new HaltLimits(ambient, specification, steps);
    }

    /** Where it stops working. */
    public Limit operating() {
        return limit(result -> result != Result.PASS);
    }

    /** Where it is damaged. */
    public Limit destruct() {
        return limit(result -> result == Result.HARD);
    }

    /** How far beyond the specification a limit lies: at least the lower end, and short of the upper. */
    public Interval margin(Limit limit) {
        return new Interval(sign * (limit.held() - specification) + 0.0, sign * (limit.failed() - specification) + 0.0);
    }

    /** A level for a screen: a share of the way from ambient to what every specimen withstood. */
    public double within(Limit limit, double share) {
        return ambient + Require.share("share", share) * (limit.held() - ambient);
    }

    /** Worked on sign·level, which rises with the stress. */
    private Limit limit(Predicate<Result> fails) {
        double held = specimens.isEmpty() ? sign * ambient : Double.POSITIVE_INFINITY;
        double failed = Double.POSITIVE_INFINITY;
        for (List<Step> steps : specimens) {
            double own = steps.stream()
                    .filter(step -> fails.test(step.result()))
                    .mapToDouble(step -> sign * step.level())
                    .reduce(Double.POSITIVE_INFINITY, Math::min);
            failed = Math.min(failed, own);
            held = Math.min(
                    held,
                    steps.stream()
                            .mapToDouble(step -> sign * step.level())
                            .filter(level -> level < own)
                            .reduce(sign * ambient, Math::max));
        }
        return new Limit(sign * held, sign * failed);
    }
}
