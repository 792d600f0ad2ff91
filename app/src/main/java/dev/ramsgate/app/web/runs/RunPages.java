package dev.ramsgate.app.web.runs;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.studies.StudyHeading;
import dev.ramsgate.study.run.StudyOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** The addresses under /runs. */
public final class RunPages {
    /** Most studies take less, and their results then come with no page of progress between. */
    private static final Duration MOMENT = Duration.ofMillis(800);

    private record Standing(boolean over, double progress, String doing) {}

    private final Office office;
    private final Runs runs;

    private RunPages(Office office, Runs runs) {
        this.office = office;
        this.runs = runs;
    }

    public static void addTo(Routes routes, Office office, Runs runs) {
        RunPages pages = new RunPages(office, runs);
        String styleSheet = Drawn.styleSheet();
        routes.get(
                "/runs/report.css",
                Role.ANYONE,
                visit -> visit.http()
                        .contentType("text/css; charset=utf-8")
                        .result(styleSheet.getBytes(StandardCharsets.UTF_8)));
        routes.post("/runs", Role.ANALYST, pages::start);
        routes.get(
                "/runs",
                Role.VIEWER,
                visit -> new HistoryPage(visit, visit.query("study"), pages.ofStudy(visit)).show());
        routes.get("/runs/latest", Role.VIEWER, pages::latest);
        routes.get("/runs/compare", Role.VIEWER, pages::compare);
        routes.get("/runs/{id}", Role.VIEWER, visit -> new RunPage(visit, runs, pages.run(visit)).show());
        routes.get("/runs/{id}/progress", Role.VIEWER, visit -> {
            Run run = pages.run(visit);
            visit.json(new Standing(run.state().isOver(), run.status().progress(), RunWords.doing(run)));
        });
        routes.get("/runs/{id}/files/{name}", Role.VIEWER, visit -> download(visit, runs));
        routes.post("/runs/{id}/cancel", Role.ANALYST, pages::cancel);
        routes.post("/runs/{id}/delete", Role.ANALYST, pages::delete);
    }

    /** Answers an address that has the run's {@code id} and the file's {@code name}. */
    public static void download(Visit visit, Runs runs) throws IOException {
        String name = visit.http().pathParam("name");
        String type = name.endsWith(".html")
                ? "text/html; charset=utf-8"
                : name.endsWith(".json")
                        ? "application/json"
                        : "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        visit.download(name, type, runs.file(runs.find(visit.http().pathParam("id"), visit.user()), name));
    }

    /** The run that the address names, for somebody who is about to cancel or delete it. */
    public static Run toChange(Visit visit, Runs runs) {
        Runs.requireKeeper(visit.user());
        return runs.find(visit.http().pathParam("id"), visit.user());
    }

    private Run run(Visit visit) {
        return runs.find(visit.http().pathParam("id"), visit.user());
    }

    /** The runs of a study that has been removed can still be seen. */
    private List<Run> ofStudy(Visit visit) {
        String study = visit.query("study");
        List<Run> own = runs.of(study).stream()
                .filter(run -> run.isOpenTo(visit.user()))
                .toList();
        if (own.isEmpty()) {
            office.folder().read(study);
        }
        return own;
    }

    private void start(Visit visit) {
        Run run = runs.start(visit.field("study"), visit.user(), StudyOptions.NONE);
        visit.audit("start run", run.study() + ", run " + run.id());
        visit.redirect(Urls.of(runs.await(run, MOMENT).url(), "analysis", visit.field("analysis")));
    }

    private void latest(Visit visit) throws IOException {
        String study = visit.query("study");
        List<Run> own = ofStudy(visit);
        if (own.isEmpty()) {
            visit.page(
                    Section.STUDIES,
                    "Results of " + study,
                    StudyHeading.of(visit, study, visit.query("analysis"), "Results"),
                    Ui.empty(
                            "No results yet",
                            Runs.mayStart(visit.user())
                                    ? "Press Run, and this page will show the answers and their charts, with the report and the workbook to download."
                                    : "They will be here once an analyst has run the study."));
        } else {
            new RunPage(
                            visit,
                            runs,
                            own.stream()
                                    .filter(run -> run.state() == Run.State.FINISHED && run.isAsWritten())
                                    .findFirst()
                                    .orElse(own.get(0)))
                    .show();
        }
    }

    private void compare(Visit visit) throws IOException {
        List<Run> pair = visit.http().queryParams("run").stream()
                .distinct()
                .map(id -> runs.find(id, visit.user()))
                .sorted(Comparator.comparing(run -> run.status().queued()))
                .toList();
        if (pair.size() != 2 || pair.stream().anyMatch(run -> run.state() != Run.State.FINISHED)) {
            throw new Refusal(400, "A comparison takes two finished runs. Go back, and tick two.");
        }
        new ComparisonPage(visit, runs, pair.get(0), pair.get(1)).show();
    }

    private void cancel(Visit visit) {
        Run run = toChange(visit, runs);
        if (runs.cancel(run.id())) {
            visit.audit("cancel run", run.study() + ", run " + run.id());
        }
        visit.redirect(run.url());
    }

    private void delete(Visit visit) throws IOException {
        Run run = toChange(visit, runs);
        runs.delete(run);
        visit.audit("delete run", run.study() + ", run " + run.id());
        visit.redirect(
                runs.of(run.study()).isEmpty() && !office.folder().studies().contains(run.study())
                        ? "/studies"
                        : Urls.of("/runs", "study", run.study()),
                "The run of " + RunWords.when(run) + " was deleted.");
    }
}
