package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes rows as UTF-8 CSV that Excel opens rightly, and in which no text can be taken for a formula. */
public final class CsvWriter {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-\\d+([.,]\\d+)?");

    private CsvWriter() {}

    /** The file appears whole or not at all. {@code content} hands each row to the consumer that it is given. */
    public static void write(Path file, Consumer<Consumer<List<String>>> content) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            draft.toFile().deleteOnExit();
            try (Writer out = Files.newBufferedWriter(draft)) {
                out.write('\uFEFF');
                content.accept(row -> write(out, row));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UncheckedIOException failed) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "this cannot be written (" + failed.getMessage()
                            + "); close it if it is open, or choose another place");
        }
    }

    private static void write(Writer out, List<String> row) {
        try {
            out.write(row.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\r\n")));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static String cell(String value) {
        String text =
                Text.startsLikeAFormula(value) && !PLAIN_NUMBER.matcher(value).matches() ? "'" + value : value;
        return text.chars().anyMatch(letter -> ",;\t\"\r\n".indexOf(letter) >= 0)
                ? "\"" + text.replace("\"", "\"\"") + "\""
                : text;
    }
}
