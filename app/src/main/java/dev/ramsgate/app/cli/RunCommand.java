package dev.ramsgate.app.cli;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.run.StudyResult;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run a study and write its report.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private Delivery delivery;

    @Mixin
    private StudyArguments study;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to simulate on (default: all cores). The results are the same.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--strict", description = "Exit with status 3 if a stated target is missed.")
    private boolean strict;

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new BadInputException(Place.of("--threads"), "threads is " + threads + "; it must be 1 or more");
        }
        StudyResult result = delivery.run(study.load(), threads, main.terminal);
        return strict && result.missedTarget() ? Main.TARGET_MISSED : Main.DONE;
    }
}
