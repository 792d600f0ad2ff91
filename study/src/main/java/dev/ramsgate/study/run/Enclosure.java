package dev.ramsgate.study.run;

import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/**
 * What a study that is run for somebody else may reach: the files of one folder, and one database.
 *
 * @param root the folder's real path
 * @param database an SQLite file relative to it, or a PostgreSQL URL
 */
public record Enclosure(Path root, String database) {
    /** Whether it lies in the folder once links are followed, and under no hidden name. It need not exist. */
    public boolean holds(Path path) {
        Path real = real(path);
        return real.startsWith(root)
                && StreamSupport.stream(root.relativize(real).spliterator(), false)
                        .noneMatch(name -> name.toString().startsWith("."));
    }

    /** Relative to the folder, with forward slashes. */
    public String name(Path path) {
        return root.relativize(path.toAbsolutePath().normalize()).toString().replace(File.separatorChar, '/');
    }

    /** Stands among a study's inputs for a folder of tables, so that a table that is added there is a change. */
    public InputFile listing(Path folder, Collection<Path> tables) {
        String names = tables.stream().map(table -> table.getFileName() + "\n").collect(Collectors.joining());
        return InputFile.of(
                (name(folder).isEmpty() ? "." : name(folder)) + "/", names.getBytes(StandardCharsets.UTF_8));
    }

    /** Its real path. Throws {@link BadInputException} unless it may be read. */
    Path admit(Path path) {
        Path real = real(path);
        if (!holds(real)
                || address().file().map(Enclosure::real).filter(real::equals).isPresent()) {
            throw new BadInputException(
                    Place.of(name(path)), "the workbench reads only the tables in its own folder; copy the file there");
        }
        return real;
    }

    public Address address() {
        return Address.of(database, root, Place.of("--database"));
    }

    /** A folder of tables is files like any other. */
    Address admit(Address wanted, String written, Place place) {
        boolean allowed = wanted.file()
                .map(Enclosure::real)
                .map(file -> (holds(file) && Files.isDirectory(file))
                        || address().file().map(Enclosure::real).equals(Optional.of(file)))
                .orElse(written.equals(database));
        if (!allowed) {
            throw new BadInputException(
                    place,
                    "the workbench reaches only its own database, " + address()
                            + "; name that, or start it with --database");
        }
        return wanted;
    }

    /** The real path of the longest part that exists, and then the rest. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        for (Path part = absolute; part != null; part = part.getParent()) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS)) {
                try {
                    Path rest = part.equals(absolute)
                            ? Path.of("")
                            : absolute.subpath(part.getNameCount(), absolute.getNameCount());
                    // A step back from a folder that does not exist could land on a link.
                    Path joined = part.toRealPath().resolve(rest);
                    return joined.normalize().equals(joined) ? joined : real(joined.normalize());
                } catch (IOException dangling) {
                    break;
                }
            }
        }
        return Objects.requireNonNull(absolute.getRoot());
    }
}
