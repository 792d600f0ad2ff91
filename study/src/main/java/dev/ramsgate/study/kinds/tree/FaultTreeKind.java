package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.LogicInput;
import dev.ramsgate.study.kinds.logic.SolvedTree;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.risk.HazardRow;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.List;
import java.util.Set;

/** Reads a fault tree from a study or from Open-PSA files, and solves it. */
public final class FaultTreeKind implements Kind<FaultTreeInput, FaultTreeOutput> {
    @Override
    public String name() {
        return "fault-tree";
    }

    @Override
    public Class<FaultTreeInput> input() {
        return FaultTreeInput.class;
    }

    @Override
    public Class<FaultTreeOutput> result() {
        return FaultTreeOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(SolvedTree.class);
    }

    @Override
    public Job<FaultTreeOutput> prepare(FaultTreeInput input, Workspace workspace) {
        if (!input.origin().sound()
                || (input.model() == null
                        ? input.gates().isEmpty() && input.hazard() == null
                        : input.model().isEmpty())) {
            return Job.refused();
        }
        UnitOfTime unit = workspace.unit();
        Dates.seconds(input.start(), "start", input.origin());
        HazardTop hazard = input.hazard();
        HazardRow row = hazard == null ? null : hazard.find(workspace).orElse(null);
        if (hazard != null && row == null) {
            return Job.refused();
        }
        LogicInput logic = hazard == null || row == null ? input.logic() : hazard.logic(row, input.logic(), workspace);
        String label = row == null ? null : row.hazard();
        TreeSource checked = input.model() != null
                ? TreeSource.ofXml(input, input.model(), workspace)
                : TreeSource.ofGates(input, logic, label, unit, null);
        return context -> {
            TreeSource source =
                    input.model() != null ? checked : TreeSource.ofGates(input, logic, label, unit, context);
            TreeRun run = new TreeRun(input, source, unit);
            FaultTreeOutput output = run.output();
            return new Outcome<>(
                    output,
                    run.warnings,
                    () -> new FaultTreeView(
                                    output,
                                    run.top,
                                    source.model(),
                                    unit,
                                    run.cycle,
                                    run.bareLimit().isPresent())
                            .view(),
                    List.of(new SolvedTree(
                            input.origin().name(),
                            source.top(),
                            source.model(),
                            input.budget().budget(),
                            output.missionTime(),
                            unit,
                            input.origin().place())),
                    output.limit() != null && !output.limit().met());
        };
    }
}
