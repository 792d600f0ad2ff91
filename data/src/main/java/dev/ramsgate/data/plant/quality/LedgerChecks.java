package dev.ramsgate.data.plant.quality;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Subscribers;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Checks that the records are continuous, and that the registers refer to what exists. */
record LedgerChecks(Plant plant, Consumer<Deviation> found) {
    private static final double DAY = 86_400;
    private static final double SHORTEST_SILENCE = 45 * DAY;
    /** Work comes in bursts, so a silence must be far less likely than e⁻⁵ to count. */
    private static final double EVENTS_MISSED = 25;

    /** A site whose events stop for a long time has probably lost an export. */
    void checkSilences(List<Tag> tags) {
        tags.stream()
                .collect(Collectors.groupingBy(tag -> tag.named("site", null), TreeMap::new, Collectors.toList()))
                .forEach((site, own) -> {
                    List<Spell> spells = own.stream()
                            .flatMap(tag ->
                                    Spell.of(plant, tag, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).stream())
                            .toList();
                    double[] times = DoubleStream.concat(
                                    own.stream()
                                            .flatMap(tag -> tag.events().stream())
                                            .mapToDouble(Event::start),
                                    DoubleStream.concat(
                                            spells.stream().mapToDouble(Spell::start).min().stream(),
                                            spells.stream().mapToDouble(Spell::end).max().stream()))
                            .sorted()
                            .distinct()
                            .toArray();
                    double rate =
                            (times.length - 2) / watched(spells, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                    for (int i = 1; i < times.length; i++) {
                        double missed = times[i] - times[i - 1] > SHORTEST_SILENCE
                                ? rate * watched(spells, times[i - 1], times[i])
                                : 0;
                        if (missed > EVENTS_MISSED) {
                            String stretch = "from " + Timestamp.ofSeconds(times[i - 1]) + " to "
                                    + Timestamp.ofSeconds(times[i]);
                            found.accept(new Deviation(
                                    Check.GAP,
                                    (site + " " + stretch).strip(),
                                    "",
                                    (site.isEmpty() ? "there are" : site + " has") + " no events " + stretch
                                            + ", where about " + Math.round(missed) + " would be usual",
                                    plant.place()));
                        }
                    }
                });
    }

    /** Each batch that states its period should start where its sender's last one ended. */
    void checkPeriods() {
        Map<String, Double> covered = new HashMap<>();
        plant.batches().stream()
                .filter(batch -> batch.stands() && batch.since() != null && batch.until() != null)
                .sorted(Comparator.comparing(
                        batch -> Objects.requireNonNull(batch.since()).time()))
                .forEach(batch -> {
                    double since = Objects.requireNonNull(batch.since()).seconds();
                    double before = covered.getOrDefault(batch.subscriber(), since);
                    // One that ends on the 31st and one that starts on the 1st leave no gap.
                    if (since > before + DAY) {
                        found.accept(new Deviation(
                                Check.GAP,
                                "batch " + batch.number(),
                                "",
                                "no batch" + (batch.subscriber().isEmpty() ? "" : " of " + batch.subscriber())
                                        + " covers " + Timestamp.ofSeconds(before) + " to " + batch.since(),
                                plant.place()));
                    }
                    covered.merge(
                            batch.subscriber(),
                            Objects.requireNonNull(batch.until()).seconds(),
                            Math::max);
                });
    }

    void checkSkippedRows() {
        plant.batches().stream()
                .filter(Batch::stands)
                .forEach(batch -> batch.sources().stream()
                        .filter(source -> source.counts().rejected() > 0 && !isMadeGood(source))
                        .forEach(source -> found.accept(new Deviation(
                                Check.REJECTED_ROW,
                                "batch " + batch.number() + ", " + source.table(),
                                "",
                                "batch " + batch.number() + " skipped invalid rows: "
                                        + source.counts().rejected(),
                                Place.of(source.file())))));
    }

    /** By a later import of a file of the same name, or of as many rows from files of rejected rows. */
    private boolean isMadeGood(Batch.Source source) {
        List<Batch.Source> later = plant.batches().stream()
                .filter(Batch::stands)
                .flatMap(batch -> batch.sources().stream())
                .filter(other ->
                        other.number() > source.number() && other.table().equals(source.table()))
                .toList();
        Batch.Counts own = source.counts();
        return later.stream()
                        .anyMatch(other -> other.file().equals(source.file())
                                && other.counts().unchanged() > 0
                                && other.counts().unchanged() >= own.added())
                || later.stream()
                                .filter(other -> other.file().contains("-rejected-"))
                                .map(Batch.Source::counts)
                                .mapToInt(counts ->
                                        counts.added() + counts.updated() + counts.skipped() + counts.rejected())
                                .sum()
                        >= own.rejected();
    }

    void checkRegisters(double asOf) {
        Set<String> reports = plant.entries(PlantTable.REPORTS).stream()
                .map(report -> Text.fold(report.text(Field.ID)))
                .collect(Collectors.toSet());
        plant.entries(PlantTable.REPORTS).stream()
                .filter(report -> plant.failureOf(report).isEmpty())
                .forEach(report -> found.accept(
                        Deviation.of(Check.BROKEN_LINK, report, "report", "this report is about no recorded failure")));
        plant.entries(PlantTable.ACTIONS).stream()
                .filter(action -> action.has(Field.REPORT) && !reports.contains(Text.fold(action.text(Field.REPORT))))
                .forEach(action -> found.accept(Deviation.of(
                        Check.BROKEN_LINK, action, "action", "no report has the id " + action.text(Field.REPORT))));
        for (Entry subscriber : plant.entries(PlantTable.SUBSCRIBERS)) {
            BiConsumer<String, Optional<LocalDate>> overdue = (what, due) -> due.filter(day ->
                            subscriber.text(Field.STATUS).equals("certified") && (day.toEpochDay() + 1) * DAY <= asOf)
                    .ifPresent(day -> found.accept(Deviation.of(
                            Check.SUBSCRIBER_OVERDUE, subscriber, what, "its " + what + " was due on " + day)));
            overdue.accept("audit", Subscribers.nextAudit(subscriber));
            overdue.accept("recertification", Subscribers.recertification(subscriber));
        }
    }

    private static double watched(List<Spell> spells, double from, double to) {
        return spells.stream()
                .mapToDouble(spell -> Math.max(0, Math.min(to, spell.end()) - Math.max(from, spell.start())))
                .sum();
    }
}
