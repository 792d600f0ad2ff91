package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.List;
import java.util.Set;

/** Reads experts' answers and pools them. */
public final class JudgementKind implements Kind<JudgementInput, JudgementOutput> {
    @Override
    public String name() {
        return "expert-judgement";
    }

    @Override
    public Class<JudgementInput> input() {
        return JudgementInput.class;
    }

    @Override
    public Class<JudgementOutput> result() {
        return JudgementOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(FittedModels.class);
    }

    @Override
    public Job<JudgementOutput> prepare(JudgementInput input, Workspace workspace) {
        if (!input.origin().sound()) {
            return Job.refused();
        }
        // A record's own rules are checked after its origin is set, so they do not make that unsound.
        Problems own = new Problems();
        input.check(own);
        if (!own.isEmpty()) {
            return Job.refused();
        }
        Elicitation run = new Elicitation(input, new AnswerTable(input, workspace), workspace.unit());
        return context -> {
            JudgementOutput output = run.output();
            List<Warning> warnings = JudgementWarnings.of(run, output);
            return new Outcome<>(
                    output,
                    warnings,
                    () -> new JudgementView(run, output).view(),
                    List.of(new JudgedModels(run, warnings)),
                    false);
        };
    }
}
