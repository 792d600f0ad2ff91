package dev.ramsgate.data.plant.quality;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the tags, their periods and their installations. */
record InventoryChecks(Plant plant, SheetChecks sheets, Consumer<Deviation> found) {
    private static final double DAY = 86_400;

    void check(List<Tag> tags) {
        for (Tag tag : tags) {
            Entry entry = tag.entry();
            Spell now = Spell.latest(tag);
            Stream.of(Field.TYPE, Field.SITE)
                    .filter(field -> now.named(field.key()).isEmpty())
                    .forEach(field -> found.accept(
                            Deviation.of(Check.MISSING_FIELD, entry, field.key(), field.key() + " is empty")));
            if (tag.isFromEvents()) {
                found.accept(Deviation.of(
                        Check.MISSING_FIELD,
                        entry,
                        "since",
                        "since is empty, so the tag is taken as watched from its first event"));
            } else if (tag.periods().isEmpty()) {
                found.accept(
                        Deviation.of(Check.NO_SURVEILLANCE, entry, "", "the tag has no period under surveillance"));
            }
            sheets.check(entry, tag.type(), "inventory", now::named);
            checkPeriods(tag);
            checkSequence(tag.installations(), Field.SERIAL);
        }
        tags.stream()
                .flatMap(tag -> tag.installations().stream())
                .filter(fitted -> fitted.has(Field.SERIAL))
                .sorted(Comparator.comparingDouble(fitted -> fitted.seconds(Field.INSTALLED)))
                .collect(Collectors.groupingBy(
                        fitted -> Text.fold(fitted.text(Field.SERIAL)), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(moves -> checkSequence(moves, Field.TAG));
    }

    private void checkPeriods(Tag tag) {
        List<Entry> periods = tag.periods();
        double covered = Double.NaN;
        for (Entry period : periods) {
            double since = period.seconds(Field.SINCE);
            if (since < covered) {
                found.accept(Deviation.of(
                        Check.OVERLAPPING_PERIODS, period, "", "this period starts before the last one ends"));
            } else if (since > covered) {
                found.accept(Deviation.of(
                        Check.GAP,
                        period,
                        "",
                        "the tag was not under surveillance from " + Timestamp.ofSeconds(covered) + " to "
                                + period.text(Field.SINCE)));
            }
            double until = period.has(Field.UNTIL) ? period.seconds(Field.UNTIL) : Double.POSITIVE_INFINITY;
            covered = Double.isNaN(covered) ? until : Math.max(covered, until);
            if (plant.wasInTheFuture(period, Field.UNTIL)) {
                found.accept(Deviation.of(
                        Check.FUTURE_DATE,
                        period,
                        "",
                        "until is " + period.text(Field.UNTIL) + ", which counts exposure that had not yet passed"));
            }
        }
        if (!periods.isEmpty()
                && periods.get(0).seconds(Field.SINCE) < tag.entry().seconds(Field.INSTALLED) + DAY) {
            found.accept(Deviation.of(
                    Check.EARLY_SURVEILLANCE,
                    tag.entry(),
                    "",
                    "surveillance starts on " + periods.get(0).text(Field.SINCE) + ", and it was installed on "
                            + tag.entry().text(Field.INSTALLED)));
        }
    }

    /** The installations of one tag or of one item, in order; {@code other} is the field in which they differ. */
    private void checkSequence(List<Entry> installations, Field other) {
        for (int i = 1; i < installations.size(); i++) {
            Entry earlier = installations.get(i - 1);
            Entry later = installations.get(i);
            double installed = later.seconds(Field.INSTALLED);
            // At a tag, the next item's arrival is the last one's removal.
            boolean stillThere = earlier.has(Field.REMOVED)
                    ? earlier.seconds(Field.REMOVED) > installed
                    : other == Field.TAG
                            && !Text.fold(earlier.text(other)).equals(Text.fold(later.text(other)))
                            && plant.tag(earlier.text(Field.TAG))
                                    .map(tag -> tag.installationAt(installed + 1))
                                    .filter(earlier::equals)
                                    .isPresent();
            if (stillThere) {
                found.accept(Deviation.of(
                        Check.OVERLAPPING_INSTALLATIONS,
                        later,
                        other.key(),
                        later.text(Field.SERIAL) + " was installed at " + later.text(Field.TAG) + " while "
                                + earlier.text(Field.SERIAL) + " was still at " + earlier.text(Field.TAG)));
            }
        }
    }
}
