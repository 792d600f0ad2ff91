package dev.ramsgate.app.cli;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.manual.Starter;
import dev.ramsgate.study.run.Kind;
import java.util.Iterator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "new", description = "Print a commented starter study that runs.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class NewCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Parameters(
            paramLabel = "KIND",
            completionCandidates = KindNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String name;

    @Override
    public void run() {
        Kind<?, ?> kind = Kinds.all().stream()
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Place.of("ramsgate new"),
                        "no kind of analysis is named \"" + name + "\"; " + Spelling.advice(name, Kinds.names())));
        main.terminal.out().print(Starter.of(kind));
    }

    static final class KindNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kinds.names().iterator();
        }
    }
}
