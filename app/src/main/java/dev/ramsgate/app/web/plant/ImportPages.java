package dev.ramsgate.app.web.plant;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.input;
import static j2html.TagCreator.li;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import dev.ramsgate.app.importing.ImportOutcome;
import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Matching;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.CsvWriter;
import dev.ramsgate.data.text.InputFile;
import io.javalin.http.UploadedFile;
import j2html.tags.DomContent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps of an import: choose a file, match its columns, review a dry run, and store it. */
final class ImportPages {
    static final String START = "/import";
    static final String MATCH = "/import/match";
    static final String REVIEW = "/import/review";
    static final String REJECTED = "/import/rejected";
    static final String MAPPING = "/import/mapping";

    private final Office office;

    /** One runs at a time in any case, and so a second press of the button finds that the first has stored it. */
    private final Object turn = new Object();

    private @Nullable Plant blank;

    ImportPages(Office office) {
        this.office = office;
    }

    static DomContent steps(int current) {
        List<String> steps = List.of("Choose a file", "Match its columns", "Review and import");
        return ol(each(IntStream.range(0, steps.size())
                        .mapToObj(step -> li(steps.get(step)).condAttr(step + 1 == current, "aria-current", "step"))))
                .withClass("steps");
    }

    /** The records, or else those that a new database starts with. */
    Plant plant() {
        return office.plant().records().orElseGet(this::blank);
    }

    private synchronized Plant blank() {
        if (blank == null) {
            try (Database database = Database.toWrite(Address.temporary("a new database"))) {
                // An importer gives a new database its catalogue.
                new Importer(database);
                blank = Plant.read(database);
            }
        }
        return blank;
    }

    void start(Visit visit) {
        long most = office.settings().largestUpload();
        visit.using("import.js")
                .page(
                        Section.IMPORT,
                        "Import",
                        Ui.heading(
                                "Import",
                                "Bring in work orders, equipment or another table. Nothing is stored before you review it."),
                        steps(1),
                        Ui.post(
                                        visit,
                                        START,
                                        h2("Drop a file here"),
                                        p("CSV or XLSX, of up to " + most / Settings.MEGABYTE
                                                + " MB. SAP PM and Maximo exports are recognised."),
                                        div(
                                                        input().withType("file")
                                                                .withName("file")
                                                                .withAccept(".csv,.tsv,.txt,.xlsx")
                                                                .isRequired()
                                                                .attr("aria-label", "File"),
                                                        button("Read the file").withClass("primary"))
                                                .withClass("actions"),
                                        div().withId("upload-state").attr("role", "alert"))
                                .withEnctype("multipart/form-data")
                                .withClass("empty drop")
                                .withData("largest", String.valueOf(most)),
                        office.plant()
                                .records()
                                .map(plant -> BatchPages.list(visit, plant))
                                .orElse(text("")));
    }

    void receive(Visit visit) throws IOException {
        UploadedFile part = visit.http().uploadedFile("file");
        if (part == null || part.size() == 0) {
            throw new Refusal(400, "No file came, or it was empty. Go back, and choose a CSV or XLSX file.");
        }
        InputFile file = Upload.read(part);
        Plans.First first = plans(visit).first(file);
        Upload upload = Upload.of(visit, office.folder(), file);
        upload.save(first.plan());
        upload.note("recalled", first.file());
        visit.redirect(upload.url(MATCH));
    }

    void match(Visit visit) throws IOException {
        Upload upload = upload(visit, visit.query("upload"));
        if (!wasStored(visit, upload)) {
            new MatchPage(visit, plant(), upload).show(List.of(), "");
        }
    }

    void amend(Visit visit) throws IOException {
        Upload upload = upload(visit, visit.field("upload"));
        if (wasStored(visit, upload)) {
            return;
        }
        boolean written = visit.field("step").equals("text");
        try {
            Plan plan = written ? Plan.read(visit.field("text")) : new Amendments(visit, plans(visit), upload).plan();
            upload.save(plan);
        } catch (BadInputException refused) {
            visit.http().status(422);
            new MatchPage(visit, plant(), upload).show(refused.problems(), visit.field("text"));
            return;
        }
        Optional<Source> source = Optional.of(upload)
                .filter(any -> visit.field("step").equals("check"))
                .flatMap(any -> new Problems().attempt(() -> upload.plan().source(upload.file())))
                .filter(read -> MatchPage.shape(read).equals(visit.field("shape"))
                        && new Matching(read).problems(plant().catalogue()).isEmpty());
        if (source.isPresent()) {
            synchronized (turn) {
                run(visit, upload, source.get(), true);
            }
        } else {
            visit.redirect(upload.url(MATCH));
        }
    }

    void review(Visit visit) throws IOException {
        synchronized (turn) {
            Upload upload = upload(visit, visit.field("upload"));
            if (!wasStored(visit, upload)) {
                Plan plan = ReviewPage.withNewTags(visit, upload.plan());
                upload.save(plan);
                run(
                        visit,
                        upload,
                        upload.plan().source(upload.file()),
                        !visit.field("step").equals("import"));
            }
        }
    }

    private void run(Visit visit, Upload upload, Source source, boolean dryRun) throws IOException {
        Plant plant = plant();
        ReviewPage page = new ReviewPage(visit, plant, upload);
        Files.deleteIfExists(upload.rejected());
        ImportOutcome outcome;
        try {
            ImportOutcome.Terms terms = ImportApi.terms(
                    visit::field,
                    Senders.subscriber(plant, visit.user(), List.of(source), visit.field("subscriber")),
                    dryRun);
            outcome = ImportOutcome.run(
                    office.plant().address(),
                    List.of(source),
                    terms,
                    report -> CsvWriter.write(upload.rejected(), report::writeRejected));
        } catch (BadInputException refused) {
            page.refuse(refused.problems());
            return;
        }
        if (!outcome.isStored()) {
            page.show(outcome);
            return;
        }
        visit.audit("imported", upload.name() + " as batch " + outcome.result().batch());
        upload.finish(outcome.result().batch());
        upload.note("remembered", plans(visit).remember(source, upload.plan()));
        office.plant().changed();
        wasStored(visit, upload);
    }

    void rejected(Visit visit) throws IOException {
        Upload upload = upload(visit, visit.query("upload"));
        if (!Files.exists(upload.rejected())) {
            throw new Refusal(404, "No row of this file was rejected when it was last checked.");
        }
        visit.download(
                upload.name().replaceFirst("\\.\\w+$", "") + "-rejected.csv",
                "text/csv; charset=utf-8",
                Files.readAllBytes(upload.rejected()));
    }

    void mapping(Visit visit) throws IOException {
        visit.download(
                "mapping.yaml",
                "application/yaml",
                upload(visit, visit.query("upload")).plan().text().getBytes(StandardCharsets.UTF_8));
    }

    /** If it was, the user is sent to its batch. */
    private static boolean wasStored(Visit visit, Upload upload) {
        Optional<String> batch = upload.batch();
        batch.ifPresent(number -> visit.redirect(Urls.of(BatchPages.PATH, "batch", number, "upload", upload.id())));
        return batch.isPresent();
    }

    private Upload upload(Visit visit, String id) throws IOException {
        visit.using("plant.css");
        return Upload.find(visit, office.folder(), id)
                .orElseThrow(
                        () -> new Refusal(404, "This upload is no longer kept. Choose the file again under Import."));
    }

    private Plans plans(Visit visit) {
        return new Plans(office, plant(), visit.user());
    }
}
