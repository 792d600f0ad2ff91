package dev.ramsgate.study.kinds.rcm;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.kinds.fmea.FailureModes;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.From;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides on each failure mode, and supplies the plan. */
public final class RcmKind implements Kind<RcmInput, RcmOutput> {
    @Override
    public String name() {
        return "rcm";
    }

    @Override
    public Class<RcmInput> input() {
        return RcmInput.class;
    }

    @Override
    public Class<RcmOutput> result() {
        return RcmOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(MaintenancePlan.class);
    }

    @Override
    public Job<RcmOutput> prepare(RcmInput input, Workspace workspace) {
        From<FailureModes> from = input.from();
        FailureModes fmea =
                from == null ? null : FailureModes.prepared(from, workspace).orElse(null);
        if (!input.origin().sound() || (from == null ? input.worksheet() == null : fmea == null)) {
            return Job.refused();
        }
        int before = workspace.problems().count();
        RcmSheet sheet = new RcmSheet(input, fmea, workspace);
        Sources finder = new Sources(input, sheet, workspace);
        List<Source> sources = sheet.rows.stream().map(finder::of).toList();
        Revision previous = input.previous() == null ? null : Revision.read(input.previous(), workspace);
        if (workspace.problems().count() > before) {
            return Job.refused();
        }
        PlanOutline.announce(input.origin().name(), sheet.rows, sources, fmea, workspace);
        return context -> {
            FailureModes analysed = from == null ? null : context.supplied(from);
            Problems problems = new Problems();
            List<Decision> decisions = IntStream.range(0, sources.size())
                    .mapToObj(i -> problems.attempt(() -> new Decision(
                            sheet.rows.get(i), sources.get(i), analysed, input, workspace.unit(), context)))
                    .flatMap(Optional::stream)
                    .toList();
            problems.throwIfAny();
            Review review = new Review(decisions, input, workspace.unit(), previous);
            return new Outcome<>(
                    review.output,
                    Stream.of(RcmWarnings.of(review, sheet), finder.warnings(decisions), sheet.warnings())
                            .flatMap(List::stream)
                            .toList(),
                    () -> new RcmView(review, sheet).view(),
                    List.of(MaintenancePlan.of(review)),
                    review.verdict() == View.Verdict.MISSED
                            || !review.output.exposed().isEmpty());
        };
    }
}
