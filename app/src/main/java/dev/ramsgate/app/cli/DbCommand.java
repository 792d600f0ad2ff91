package dev.ramsgate.app.cli;

import dev.ramsgate.app.importing.ImportOutcome;
import dev.ramsgate.app.importing.Withdrawal;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.export.Export;
import dev.ramsgate.data.plant.intake.MappingDraft;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Backup;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Release;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.report.Digits;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The commands that keep a plant database. Importing has a class of its own. */
@Command(name = "db", description = "Import, export and keep the plant database.", subcommands = ImportCommand.class)
@SuppressWarnings("NullAway.Init") // picocli fills in the field.
final class DbCommand {
    @ParentCommand
    Main main;

    @Command(name = "map", description = "Print a draft of the mapping for some exports.")
    void map(@Mixin TableOptions tables) {
        main.terminal.out().print(MappingDraft.of(tables.sources()));
    }

    @Command(name = "export", description = "Write the current records as CSV files, one for each table.")
    void export(
            @Mixin DatabaseArgument database,
            @Option(
                            names = "--out",
                            paramLabel = "DIR",
                            defaultValue = "ramsgate-export",
                            description = "A new folder (default: ramsgate-export).")
                    Path out,
            @Option(names = "--anonymous", description = "For a pool: with pseudonyms, and without free text or costs.")
                    boolean anonymous) {
        Export export;
        try (Database open = Database.toRead(database.address())) {
            export = new Export(open);
        }
        Export.Summary summary = export.write(out, anonymous);
        summary.rows()
                .forEach((table, rows) ->
                        print(out.resolve(table.key() + ".csv") + ": " + Digits.counted(rows, "row", "rows")));
        if (anonymous) {
            print("Types, makes, dates and quantities are as recorded: look through the files before you send them."
                    + (summary.withheld() == 0
                            ? ""
                            : " Written as \"other\" for not being on a pick list: "
                                    + Digits.counted(summary.withheld(), "value", "values") + "."));
        }
    }

    @Command(
            name = "backup",
            description =
                    "Copy a database with its history into a new one. This also restores, and moves between SQLite and PostgreSQL.")
    void backup(
            @Mixin DatabaseArgument database,
            @Parameters(index = "1", paramLabel = "COPY", description = "A new file, or an empty PostgreSQL database.")
                    String copy) {
        Address to = DatabaseArgument.address(copy);
        print("Copied " + Digits.counted(Backup.copy(database.address(), to), "row", "rows") + " to " + to + ".");
    }

    @Command(name = "batches", description = "List the imports and releases.")
    void batches(@Mixin DatabaseArgument database) {
        try (Database open = Database.toRead(database.address())) {
            new Batches(open).all().stream().skip(1).forEach(batch -> {
                print("Batch " + batch.number() + ", imported " + batch.imported() + " UTC"
                        + (batch.subscriber().isEmpty() ? "" : ", from " + batch.subscriber())
                        + (batch.until() == null
                                ? ""
                                : ", covering " + (batch.since() == null ? "up" : batch.since()) + " to "
                                        + batch.until())
                        + (batch.stands() ? "" : ", withdrawn " + batch.withdrawn()));
                batch.sources()
                        .forEach(source -> print("  " + source.table() + " from " + source.file() + ": "
                                + ImportOutcome.words(source.counts())));
            });
            Release.all(open)
                    .forEach(release -> print("Release " + release.name() + ", made " + release.made() + " UTC, to "
                            + release.cutoff() + " and batch " + release.lastBatch()));
        }
    }

    @Command(name = "history", description = "Show every version of the rows of an id, a tag or a serial number.")
    void history(
            @Mixin DatabaseArgument database,
            @Parameters(index = "1", paramLabel = "NAME", description = "The id, tag or serial number.") String name) {
        Map<Long, Entry> earlier = new HashMap<>();
        String wanted = Text.fold(name);
        try (Database open = Database.toRead(database.address())) {
            for (PlantTable table : PlantTable.values()) {
                new Rows(open).history(table, version -> {
                    Entry entry = version.entry();
                    if (Stream.of(Field.ID, Field.TAG, Field.SERIAL, Field.RULE)
                            .anyMatch(field -> entry.has(field)
                                    && Text.fold(entry.text(field)).equals(wanted))) {
                        Entry before = earlier.put(version.key(), entry);
                        print(table.key() + ", " + entry.label() + ": " + version.state() + "; batch "
                                + entry.provenance().batch() + ", "
                                + entry.provenance().place());
                        print("  "
                                + (before == null || entry.changesFrom(before).isEmpty()
                                        ? entry.describe()
                                        : entry.changesFrom(before)));
                    }
                });
            }
        }
        if (earlier.isEmpty()) {
            throw new BadInputException(
                    database.address().place(),
                    "no row has the id, tag or serial number \"" + name + "\"; check its spelling");
        }
    }

    @Command(
            name = "withdraw",
            description = "Take a batch's rows out of use, and bring back what it corrected. Nothing is deleted.")
    void withdraw(
            @Mixin DatabaseArgument database,
            @Parameters(index = "1", paramLabel = "BATCH", description = "Its number, from db batches.") int batch,
            @Option(names = "--reason", paramLabel = "TEXT", defaultValue = "", description = "Why, for the ledger.")
                    String reason) {
        print(Withdrawal.of(database.address(), batch, reason));
    }

    @Command(
            name = "release",
            description = "Fix a pool's records as they are now, up to a cut-off, for studies to read.")
    void release(
            @Mixin DatabaseArgument database,
            @Parameters(index = "1", paramLabel = "NAME", description = "Its name, such as 2026-Q3.") String name,
            @Option(
                            names = "--cutoff",
                            paramLabel = "DATE",
                            required = true,
                            description = "Nothing later is counted. A date alone means 00:00.")
                    String cutoff) {
        Timestamp date = Objects.requireNonNull(ImportOutcome.Terms.date("--cutoff", cutoff));
        try (Database open = Database.toChange(database.address())) {
            Release release = Release.make(open, name, date);
            open.commit();
            print("Made release " + release.name() + ", with records to " + release.cutoff() + " and up to batch "
                    + release.lastBatch() + ".");
        }
    }

    /** Without the control characters by which a record's text could steer a terminal. */
    static String harmless(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    private void print(String line) {
        main.terminal.out().println(harmless(line));
    }
}
