package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.life.Trend;
import dev.ramsgate.study.shape.Doc;
import org.jspecify.annotations.Nullable;

/** Whether failures come more or less often as time goes on. */
public record TrendOutput(
        @Doc("Laplace's U; above 0 when failures come ever more often.")
        double laplace,

        @Doc("Its two-sided p-value.") double p,

        @Doc("The Lewis-Robinson statistic, which allows for the scatter of the lives.") @Nullable
        Double lewisRobinson,

        @Doc("Its two-sided p-value.") @Nullable Double lewisRobinsonP,

        @Doc("MIL-HDBK-189's χ²; below its degrees of freedom when failures come ever more often.") @Nullable
        Double militaryHandbook,

        @Doc("Those degrees of freedom.") @Nullable Integer militaryHandbookDegrees,
        @Doc("Its two-sided p-value.") @Nullable Double militaryHandbookP) {

    public static @Nullable TrendOutput of(Trend trend) {
        return trend.laplace()
                .map(laplace -> new TrendOutput(
                        laplace.z(),
                        laplace.pValue(),
                        trend.lewisRobinson().map(Trend.Score::z).orElse(null),
                        trend.lewisRobinson().map(Trend.Score::pValue).orElse(null),
                        trend.militaryHandbook().map(Trend.ChiSquare::statistic).orElse(null),
                        trend.militaryHandbook()
                                .map(Trend.ChiSquare::degreesOfFreedom)
                                .orElse(null),
                        trend.militaryHandbook().map(Trend.ChiSquare::pValue).orElse(null)))
                .orElse(null);
    }
}
