package dev.ramsgate.data.plant.catalogue;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a database knows of equipment types. A row without a type applies to all, those that it lacks included. Threads may share it. */
public final class Catalogue {
    public static final String MODES = "mode";

    private final Map<String, Entry> types = new HashMap<>();
    private final List<Entry> sheets;
    private final List<Entry> lists;
    private final Map<List<String>, Map<String, Entry>> choices = new ConcurrentHashMap<>();
    private final Map<List<String>, List<Entry>> sheetsOfTypes = new ConcurrentHashMap<>();
    private final Rules rules;

    public Catalogue(Function<PlantTable, List<Entry>> tables) {
        List<Entry> all = tables.apply(PlantTable.TYPES);
        all.forEach(type -> type.list(Field.ALIASES).forEach(alias -> types.put(Text.key(alias), type)));
        all.forEach(type -> types.put(Text.key(type.text(Field.TYPE)), type));
        sheets = tables.apply(PlantTable.DATA_SHEETS).stream()
                .filter(row -> !row.is(Field.RETIRED))
                .toList();
        lists = tables.apply(PlantTable.PICK_LISTS).stream()
                .filter(row -> !row.is(Field.RETIRED))
                .toList();
        rules = new Rules(this, tables.apply(PlantTable.RULES));
    }

    /** One of the tables that a new database starts with. */
    public static InputFile builtIn(PlantTable table) {
        String name = table.key() + ".csv";
        try (InputStream content = Objects.requireNonNull(Catalogue.class.getResourceAsStream(name), name)) {
            return InputFile.of("built-in " + name, content.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public Rules rules() {
        return rules;
    }

    public Optional<Entry> type(String written) {
        return Optional.ofNullable(types.get(Text.key(written)));
    }

    /** In lower case, and as the catalogue names it if it is one of its types or their aliases. */
    public String typeName(String written) {
        return Text.fold(type(written).map(type -> type.text(Field.TYPE)).orElse(written));
    }

    /** The fields of a type's sheet: "inventory" for its tags and items, or "event". */
    public List<Entry> sheet(String type, String sheet) {
        return sheetsOfTypes.computeIfAbsent(
                List.of(type, sheet),
                any -> sheets.stream()
                        .filter(field -> field.text(Field.SHEET).equals(sheet) && appliesTo(field, type))
                        .toList());
    }

    /** The field of this name on any sheet. */
    public Optional<Entry> field(String name) {
        return sheets.stream()
                .filter(field -> Text.key(field.text(Field.FIELD)).equals(Text.key(name)))
                .findFirst();
    }

    /** A pick list's values for a type, each under the keys of its value, code and aliases. */
    public Map<String, Entry> choices(String list, String type) {
        return choices.computeIfAbsent(List.of(list, type), any -> {
            Map<String, Entry> found = new LinkedHashMap<>();
            lists.stream()
                    .filter(choice ->
                            Text.key(choice.text(Field.LIST)).equals(Text.key(list)) && appliesTo(choice, type))
                    .sorted(Comparator.comparing(choice -> choice.has(Field.TYPE)))
                    .forEach(choice -> Stream.of(Field.CODE, Field.ALIASES, Field.VALUE)
                            .flatMap(field -> choice.list(field).stream())
                            .forEach(name -> found.put(Text.key(name), choice)));
            return found;
        });
    }

    /** A mode as the pick list names it, so that FTO is "fails to open"; one that it lacks, in lower case. */
    public String mode(String type, String written) {
        Entry known = choices(MODES, type).get(Text.key(written));
        return Text.fold(known == null ? written : known.text(Field.VALUE));
    }

    /** Empty if the pick list lacks the mode. */
    public Optional<Boolean> isHidden(String type, String mode) {
        return Optional.ofNullable(choices(MODES, type).get(Text.key(mode))).map(known -> known.is(Field.HIDDEN));
    }

    private boolean appliesTo(Entry row, String type) {
        return !row.has(Field.TYPE)
                || row.list(Field.TYPE).stream().map(this::typeName).anyMatch(type::equals);
    }
}
