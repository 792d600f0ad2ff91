package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Binder;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads lives and fits them. */
public final class LifeDataKind implements Kind<LifeDataInput, LifeDataOutput> {
    @Override
    public String name() {
        return "life-data";
    }

    @Override
    public Class<LifeDataInput> input() {
        return LifeDataInput.class;
    }

    @Override
    public Class<LifeDataOutput> result() {
        return LifeDataOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(FittedModels.class, FieldResults.class);
    }

    @Override
    public Job<LifeDataOutput> prepare(LifeDataInput input, Workspace workspace) {
        Lives lives;
        if (input.data() != null && input.data().origin().sound()) {
            lives = LivesTable.read(input.data(), workspace);
        } else if (input.log() != null && input.log().table().origin().sound()) {
            lives = input.log().isQuery()
                    ? LogQuery.read(input.log(), workspace)
                    : LogTable.read(input.log(), workspace);
        } else {
            return Job.refused();
        }
        if (lives.measure().time() == null && input.at().stream().anyMatch(time -> time.unit() != workspace.unit())) {
            throw new BadInputException(
                    input.origin().of("at"),
                    "the lives are in " + lives.measure().name() + "; give \"at\" as bare numbers of those");
        }
        return context -> {
            LifeRun run = LifeRun.of(input, lives, workspace.unit());
            LifeDataOutput output = LifeDataOutput.of(run);
            return new Outcome<>(
                    output,
                    LifeWarnings.of(run),
                    () -> new LifeView(run, output).view(),
                    List.of(run, new FieldResults(lives)),
                    false);
        };
    }

    /** The unit of time that a table's headers name, so that a quick fit can answer in it. Faults are left for the run. */
    public static Optional<UnitOfTime> unitOf(Node table, InputFiles files) {
        Problems problems = new Problems();
        TableInput input = new Binder(UnitOfTime.HOURS, problems)
                .bind(TableInput.class, "data", new Node.Entry(table.place(), table));
        return !problems.isEmpty()
                ? Optional.empty()
                : problems.attempt(() -> input.open(files, Headers.OF_LIVES))
                        .flatMap(LivesTable::headerUnit)
                        .map(LifeUnit::time);
    }
}
