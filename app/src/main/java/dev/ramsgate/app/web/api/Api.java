package dev.ramsgate.app.web.api;

import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.runs.Run;
import dev.ramsgate.app.web.runs.RunPages;
import dev.ramsgate.app.web.runs.Runs;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Studies, runs and results for scripts. Every address under /api/v1 must stand in openapi.json, as a test checks. */
public final class Api {
    private static final String RUNS = "/api/v1/runs";
    private static final int USUAL_RUNS = 100;
    private static final int MOST_RUNS = 10_000;
    /** Each holds one of the server's threads, which the pages need too. */
    private static final int MOST_WAITING = 32;

    private record Listed(
            String name,
            @Nullable String latestRun,
            @Nullable String stale) {}

    private final Runs runs;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    private Api(Runs runs) {
        this.runs = runs;
    }

    public static void addTo(Routes routes, Runs runs) {
        Api api = new Api(runs);
        routes.get("/api/v1/openapi.json", Role.ANYONE, Api::describe);
        routes.get("/api/v1/studies", Role.VIEWER, api::studies);
        routes.get(RUNS, Role.VIEWER, api::list);
        routes.post(RUNS, Role.ANALYST, api::start);
        routes.get(
                RUNS + "/{id}",
                Role.VIEWER,
                visit -> visit.json(
                        RunDocument.of(api.await(api.run(visit), RunRequest.patience(visit.query("wait"))))));
        routes.post(RUNS + "/{id}/cancel", Role.ANALYST, api::cancel);
        routes.post(RUNS + "/{id}/delete", Role.ANALYST, api::delete);
        routes.get(
                RUNS + "/{id}/results",
                Role.VIEWER,
                visit -> visit.http().contentType("application/json").result(runs.results(api.run(visit))));
        routes.get(RUNS + "/{id}/files/{name}", Role.VIEWER, visit -> RunPages.download(visit, runs));
    }

    private static void describe(Visit visit) throws IOException {
        try (InputStream document = Objects.requireNonNull(Api.class.getResourceAsStream("openapi.json"))) {
            visit.http().contentType("application/json").result(document.readAllBytes());
        }
    }

    private Run run(Visit visit) {
        return runs.find(visit.http().pathParam("id"), visit.user());
    }

    private void studies(Visit visit) {
        visit.json(Map.of(
                "studies",
                runs.studiesFor(visit.user()).stream()
                        .map(name -> {
                            Optional<Run> latest = runs.latest(name).filter(run -> run.isOpenTo(visit.user()));
                            return new Listed(
                                    name,
                                    latest.map(Run::id).orElse(null),
                                    latest.flatMap(runs::whyStale).orElse(null));
                        })
                        .toList()));
    }

    private void list(Visit visit) {
        String study = visit.query("study");
        visit.json(Map.of(
                "runs",
                (study.isEmpty() ? runs.all() : runs.of(study))
                        .stream()
                                .filter(run -> run.isOpenTo(visit.user()))
                                .limit(RunRequest.whole("limit", visit.query("limit"), USUAL_RUNS, MOST_RUNS))
                                .map(RunDocument::of)
                                .toList()));
    }

    private void start(Visit visit) {
        RunRequest request = RunRequest.read(visit.http().bodyAsBytes());
        Run started = runs.start(request.study(), visit.user(), request.options());
        visit.audit("start run", started.study() + ", run " + started.id());
        Run run = await(started, request.patience());
        visit.http().status(run.state().isOver() ? 201 : 202).header("Location", RUNS + "/" + run.id());
        visit.json(RunDocument.of(run));
    }

    private Run await(Run run, Duration patience) {
        if (patience.isZero() || !waiting.tryAcquire()) {
            return run;
        }
        try {
            return runs.await(run, patience);
        } finally {
            waiting.release();
        }
    }

    private void cancel(Visit visit) {
        Run run = RunPages.toChange(visit, runs);
        if (runs.cancel(run.id())) {
            visit.audit("cancel run", run.study() + ", run " + run.id());
        }
        visit.json(RunDocument.of(run(visit)));
    }

    private void delete(Visit visit) throws IOException {
        Run run = RunPages.toChange(visit, runs);
        runs.delete(run);
        visit.audit("delete run", run.study() + ", run " + run.id());
        visit.http().status(204);
    }
}
