package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Matching;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first plan for a file: the one that was used for the last file with its headers, or else a guess. */
record Plans(Office office, Plant plant, User user) {
    /** Each way of reading costs a pass over the file. */
    private static final int MOST_TRIED = 8;

    /** {@code file} is where it was remembered, or "" for a guess. */
    record First(Plan plan, String file) {}

    First first(InputFile file) throws IOException {
        List<Plan> ways = new ArrayList<>();
        for (Path path : remembered()) {
            new Problems()
                    .attempt(() -> Plan.read(InputFile.read(path, path.toString())))
                    .map(plan -> Plan.blank(plan.table(), plan.mapping().settings()))
                    .filter(way -> ways.size() < MOST_TRIED
                            && ways.stream().map(Plan::text).noneMatch(way.text()::equals))
                    .ifPresent(ways::add);
        }
        for (Plan way : ways) {
            Optional<Path> path = new Problems()
                    .attempt(() -> way.source(file))
                    .map(this::path)
                    .filter(Files::exists);
            Optional<Plan> plan =
                    path.flatMap(found -> new Problems().attempt(() -> Plan.read(InputFile.read(found, name(found)))));
            if (plan.isPresent()) {
                return new First(plan.get(), name(path.orElseThrow()));
            }
        }
        return new First(guess(file, TableSettings.DETECT, null), "");
    }

    /** With no table, that is guessed too. A file that cannot be read gets a blank plan, and its page says why. */
    Plan guess(InputFile file, TableSettings settings, @Nullable PlantTable table) {
        Plan blank = Plan.blank(Objects.requireNonNullElse(table, PlantTable.EVENTS), settings);
        return new Problems()
                .attempt(() -> {
                    Source first = blank.source(file);
                    PlantTable target = table == null ? Matching.likeliest(first.table()) : table;
                    Source source = target == first.target()
                            ? first
                            : Plan.blank(target, settings).source(file);
                    Mapping mapping = new Matching(source)
                            .guessed(name -> !plant.subscribers().isPool()
                                    && plant.tag(name).isPresent());
                    return new Plan(
                            target,
                            target == PlantTable.EVENTS
                                            && plant.tags().isEmpty()
                                            && !plant.subscribers().isPool()
                                    ? mapping.creatingTags()
                                    : mapping);
                })
                .orElse(blank);
    }

    /** Returns the file's name. One that says the same is left as it is, with any comments. */
    String remember(Source source, Plan plan) throws IOException {
        Path path = path(source);
        if (!new Problems()
                .attempt(() -> Plan.read(InputFile.read(path, name(path))).text())
                .equals(Optional.of(plan.text()))) {
            Folder.write(
                    path,
                    ("# How the workbench reads files with these headers. \"ramsgate db import\" takes it with --map.\n"
                                    + plan.text())
                            .getBytes(StandardCharsets.UTF_8));
        }
        return name(path);
    }

    private Path path(Source source) {
        String headers =
                source.table().headers().stream().map(Text::key).sorted().collect(Collectors.joining("\n"));
        return folder().resolve(source.target().key() + "-" + hash(headers) + ".yaml");
    }

    /** A subscriber's codes are their own, so in a pool they are kept where no page reads. */
    private Path folder() {
        try {
            return plant.subscribers().isPool()
                    ? office.folder().own("mappings").resolve(hash(user.subscriber()))
                    : office.folder().path("mappings");
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** The latest first. */
    private List<Path> remembered() throws IOException {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(path -> path.toString().endsWith(".yaml") && !Files.isSymbolicLink(path))
                    .sorted(Comparator.comparingLong(path -> -path.toFile().lastModified()))
                    .toList();
        }
    }

    private String name(Path path) {
        return office.folder().enclosure().name(path);
    }

    private static String hash(String text) {
        return InputFile.of("", text.getBytes(StandardCharsets.UTF_8)).sha256().substring(0, 10);
    }
}
