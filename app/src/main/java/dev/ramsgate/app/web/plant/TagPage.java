package dev.ramsgate.app.web.plant;

import static j2html.TagCreator.a;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Ui.Tone;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import j2html.tags.DomContent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that is recorded of one tag. */
final class TagPage {
    private static final int PAGE = 25;
    private static final int MOST_SUBORDINATES = 20;
    private static final Set<Field> IN_THE_HEADING = Set.of(Field.TAG, Field.DESCRIPTION, Field.FROM_EVENTS);

    private final Visit visit;
    private final PlantStore store;
    private final Plant plant;
    private final Tag tag;
    private final List<Watch> watches;

    TagPage(Visit visit, PlantStore store) {
        this.visit = visit;
        this.store = store;
        plant = Sight.records(store);
        tag = Sight.tag(plant, visit.user(), visit.query("tag"));
        watches = Population.watchesOf(plant, tag);
    }

    void show() {
        boolean recording = Sight.mayAct(plant, visit.user(), Role.CONTRIBUTOR);
        String description = tag.entry().text(Field.DESCRIPTION);
        visit.page(
                Section.EQUIPMENT,
                tag.name(),
                crumbs(),
                Ui.heading(
                        tag.name(),
                        description.isEmpty()
                                ? Words.capitalised(tag.type().isEmpty() ? "no type is recorded" : tag.type())
                                : description,
                        iff(
                                recording && EventSheet.kinds(plant, tag).contains(EventType.PROOF_TEST),
                                Ui.link(EventPage.url(tag, EventType.PROOF_TEST), "Record a proof test")),
                        iff(recording, Ui.link(EventPage.url(tag, EventType.FAILURE), "Record an event"))),
                recorded(),
                Bypasses.open(visit, tag, recording),
                figures(),
                div(dataSheet(), div(Fits.card(visit, store, plant, tag, !watches.isEmpty()), subordinates()))
                        .withClass("columns"),
                actions(),
                events());
    }

    private DomContent crumbs() {
        String site = tag.named("site", null);
        String unit = tag.named("unit", null);
        List<String> steps = new ArrayList<>(List.of("/equipment", "Equipment"));
        if (!site.isEmpty()) {
            steps.addAll(List.of(Urls.of("/equipment", "site", site), site));
        }
        if (!unit.isEmpty()) {
            steps.addAll(List.of(Urls.of("/equipment", "site", site, "unit", unit), unit));
        }
        tag.parent().ifPresent(parent -> steps.addAll(List.of(Parts.url(parent), parent.name())));
        return Ui.crumbs(steps.toArray(String[]::new));
    }

    /** What the rules made of the event that has just been entered. */
    private DomContent recorded() {
        String id = Text.fold(visit.query("recorded"));
        return each(tag.events().stream()
                .filter(event ->
                        !id.isEmpty() && Text.fold(event.entry().text(Field.ID)).equals(id))
                .map(event -> {
                    boolean counts =
                            watches.stream().anyMatch(watch -> watch.spell().holds(event.start()));
                    Tone tone = Outcomes.tone(event.finding());
                    return Ui.message(
                            tone == Tone.GOOD && counts
                                    ? Tone.GOOD
                                    : tone == Tone.PLAIN && counts ? Tone.PLAIN : Tone.CAUTION,
                            p(Outcomes.sentence(event)),
                            iff(
                                    event.finding().outcome() == Finding.Outcome.UNDETERMINED,
                                    p(
                                            text("To make it count, withdraw "),
                                            batch(event.entry()),
                                            text(" and enter it again with its result."))),
                            iff(
                                    !counts,
                                    p(
                                            "It lies outside the tag's time under surveillance, so rates and fits leave it out. To count it, import the tag with a since and until that cover it.")));
                }));
    }

