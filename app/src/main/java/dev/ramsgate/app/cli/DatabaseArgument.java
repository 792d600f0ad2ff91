package dev.ramsgate.app.cli;

import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.problem.Place;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The database that a command works on. */
@SuppressWarnings("NullAway.Init") // picocli fills in the field.
final class DatabaseArgument {
    @Parameters(
            index = "0",
            paramLabel = "DATABASE",
            description = "An SQLite file, or jdbc:postgresql://HOST/NAME?user=USER with the password in "
                    + Address.PASSWORD_VARIABLE + ".")
    private String written;

    Address address() {
        return address(written);
    }

    static Address address(String written) {
        return Address.of(written, Path.of(""), Place.of("ramsgate"));
    }

    /** For the files that an import leaves: beside an SQLite file and named for it, or else in the working folder. */
    Path beside(String ending) {
        return address()
                .file()
                .map(file -> file.resolveSibling(
                        String.valueOf(file.getFileName()).replaceFirst("\\.\\w{1,7}$", "") + ending))
                .orElse(Path.of("ramsgate" + ending));
    }
}
