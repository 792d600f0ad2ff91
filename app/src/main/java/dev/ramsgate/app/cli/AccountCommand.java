package dev.ramsgate.app.cli;

import dev.ramsgate.app.web.accounts.AccountStore;
import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.report.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "account", description = "Make an account for the workbench, or give one a new password.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class AccountCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "The folder that is served.")
    private Path folder;

    @Parameters(index = "1", paramLabel = "NAME", description = "The account's name.")
    private String name;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "viewer, contributor, analyst or administrator. A new account needs one.")
    private @Nullable String role;

    @Option(names = "--subscriber", paramLabel = "ID", description = "In a pool, the company that it acts for.")
    private @Nullable String subscriber;

    @Override
    public void run() {
        try (AccountStore store = new AccountStore(new Folder(folder, Settings.DATABASE), Settings.HASH_ROUNDS)) {
            Optional<User> known = store.user(name);
            Role chosen = (role == null
                            ? known.map(User::role)
                            : Arrays.stream(Role.values())
                                    .filter(one ->
                                            one != Role.ANYONE && one.name().equalsIgnoreCase(role))
                                    .findFirst())
                    .orElseThrow(() -> new BadInputException(
                            Place.of("--role"), "give viewer, contributor, analyst or administrator"));
            String password = store.reset(
                    name,
                    chosen,
                    subscriber != null
                            ? subscriber
                            : known.map(User::subscriber).orElse(""));
            store.note(
                    "the command line",
                    known.isPresent() ? "reset a password" : "added an account",
                    name + ", " + Words.of(chosen));
            main.terminal
                    .out()
                    .println("The password of " + name + " is " + password
                            + "\nIt is not shown again. Change it after signing in.");
        } catch (Refusal refused) {
            throw new BadInputException(Place.of(name), String.valueOf(refused.getMessage()));
        }
    }
}
