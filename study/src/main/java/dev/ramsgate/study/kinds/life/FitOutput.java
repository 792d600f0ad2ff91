package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

record FitOutput(
        @Doc("The family.") Family distribution,
        @Doc("Named as in a study.") Map<String, Double> parameters,
        @Doc("Bounds on each parameter.") Map<String, Interval> bounds,
        @Doc("On the time scale, in the study's unit.") double logLikelihood,
        @Doc("Akaike's criterion; lower is better.") double aic,

        @Doc("The same, corrected for the number of units. Null when that is too small for some family.") @Nullable
        Double aicc,

        @Doc("How the parameters were found.") Fit.Estimator estimator,

        @Doc("How the bounds were. Null for Weibayes, whose bounds are chi-square.") @Nullable
        Bounds boundsMethod,

        @Doc("Of the plotted points, for a rank regression.") @Nullable
        Double correlation,

        @Embedded PredictionOutput life,

        @Doc("If the study asks for it, and the lives allow.") @Nullable
        GoodnessOutput goodnessOfFit) {

    record RejectionOutput(
            @Doc("The family.") Family distribution,
            @Doc("Why it has no estimate.") String reason) {
        static List<RejectionOutput> all(Ranking ranking) {
            return ranking.rejected().entrySet().stream()
                    .map(family -> new RejectionOutput(family.getKey(), family.getValue()))
                    .toList();
        }
    }

    static List<FitOutput> all(Ranking ranking, Questions questions, Map<Family, GoodnessOutput> tests) {
        return ranking.fits().stream()
                .map(fit -> {
                    Map<String, Interval> bounds = new LinkedHashMap<>();
                    fit.parameters()
                            .keySet()
                            .forEach(name -> bounds.put(name, fit.parameterBounds(name, questions.confidence())));
                    boolean weibayes = fit.estimator() == Fit.Estimator.WEIBAYES
                            || fit.estimator() == Fit.Estimator.WEIBAYES_BOUND;
                    return new FitOutput(
                            fit.family(),
                            fit.parameters(),
                            bounds,
                            fit.logLikelihood(),
                            fit.aic(),
                            ranking.isByAicc() ? fit.aicc().orElseThrow() : null,
                            fit.estimator(),
                            weibayes ? null : fit.hasLikelihoodRatioBounds() ? Bounds.LIKELIHOOD_RATIO : Bounds.FISHER,
                            fit.correlation().isPresent() ? fit.correlation().getAsDouble() : null,
                            PredictionOutput.of(fit, questions),
                            tests.get(fit.family()));
                })
                .toList();
    }

    double criterion() {
        return Objects.requireNonNullElse(aicc, aic);
    }

    String name() {
        return Distributions.familyName(distribution.key());
    }

    String describe() {
        return parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + " " + Digits.significant(parameter.getValue(), 4))
                .collect(Collectors.joining(", "));
    }
}
