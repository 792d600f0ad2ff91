package dev.ramsgate.data.plant.export;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.catalogue.Criterion;
import dev.ramsgate.data.plant.catalogue.Results;
import dev.ramsgate.data.plant.catalogue.Rules;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Cancellation;
import dev.ramsgate.data.table.Text;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Strips a row of whatever names its owner. Names become pseudonyms, and only dates, quantities and the values of the
 * catalogue's lists are kept, since any free text might identify a plant.
 */
final class Anonymiser {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int PSEUDONYM_BYTES = 8;

    /** Kept as written, since a pool is of no use without them. */
    private static final Set<Field> WRITTEN = EnumSet.of(Field.TYPE, Field.MANUFACTURER);

    private static final Set<Field> LISTED =
            EnumSet.of(Field.INDUSTRY, Field.COMPONENT, Field.PART, Field.MODE, Field.CAUSE, Field.CONSEQUENCE);

    private final Catalogue catalogue;
    private final Mac mac;
    private int withheld;

    Anonymiser(Catalogue catalogue, byte[] key) {
        this.catalogue = catalogue;
        try {
            mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every Java platform has " + ALGORITHM, impossible);
        }
    }

    /** How many values were not on their pick list, and became "other". */
    int withheld() {
        return withheld;
    }

    String pseudonym(String name) {
        return "X"
                + HexFormat.of()
                        .formatHex(mac.doFinal(Text.fold(name).getBytes(StandardCharsets.UTF_8)), 0, PSEUDONYM_BYTES);
    }

    Entry strip(Entry entry, String type) {
        Map<Field, Object> values = new EnumMap<>(Field.class);
        for (Field field : entry.table().fields()) {
            Object value = entry.value(field);
            if (value == null || field == Field.COST) {
                continue;
            }
            if (field.isName() || field == Field.SITE) {
                values.put(field, pseudonym(value.toString()));
            } else if (field.holds() != Field.Holds.TEXT || WRITTEN.contains(field)) {
                values.put(field, value);
            } else if (LISTED.contains(field) || field == Field.KEYWORD_COMPONENT || field == Field.KEYWORD_MODE) {
                values.put(
                        field,
                        entry.list(field).stream()
                                .map(one -> listed(field.key().replace("keyword_", ""), type, one))
                                .distinct()
                                .collect(Collectors.joining("; ")));
            }
        }
        // The columns and the text that these come from do not go to a pool.
        if (entry.table() == PlantTable.EVENTS && !Results.of(entry).isEmpty()) {
            values.put(Field.RESULT, Results.of(entry));
        } else if (entry.table() == PlantTable.EVENTS
                && Results.saysNotMade(entry)
                && entry.attributes().keySet().stream()
                        .allMatch(name -> catalogue.field(name).isEmpty())) {
            values.put(Field.RESULT, "unknown");
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        entry.attributes()
                .forEach((name, value) -> catalogue.field(name).ifPresent(field -> {
                    if (field.has(Field.LIST)) {
                        attributes.put(name, listed(field.text(Field.LIST), type, value));
                    } else if (Criterion.isNumber(value) || value.equals(Entry.YES) || value.equals(Entry.NO)) {
                        attributes.put(name, value);
                    }
                }));
        if (entry.table() == PlantTable.EVENTS && Cancellation.isVoid(entry)) {
            attributes.put(Cancellation.CANCELLED, Entry.YES);
        }
        return Entry.of(entry.table(), values, attributes, entry.provenance());
    }

    private String listed(String list, String type, String value) {
        Entry choice = catalogue.choices(list, type).get(Text.key(value));
        if (choice == null && list.equals(Catalogue.MODES) && Rules.namesNoMode(value)) {
            return Text.fold(value);
        }
        withheld += choice == null ? 1 : 0;
        return choice == null ? "other" : choice.text(Field.VALUE);
    }
}
