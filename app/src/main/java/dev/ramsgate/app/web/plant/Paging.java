package dev.ramsgate.app.web.plant;

import static j2html.TagCreator.iff;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.study.report.Digits;
import j2html.tags.DomContent;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One page of a long list. Pages are counted from 1. */
record Paging(int page, int size, int total) {
    /** A page that does not exist is taken as the nearest that does. */
    static Paging of(String wanted, int size, int total) {
        int page = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 1;
        return new Paging(Math.max(1, Math.min(page, (total + size - 1) / size)), size, total);
    }

    private int first() {
        return (page - 1) * size;
    }

    private int end() {
        return Math.min(total, page * size);
    }

    <T> List<T> of(List<T> all) {
        return all.subList(first(), end());
    }

    <T> List<T> fromTheEndOf(List<T> all) {
        return IntStream.range(first(), end())
                .mapToObj(back -> all.get(total - 1 - back))
                .toList();
    }

    DomContent links(IntFunction<String> address) {
        return total <= size
                ? text("")
                : nav(
                                span(Digits.places(first() + 1, 0) + " to " + Digits.places(end(), 0) + " of "
                                                + Digits.places(total, 0))
                                        .withClass("soft"),
                                iff(page > 1, Ui.link(address.apply(page - 1), "Previous")),
                                iff(end() < total, Ui.link(address.apply(page + 1), "Next")))
                        .withClass("paging")
                        .attr("aria-label", "Pages");
    }
}
