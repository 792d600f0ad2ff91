package dev.ramsgate.app.cli;

import dev.ramsgate.study.run.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "List every problem in a study and its tables, without running it.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class CheckCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Mixin
    private StudyArguments arguments;

    @Override
    public void run() {
        Study study = arguments.load();
        int analyses = study.analyses().size();
        main.terminal
                .out()
                .println(study.inputs().get(0).shownAs() + ": no problems in " + analyses
                        + (analyses == 1 ? " analysis" : " analyses"));
    }
}
