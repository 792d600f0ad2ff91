package dev.ramsgate.app.cli;

import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.manual.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "schema", description = "Print the JSON Schema of a study.")
@SuppressWarnings("NullAway.Init") // picocli fills in the field.
final class SchemaCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Override
    public void run() {
        main.terminal.out().print(Schema.of(Kinds.all()));
    }
}
