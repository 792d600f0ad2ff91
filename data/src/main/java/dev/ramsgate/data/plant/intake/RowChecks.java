package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.catalogue.Criterion;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.util.List;
import java.util.function.Consumer;

/** What makes a row invalid whatever else the database holds. What is merely doubtful is left to the quality report. */
final class RowChecks {
    private static final List<List<Field>> IN_ORDER = List.of(
            List.of(Field.START, Field.END),
            List.of(Field.START, Field.DETECTED),
            List.of(Field.DETECTED, Field.END),
            List.of(Field.START, Field.REPAIRED),
            List.of(Field.DETECTED, Field.REPAIRED),
            List.of(Field.SINCE, Field.UNTIL),
            List.of(Field.INSTALLED, Field.REMOVED));

    private static final List<Field> NOT_NEGATIVE = List.of(Field.ACTIVE_REPAIR, Field.AGE, Field.CYCLES_PER_YEAR);

    private RowChecks() {}

    static void check(Entry entry, Consumer<String> fault) {
        for (Field field : entry.table().required()) {
            if (!entry.has(field)) {
                fault.accept(field.key() + " is empty; fill it in");
            }
        }
        for (List<Field> pair : IN_ORDER) {
            Timestamp first = entry.date(pair.get(0));
            Timestamp second = first == null ? null : entry.date(pair.get(1));
            if (first != null && second != null && second.moment().isBefore(first.moment())) {
                fault.accept(pair.get(1).key() + " is " + second + ", before "
                        + pair.get(0).key() + ", " + first + "; correct one of them");
            }
        }
        for (Field field : NOT_NEGATIVE) {
            if (entry.number(field) < 0) {
                fault.accept(field.key() + " is " + entry.text(field) + "; it cannot be negative");
            }
        }
        if (entry.number(Field.UTILISATION) <= 0 || entry.number(Field.UTILISATION) > 1) {
            fault.accept(
                    "utilisation is " + entry.text(Field.UTILISATION) + "; give a share above 0, as in 0.5 or 50%");
        }
        if (entry.table() != PlantTable.EVENTS) {
            checkRegisters(entry, fault);
        }
    }

    private static void checkRegisters(Entry entry, Consumer<String> fault) {
        entry.list(Field.EVENTS).stream()
                .filter(event -> EventType.of(Text.fold(event)).isEmpty())
                .forEach(event -> fault.accept(
                        "events has \"" + event + "\"; " + Spelling.advice(event, Codes.values(Field.EVENT))));
        try {
            Criterion.parse(entry.text(Field.CRITERION));
        } catch (IllegalArgumentException unreadable) {
            fault.accept(String.valueOf(unreadable.getMessage()));
        }
        if (entry.table() == PlantTable.REPORTS
                && !entry.has(Field.FAILURE)
                && !(entry.has(Field.TAG) && entry.has(Field.START))) {
            fault.accept("this report names no failure; give its event's id under failure, or its tag and start");
        }
        if (entry.table() == PlantTable.SUBSCRIBERS && entry.text(Field.ID).contains("/")) {
            fault.accept("id has a \"/\"; use letters, digits and hyphens");
        }
        if (entry.text(Field.STATUS).equals("certified") && !entry.has(Field.CERTIFIED)) {
            fault.accept("certified is empty; give the date of the latest certification");
        }
        if (entry.text(Field.HOLDS).equals("choice") && !entry.has(Field.LIST)) {
            fault.accept("list is empty; name the pick list of this choice");
        }
    }
}
