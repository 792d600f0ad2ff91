package dev.ramsgate.app.web.runs;

import static j2html.TagCreator.a;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.studies.StudyHeading;
import dev.ramsgate.study.report.Digits;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two finished runs side by side: their answers, their headline figures, and what they read. */
record ComparisonPage(Visit visit, Runs runs, Run earlier, Run later) {
    private static final int MOST_LINES = 80;

    void show() throws IOException {
        visit.using("results.css")
                .page(
                        Section.STUDIES,
                        "Two runs of " + later.study(),
                        StudyHeading.of(visit, later.study(), "", "Results"),
                        div(
                                        p(text("Earlier: "), link(earlier)),
                                        p(text("Later: "), link(later)),
                                        a("All runs").withHref(Urls.of("/runs", "study", later.study())))
                                .withClass("run-bar"),
                        inputs(),
                        each(either(later.analyses(), earlier.analyses(), Findings.Answer::name).stream()
                                .map(this::analysis)),
                        p("Changes are worked out before rounding. In a simulation, a change within the figures' own bounds may be chance.")
                                .withClass("soft"));
    }

    private static DomContent link(Run run) {
        return a(RunWords.heading(run)).withHref(run.url());
    }

    private static <T> List<String> either(List<T> first, List<T> second, Function<T, String> name) {
        return Stream.concat(first.stream(), second.stream())
                .map(name)
                .distinct()
                .toList();
    }

    private DomContent analysis(String name) {
        Optional<Findings.Answer> before = earlier.findings().analysis(name);
        Optional<Findings.Answer> after = later.findings().analysis(name);
        Map<String, Findings.Figure> old = figures(before);
        Map<String, Findings.Figure> now = figures(after);
        boolean sameUnit = earlier.findings().unit().equals(later.findings().unit());
        List<List<DomContent>> rows = new ArrayList<>();
        rows.add(List.of(text("Answer"), answer(before), answer(after), text("")));
        for (String key : either(List.copyOf(now.keySet()), List.copyOf(old.keySet()), label -> label)) {
            Findings.Figure first = old.get(key);
            Findings.Figure second = now.get(key);
            rows.add(List.of(
                    text(key),
                    figure(first),
                    figure(second),
                    text(first == null || second == null ? "" : Difference.of(first, second, sameUnit))));
        }
        return Ui.card(
                after.or(() -> before).orElseThrow().title(),
                div(Ui.grid(List.of("Figure", "Earlier", "Later", "#Change"), rows, row -> row))
                        .withClass("compared"));
    }

    /** By label. One that is repeated gets a number. */
    private static Map<String, Findings.Figure> figures(Optional<Findings.Answer> answer) {
        Map<String, Findings.Figure> figures = new LinkedHashMap<>();
        for (Findings.Figure figure : answer.map(Findings.Answer::figures).orElse(List.of())) {
            String key = figure.label();
            for (int copy = 2; figures.containsKey(key); copy++) {
                key = figure.label() + " (" + copy + ")";
            }
            figures.put(key, figure);
        }
        return figures;
    }

    private static DomContent answer(Optional<Findings.Answer> answer) {
        return answer.<DomContent>map(given -> each(RunWords.verdict(given), text(" " + given.answer())))
                .orElse(span("Not in this run").withClass("soft"));
    }

    private static DomContent figure(Findings.@Nullable Figure figure) {
        return figure == null
                ? text("–")
                : each(strong(figure.text()), small(figure.note()).withClass("under"));
    }

    private DomContent inputs() throws IOException {
        List<String> differences = new ArrayList<>();
        for (String path : either(later.findings().inputs(), earlier.findings().inputs(), Findings.Input::path)) {
            String before = hash(earlier, path);
            String after = hash(later, path);
            if (!before.equals(after)) {
                differences.add(path
                        + (before.isEmpty()
                                ? " was read by the later run only."
                                : after.isEmpty() ? " was read by the earlier run only." : " has changed."));
            }
        }
        if (!earlier.options().equals(later.options())) {
            differences.add("The earlier was run " + manner(earlier) + ", and the later " + manner(later) + ".");
        }
        if (!earlier.findings().version().equals(later.findings().version())) {
            differences.add("Ramsgate went from version " + earlier.findings().version() + " to "
                    + later.findings().version() + ".");
        }
        List<Difference.Line> lines = !visit.user().subscriber().isEmpty()
                ? List.of()
                : Difference.of(
                        runs.kept(earlier, Archive.STUDY).lines().toList(),
                        runs.kept(later, Archive.STUDY).lines().toList());
        return Ui.card(
                "What differs in the inputs",
                differences.isEmpty()
                        ? p("Nothing. Both runs read the same study and the same data.")
                        : ul(each(differences.stream().map(difference -> li(difference))))
                                .withClass("differences"),
                iff(
                        !lines.isEmpty(),
                        div(Ui.grid(
                                        List.of("In the study", "#Line", "Text"),
                                        lines.subList(0, Math.min(lines.size(), MOST_LINES)),
                                        line -> List.of(
                                                text(line.added() ? "Added" : "Removed"),
                                                text(String.valueOf(line.number())),
                                                code(line.text()).withClass(line.added() ? "added" : "removed"))))
                                .withClass("lines")),
                iff(
                        lines.size() > MOST_LINES,
                        p("These are the first " + MOST_LINES + " of " + Digits.counted(lines.size(), "line", "lines")
                                        + " that differ.")
                                .withClass("soft after")));
    }

    private static String hash(Run run, String path) {
        return run.findings().inputs().stream()
                .filter(input -> input.path().equals(path))
                // A file that was imported again under another mapping has the same hash, and gives other records.
                .map(input -> input.sha256() + Objects.requireNonNullElse(input.batches(), ""))
                .findFirst()
                .orElse("");
    }

    private static String manner(Run run) {
        return run.isAsWritten() ? "as written" : "with " + RunWords.changes(run);
    }
}
