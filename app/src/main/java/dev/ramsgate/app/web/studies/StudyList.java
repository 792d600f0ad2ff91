package dev.ramsgate.app.web.studies;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.data.problem.Problems;
import j2html.tags.DomContent;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Every study in the folder. None is checked, so the page is quick however large their tables are. */
record StudyList(Folder folder, Function<User, List<String>> listed) {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    void show(Visit visit) {
        List<String> studies = listed.apply(visit.user());
        DomContent create =
                StudyPages.mayEdit(visit) ? Ui.link("/studies/new", "New study").withClass("button primary") : text("");
        visit.using("studies.css")
                .page(
                        Section.STUDIES,
                        "Studies",
                        Ui.heading(
                                "Studies",
                                "Each is a file in the folder, so the browser, the command line and git see the same.",
                                studies.isEmpty() ? text("") : create),
                        studies.isEmpty()
                                ? Ui.empty(
                                        "No studies yet",
                                        "A study holds one or more analyses, such as a Weibull fit and the plant model that uses it. A new one starts from a small example that runs.",
                                        create)
                                : Ui.card(
                                        "",
                                        Ui.grid(
                                                List.of("Study", "Analyses", "#Changed", "#"),
                                                studies,
                                                study -> row(visit, study))));
    }

    private List<DomContent> row(Visit visit, String study) {
        Optional<Outline> outline = new Problems()
                .attempt(() -> Outline.of(study, folder.read(study).text()));
        String title = outline.map(found -> Outline.word(found.root(), "title"))
                .filter(words -> !words.isBlank())
                .orElse(study);
        String results = Urls.of("/runs/latest", "study", study);
        return List.of(
                each(
                        a(strong(title))
                                .withHref(
                                        StudyPages.mayRead(visit) ? Urls.of("/studies/edit", "study", study) : results),
                        div(study).withClass("soft")),
                outline.map(StudyList::kinds).orElse(Ui.badge(Ui.Tone.BAD, "Cannot be read")),
                text(MINUTE.format(
                        Instant.ofEpochMilli(folder.path(study).toFile().lastModified())
                                .atZone(ZoneId.systemDefault()))),
                a("Results").withHref(results).attr("aria-label", "Results of " + title));
    }

    private static DomContent kinds(Outline outline) {
        Map<String, Long> counts = outline.names().stream()
                .collect(Collectors.groupingBy(
                        name -> Outline.word(outline.analysis(name), "kind"),
                        LinkedHashMap::new,
                        Collectors.counting()));
        return div(each(counts.entrySet().stream()
                        .map(kind -> Ui.badge(
                                Ui.Tone.PLAIN, kind.getKey() + (kind.getValue() == 1 ? "" : " × " + kind.getValue())))))
                .withClass("actions");
    }
}
