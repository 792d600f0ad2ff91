package dev.ramsgate.data.plant.entry;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of one row: our fields, and the attributes that the plant's own columns and data sheets add. */
public final class Entry {
    public static final String YES = "yes";
    public static final String NO = "no";

    private final PlantTable table;
    private final @Nullable Object[] values;
    private final Map<String, String> attributes;
    private final Provenance provenance;

    /** The values stand in the order of the table's fields. Neither they nor the attributes are copied. */
    public Entry(PlantTable table, @Nullable Object[] values, Map<String, String> attributes, Provenance provenance) {
        this.table = table;
        this.values = values;
        this.attributes = attributes;
        this.provenance = provenance;
    }

    public static Entry of(
            PlantTable table, Map<Field, Object> given, Map<String, String> attributes, Provenance provenance) {
        return new Entry(table, table.fields().stream().map(given::get).toArray(), attributes, provenance);
    }

    public PlantTable table() {
        return table;
    }

    public Provenance provenance() {
        return provenance;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public @Nullable Object value(Field field) {
        int position = table.position(field);
        return position < 0 ? null : values[position];
    }

    public boolean has(Field field) {
        return value(field) != null;
    }

    /** Empty if there is no value. */
    public String text(Field field) {
        Object value = value(field);
        return value == null ? "" : value instanceof Double number ? written(number) : value.toString();
    }

    /** NaN if there is no value. */
    public double number(Field field) {
        return value(field) instanceof Double number ? number : Double.NaN;
    }

    public @Nullable Timestamp date(Field field) {
        return (Timestamp) value(field);
    }

    /** A date in seconds since 1970, or else NaN. */
    public double seconds(Field field) {
        return value(field) instanceof Timestamp date ? date.seconds() : Double.NaN;
    }

    public boolean is(Field flag) {
        return YES.equals(value(flag));
    }

    /** The values of a cell that lists them between semicolons. */
    public List<String> list(Field field) {
        return !has(field)
                ? List.of()
                : Arrays.stream(text(field).split(";", -1))
                        .map(String::strip)
                        .filter(one -> !one.isEmpty())
                        .toList();
    }

    /** The field or attribute of this name, in the form of {@link Text#key}; empty if there is none. */
    public String named(String key) {
        Field field = table.keyed(key);
        if (field != null) {
            return text(field);
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            if (isNamed(attribute.getKey(), key)) {
                return attribute.getValue();
            }
        }
        return "";
    }

    /** This row, with the earlier version's values under the columns that its own file did not have. */
    public Entry over(Entry earlier, Set<Field> fieldsGiven, Set<String> attributeKeysGiven) {
        Map<String, String> merged = new LinkedHashMap<>(earlier.attributes);
        merged.keySet().removeIf(name -> attributeKeysGiven.contains(Text.key(name)));
        merged.putAll(attributes);
        return new Entry(
                table,
                table.fields().stream()
                        .map(field -> (fieldsGiven.contains(field) ? this : earlier).value(field))
                        .toArray(),
                merged,
                provenance);
    }

    /** What it is known by, for messages. */
    public String label() {
        return (Fingerprint.isNamed(this) ? table.identity() : List.of(Field.TAG, Field.START))
                .stream()
                        .filter(this::has)
                        .map(field -> field.key() + " " + text(field))
                        .collect(Collectors.joining(", "));
    }

    /** All of its values, as in: tag "P-1", cost "100". */
    public String describe() {
        return names().filter(name -> !named(Text.key(name)).isEmpty())
                .map(name -> name + " \"" + named(Text.key(name)) + "\"")
                .collect(Collectors.joining(", "));
    }

    private Stream<String> names() {
        return Stream.concat(table.fields().stream().map(Field::key), attributes.keySet().stream());
    }

    /** As in: cost "100" to "120". */
    public String changesFrom(Entry earlier) {
        return Stream.concat(names(), earlier.names())
                .distinct()
                .filter(name -> !named(Text.key(name)).equals(earlier.named(Text.key(name))))
                .map(name -> name + " \"" + earlier.named(Text.key(name)) + "\" to \"" + named(Text.key(name)) + "\"")
                .collect(Collectors.joining(", "));
    }

    /** Without an exponent or trailing zeros. */
    public static String written(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** A header as an attribute's name: "MajorSystem" and "Major system" become major_system. */
    public static String nameFor(String header) {
        String name = Text.fold(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
        return name.isEmpty() ? Text.key(header) : name;
    }

    private static boolean isNamed(String name, String key) {
        int at = 0;
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != '_' && (at == key.length() || name.charAt(i) != key.charAt(at++))) {
                return false;
            }
        }
        return at == key.length();
    }
}
