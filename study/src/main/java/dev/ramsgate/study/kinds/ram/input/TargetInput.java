package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Shorthand;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@OneOf({"availability", "full_availability", "production_efficiency"})
public record TargetInput(
        @Doc("The share of time with any production.") @Shorthand @Must(Must.Be.POSITIVE_SHARE) @Nullable
        Double availability,

        @Doc("The share of time with full production.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
        Double fullAvailability,

        @Doc("Production as a share of demand.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
        Double productionEfficiency) {

    public Measure measure() {
        return availability != null
                ? Measure.AVAILABILITY
                : fullAvailability != null ? Measure.FULL_AVAILABILITY : Measure.PRODUCTION_EFFICIENCY;
    }

    public double value() {
        return availability != null
                ? availability
                : fullAvailability != null ? fullAvailability : Objects.requireNonNull(productionEfficiency);
    }

    public boolean isMetBy(Estimate reached) {
        // The allowance is for rounding, where fixed times hit the target exactly.
        return reached.mean() >= value() - 1e-12;
    }

    /** Too close to call while more replications might well change it. */
    public View.Verdict verdict(Estimate reached) {
        return !(Math.abs(reached.mean() - value()) >= 2 * reached.se())
                ? View.Verdict.CLOSE
                : isMetBy(reached) ? View.Verdict.MET : View.Verdict.MISSED;
    }
}
