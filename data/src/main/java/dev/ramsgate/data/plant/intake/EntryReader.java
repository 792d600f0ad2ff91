package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.catalogue.Results;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.entry.Provenance;
import dev.ramsgate.data.plant.history.Cancellation;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads an export's rows as entries. */
final class EntryReader {
    /** The attribute that keeps the export's own word for an event, such as PM02. */
    private static final String EVENT_CODE = "event_code";

    /** A row gives an entry or a fault. One that the mapping leaves out gives neither, but has its id if it is an event. */
    record Reading(
            @Nullable Entry entry,
            @Nullable String fault,
            @Nullable String skippedId) {
        Reading(@Nullable Entry entry, @Nullable String fault) {
            this(entry, fault, null);
        }
    }

    final Set<Field> fieldsGiven = EnumSet.noneOf(Field.class);
    final Set<String> attributeKeysGiven = new HashSet<>();
    final Cells cells;

    /** The proof tests read so far that will pass only because nothing is recorded against them. */
    int withoutResult;

    /** The attributes by which rules may judge a test. */
    private final Set<String> facts = new HashSet<>();

    private final Source source;
    private final PlantTable target;
    private final int batch;
    private final String prefix;
    private final Field[] fields;
    private final Cells.Reader[] readers;
    private final Map<String, Cells.Reader> attributes = new LinkedHashMap<>();
    private final Cells.@Nullable Reader duration;
    private final Keywords keywords;
    private final List<String> faults = new ArrayList<>();
    private final Consumer<String> fault = faults::add;

    /** {@code prefix} goes before every name, to keep one subscriber's records apart from another's. */
    EntryReader(Source source, Catalogue catalogue, int batch, String prefix) {
        this.source = source;
        this.target = source.target;
        this.batch = batch;
        this.prefix = prefix;
        Problems problems = new Problems();
        Layout layout = source.layout;
        cells = new Cells(source.table, layout, source.mapping, problems);
        fields = target.fields().stream()
                .filter(field -> layout.has(field.key()))
                .toArray(Field[]::new);
        readers = Arrays.stream(fields).map(cells::field).toArray(Cells.Reader[]::new);
        for (String name : layout.attributes()) {
            attributes.put(name, cells.attribute(name, catalogue.field(name)));
            attributeKeysGiven.add(Text.key(name));
            catalogue.field(name).ifPresent(any -> facts.add(name));
        }
        if (target == PlantTable.EVENTS
                && layout.columns.containsKey(Field.EVENT.key())
                && attributeKeysGiven.add(Text.key(EVENT_CODE))) {
            attributes.put(EVENT_CODE, cells.ownCode(Field.EVENT));
        }
        duration = target == PlantTable.EVENTS && layout.has(UsualHeaders.DURATION) ? cells.duration() : null;
        keywords = new Keywords(source.mapping.keywords());
        fieldsGiven.addAll(List.of(fields));
        if (duration != null) {
            fieldsGiven.add(Field.END);
        }
        if (!source.mapping.keywords().isEmpty()) {
            target.fields().stream().filter(Field::isFromKeywords).forEach(fieldsGiven::add);
        }
        problems.throwIfAny();
    }

    Reading read(int row) {
        Optional<String> shapeless = source.table.fault(row);
        if (shapeless.isPresent()) {
            return new Reading(null, shapeless.get());
        }
        faults.clear();
        @Nullable Object[] values = new Object[target.fields().size()];
        boolean skipped = false;
        for (int i = 0; i < fields.length; i++) {
            Object value = readers[i].read(row, fault);
            skipped |= value == Cells.SKIPPED;
            values[target.position(fields[i])] =
                    value != null && !prefix.isEmpty() && fields[i].isName() ? prefix + value : value;
        }
        Map<String, String> own = new LinkedHashMap<>(4);
        for (Map.Entry<String, Cells.Reader> attribute : attributes.entrySet()) {
            Object value = attribute.getValue().read(row, fault);
            skipped |= value == Cells.SKIPPED;
            if (value instanceof String text) {
                own.put(attribute.getKey(), text);
            }
        }
        if (skipped) {
            return new Reading(
                    null,
                    null,
                    target == PlantTable.EVENTS && values[target.position(Field.ID)] instanceof String id ? id : null);
        }
        Entry entry = new Entry(
                target,
                values,
                own,
                new Provenance(batch, source.file(), source.table.place(row).line()));
        if (duration != null
                && !(entry.value(Field.END) instanceof Timestamp end && end.hasTimeOfDay())
                && entry.has(Field.START)
                && duration.read(row, fault) instanceof Double hours) {
            if (hours < 0 || hours > 1e6) {
                faults.add("the duration is " + Entry.written(hours) + " h; it must be from 0 to a million");
            } else if (hours > 0
                    && !(Math.abs(entry.seconds(Field.START) + 3600 * hours - entry.seconds(Field.END)) > 86_400)) {
                endAfter(hours, entry, values);
            }
        }
        keywords.classify(entry.text(Field.DESCRIPTION), (field, text) -> values[target.position(field)] = text);
        if (faults.isEmpty()) {
            RowChecks.check(entry, fault);
        }
        if (faults.isEmpty()
                && Results.isProofTest(entry)
                && !entry.has(Field.MODE)
                && Results.of(entry).isEmpty()
                && Collections.disjoint(facts, own.keySet())
                && !Results.saysNotMade(entry)
                && !Cancellation.isVoid(entry)) {
            withoutResult++;
        }
        return faults.isEmpty() ? new Reading(entry, null) : new Reading(null, String.join(". Also, ", faults));
    }

    /** The start becomes an instant, since the time between the two is known even if the time of day is not. */
    private void endAfter(double hours, Entry entry, @Nullable Object[] values) {
        LocalDateTime start = Objects.requireNonNull(entry.date(Field.START)).time();
        values[target.position(Field.START)] = new Timestamp(start, true);
        values[target.position(Field.END)] = new Timestamp(start.plusSeconds(Math.round(3600 * hours)), true);
    }
}
