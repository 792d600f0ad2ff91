package dev.ramsgate.app.web.home;

import static j2html.TagCreator.a;
import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.app.web.home.LiveBarriers.Board;
import dev.ramsgate.app.web.home.LiveBarriers.Result;
import dev.ramsgate.app.web.runs.Drawn;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.function.FunctionView;
import dev.ramsgate.study.report.Dashboard;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The barrier dashboard. */
record BarrierPages(Office office, LiveBarriers live) {
    static final String ALL = "/barriers";
    static final String FUNCTION = "/barriers/function";

    private static final int TILES_AT_HOME = 4;
    private static final int NOTES_ON_A_TILE = 2;

    static DomContent waiting(String words) {
        return div(Ui.message(Ui.Tone.PLAIN, text(words + " This page will follow.")))
                .withData("refresh", "");
    }

    static DomContent tagLink(String tag) {
        return a(tag).withHref(Urls.ofTag(tag)).withClass("unbroken");
    }

    List<Board> boards(Visit visit, List<String> studies) {
        return studies.stream()
                .flatMap(study -> live.in(study).stream())
                .map(source -> live.board(source, isToday(visit)))
                .filter(board -> !board.isVoid())
                .toList();
    }

    /** Why what is summed over these must not be taken for the whole plant today. */
    static Optional<String> caveat(List<Board> boards) {
        if (boards.stream().anyMatch(board -> board.result() == null && !board.refreshing())) {
            return Optional.of("incomplete: some barriers cannot be shown");
        }
        if (boards.stream().anyMatch(board -> board.result() == null)) {
            return Optional.of("incomplete while the barriers are worked out");
        }
        if (boards.stream().anyMatch(Board::refreshing)) {
            return Optional.of("out of date, and being worked out again");
        }
        return boards.stream()
                .flatMap(board -> Stream.ofNullable(board.result()))
                .filter(result -> !result.present())
                .map(BarrierPages::day)
                .min(Comparator.naturalOrder())
                .map(day -> "as things stood on " + day);
    }

    private static boolean isToday(Visit visit) {
        return visit.query("date").equals("today");
    }

    DomContent card(Visit visit, List<Board> boards) {
        return boards.isEmpty()
                ? Ui.card(
                        "Barriers",
                        p(
                                        text("A study with a "),
                                        code("barrier-status"),
                                        text(
                                                " analysis puts its safety functions here, and keeps them in step with the proof tests. "),
                                        a("See the FPSO example.").withHref(Examples.PATH))
                                .withClass("soft"))
                : each(boards, board -> tiles(visit, board, TILES_AT_HOME));
    }

    void all(Visit visit) {
        List<Board> boards = boards(visit, ownStudies());
        visit.using("home.css", "home.js")
                .page(
                        Section.HOME,
                        "Barriers",
                        Ui.crumbs("/", "Home"),
                        Ui.heading("Barriers", "Each safety function against its records, worst first."),
                        boards.isEmpty()
                                ? card(visit, boards)
                                : each(
                                        boards,
                                        board -> each(tiles(visit, board, TILES_AT_HOME * 2), table(visit, board))),
                        overdue().card(boards, office.plant().records(), Integer.MAX_VALUE));
    }

    private List<String> ownStudies() {
        if (office.plant()
                .records()
                .filter(plant -> plant.subscribers().isPool())
                .isPresent()) {
            throw new Refusal(403, "A pool gives no figures by tag.");
        }
        return office.folder().studies();
    }

