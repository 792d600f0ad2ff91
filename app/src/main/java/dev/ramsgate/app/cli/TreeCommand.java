package dev.ramsgate.app.cli;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.StudyLoader;
import dev.ramsgate.study.run.StudyOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Puts together a study of one fault-tree analysis, so that its options are checked as a study's keys are. */
@Command(name = "tree", description = "Solve a fault tree in Open-PSA XML.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class TreeCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Mixin
    private Delivery delivery;

    @Parameters(paramLabel = "MODEL.xml", arity = "1..*", description = "The model's files.")
    private List<String> files;

    @Option(names = "--mission-time", paramLabel = "T", description = "In hours, or with a unit (default: 1 year).")
    private @Nullable String missionTime;

    @Option(names = "--no-cut-sets", description = "Skip the minimal cut sets.")
    private boolean noCutSets;

    @Option(names = "--top", paramLabel = "GATE", description = "The top gate, where there are several.")
    private @Nullable String top;

    @Option(names = "--uncertainty", paramLabel = "SAMPLES", description = "Sample the model's random deviates.")
    private @Nullable String uncertainty;

    @Override
    public void run() {
        Node.Mapping none = Node.Mapping.empty(Place.of(files.get(0)));
        Node.Mapping analysis = Keys.with(none, "kind", "fault-tree").with("model", Keys.list(files.get(0), files));
        analysis = Keys.with(Keys.with(analysis, "mission_time", missionTime), "cut_sets", noCutSets ? "false" : null);
        analysis = Keys.with(Keys.with(analysis, "top", top), "uncertainty", uncertainty);
        Node.Mapping study = Keys.with(none, "ramsgate", "1").with("analyses", none.with("tree", analysis));
        delivery.run(
                new StudyLoader(Kinds.all(), StudyOptions.NONE).load(study, new InputFiles(Path.of(""))),
                1,
                main.terminal);
    }
}
