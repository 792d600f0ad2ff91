package dev.ramsgate.app.web.runs;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.input;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.studies.StudyHeading;
import dev.ramsgate.study.report.Digits;
import j2html.tags.DomContent;
import java.util.List;

/** A study's runs, the newest first, from which two can be picked to compare. */
record HistoryPage(Visit visit, String study, List<Run> runs) {
    private static final int ROWS = 50;

    void show() {
        int first = visit.query("from").matches("\\d{1,9}")
                ? Math.min(runs.size(), Integer.parseInt(visit.query("from")))
                : 0;
        int end = Math.min(runs.size(), first + ROWS);
        visit.using("results.css")
                .page(
                        Section.STUDIES,
                        "Runs of " + study,
                        StudyHeading.of(visit, study, "", "Results"),
                        runs.isEmpty()
                                ? Ui.empty(
                                        "No runs yet",
                                        "Each run of this study is kept here, so that you can go back to its report or compare it with another.")
                                : Ui.card(
                                        "All runs",
                                        Ui.grid(
                                                List.of("Compare", "Started", "State", "Outcome", "#Took", "#"),
                                                runs.subList(first, end),
                                                this::row),
                                        form(
                                                        iff(
                                                                runs.stream()
                                                                                .filter(run -> run.state()
                                                                                        == Run.State.FINISHED)
                                                                                .count()
                                                                        > 1,
                                                                button("Compare the two ticked")),
                                                        iff(
                                                                first > 0,
                                                                a("Newer")
                                                                        .withHref(Urls.of(
                                                                                "/runs",
                                                                                "study",
                                                                                study,
                                                                                "from",
                                                                                Math.max(0, first - ROWS)))),
                                                        iff(
                                                                end < runs.size(),
                                                                a("Older")
                                                                        .withHref(Urls.of(
                                                                                "/runs", "study", study, "from", end))))
                                                .withId("compare")
                                                .withAction("/runs/compare")
                                                .withClass("actions after")));
    }

    private List<DomContent> row(Run run) {
        String when = RunWords.when(run);
        return List.of(
                run.state() == Run.State.FINISHED
                        ? input().withType("checkbox")
                                .withName("run")
                                .withValue(run.id())
                                .attr("form", "compare")
                                .attr("aria-label", "Compare the run of " + when)
                        : text(""),
                each(
                        a(when).withHref(run.url()).withClass("whole-line"),
                        small(run.user()).withClass("under")),
                RunWords.state(run),
                each(
                        outcome(run),
                        iff(
                                !run.isAsWritten(),
                                small("With " + RunWords.changes(run)).withClass("under"))),
                text(RunWords.took(run)),
                run.state().isOver() && Runs.mayStart(visit.user())
                        ? Ui.post(
                                        visit,
                                        run.url() + "/delete",
                                        button("Delete")
                                                .withClass("quiet danger")
                                                .attr("aria-label", "Delete the run of " + when))
                                .withData("confirm", "Delete the run of " + when + ", with its report and workbook?")
                        : text(""));
    }

    private static DomContent outcome(Run run) {
        if (run.state() != Run.State.FINISHED) {
            return text(
                    run.state() == Run.State.FAILED
                            ? Digits.counted(run.problems().size(), "problem", "problems")
                            : run.state().isOver() ? "" : RunWords.doing(run));
        }
        Findings.Answer first = run.analyses().get(0);
        return each(RunWords.verdict(first), text(" " + first.answer()));
    }
}