    private DomContent figures() {
        if (watches.isEmpty()) {
            return Ui.message(
                    Tone.CAUTION,
                    text(
                            "This tag has no time under surveillance, so it is in no figure. Import it with a since, the date from which its records are complete."));
        }
        double watched = watches.stream().mapToDouble(Watch::surveillance).sum();
        double exposure = watches.stream().mapToDouble(Watch::exposure).sum();
        long failures =
                watches.stream().mapToLong(watch -> watch.failures().size()).sum();
        boolean hidden = watches.stream()
                .flatMap(watch -> watch.failures().stream())
                .anyMatch(failure -> Fits.isHidden(plant, failure));
        Optional<Event> test = tag.events().stream()
                .filter(event ->
                        event.type() == EventType.PROOF_TEST && !plant.wasInTheFuture(event.entry(), Field.START))
                .reduce((earlier, later) -> later);
        return div(
                        Ui.figure(
                                "Under surveillance",
                                time(watched),
                                Dates.day(watches.get(0).spell().start()) + " to "
                                        + Dates.day(watches.get(watches.size() - 1)
                                                .spell()
                                                .end())),
                        Ui.figure(
                                "Failures",
                                Digits.places((double) failures, 0),
                                (tag.subordinates().isEmpty() ? "in that time" : "in that time, with its subordinates'")
                                        + (startsWithAFailure() ? ", after the one that starts it" : "")),
                        iff(
                                failures > 0 && !hidden,
                                Ui.figure(
                                        "Time in service per failure",
                                        time(exposure / Math.max(1, failures)),
                                        failures < 5 ? "rough, from so few failures" : "calendar time, less downtime")),
                        downtime(watched - exposure),
                        test.map(last -> Ui.figure(
                                        "Last proof test",
                                        Dates.day(last.start()),
                                        last.finding().outcome().words()))
                                .orElse(text("")))
                .withClass("figure-row");
    }

    /** A failure with no end took an unknown time, which is not the same as none. */
    private DomContent downtime(double seconds) {
        long untimed = watches.stream()
                .flatMap(watch -> watch.failures().stream())
                .filter(failure -> failure.events().stream().allMatch(event -> Double.isNaN(event.end())))
                .count();
        return Ui.figure(
                "Recorded downtime",
                untimed > 0 && seconds <= 0 ? "Not known" : time(seconds),
                untimed > 0
                        ? Digits.counted(untimed, "failure has", "failures have") + " no end"
                        : "planned and unplanned");
    }

    private static String time(double seconds) {
        double hours = seconds / 3600;
        return hours > 2 * 8760 ? Digits.significant(hours / 8760, 3) + " years" : Digits.significant(hours, 3) + " h";
    }

    /** A tag that is known only from its events is watched from the first, which is not counted. */
    private boolean startsWithAFailure() {
        Spell first = watches.get(0).spell();
        return !first.holds(first.start())
                && tag.failures().stream().anyMatch(failure -> failure.start() == first.start());
    }

    private DomContent dataSheet() {
        Spell now = Spell.latest(tag);
        Map<String, DomContent> lines = new LinkedHashMap<>();
        List<Entry> sheet = plant.catalogue().sheet(tag.type(), "inventory");
        Stream.of(
                        PlantTable.EQUIPMENT.fields().stream()
                                .filter(field -> !IN_THE_HEADING.contains(field))
                                .map(Field::key),
                        sheet.stream().map(field -> field.text(Field.FIELD)),
                        tag.entry().attributes().keySet().stream())
                .flatMap(names -> names)
                .forEach(name -> {
                    String value = now.named(Text.key(name));
                    Optional<Entry> field = sheet.stream()
                            .filter(one -> Text.key(one.text(Field.FIELD)).equals(Text.key(name)))
                            .findFirst();
                    if (!value.isEmpty()) {
                        lines.putIfAbsent(
                                Text.key(name),
                                each(
                                        dt(Parts.named(name)),
                                        dd(value
                                                + field.map(one -> " " + one.text(Field.UNIT))
                                                        .orElse("")
                                                        .stripTrailing())));
                    } else if (field.filter(one -> one.is(Field.REQUIRED)).isPresent()) {
                        lines.putIfAbsent(
                                Text.key(name), each(dt(Parts.named(name)), dd(Ui.badge(Tone.CAUTION, "missing"))));
                    }
                });
        return Ui.card(
                "Data sheet",
                dl(each(lines.values().stream())).withClass("sheet"),
                iff(
                        tag.isFromEvents(),
                        p("It was created from its events, and is taken as watched from the first of them to the last.")
                                .withClass("soft")),
                p(text("From "), origin(tag.entry())).withClass("soft"));
    }

