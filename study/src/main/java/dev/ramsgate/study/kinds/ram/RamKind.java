package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.engine.ram.Simulation;
import dev.ramsgate.engine.ram.StalledModelException;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.run.Workspace;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a plant's model and simulates it. */
public final class RamKind implements Kind<RamInput, RamOutput> {
    @Override
    public String name() {
        return "ram";
    }

    @Override
    public Class<RamInput> input() {
        return RamInput.class;
    }

    @Override
    public Class<RamOutput> result() {
        return RamOutput.class;
    }

    @Override
    public Job<RamOutput> prepare(RamInput input, Workspace workspace) {
        int before = workspace.problems().count();
        checkNames(input, workspace.problems());
        if (!input.origin().sound() || workspace.problems().count() > before) {
            return Job.refused();
        }
        RamModel trial = new PlantModel(input, workspace.unit(), null).model();
        located(input, () -> Simulation.of(trial));
        return context -> run(input, workspace.unit(), context);
    }

    private static void checkNames(RamInput input, Problems problems) {
        if (input.items().isEmpty() && !input.origin().sound()) {
            return;
        }
        input.system()
                .leaves()
                .forEach(leaf -> known(
                        "item",
                        leaf.item(),
                        input.items().keySet(),
                        leaf.origin().place(),
                        problems));
        input.items()
                .values()
                .forEach(item -> known(
                        "crew",
                        item.crew(),
                        input.crews().keySet(),
                        item.origin().of("crew"),
                        problems));
    }

    private static void known(String what, @Nullable String name, Set<String> defined, Place place, Problems problems) {
        if (name != null && !defined.contains(name)) {
            problems.add(
                    place,
                    "no " + what + " is named \"" + name + "\"; "
                            + (defined.isEmpty()
                                    ? "define it under \"" + what + "s\""
                                    : Spelling.advice(name, defined)));
        }
    }

    private static Outcome<RamOutput> run(RamInput input, UnitOfTime unit, RunContext context) {
        PlantModel plant = new PlantModel(input, unit, context);
        RamResult result = located(
                input,
                () -> Simulation.of(plant.model())
                        .withReplications(input.replications())
                        .withSeed(input.seed())
                        .withThreads(context.threads())
                        .withProgress(context.progress())
                        .run());
        RamRun run = new RamRun(input, unit, plant, result);
        return new Outcome<>(
                RamOutput.of(run),
                RamWarnings.of(run),
                () -> new RamView(run).view(),
                List.of(),
                run.target().filter(target -> !target.isMet(result.overall())).isPresent());
    }

    private static <T> T located(RamInput input, Supplier<T> step) {
        try {
            return step.get();
        } catch (StalledModelException stalled) {
            throw new BadInputException(
                    input.origin().of("items", stalled.culprit()),
                    stalled.getMessage() + "; check its life, repair time and restoration, and their units");
        }
    }
}
