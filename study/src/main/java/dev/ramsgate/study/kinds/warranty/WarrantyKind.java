package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.engine.warranty.Verdict;
import dev.ramsgate.study.kinds.life.FieldResults;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.TargetOutput;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the field results, and answers whichever of the three questions are asked. */
public final class WarrantyKind implements Kind<WarrantyInput, WarrantyOutput> {
    private record Judged(Evidence evidence, Map<String, TargetOutput> targets) {}

    @Override
    public String name() {
        return "warranty";
    }

    @Override
    public Class<WarrantyInput> input() {
        return WarrantyInput.class;
    }

    @Override
    public Class<WarrantyOutput> result() {
        return WarrantyOutput.class;
    }

    @Override
    public Job<WarrantyOutput> prepare(WarrantyInput input, Workspace workspace) {
        Optional<FieldResults> own = input.field().read(workspace);
        if (!input.origin().sound() || !isConsistent(input)) {
            return Job.refused();
        }
        UnitOfTime unit = workspace.unit();
        // Judging is quick, and doing it now lets "check" find the targets that these records cannot judge.
        Optional<Judged> early = own.map(results -> judge(input, results, unit));
        Optional.ofNullable(input.claims()).map(ClaimsInput::life).ifPresent(life -> life.stated(unit));
        DemonstrationInput demonstration = input.demonstration();
        TestPlan test = demonstration == null ? null : new TestPlan(demonstration, unit, input.confidence());
        return context -> {
            Optional<Judged> judged = early.or(() ->
                    Optional.ofNullable(input.field().from()).map(from -> judge(input, context.supplied(from), unit)));
            Evidence evidence = judged.map(Judged::evidence).orElse(null);
            ClaimsInput claims = input.claims();
            WarrantyRun run = new WarrantyRun(
                    input,
                    unit,
                    evidence,
                    judged.map(Judged::targets).orElse(Map.of()),
                    claims == null
                            ? null
                            : ClaimsForecast.of(
                                    claims, evidence, unit, Confidence.twoSided(input.confidence()), context),
                    test);
            WarrantyOutput output = run.output();
            return new Outcome<>(
                    output,
                    WarrantyWarnings.of(run),
                    () -> new WarrantyView(run, output).view(),
                    List.of(),
                    output.verdict() == Verdict.NOT_MET);
        };
    }

    /** A record's own rules are checked after its origin is set, so they do not make that unsound. */
    private static boolean isConsistent(WarrantyInput input) {
        Problems problems = new Problems();
        input.check(problems);
        return problems.isEmpty();
    }

    private static Judged judge(WarrantyInput input, FieldResults results, UnitOfTime unit) {
        Evidence evidence = new Evidence(input, results);
        Problems problems = new Problems();
        Map<String, TargetOutput> targets = new LinkedHashMap<>();
        input.targets()
                .forEach((name, target) -> problems.attempt(
                                new Clause(target, evidence, unit, input.confidence())::judge)
                        .ifPresent(result -> targets.put(name, result)));
        problems.throwIfAny();
        return new Judged(evidence, targets);
    }
}