    void function(Visit visit) {
        Board board = boards(
                        visit,
                        ownStudies().stream()
                                .filter(visit.query("study")::equals)
                                .toList())
                .stream()
                .filter(one -> one.source().analysis().equals(visit.query("analysis")))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("such barrier status"));
        visit.using("home.css", "home.js");
        if (board.result() == null) {
            visit.page(Section.HOME, "Barriers", Ui.crumbs("/", "Home"), notes(visit, board));
        } else {
            new FunctionPage(visit, office, board.source().study(), board.result(), visit.query("function"))
                    .show(notes(visit, board));
        }
    }

    private DomContent notes(Visit visit, Board board) {
        Result result = board.result();
        return each(
                iff(
                        board.refreshing(),
                        waiting(
                                result == null
                                        ? "The barriers are being worked out."
                                        : "These figures are out of date, and are being worked out again.")),
                iff(
                        !board.problems().isEmpty(),
                        p(
                                text("The barriers cannot be shown until the study is mended. "),
                                a("Open " + board.source().study())
                                        .withHref(Urls.of(
                                                "/studies/text",
                                                "study",
                                                board.source().study())))),
                Ui.problems(board.problems()),
                result == null || result.ahead().isEmpty()
                        ? text("")
                        : Ui.message(
                                Ui.Tone.CAUTION,
                                text("Records of " + Words.listed(result.ahead())
                                        + " are dated after this machine's clock, and are left out until then."
                                        + " If the plant is in another time zone, start the workbench in that one.")),
                result == null || result.present()
                        ? text("")
                        : Ui.message(
                                Ui.Tone.CAUTION,
                                text("The records end long ago, so this is how things stood on " + day(result) + ". "),
                                a("Show today")
                                        .withHref(Urls.of(
                                                visit.http().path().equals(FUNCTION)
                                                        ? ALL
                                                        : visit.http().path(),
                                                "date",
                                                "today"))));
    }

    /** For the present it has the time too, since a page may be left open. */
    static String day(Result result) {
        String asOf = result.output().asOf();
        return asOf.substring(0, Math.min(asOf.length(), result.present() ? 16 : 10));
    }

    private DomContent tiles(Visit visit, Board board, int most) {
        Result result = board.result();
        if (result == null) {
            return Ui.card("Barriers", notes(visit, board));
        }
        List<Dashboard.Tile> tiles = result.dashboard().tiles();
        return Ui.card(
                "Barriers on " + day(result),
                notes(visit, board),
                div(each(tiles.stream().limit(most).map(tile -> tile(tile, url(visit, board, tile.name())))))
                        .withClass("barriers"),
                beyond(tiles.stream()
                        .skip(most)
                        .filter(tile -> tile.verdict() != View.Verdict.MET)
                        .toList()),
                result.warnings().isEmpty()
                        ? text("")
                        : details(
                                        summary(Digits.counted(result.warnings().size(), "warning", "warnings")),
                                        ul(each(result.warnings(), warning -> li(warning.message()))))
                                .withClass("more"),
                p(
                                a("All barriers").withHref(Urls.of(ALL, "date", visit.query("date"))),
                                text(" · "),
                                a(board.source().study())
                                        .withHref(Urls.of(
                                                "/runs/latest",
                                                "study",
                                                board.source().study())))
                        .withClass("more"));
    }

    /** What needs attention must not vanish for want of room. */
    private static DomContent beyond(List<Dashboard.Tile> unsound) {
        return unsound.isEmpty()
                ? text("")
                : Ui.message(
                        Ui.Tone.CAUTION,
                        text("Also not sound: "
                                + Words.listed(unsound.stream()
                                        .map(tile -> tile.name() + " (" + Text.fold(tile.status()) + ")")
                                        .toList())
                                + "."));
    }

    private static String url(Visit visit, Board board, String name) {
        return Objects.requireNonNull(board.result()).functions().containsKey(name)
                ? Urls.of(
                        FUNCTION,
                        "study",
                        board.source().study(),
                        "analysis",
                        board.source().analysis(),
                        "function",
                        name,
                        "date",
                        visit.query("date"))
                : Urls.of(ALL, "date", visit.query("date")) + "#scenarios";
    }

    private DomContent table(Visit visit, Board board) {
        Result result = board.result();
        if (result == null) {
            return text("");
        }
        double yearly = UnitOfTime.YEARS.convert(1, result.unit());
        return each(
                Ui.card(
                        "Functions",
                        Ui.grid(
                                List.of(
                                        "Function",
                                        "Status",
                                        "#Design",
                                        "#Achieved",
                                        "#Today",
                                        "#Limit",
                                        "#Chance it is met"),
                                result.output().functions().entrySet(),
                                one -> List.of(
                                        a(one.getKey()).withHref(url(visit, board, one.getKey())),
                                        FunctionPage.badge(one.getValue().status()),
                                        number(one.getValue().design()),
                                        number(one.getValue().achieved()),
                                        number(one.getValue().today()),
                                        number(one.getValue().limit()),
                                        text(FunctionView.chance(one.getValue().chance())
                                                .text())))),
                iff(
                        !result.output().scenarios().isEmpty(),
                        div(Ui.card(
                                        "Scenarios",
                                        Ui.grid(
                                                List.of(
                                                        "Scenario",
                                                        "Verdict",
                                                        "#Achieved",
                                                        "#Today",
                                                        "#Limit",
                                                        "Unit",
                                                        "Weakened by"),
                                                result.output().scenarios(),
                                                one -> List.of(
                                                        a(one.scenario()
                                                                        + (one.consequence()
                                                                                        .equals(one.scenario())
                                                                                ? ""
                                                                                : ": " + one.consequence()))
                                                                .withHref(Urls.of(
                                                                        "/runs/latest",
                                                                        "study",
                                                                        board.source()
                                                                                .study(),
                                                                        "analysis",
                                                                        one.analysis())),
                                                        one.tolerable() == null
                                                                ? Ui.badge(Ui.Tone.PLAIN, "No criterion")
                                                                : one.tolerable()
                                                                        ? Ui.badge(Ui.Tone.GOOD, "Tolerable")
                                                                        : Ui.badge(Ui.Tone.BAD, "Intolerable"),
                                                        number(one.achieved() * (one.frequency() ? yearly : 1)),
                                                        number(one.today() * (one.frequency() ? yearly : 1)),
                                                        number(one.limit() * (one.frequency() ? yearly : 1)),
                                                        text(one.frequency() ? "/year" : "probability"),
                                                        text(String.join("; ", one.weakened()))))))
                                .withId("scenarios")));
    }

    static DomContent number(double value) {
        return text(Digits.significant(value, 3));
    }

    Overdue overdue() {
        return new Overdue(office, live);
    }

    private static DomContent tile(Dashboard.Tile tile, String url) {
        return Drawn.tile(tile.withFirstNotes(NOTES_ON_A_TILE), url);
    }
}