    private DomContent subordinates() {
        List<Tag> below = tag.subordinates();
        return below.isEmpty()
                ? text("")
                : Ui.card(
                        "Subordinate systems",
                        Ui.grid(
                                List.of("Tag", "Type", "#Failures"),
                                below.stream().limit(MOST_SUBORDINATES).toList(),
                                one -> List.of(
                                        Parts.linkTo(one),
                                        text(one.type()),
                                        Parts.count(one.failures().size()))),
                        iff(
                                below.size() > MOST_SUBORDINATES,
                                a("All " + below.size()).withHref(Urls.of("/equipment", "parent", tag.name()))));
    }

    /** Its own, and those that answer a report on one of its failures. */
    private DomContent actions() {
        Set<String> reports = tag.failures().stream()
                .flatMap(failure -> failure.report().stream())
                .map(report -> Text.fold(report.text(Field.ID)))
                .collect(Collectors.toSet());
        String name = Text.fold(tag.name());
        List<Entry> actions = plant.subscribers().isPool()
                ? List.of()
                : plant.entries(PlantTable.ACTIONS).stream()
                        .filter(action -> Text.fold(action.text(Field.TAG)).equals(name)
                                || reports.contains(Text.fold(action.text(Field.REPORT))))
                        .toList();
        return actions.isEmpty()
                ? text("")
                : Ui.card("Actions", Ui.grid(List.of("Id", "Action", "Owner", "Due", "Today"), actions, action -> {
                    Standing standing =
                            Standing.of(action, (double) Instant.now().getEpochSecond());
                    return List.of(
                            text(action.text(Field.ID)),
                            text(action.text(Field.ACTION)),
                            text(action.text(Field.OWNER)),
                            Parts.date(action.seconds(Field.DUE)),
                            Ui.badge(
                                    standing == Standing.OVERDUE
                                            ? Tone.BAD
                                            : standing == Standing.DONE ? Tone.GOOD : Tone.PLAIN,
                                    Words.of(standing)));
                }));
    }

    private DomContent events() {
        Paging paging = Paging.of(visit.query("page"), PAGE, tag.events().size());
        return div(Ui.card(
                        "Events",
                        tag.events().isEmpty()
                                ? p("Nothing is recorded of this tag yet.").withClass("soft")
                                : Ui.grid(
                                        List.of("Start", "Event", "Finding", "Details", "From"),
                                        paging.fromTheEndOf(tag.events()),
                                        this::cells),
                        paging.links(page -> Urls.ofTag(tag.name(), "page", page) + "#events")))
                .withId("events");
    }

    private List<DomContent> cells(Event event) {
        Entry entry = event.entry();
        String facts = Stream.concat(
                        Stream.of(Field.COMPONENT, Field.PART, Field.CAUSE, Field.DISPOSITION, Field.COST)
                                .filter(entry::has)
                                .map(field -> field.key() + " " + entry.text(field)),
                        entry.attributes().entrySet().stream()
                                .map(fact -> fact.getKey().replace('_', ' ') + " " + fact.getValue()))
                .collect(Collectors.joining(" · "));
        return List.of(
                each(
                        Parts.date(event.start()),
                        iff(
                                entry.has(Field.END),
                                small("to " + Dates.text(event.end())).withClass("whole"))),
                each(
                        text(event.type().words()),
                        iff(entry.has(Field.ID), small(entry.text(Field.ID)).withClass("whole"))),
                Outcomes.cell(event.finding()),
                each(text(entry.text(Field.DESCRIPTION)), iff(!facts.isEmpty(), small(facts))),
                small(origin(entry)));
    }

    private DomContent origin(Entry entry) {
        return each(text(entry.provenance().place() + ", "), batch(entry));
    }

    private DomContent batch(Entry entry) {
        int batch = entry.provenance().batch();
        return visit.user().may(Role.CONTRIBUTOR)
                ? a("batch " + batch)
                        .withHref(Urls.of("/import/batch", "batch", batch))
                        .withClass("whole")
                : text("batch " + batch);
    }
}
