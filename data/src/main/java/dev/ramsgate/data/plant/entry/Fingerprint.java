package dev.ramsgate.data.plant.entry;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.data.text.InputFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hashes what a row is known by, and what it says. Both are stored, so the recipe must never change. At 64 bits, the
 * chance that any two of a million rows share one is 3e-8.
 */
public final class Fingerprint {
    private static final long ODD = 0x9E3779B97F4A7C15L;
    private static final Pattern DECIMAL = Pattern.compile("(-?\\d+)[.,](\\d*?)0*");

    private final MessageDigest sha = InputFile.newSha256();
    private final StringBuilder text = new StringBuilder();

    /** The key of a row without an id: that of its content, for the first of identical rows, and then the next. */
    public static long occurrence(long content, int earlier) {
        return content + earlier * ODD;
    }

    /** Whether the row has what its table knows rows by. Only events may lack it. */
    public static boolean isNamed(Entry entry) {
        return entry.table() != PlantTable.EVENTS || entry.has(Field.ID);
    }

    public long identity(Entry entry) {
        text.setLength(0);
        entry.table().identity().forEach(field -> append(field, entry.value(field), true));
        return hash();
    }

    /** What the file says, however it was saved. */
    public long content(Entry entry) {
        text.setLength(0);
        for (Field field : entry.table().fields()) {
            if (!field.isFromKeywords()) {
                append(field, entry.value(field), field.isName());
            }
        }
        if (!entry.attributes().isEmpty()) {
            Map<String, String> sorted = new TreeMap<>();
            entry.attributes().forEach((name, value) -> sorted.put(name.replace("_", ""), value));
            sorted.forEach((name, value) ->
                    text.append(name).append('=').append(loosely(value)).append('\0'));
        }
        return hash();
    }

    /** The content together with what keywords made of it, so that better keywords correct a row. */
    public static long digest(long content, Entry entry) {
        long digest = content;
        for (Field field : List.of(Field.KEYWORD_COMPONENT, Field.KEYWORD_MODE, Field.KEYWORDS)) {
            digest = digest * ODD + entry.text(field).hashCode();
        }
        return digest;
    }

    private void append(Field field, @Nullable Object value, boolean folded) {
        if (value != null) {
            text.append(field.key()).append('=');
            if (value instanceof Timestamp date) {
                text.append(date.time().toEpochSecond(ZoneOffset.UTC));
            } else if (value instanceof Double number) {
                text.append(Double.doubleToLongBits(number + 0.0));
            } else {
                text.append(folded ? Text.fold(value.toString()) : Text.plain(value.toString()));
            }
            text.append('\0');
        }
    }

    /** 12,50 is 12.5. */
    private static String loosely(String value) {
        Matcher decimal = Character.isDigit(value.charAt(value.length() - 1)) ? DECIMAL.matcher(value) : null;
        return decimal != null && decimal.matches()
                ? decimal.group(1) + (decimal.group(2).isEmpty() ? "" : "." + decimal.group(2))
                : Text.plain(value);
    }

    private long hash() {
        return ByteBuffer.wrap(sha.digest(text.toString().getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }
}
