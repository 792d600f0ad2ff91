package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.engine.life.LikelihoodRatio;
import dev.ramsgate.engine.testing.AcceleratedLife;
import dev.ramsgate.engine.testing.Stress;
import dev.ramsgate.engine.testing.StressProfile;
import dev.ramsgate.study.kinds.life.LifeWarnings;
import dev.ramsgate.study.kinds.life.PredictionOutput;
import dev.ramsgate.study.kinds.life.Questions;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

record AcceleratedOutput(
        @Doc("Units that failed.") long failures,
        @Doc("Units that had not when last seen.") long suspensions,

        @Doc("The study's unit, or the table's measure of use, such as `cycles`.")
        String lifeUnit,

        @Doc("The level of the bounds.") double confidence,
        @Doc("The family.") Family distribution,
        @Doc("On the time scale, in the study's unit.") double logLikelihood,
        @Doc("Akaike's criterion; lower is better.") double aic,

        @Doc(
                "Of ln L, by term, with temperatures in kelvin. L is the Weibull scale, the exponential mean or else the median.")
        Map<String, EstimateOutput> coefficients,

        @Doc(
                "The same as proportional hazards, h = shape·t^(shape − 1)·exp(Σ a·x). Empty unless the life is Weibull or exponential.")
        Map<String, EstimateOutput> hazardCoefficients,

        @Doc("In eV, for each `arrhenius` or `eyring` stress of degree 1.")
        Map<String, EstimateOutput> activationEnergy,

        @Doc("The n of L ∝ S^−n, for each `power` or `coffin_manson` stress of degree 1.")
        Map<String, EstimateOutput> exponent,

        @Doc("The life under use conditions.") UseOutput use,
        @Doc("Each set of units that were stressed alike.") List<LevelOutput> levels,

        @Doc("Whether the shape differs between the levels with three or more failures.") @Nullable
        RatioOutput shapeTest,

        @Doc("The life-stress relation against a free scale for each level.") @Nullable
        RatioOutput relationTest) {

    record EstimateOutput(
            @Doc("The estimate.") double value,
            @Doc("Bounds on it.") Interval bounds) {
        static EstimateOutput of(AcceleratedLife.Estimate estimate, double factor) {
            double one = factor * estimate.bounds().lower();
            double other = factor * estimate.bounds().upper();
            return new EstimateOutput(
                    factor * estimate.value(), new Interval(Math.min(one, other), Math.max(one, other)));
        }
    }

    record UseOutput(
            @Doc("Named as in a study.") Map<String, Double> parameters,
            @Doc("Bounds on each.") Map<String, Interval> bounds,
            @Embedded PredictionOutput life,

            @Doc("The failure rate at each of the study's `at`.")
            List<Double> hazard) {}

    record LevelOutput(
            @Doc("Its profile and stresses.") String name,
            @Doc("Its failures.") long failures,
            @Doc("Its suspensions.") long suspensions,

            @Doc("The life in use over the life here. Null under a changing stress.") @Nullable
            EstimateOutput accelerationFactor,

            @Doc("The time in use that would do the damage of its longest test.")
            double equivalentAge) {}

    record RatioOutput(
            @Doc("The likelihood-ratio statistic.") double statistic,
            @Doc("Its degrees of freedom.") int degreesOfFreedom,
            @Doc("The p-value.") double p) {
        static @Nullable RatioOutput of(Optional<LikelihoodRatio> test) {
            return test.map(ratio -> new RatioOutput(ratio.statistic(), ratio.degreesOfFreedom(), ratio.pValue()))
                    .orElse(null);
        }
    }

    static AcceleratedOutput of(TestPlan plan, Family family, AcceleratedLife fit, Questions questions) {
        Confidence confidence = questions.confidence();
        List<String> terms = Stream.concat(
                        Stream.of("constant"), plan.factors().stream().flatMap(factor -> factor.terms().stream()))
                .toList();
        List<AcceleratedLife.Estimate> coefficients = fit.coefficients(confidence);
        Map<String, EstimateOutput> energies = new LinkedHashMap<>();
        Map<String, EstimateOutput> exponents = new LinkedHashMap<>();
        plan.factors().stream().filter(factor -> factor.input().degree() == 1).forEach(factor -> {
            AcceleratedLife.Estimate slope =
                    coefficients.get(terms.lastIndexOf(factor.terms().get(0)));
            if (factor.input().model().isThermal()) {
                energies.put(factor.header(), EstimateOutput.of(slope, Factor.BOLTZMANN));
            } else if (factor.stress().law() == Stress.Law.LOGARITHMIC) {
                exponents.put(factor.header(), EstimateOutput.of(slope, -1));
            }
        });
        LifeModel use = fit.at(plan.use());
        Map<String, Interval> bounds = new LinkedHashMap<>();
        use.parameters().keySet().forEach(name -> bounds.put(name, use.parameterBounds(name, confidence)));
        return new AcceleratedOutput(
                plan.lives().data().failures(),
                plan.lives().data().suspensions(),
                plan.lives().measure().name(),
                confidence.level(),
                family,
                fit.logLikelihood(),
                fit.aic(),
                named(terms, coefficients),
                named(terms, fit.hazardCoefficients(confidence)),
                energies,
                exponents,
                new UseOutput(
                        use.parameters(),
                        bounds,
                        PredictionOutput.of(use, questions),
                        questions.at().stream().map(use.distribution()::hazard).toList()),
                plan.cells().stream()
                        .map(cell -> level(cell, fit, plan.use(), confidence))
                        .toList(),
                RatioOutput.of(fit.shapeTest()),
                RatioOutput.of(fit.relationTest()));
    }

    private static LevelOutput level(TestPlan.Cell cell, AcceleratedLife fit, List<Double> use, Confidence confidence) {
        StressProfile profile = cell.tested().profile();
        return new LevelOutput(
                cell.name(),
                cell.lives().failures(),
                cell.lives().suspensions(),
                profile.isConstant()
                        ? EstimateOutput.of(fit.accelerationFactor(profile.levelsAt(0), use, confidence), 1)
                        : null,
                fit.equivalentAge(profile, LifeWarnings.oldest(cell.lives()), use));
    }

    private static Map<String, EstimateOutput> named(List<String> terms, List<AcceleratedLife.Estimate> estimates) {
        Map<String, EstimateOutput> named = new LinkedHashMap<>();
        IntStream.range(0, estimates.size())
                .forEach(i -> named.put(terms.get(i), EstimateOutput.of(estimates.get(i), 1)));
        return named;
    }
}
