package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something by which records are picked or grouped. One of the equipment picks a population, and so its exposure; one of
 * the events picks among that population's failures.
 *
 * @param key its name in the form of {@link Text#key}
 */
public record Attribute(String key, boolean ofEvents, double afterRepair) {
    public static final String MODE = "mode";

    private static final Set<String> IDENTIFYING = Set.of(
            "tag",
            "site",
            "plant",
            "unit",
            "parent",
            "serial",
            "model",
            "id",
            "description",
            "follows",
            "commoncause",
            "cost");

    /** Throws {@link BadInputException} if the records have no such attribute, or a pool keeps it secret. */
    public static Attribute named(String name, Plant plant, double afterRepair, Place place) {
        String key = Text.key(name);
        Set<String> ofEquipment =
                names(plant, List.of(PlantTable.EQUIPMENT, PlantTable.PERIODS, PlantTable.ITEMS), "group", "iso_class");
        Set<String> ofEvents = names(plant, List.of(PlantTable.EVENTS, PlantTable.REPORTS), "after_repair", "common");
        boolean equipment = !key.equals("description")
                && ofEquipment.stream().map(Text::key).anyMatch(key::equals);
        boolean known = equipment || ofEvents.stream().map(Text::key).anyMatch(key::equals);
        if (plant.subscribers().isPool()
                && (IDENTIFYING.contains(key) || key.equals("company") || (known && !isStandard(key, plant)))) {
            throw new BadInputException(
                    place,
                    "a pool does not pick or group by \"" + name
                            + "\", which could point to a company; use a type, a make or a field of its data sheets");
        }
        if (!known) {
            throw new BadInputException(
                    place,
                    "no record has \"" + name + "\"; "
                            + Spelling.advice(
                                    name,
                                    Stream.concat(ofEquipment.stream(), ofEvents.stream())
                                            .distinct()
                                            .toList()));
        }
        return new Attribute(key, !equipment, afterRepair);
    }

    /** One of our own fields of events. */
    public static Attribute of(Field field) {
        return new Attribute(Text.key(field.key()), true, 0);
    }

    /** None if it is not recorded. A subordinate's failure shows as a component of the spell's tag. */
    public List<String> of(Failure failure, Spell spell) {
        List<Failure> parts = failure.parts();
        return parts.size() == 1
                ? ofPart(failure, spell)
                : parts.stream()
                        .flatMap(part -> ofPart(part, spell).stream())
                        .distinct()
                        .toList();
    }

    private List<String> ofPart(Failure failure, Spell spell) {
        if (!ofEvents) {
            return present(spell.named(key));
        }
        return switch (key) {
            case MODE -> failure.modes();
            case "event" ->
                failure.events().stream()
                        .map(event -> event.type().words())
                        .distinct()
                        .toList();
            case "afterrepair" -> flag(failure.followsMaintenanceWithin(afterRepair));
            case "common" -> flag(!failure.named("commoncause").isEmpty());
            case "component" ->
                present(
                        failure.tag().equals(spell.tag())
                                ? failure.named(key)
                                : failure.tag().type().isEmpty()
                                        ? "subordinate system"
                                        : failure.tag().type());
            default -> present(failure.named(key));
        };
    }

    /** Of an event that need not be a failure. */
    public List<String> of(Event event, Spell spell) {
        return switch (key) {
            case MODE -> event.finding().modes();
            case "afterrepair" -> flag(false);
            case "common" -> flag(event.entry().has(Field.COMMON_CAUSE));
            case "component" ->
                present(event.entry()
                        .text(event.entry().has(Field.COMPONENT) ? Field.COMPONENT : Field.KEYWORD_COMPONENT));
            default -> present(ofEvents ? event.entry().named(key) : spell.named(key));
        };
    }

    /** A type also stands for its aliases, and a mode for its code. */
    public boolean matches(String value, String wanted, Tag tag) {
        String folded = Text.fold(wanted);
        return Text.fold(value).equals(folded)
                || switch (key) {
                    case "type" -> tag.type().equals(folded);
                    case MODE -> tag.mode(wanted).equals(value);
                    case "event" -> Text.key(value).equals(Text.key(wanted));
                    default ->
                        (value.equals(Entry.YES) && folded.equals("true"))
                                || (value.equals(Entry.NO) && folded.equals("false"));
                };
    }

    private static boolean isStandard(String key, Plant plant) {
        return Set.of("group", "isoclass", "afterrepair", "common").contains(key)
                || plant.catalogue().field(key).isPresent()
                || Arrays.stream(PlantTable.values())
                        .anyMatch(table -> table.isPooled() && table.field(key).isPresent());
    }

    private static Set<String> names(Plant plant, List<PlantTable> tables, String... derived) {
        Set<String> names = new LinkedHashSet<>();
        for (PlantTable table : tables) {
            table.fields().forEach(field -> names.add(field.key()));
            plant.entries(table)
                    .forEach(entry -> names.addAll(entry.attributes().keySet()));
        }
        names.addAll(List.of(derived));
        return names;
    }

    private static List<String> flag(boolean set) {
        return List.of(set ? Entry.YES : Entry.NO);
    }

    private static List<String> present(String value) {
        return value.isEmpty() ? List.of() : List.of(value);
    }
}
