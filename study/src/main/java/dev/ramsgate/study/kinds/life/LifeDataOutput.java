package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.engine.life.Trend;
import dev.ramsgate.study.shape.Doc;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

record LifeDataOutput(
        @Doc("Units that failed, the left- and interval-censored ones too.")
        long failures,

        @Doc("Units that had not failed when last seen.") long suspensions,

        @Doc("The study's unit, or the table's measure of use, such as `cycles`.")
        String lifeUnit,

        @Doc("The level of the bounds.") double confidence,
        @Doc("Best first, by AICc.") List<FitOutput> fits,
        @Doc("The families with no finite estimate.") List<RejectionOutput> rejected,

        @Doc(
                "One step for each age with failures, thinned evenly to 1000. Empty if any failure is left- or interval-censored.")
        List<StepOutput> kaplanMeier,

        @Doc("From a log: whether failures come more or less often as time goes on.") @Nullable
        TrendOutput trend,

        @Doc("From a log with ends: the time to restore.") @Nullable
        RestoreOutput restore,

        @Doc("From the database: every life, with the records behind it. Empty for a pool.")
        List<TraceOutput> lives) {

    static final List<Integer> B_LIVES = List.of(1, 5, 10, 50);
    private static final int MOST_STEPS = 1000;

    record FitOutput(
            @Doc("The family.") Family distribution,
            @Doc("Named as in a study.") Map<String, Double> parameters,
            @Doc("Fisher-matrix bounds on each parameter.") Map<String, Interval> bounds,
            @Doc("On the time scale, in the study's unit.") double logLikelihood,
            @Doc("Akaike's criterion; lower is better.") double aic,

            @Doc("The same, corrected for the number of units. Null when that is too small for some family.") @Nullable
            Double aicc,

            @Doc("The mean life.") double mean,
            @Doc("Bounds on it.") Interval meanBounds,
            @Doc("The B1, B5, B10 and B50 lives.") List<QuantileOutput> quantiles,

            @Doc("The reliability at each of the study's `at`.")
            List<ReliabilityOutput> at) {}

    record QuantileOutput(
            @Doc("The share failed: 0.1 for the B10 life.") double probability,
            @Doc("The age by which it has.") double time,
            @Doc("Bounds on that age.") Interval bounds) {}

    record ReliabilityOutput(
            @Doc("The age.") double time,
            @Doc("The chance of lasting beyond it.") double reliability,
            @Doc("Bounds on that chance.") Interval bounds) {}

    record RejectionOutput(
            @Doc("The family.") Family distribution,
            @Doc("Why it has no estimate.") String reason) {}

    record StepOutput(
            @Doc("The age.") double time,
            @Doc("Units under observation just before it.") long atRisk,
            @Doc("Those that failed at it.") long failures,
            @Doc("The estimate just after it.") double reliability,

            @Doc("Greenwood's bounds, on ln(−ln R).") @Nullable
            Interval bounds) {}

    record TrendOutput(
            @Doc("Laplace's U; above 0 when failures come ever more often.")
            double laplace,

            @Doc("Its two-sided p-value.") double p,

            @Doc("The Lewis-Robinson statistic, which allows for the scatter of the lives.") @Nullable
            Double lewisRobinson,

            @Doc("Its two-sided p-value.") @Nullable Double lewisRobinsonP) {}

    record RestoreOutput(
            @Doc("Completed repairs.") long repairs,

            @Doc("Best first. `repair: {from: ...}` takes the best on positive times.")
            List<FitOutput> fits,

            @Doc("The families with no finite estimate.") List<RejectionOutput> rejected) {}

    static LifeDataOutput of(LifeRun run) {
        LifeData data = run.lives().data();
        Lives.Log log = run.lives().log();
        Ranking restore = run.restore();
        return new LifeDataOutput(
                data.failures(),
                data.suspensions(),
                run.lives().measure().name(),
                run.confidence().level(),
                fits(run.ranking(), run.confidence(), run.at()),
                rejected(run.ranking()),
                steps(data, run.confidence()),
                log == null ? null : trend(log.trend()),
                log == null || restore == null
                        ? null
                        : new RestoreOutput(
                                log.timesToRestore().failures(),
                                fits(restore, run.confidence(), List.of()),
                                rejected(restore)),
                log == null ? List.of() : log.trace());
    }

    private static List<FitOutput> fits(Ranking ranking, Confidence confidence, List<Double> at) {
        return ranking.fits().stream()
                .map(fit -> {
                    Map<String, Interval> bounds = new LinkedHashMap<>();
                    fit.parameters().keySet().forEach(name -> bounds.put(name, fit.parameterBounds(name, confidence)));
                    Distribution life = fit.distribution();
                    return new FitOutput(
                            fit.family(),
                            fit.parameters(),
                            bounds,
                            fit.logLikelihood(),
                            fit.aic(),
                            ranking.isByAicc() ? fit.aicc().orElseThrow() : null,
                            life.mean(),
                            fit.meanBounds(confidence),
                            B_LIVES.stream()
                                    .map(percent -> percent / 100.0)
                                    .map(share -> new QuantileOutput(
                                            share, life.quantile(share), fit.quantileBounds(share, confidence)))
                                    .toList(),
                            at.stream()
                                    .map(time -> new ReliabilityOutput(
                                            time, life.reliability(time), fit.reliabilityBounds(time, confidence)))
                                    .toList());
                })
                .toList();
    }

    private static List<RejectionOutput> rejected(Ranking ranking) {
        return ranking.rejected().entrySet().stream()
                .map(family -> new RejectionOutput(family.getKey(), family.getValue()))
                .toList();
    }

    private static List<StepOutput> steps(LifeData data, Confidence confidence) {
        List<KaplanMeier.Step> steps =
                KaplanMeier.appliesTo(data) ? KaplanMeier.of(data).steps() : List.of();
        int shown = Math.min(steps.size(), MOST_STEPS);
        return IntStream.range(0, shown)
                .mapToObj(i -> steps.get((int) ((long) i * (steps.size() - 1) / Math.max(1, shown - 1))))
                .map(step -> new StepOutput(
                        step.time(),
                        step.atRisk(),
                        step.failures(),
                        step.reliability(),
                        step.bounds(confidence).orElse(null)))
                .toList();
    }

    private static @Nullable TrendOutput trend(Trend trend) {
        return trend.laplace()
                .map(laplace -> new TrendOutput(
                        laplace.z(),
                        laplace.pValue(),
                        trend.lewisRobinson().map(Trend.Score::z).orElse(null),
                        trend.lewisRobinson().map(Trend.Score::pValue).orElse(null)))
                .orElse(null);
    }
}
