package dev.ramsgate.app.web.runs;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.p;
import static j2html.TagCreator.progress;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import dev.ramsgate.app.web.frame.Fault;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.studies.StudyHeading;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.report.Digits;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run: its progress, its problems or its results. */
record RunPage(Visit visit, Runs runs, Run run) {
    private static final List<String> USUAL_FILES = List.of("report.html", "results.xlsx", "results.json");

    void show() throws IOException {
        DomContent content = switch (run.state()) {
            case QUEUED, RUNNING -> inHand();
            case FINISHED -> results();
            case FAILED ->
                Ui.card(
                        "The study could not be run",
                        Ui.message(Ui.Tone.BAD, ul(each(run.problems().stream().map(this::problem)))),
                        p("Put these right, and run it again.").withClass("soft"));
            case CANCELLED ->
                Ui.empty(
                        "This run was cancelled",
                        "It was stopped before it had any results. Earlier runs are as they were.");
        };
        String analysis = visit.query("analysis");
        visit.using("results.css")
                .page(
                        Section.STUDIES,
                        "Results of " + run.study(),
                        StudyHeading.of(visit, run.study(), analysis, "Results"),
                        bar(),
                        content);
    }

    private List<Run> siblings() {
        return runs.of(run.study()).stream()
                .filter(other -> other.isOpenTo(visit.user()))
                .toList();
    }

    private DomContent bar() {
        String took = run.state() == Run.State.FINISHED ? ", in " + RunWords.took(run) : "";
        List<Run> siblings = siblings();
        Optional<Run> before = siblings.stream()
                .filter(other -> run.state() == Run.State.FINISHED
                        && other.state() == Run.State.FINISHED
                        && other.status().queued().isBefore(run.status().queued()))
                .findFirst();
        return div(
                        p(
                                span(RunWords.heading(run) + took).withClass("soft"),
                                a("All runs (" + siblings.size() + ")")
                                        .withHref(Urls.of("/runs", "study", run.study())),
                                each(before.stream()
                                        .map(other -> a("Compare with the one before")
                                                .withHref(Urls.of(
                                                        "/runs/compare", "run", other.id(), "run", run.id()))))),
                        iff(
                                run.state() == Run.State.FINISHED,
                                div(
                                                Ui.link(file("report.html"), "Download report"),
                                                Ui.link(file("results.xlsx"), "Workbook"),
                                                Ui.link(file("results.json"), "JSON"))
                                        .withClass("actions")))
                .withClass("run-bar");
    }

    private String file(String name) {
        return run.url() + "/files/" + name;
    }

    private DomContent inHand() {
        visit.using("run-progress.js");
        return div(Ui.card(
                        "Running",
                        progress()
                                .attr("max", 1)
                                .condAttr(
                                        run.status().progress() > 0,
                                        "value",
                                        String.valueOf(run.status().progress()))
                                .attr("aria-label", "Progress"),
                        p(RunWords.doing(run)).withId("doing"),
                        p("You can leave this page. The run goes on, and its results are kept.")
                                .withClass("soft"),
                        iff(Runs.mayStart(visit.user()), Ui.post(visit, run.url() + "/cancel", button("Cancel")))))
                .withData("progress", run.url() + "/progress");
    }

    private DomContent problem(Fault.Located problem) {
        String place = new Place(problem.source(), problem.line()).toString();
        return li(
                strong(
                        problem.source().equals(run.study())
                                ? a(place).withHref(Urls.of(
                                        "/studies/text",
                                        "study",
                                        run.study(),
                                        "line",
                                        problem.line() == 0 ? "" : problem.line()))
                                : text(place)),
                text(": " + problem.message()));
    }

    private DomContent results() throws IOException {
        String wanted = visit.query("analysis");
        Findings.Answer shown =
                run.findings().analysis(wanted).orElse(run.analyses().get(0));
        List<String> others = run.findings().files().stream()
                .filter(name -> !USUAL_FILES.contains(name))
                .toList();
        return each(
                each(cautions().stream().map(caution -> Ui.message(Ui.Tone.CAUTION, caution))),
                iff(
                        !wanted.isEmpty() && !wanted.equals(shown.name()),
                        Ui.message(Ui.Tone.PLAIN, text("This run has no analysis named \"" + wanted + "\"."))),
                iff(
                        run.analyses().size() > 1,
                        nav(each(run.analyses().stream().map(answer -> choice(answer, answer.equals(shown)))))
                                .withClass("analyses")
                                .attr("aria-label", "Analyses")),
                Drawn.report(visit, runs.kept(run, Archive.view(run.analyses().indexOf(shown)))),
                iff(
                        !others.isEmpty(),
                        Ui.card(
                                "Worksheets",
                                div(each(others.stream().map(name -> Ui.link(file(name), name))))
                                        .withClass("actions"))),
                Ui.card(
                        "Inputs",
                        Ui.grid(
                                List.of("What was read", "SHA-256"),
                                run.findings().inputs(),
                                input -> List.of(text(input.path()), code(input.sha256()))),
                        p("Calculated by Ramsgate " + run.findings().version()
                                        + ". Every table is in the workbook, at full precision.")
                                .withClass("soft after")));
    }

    private DomContent choice(Findings.Answer answer, boolean current) {
        return a(
                        strong(answer.title()),
                        small(answer.kind()
                                + (answer.warnings() == 0
                                        ? ""
                                        : ", " + Digits.counted(answer.warnings(), "warning", "warnings"))),
                        RunWords.verdict(answer))
                .withHref(Urls.of(run.url(), "analysis", answer.name()))
                .condAttr(current, "aria-current", "page");
    }

    /** The reasons not to take these figures as the study's present ones. */
    private List<DomContent> cautions() {
        List<DomContent> cautions = new ArrayList<>();
        if (!run.isAsWritten()) {
            cautions.add(
                    text("This is not the study as it is written. It was run with: " + RunWords.changes(run) + "."));
        }
        runs.whyStale(run).ifPresent(why -> cautions.add(text("These results may be out of date. " + why)));
        siblings().stream()
                .filter(other -> other.isAsWritten()
                        && other.state() != Run.State.CANCELLED
                        && other.status().queued().isAfter(run.status().queued()))
                .findFirst()
                .ifPresent(later -> cautions.add(each(
                        text(
                                later.state() == Run.State.FAILED
                                        ? "A later run failed. "
                                        : later.state().isOver()
                                                ? "There is a later run. "
                                                : "A later run is under way. "),
                        a("Open it").withHref(later.url()))));
        return cautions;
    }
}
