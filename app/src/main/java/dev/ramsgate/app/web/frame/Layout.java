package dev.ramsgate.app.web.frame;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.each;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.p;
import static j2html.TagCreator.script;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;

import dev.ramsgate.study.report.Words;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;

/** What stands around every page. */
record Layout(Visit visit, Office office, Section current, String heading, String notice, Set<String> assets) {
    String around(DomContent... content) {
        return "<!DOCTYPE html>\n"
                + html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                        meta().withName("csrf").withContent(visit.token()),
                                        title(heading + " · Ramsgate"),
                                        link().withRel("icon").withHref("/assets/icon.svg"),
                                        each(Stream.concat(Stream.of("workbench.css", "workbench.js"), assets.stream())
                                                .map(Layout::asset))),
                                body(
                                        a("Skip to the content")
                                                .withHref("#content")
                                                .withClass("skip"),
                                        sideBar(),
                                        main(
                                                        iff(
                                                                !notice.isEmpty(),
                                                                p(notice)
                                                                        .withClass("notice")
                                                                        .attr("role", "status")),
                                                        refreshing(),
                                                        each(content))
                                                .withId("content")))
                        .withLang("en")
                        .render();
    }

    private DomContent refreshing() {
        return (current == Section.HOME || current == Section.EQUIPMENT)
                        && office.plant().isRefreshing()
                ? Ui.message(
                        Ui.Tone.PLAIN,
                        text("The records are refreshing. Until that is done, pages show them as they were."))
                : text("");
    }

    private static DomContent asset(String name) {
        return name.endsWith(".css")
                ? link().withRel("stylesheet").withHref("/assets/" + name)
                : script().withType("module").withSrc("/assets/" + name);
    }

    private DomContent sideBar() {
        User user = visit.user();
        return header(
                        a("Ramsgate").withHref("/").withClass("brand"),
                        iff(user.may(Role.VIEWER), p(office.folder().name()).withClass("folder")),
                        nav(each(Arrays.stream(Section.values())
                                        .filter(section -> section != Section.NONE && user.may(section.role))
                                        .map(section -> a(section.label)
                                                .withHref(section.path)
                                                .condAttr(section == current, "aria-current", "page"))))
                                .attr("aria-label", "Sections"),
                        iff(
                                !user.name().isEmpty(),
                                a(text(user.name()), small(Words.of(user.role())))
                                        .withHref("/account")
                                        .withClass("user")))
                .withClass("side");
    }
}
