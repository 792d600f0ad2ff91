package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.testing.AcceleratedLife;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.life.Bounds;
import dev.ramsgate.study.kinds.life.LifeWarnings;
import dev.ramsgate.study.kinds.life.Questions;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.List;
import java.util.Set;

/** Reads an accelerated test, and fits its life-stress model. */
public final class AcceleratedKind implements Kind<AcceleratedInput, AcceleratedOutput> {
    /** Beyond this, likelihood-ratio bounds are slow, and hardly differ from Fisher's. */
    private static final int MOST_PROFILED = 2000;

    @Override
    public String name() {
        return "accelerated-test";
    }

    @Override
    public Class<AcceleratedInput> input() {
        return AcceleratedInput.class;
    }

    @Override
    public Class<AcceleratedOutput> result() {
        return AcceleratedOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(FittedModels.class);
    }

    @Override
    public Job<AcceleratedOutput> prepare(AcceleratedInput input, Workspace workspace) {
        if (!input.origin().sound()) {
            return Job.refused();
        }
        TestPlan plan = TestPlan.read(input, workspace);
        plan.lives().measure().checkAges(input.at().stream(), "at", input.origin(), workspace.unit());
        return context -> {
            AcceleratedLife fisher = fit(input, plan);
            AcceleratedOutput output = AcceleratedOutput.of(
                    plan,
                    input.distribution(),
                    input.bounds() == Bounds.LIKELIHOOD_RATIO
                                    && plan.lives().data().rows() <= MOST_PROFILED
                            ? fisher.withLikelihoodRatioBounds()
                            : fisher,
                    new Questions(
                            Confidence.twoSided(input.confidence()),
                            input.at().stream()
                                    .map(time -> time.in(workspace.unit()))
                                    .toList()));
            List<Warning> warnings = AcceleratedWarnings.of(plan, fisher, output);
            return new Outcome<>(
                    output,
                    warnings,
                    () -> new AcceleratedView(plan, fisher, output).view(),
                    List.of(supply(input, plan, fisher.at(plan.use()), warnings)),
                    false);
        };
    }

    private static AcceleratedLife fit(AcceleratedInput input, TestPlan plan) {
        try {
            AcceleratedLife fit = AcceleratedLife.fit(
                    input.distribution(),
                    plan.factors().stream().map(Factor::stress).toList(),
                    plan.cells().stream().map(TestPlan.Cell::tested).toList());
            if (plan.cells().stream()
                    .anyMatch(cell -> !(Math.abs(Math.log(fit.equivalentAge(
                                    cell.tested().profile(), LifeWarnings.oldest(cell.lives()), plan.use())))
                            < 200))) {
                throw new BadInputException(
                        input.origin().of("stresses"),
                        "the life in use is beyond any number; check that each \"use\" is in its column's unit");
            }
            return fit;
        } catch (NoEstimateException none) {
            throw new BadInputException(
                    plan.lives().place(),
                    "the model cannot be fitted, since " + none.reason() + "; add levels or failures, or drop a term");
        }
    }

    private static FittedModels supply(AcceleratedInput input, TestPlan plan, LifeModel use, List<Warning> warnings) {
        String name = input.origin().name();
        return (role, family, place) -> {
            if (role == FittedModels.Role.REPAIR
                    || plan.lives().measure().time() == null
                    || (family != null && family != input.distribution())) {
                throw new BadInputException(
                        place,
                        name + " gives only a " + input.distribution().key() + " life in "
                                + plan.lives().measure().name()
                                + ", which this cannot take; change that analysis, or state the values");
            }
            return new FittedModels.Model(
                    use.distribution(),
                    input.distribution(),
                    Digits.counted(plan.lives().data().failures(), "failure", "failures") + " in an accelerated test",
                    false,
                    use::draw,
                    warnings.stream()
                            .map(warning -> new Warning(warning.code(), name + ": " + warning.message()))
                            .toList());
        };
    }
}
