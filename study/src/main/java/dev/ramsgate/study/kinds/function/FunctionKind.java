package dev.ramsgate.study.kinds.function;

import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.List;
import java.util.Set;

/** Verifies a safety instrumented function. */
public final class FunctionKind implements Kind<FunctionInput, FunctionOutput> {
    @Override
    public String name() {
        return "safety-function";
    }

    @Override
    public Class<FunctionInput> input() {
        return FunctionInput.class;
    }

    @Override
    public Class<FunctionOutput> result() {
        return FunctionOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(FunctionModel.class);
    }

    @Override
    public Job<FunctionOutput> prepare(FunctionInput input, Workspace workspace) {
        return context -> {
            Verification run = new Verification(input, workspace.unit(), context);
            FunctionOutput.TargetOutput target = run.output.target();
            return new Outcome<>(
                    run.output,
                    new Caveats(run).warnings(),
                    () -> new FunctionView(run).view(),
                    List.of(
                            run.output.silArchitecture() != null && run.output.systematicCapability() != null
                                    ? run.model.asAssessed()
                                    : run.model),
                    target != null && !target.met());
        };
    }
}
