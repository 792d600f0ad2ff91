package dev.ramsgate.data.plant.quality;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.catalogue.Criterion;
import dev.ramsgate.data.plant.catalogue.Rules;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Holds rows against their type's data sheets and pick lists. */
final class SheetChecks {
    private final Catalogue catalogue;
    private final Consumer<Deviation> found;
    /** One wrong code may be on thousands of rows, and is reported at the first. */
    private final Set<List<String>> reported = new HashSet<>();

    SheetChecks(Catalogue catalogue, Consumer<Deviation> found) {
        this.catalogue = catalogue;
        this.found = found;
    }

    /** {@code values} gives a field's text by its key. */
    void check(Entry entry, String type, String sheet, UnaryOperator<String> values) {
        for (Entry field : catalogue.sheet(type, sheet)) {
            String name = field.text(Field.FIELD);
            String value = values.apply(Text.key(name));
            if (value.isEmpty()) {
                if (field.is(Field.REQUIRED)) {
                    found.accept(Deviation.of(
                            Check.MISSING_FIELD, entry, name, name + " is empty, and a " + type + " needs it"));
                }
            } else if (field.text(Field.HOLDS).equals("number")) {
                checkNumber(entry, field, value);
            } else if (!isLegal(field, type, value) && reported.add(List.of(type, name, Text.fold(value)))) {
                found.accept(new Deviation(
                        Check.ILLEGAL_CODE,
                        (type.isEmpty() ? "" : type + ", ") + name + " " + value,
                        entry.text(Field.TAG),
                        name + " is \"" + value + "\", which is not "
                                + (field.has(Field.LIST) ? "on its pick list" : "yes or no") + " (first of its rows)",
                        entry.provenance().place()));
            }
        }
    }

    private void checkNumber(Entry entry, Entry field, String value) {
        String name = field.text(Field.FIELD);
        double number = Criterion.isNumber(value) ? Double.parseDouble(value) : Double.NaN;
        if (Double.isNaN(number)) {
            found.accept(Deviation.of(
                    Check.IMPLAUSIBLE_VALUE,
                    entry,
                    name,
                    name + " is \"" + value + "\", which is not a number, so no rule can use it"));
        } else if (number < field.number(Field.MIN) || number > field.number(Field.MAX)) {
            found.accept(Deviation.of(
                    Check.IMPLAUSIBLE_VALUE,
                    entry,
                    name,
                    name + " is " + value + ", "
                            + (number < field.number(Field.MIN)
                                    ? "below " + field.text(Field.MIN)
                                    : "above " + field.text(Field.MAX))
                            + (" " + field.text(Field.UNIT)).stripTrailing()));
        }
    }

    private boolean isLegal(Entry field, String type, String value) {
        if (!field.has(Field.LIST)) {
            return !field.text(Field.HOLDS).equals("flag") || value.equals(Entry.YES) || value.equals(Entry.NO);
        }
        Map<String, Entry> choices = catalogue.choices(field.text(Field.LIST), type);
        return choices.isEmpty()
                || Rules.namesNoMode(value)
                || Arrays.stream(value.split(";", -1)).map(Text::key).allMatch(choices::containsKey);
    }
}
