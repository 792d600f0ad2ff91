package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record JudgementOutput(
        @Doc("What was asked.") Quantity quantity,
        @Doc("How the last round was pooled.") JudgementInput.Pool pool,
        @Embedded PooledOutput pooled,

        @Doc("exp(Σ w ln x) over the experts' medians.") double geometricMean,

        @Doc("The lowest and the highest of those medians.") Interval medians,

        @Doc("Their geometric standard deviation, a factor; null for one expert.")
        double disagreement,

        @Doc("The number of equally weighted experts that the panel is worth.")
        double effectiveExperts,

        @Doc(
                "The pooled distribution's parameters, where it is one lognormal or Weibull. For a probability they are of the odds.")
        Map<String, Double> parameters,

        @Doc("The result under each pool that these answers allow.")
        Map<String, PooledOutput> pools,

        @Doc("The answers of the last round.") Map<String, ExpertOutput> experts,
        @Doc("Each round.") List<RoundOutput> rounds,

        @Doc("Whether the last round agreed and had stopped moving; null with one round.") @Nullable
        Boolean converged) {

    record PooledOutput(
            @Doc("The pooled median.") double median,

            @Doc("The central range at `confidence`: of the doubt about a figure, or of the times themselves.")
            Interval bounds,

            @Doc("The pooled mean; null for a probability, and under Bayesian pooling, whose far tail would decide it.")
            double mean) {}

    record ExpertOutput(
            @Doc("Their share of the weight.") double weight,

            @Doc("Their value, or their fitted distribution's median.")
            double median,

            @Doc("Its central range at `confidence`.") @Nullable
            Interval bounds,

            @Doc("The pooled median if they are left out.") double pooledWithout) {}

    record RoundOutput(
            @Doc("Its number.") int round,
            @Doc("How many answered.") int experts,

            @Doc("The weighted geometric mean of their medians.")
            double geometricMean,

            @Doc("The highest median over the lowest.") double ratio,

            @Doc("The largest change in a median since the round before, as the larger value over the smaller, less 1.")
            double largestMove,

            @Doc("Whether the ratio is within `agreement` and the move within `movement`.")
            boolean converged) {}
}
