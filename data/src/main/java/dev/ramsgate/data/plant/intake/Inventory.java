package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags that rows may refer to. */
final class Inventory {
    /** Each tag's parent, or "", in the form of {@link Text#fold}. */
    private final Map<String, String> parents = new HashMap<>();

    private final Map<String, Entry> created = new LinkedHashMap<>();
    private final boolean creating;
    private int advised;

    Inventory(List<Entry> equipment, boolean creating) {
        this.creating = creating;
        equipment.forEach(tag -> parents.put(Text.fold(tag.text(Field.TAG)), Text.fold(tag.text(Field.PARENT))));
    }

    /** Takes in a whole table of equipment first, since a parent may stand below its subordinate. */
    void expect(List<Entry> equipment, boolean withParents) {
        Set<String> seen = new HashSet<>();
        for (Entry tag : equipment) {
            String name = Text.fold(tag.text(Field.TAG));
            if (seen.add(name) && (withParents || !parents.containsKey(name))) {
                parents.put(name, Text.fold(tag.text(Field.PARENT)));
            }
        }
    }

    /** Null if the row's references are sound. */
    @Nullable
    String fault(Entry entry) {
        if (entry.table() == PlantTable.EQUIPMENT) {
            return faultInAncestors(Text.fold(entry.text(Field.TAG)));
        }
        String tag = Text.fold(entry.text(Field.TAG));
        if (tag.isEmpty() || parents.containsKey(tag) || entry.table() == PlantTable.DEVIATIONS) {
            return null;
        }
        if (creating) {
            created.putIfAbsent(tag, entry);
            return null;
        }
        // Searching every tag for a near spelling is too slow for each of a million rows.
        Optional<String> meant = advised++ < 50 ? Spelling.nearest(tag, parents.keySet()) : Optional.empty();
        return "tag \"" + entry.text(Field.TAG) + "\" is not in the equipment table; "
                + meant.map(near -> "correct it if it is " + near.toUpperCase(Locale.ROOT) + ", or ")
                        .orElse("") + "import it there"
                + (entry.table() == PlantTable.EVENTS ? ", or use --create-tags" : "");
    }

    /** The first event of each tag that is to be created. */
    Collection<Entry> created() {
        return created.values();
    }

    private @Nullable String faultInAncestors(String tag) {
        Set<String> chain = new LinkedHashSet<>();
        String at = tag;
        while (!at.isEmpty()) {
            String parent = parents.get(at);
            if (parent == null) {
                return "its parent, or one above that, is \"" + at.toUpperCase(Locale.ROOT)
                        + "\", which is not in the equipment table; add it, or empty the parent";
            }
            if (!chain.add(at)) {
                return "its parents go round in a circle, "
                        + (String.join(" -> ", chain) + " -> " + at).toUpperCase(Locale.ROOT) + "; empty one parent";
            }
            at = parent;
        }
        return null;
    }
}
