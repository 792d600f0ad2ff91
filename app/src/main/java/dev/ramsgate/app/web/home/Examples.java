package dev.ramsgate.app.web.home;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.runs.Run;
import dev.ramsgate.app.web.runs.Runs;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlEditor;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.run.StudyOptions;
import dev.ramsgate.study.shape.Names;
import j2html.tags.DomContent;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The examples that are packed with the program, and their way into a folder. */
record Examples(Office office, Runs runs) {
    static final String PATH = "/examples";

    private static final String STUDY = "study.yaml";
    private static final String RECORDS = "records/";

    /** {@code files} are by their paths within it. */
    private record Example(String name, Map<String, byte[]> files) {
        String text() {
            return new String(Objects.requireNonNull(files.get(STUDY)), StandardCharsets.UTF_8);
        }

        boolean hasRecords() {
            return files.keySet().stream().anyMatch(file -> file.startsWith(RECORDS));
        }
    }

    /** Read on first use. */
    private static final class Packed {
        static final List<Example> ALL = read();
    }

    DomContent cards(Visit visit) {
        return div(each(Packed.ALL, example -> card(visit, example))).withClass("examples");
    }

    private DomContent card(Visit visit, Example example) {
        Node.Mapping study = (Node.Mapping) YamlReader.read(example.text(), STUDY, new Problems());
        String title = study.get("title").map(Node::text).orElse(example.name());
        return Ui.card(
                title,
                p(study.get("description").map(Node::text).orElse("")),
                iff(
                        fillsDatabase(example),
                        p("Its synthetic records become this folder's database, so keep your own in another folder.")
                                .withClass("soft")),
                isAdded(example)
                        ? Ui.link(Urls.of("/studies/edit", "study", example.name() + "/" + STUDY), "Open")
                        : iff(
                                visit.user().may(Role.ANALYST),
                                Ui.post(
                                        visit,
                                        PATH,
                                        button("Add and run")
                                                .withName("example")
                                                .withValue(example.name())
                                                .attr("aria-label", "Add " + title))));
    }

    private boolean isAdded(Example example) {
        return Files.exists(office.folder().path(example.name()));
    }

    /** Never a database that holds records, nor a server's. There the example keeps to its own tables. */
    private boolean fillsDatabase(Example example) {
        return example.hasRecords()
                && office.plant().address().file().filter(Files::notExists).isPresent();
    }

    void add(Visit visit) throws IOException {
        Example example = Packed.ALL.stream()
                .filter(one -> one.name().equals(visit.field("example")))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("such example"));
        String study = example.name() + "/" + STUDY;
        synchronized (office.folder()) {
            if (isAdded(example)) {
                throw new Refusal(409, "This folder already has \"" + example.name() + "\". Open it under Studies.");
            }
            boolean imported = fillsDatabase(example) && store(example);
            for (Map.Entry<String, byte[]> file : example.files().entrySet()) {
                if (!file.getKey().equals(STUDY) && !(imported && file.getKey().startsWith(RECORDS))) {
                    Folder.write(office.folder().path(example.name() + "/" + file.getKey()), file.getValue());
                }
            }
            String database = office.folder()
                    .path(example.name())
                    .relativize(office.plant()
                            .address()
                            .file()
                            .orElse(office.folder().path(example.name())))
                    .toString();
            office.folder()
                    .save(
                            study,
                            imported
                                    ? YamlEditor.rewrite(
                                            example.text(),
                                            List.of("database"),
                                            new Node.Scalar(database.replace('\\', '/'), Place.of(study)))
                                    : example.text(),
                            "");
        }
        visit.audit("added an example", example.name());
        Run run = runs.start(study, visit.user(), StudyOptions.NONE);
        visit.audit("start run", study + ", run " + run.id());
        visit.redirect(run.url());
    }

    /** False if somebody has made the database meanwhile. */
    private boolean store(Example example) {
        List<Source> sources = Arrays.stream(PlantTable.values())
                .flatMap(table -> Stream.ofNullable(example.files().get(RECORDS + Names.of(table) + ".csv"))
                        .map(content -> InputFile.of("synthetic " + Names.of(table) + ".csv", content))
                        .map(file -> Source.read(table, file, Mapping.none(file.place()))))
                .toList();
        try (Database database = Database.toWrite(office.plant().address())) {
            if (!database.isFresh()) {
                return false;
            }
            new Importer(database).run(sources, Importer.Submission.OWN);
            database.commit();
        }
        office.plant().changed();
        return true;
    }

    private static List<Example> read() {
        try {
            URI known = Objects.requireNonNull(Examples.class.getResource("examples/refinery/" + STUDY))
                    .toURI();
            if (!known.getScheme().equals("jar")) {
                return read(Path.of(known));
            }
            try (FileSystem jar = FileSystems.newFileSystem(known, Map.of())) {
                return read(jar.provider().getPath(known));
            }
        } catch (IOException | URISyntaxException broken) {
            throw new IllegalStateException("the examples are not packed", broken);
        }
    }

    /** All those beside the one whose study this is. */
    private static List<Example> read(Path study) throws IOException {
        Path root = Objects.requireNonNull(
                        Objects.requireNonNull(study.getParent()).getParent())
                .toRealPath();
        Map<String, Map<String, byte[]>> examples = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String[] names =
                        root.relativize(file).toString().replace('\\', '/').split("/", 2);
                examples.computeIfAbsent(names[0], any -> new TreeMap<>())
                        .put(names[names.length - 1], Files.readAllBytes(file));
            }
        }
        return examples.entrySet().stream()
                .filter(example -> example.getValue().containsKey(STUDY))
                .map(example -> new Example(example.getKey(), example.getValue()))
                .toList();
    }
}
