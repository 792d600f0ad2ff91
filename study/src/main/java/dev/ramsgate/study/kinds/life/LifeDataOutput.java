package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record LifeDataOutput(
        @Doc("Units that failed, the left- and interval-censored ones too.")
        long failures,

        @Doc("Units that had not failed when last seen.") long suspensions,

        @Doc("The study's unit, or the table's measure of use, such as `cycles`.")
        String lifeUnit,

        @Doc("The level of the bounds.") double confidence,
        @Doc("Best first, by AICc.") List<FitOutput> fits,
        @Doc("The families with no finite estimate.") List<FitOutput.RejectionOutput> rejected,

        @Doc("The tests of the distribution under `goodness_of_fit.against`.") @Nullable
        GoodnessOutput against,

        @Embedded EmpiricalOutput empirical,
        @Doc("One for each value of `by`.") List<PartOutput> groups,

        @Doc("The likelihood-ratio test of whether they differ.") @Nullable
        DifferenceOutput comparison,

        @Doc("For `competing`: each mode, and the life of a unit that is open to all.") @Nullable
        CompetingOutput competing,

        @Doc("From a log: whether failures come more or less often as time goes on.") @Nullable
        TrendOutput trend,

        @Doc("From a log with ends: the time to restore.") @Nullable
        RestoreOutput restore,

        @Doc("From the database: every life, with the records behind it. Empty for a pool.")
        List<TraceOutput> lives) {

    record PartOutput(
            @Doc("The group or mode.") String name,
            @Doc("Its failures.") long failures,
            @Doc("Its suspensions.") long suspensions,
            @Doc("Best first.") List<FitOutput> fits,
            @Doc("The families with no finite estimate.") List<FitOutput.RejectionOutput> rejected) {}

    record DifferenceOutput(
            @Doc("The family in which it is tested.") Family distribution,

            @Doc("Twice the gain in log-likelihood from fitting the groups apart.")
            double statistic,

            @Doc("The parameters that this adds.") int degreesOfFreedom,

            @Doc("Bartlett's factor for few failures, by which the statistic is divided.")
            double correction,

            @Doc("The p-value.") double p) {}

    record CompetingOutput(
            @Doc("Each fitted with the others' failures as suspensions.")
            List<PartOutput> modes,

            @Embedded PredictionOutput life) {}

    record RestoreOutput(
            @Doc("Completed repairs.") long repairs,

            @Doc("Best first. `repair: {from: ...}` takes the best on positive times.")
            List<FitOutput> fits,

            @Doc("The families with no finite estimate.") List<FitOutput.RejectionOutput> rejected) {}

    static LifeDataOutput of(LifeRun run, Goodness goodness, EmpiricalOutput empirical) {
        LifeData data = run.lives().data();
        Lives.Log log = run.lives().log();
        Ranking restore = run.restore();
        Questions questions = run.questions();
        return new LifeDataOutput(
                data.failures(),
                data.suspensions(),
                run.lives().measure().name(),
                questions.confidence().level(),
                FitOutput.all(run.ranking(), questions, goodness.ofFits),
                FitOutput.RejectionOutput.all(run.ranking()),
                goodness.ofStated,
                empirical,
                parts(run.groups(), questions),
                Optional.ofNullable(run.difference())
                        .map(found -> new DifferenceOutput(
                                found.family(),
                                found.test().statistic(),
                                found.test().degreesOfFreedom(),
                                found.correction(),
                                found.p()))
                        .orElse(null),
                run.competing()
                        .map(all ->
                                new CompetingOutput(parts(run.modes(), questions), PredictionOutput.of(all, questions)))
                        .orElse(null),
                log == null ? null : TrendOutput.of(log.trend()),
                log == null || restore == null
                        ? null
                        : new RestoreOutput(
                                log.timesToRestore().failures(),
                                FitOutput.all(restore, new Questions(questions.confidence(), List.of()), Map.of()),
                                FitOutput.RejectionOutput.all(restore)),
                log == null ? List.of() : log.trace());
    }

    private static List<PartOutput> parts(Split split, Questions questions) {
        return split.parts().stream()
                .map(part -> new PartOutput(
                        part.name(),
                        part.lives().data().failures(),
                        part.lives().data().suspensions(),
                        FitOutput.all(part.ranking(), questions, Map.of()),
                        FitOutput.RejectionOutput.all(part.ranking())))
                .toList();
    }
}
