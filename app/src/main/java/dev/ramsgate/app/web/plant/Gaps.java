package dev.ramsgate.app.web.plant;

import static j2html.TagCreator.a;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Matching;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.study.kinds.plant.Dates;
import j2html.tags.DomContent;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns where what is missing from the records would be taken for good news. */
final class Gaps {
    private static final double DAY = 86_400;

    /** Longer than the wait for a monthly export. */
    private static final double LONGEST_SILENCE = 45 * DAY;

    private Gaps() {}

    /** Periods with no end run to the latest record, so one new event lengthens them all. */
    static DomContent sinceTheLastRecord(Plant plant) {
        double last = plant.lastRecord();
        boolean open = plant.tags().stream()
                .anyMatch(tag -> !tag.isFromEvents() && !tag.entry().has(Field.UNTIL));
        return open && Instant.now().getEpochSecond() - last > LONGEST_SILENCE
                ? Ui.message(
                        Ui.Tone.CAUTION,
                        strong("The records end on " + Dates.day(last) + ". "),
                        text(
                                "An event after that makes the time between count as free of failures, for every tag that is still watched, and so lowers their rates. "),
                        a("Import those months").withHref(ImportPages.START),
                        text(" as well."))
                : text("");
    }

    /** It is said only if a column of dates goes unused, since many exports have no such thing. */
    static DomContent downtime(Source source) {
        Matching matching = new Matching(source);
        if (source.target() != PlantTable.EVENTS
                || Stream.of(Field.END.key(), "duration")
                        .anyMatch(name -> !matching.columnsOf(name).isEmpty())) {
            return text("");
        }
        List<String> ours = Matching.names(PlantTable.EVENTS);
        List<String> spare = source.table().columns().stream()
                .filter(column -> !ours.contains(matching.nameOf(column))
                        && !matching.nameOf(column).equals(Matching.LEFT_OUT)
                        && holdsDates(source.table(), column))
                .map(column -> "\"" + column.header() + "\"")
                .toList();
        return spare.isEmpty()
                ? text("")
                : Ui.message(
                        Ui.Tone.CAUTION,
                        text("No column is read as End, so these events will have no downtime or repair time. If "
                                + String.join(" or ", spare)
                                + " says when the item was back in service, read it as End."));
    }

    private static boolean holdsDates(Table table, Column column) {
        return IntStream.range(0, Math.min(table.size(), 100))
                .mapToObj(column::text)
                .anyMatch(
                        cell -> cell.matches("(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./-]\\d\\d?[./-](\\d\\d){1,2})([ T].*)?"));
    }
}
