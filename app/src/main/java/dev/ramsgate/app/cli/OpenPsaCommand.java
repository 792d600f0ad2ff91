package dev.ramsgate.app.cli;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.kinds.logic.Exchangeable;
import dev.ramsgate.study.run.Progress;
import dev.ramsgate.study.run.StudyLoader;
import dev.ramsgate.study.run.StudyOptions;
import dev.ramsgate.study.run.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "openpsa", description = "Print one of a study's trees as Open-PSA XML.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class OpenPsaCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "STUDY", description = "The study file.")
    private Path file;

    @Parameters(index = "1", paramLabel = "NAME", description = "The analysis.")
    private String name;

    @Override
    public void run() {
        StudyResult result = new StudyLoader(Kinds.all(), new StudyOptions(List.of(), List.of(name), Map.of()))
                .load(file)
                .run(1, Progress.NONE);
        main.terminal
                .out()
                .print(result.entries().stream()
                        .filter(entry -> entry.analysis().name().equals(name))
                        .flatMap(entry -> entry.outcome().supplies().stream())
                        .filter(Exchangeable.class::isInstance)
                        .map(tree -> ((Exchangeable) tree).openPsa())
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                Place.of(file.toString()),
                                name + " is not a tree; name a fault tree or an event tree")));
    }
}
