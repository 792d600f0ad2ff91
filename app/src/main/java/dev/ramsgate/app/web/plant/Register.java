package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** One company's tags, ready to be browsed and searched. */
record Register(List<Line> lines, SortedMap<String, SortedMap<String, Integer>> sites, SortedSet<String> types) {
    static final String NO_SITE = "No site";
    static final String NO_UNIT = "No unit";

    /** {@code words} are what a search looks in. */
    record Line(Tag tag, String site, String unit, String words) {}

    static Register of(PlantStore store, String company) {
        return store.derived(List.of(Register.class, company), plant -> of(plant, company));
    }

    private static Register of(Plant plant, String company) {
        Register register =
                new Register(new ArrayList<>(), new TreeMap<>(String.CASE_INSENSITIVE_ORDER), new TreeSet<>());
        for (Tag tag : plant.tags()) {
            if (Text.fold(tag.company()).equals(company)) {
                Spell now = Spell.latest(tag);
                String site = now.named("site");
                String unit = now.named("unit");
                String words = String.join(
                        " ",
                        tag.name(),
                        tag.type(),
                        site,
                        unit,
                        tag.entry().text(Field.DESCRIPTION),
                        now.named("manufacturer"),
                        now.named("model"),
                        now.named("serial"));
                Line line = new Line(
                        tag, site.isEmpty() ? NO_SITE : site, unit.isEmpty() ? NO_UNIT : unit, Text.fold(words));
                register.lines.add(line);
                register.sites
                        .computeIfAbsent(line.site(), any -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                        .merge(line.unit(), 1, Integer::sum);
                register.types.add(tag.type());
            }
        }
        return register;
    }

    /** Those that have every word, and meet each of the rest that is not empty. */
    List<Line> find(String search, String site, String unit, String type) {
        List<String> words = List.of(Text.fold(search).split(" ", -1));
        return lines.stream()
                .filter(line -> (site.isEmpty() || line.site().equalsIgnoreCase(site))
                        && (unit.isEmpty() || line.unit().equalsIgnoreCase(unit))
                        && (type.isEmpty() || line.tag().type().equals(type))
                        && holdsAll(line.words(), words))
                .toList();
    }

    private static boolean holdsAll(String text, List<String> words) {
        for (String word : words) {
            if (!text.contains(word)) {
                return false;
            }
        }
        return true;
    }
}
