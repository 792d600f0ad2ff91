package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place in the plant where an item serves, with everything recorded of it. */
public final class Tag {
    private static final Set<String> INHERITED =
            Set.of("industry", "site", "plant", "unit", "unitcategory", "environment");

    final List<Entry> periods = new ArrayList<>();
    final List<Entry> installations = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    final List<Failure> failures = new ArrayList<>();
    final List<Tag> subordinates = new ArrayList<>();

    @Nullable
    Tag parent;

    /** Orders that were never carried out, and are not among its events. */
    int cancelled;

    /** The latest date of its events that was not in the future when it was imported. */
    double lastRecord = Double.NEGATIVE_INFINITY;

    private final Entry entry;
    private final String company;
    private final Catalogue catalogue;
    private final Map<String, Entry> items;
    private final String type;

    Tag(Entry entry, String company, Catalogue catalogue, Map<String, Entry> items) {
        this.entry = entry;
        this.company = company;
        this.catalogue = catalogue;
        this.items = items;
        type = catalogue.typeName(entry.text(Field.TYPE));
    }

    /** The same place, with no events and no relatives yet. */
    Tag bare() {
        Tag bare = new Tag(entry, company, catalogue, items);
        bare.periods.addAll(periods);
        bare.installations.addAll(installations);
        return bare;
    }

    public Optional<Tag> parent() {
        return Optional.ofNullable(parent);
    }

    /** Those directly below it, in order of their names. */
    public List<Tag> subordinates() {
        return subordinates;
    }

    public String name() {
        return entry.text(Field.TAG);
    }

    public Entry entry() {
        return entry;
    }

    /** Its subscriber in a pool, or "". */
    public String company() {
        return company;
    }

    /** As given by {@link Catalogue#typeName}. */
    public String type() {
        return type;
    }

    /** Its rows in the table of periods in order, or else its own row, unless that has no start. */
    public List<Entry> periods() {
        return periods.isEmpty() && entry.has(Field.SINCE) ? List.of(entry) : periods;
    }

    /** Its rows in the table of installations in order, or else its own row, unless that has no date. */
    public List<Entry> installations() {
        return installations.isEmpty() && entry.has(Field.INSTALLED) ? List.of(entry) : installations;
    }

    /** In order of their starts, as are its failures. */
    public List<Event> events() {
        return events;
    }

    public List<Failure> failures() {
        return failures;
    }

    /** Whether it is known only from its events, and so was watched from the first of them to the last. */
    public boolean isFromEvents() {
        return entry.is(Field.FROM_EVENTS) && periods().isEmpty();
    }

    /** A mode as its type's pick list names it. */
    public String mode(String written) {
        return catalogue.mode(type, written);
    }

    /** The installation of the item that served just before this time. */
    public @Nullable Entry installationAt(double time) {
        Entry found = null;
        for (Entry installation : installations()) {
            found = installation.seconds(Field.INSTALLED) < time ? installation : found;
        }
        return found;
    }

    /** A value from the installation, its item, the tag, the systems above it or its type; "" if none has it. */
    public String named(String key, @Nullable Entry installation) {
        Entry serving = installation == null ? entry : installation;
        Entry item = items.get(Text.fold(serving.text(Field.SERIAL)));
        boolean own = key.equals("type") || key.equals("description");
        return Stream.of(serving, own ? null : item, entry, item)
                .flatMap(Stream::ofNullable)
                .map(source -> source.named(key))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .or(() -> Optional.ofNullable(INHERITED.contains(key) ? parent : null)
                        .map(above -> above.named(key, null)))
                .or(() -> catalogue
                        .type(type)
                        .filter(known -> key.equals("group") || key.equals("isoclass"))
                        .map(known -> known.named(key)))
                .orElse("");
    }
}
