package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Ageing;
import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds a model's units and parts, and moves each block that nothing else affects to an {@link Outpost}. */
final class Assembly {
    final Section main = new Section();
    final Part system;
    /** In the model's order. */
    final Unit[] units;

    private final RamModel model;
    private final Map<String, Item> items = new HashMap<>();
    private final Map<String, Long> places;
    private final Map<String, Unit> built = new HashMap<>();
    private final Map<String, CrewPool> crews = new LinkedHashMap<>();
    private final List<Outpost> outposts = new ArrayList<>();

    Assembly(RamModel model) {
        this.model = model;
        model.items().forEach(item -> items.put(item.name(), item));
        model.crews().forEach(crew -> crews.put(crew.name(), new CrewPool(crew)));
        places = placesIn(model.system());
        system = inMainSeries(model.system(), 0);
        units = model.items().stream().map(item -> unit(item.name(), main)).toArray(Unit[]::new);
    }

    void reset(long key) {
        main.reset();
        outposts.forEach(outpost -> outpost.remote.reset());
        crews.values().forEach(CrewPool::reset);
        for (Unit unit : units) {
            unit.reset(key);
        }
        system.reset();
        for (Outpost outpost : outposts) {
            outpost.block.reset();
            outpost.remote.review(outpost.block);
            outpost.remote.settle();
            outpost.catchUp();
        }
        main.review(system);
        main.settle();
    }

    /** A block whose stop is the system's stop. */
    private Part inMainSeries(Block block, int depth) {
        if (block.type() == Block.Type.SERIES) {
            return group(block, main, depth, member -> inMainSeries(member, depth + 1));
        }
        if (depth > 0 && standsAlone(block)) {
            Section remote = new Section();
            Outpost outpost = new Outpost(main, remote, part(block, remote, 0), model.horizon());
            outposts.add(outpost);
            return outpost;
        }
        Part part = part(block, main, depth);
        if (part instanceof Group group) {
            group.idlesWhenDown = false;
        }
        return part;
    }

    private boolean standsAlone(Block block) {
        if (model.ageing() != Ageing.CALENDAR) {
            return false;
        }
        Map<String, Long> within = placesIn(block);
        return within.size() > 1
                && within.entrySet().stream()
                        .allMatch(item -> item.getValue().equals(places.get(item.getKey()))
                                && item(item.getKey()).crew().isEmpty());
    }

    private Part part(Block block, Section section, int depth) {
        if (block.type() == Block.Type.ITEM) {
            return unit(block.name(), section).newLeaf();
        }
        Group group = group(block, section, depth, member -> part(member, section, depth + 1));
        group.idlesWhenDown = model.ageing() == Ageing.OPERATING;
        return group;
    }

    private static Group group(Block block, Section section, int depth, Function<Block, Part> build) {
        Part[] members = block.members().stream().map(build).toArray(Part[]::new);
        Group group = switch (block.type()) {
            case SERIES -> new SeriesGroup(section, members);
            case STANDBY -> new StandbyGroup(section, members, block.need());
            default -> new VoteGroup(section, members, block.need());
        };
        group.depth = depth;
        for (Part member : members) {
            member.parent = group;
        }
        return group;
    }

    private Unit unit(String name, Section section) {
        Item item = item(name);
        return built.computeIfAbsent(
                name,
                unused -> new Unit(section, item, item.crew().map(crews::get).orElse(null), model.horizon()));
    }

    private Item item(String name) {
        return Objects.requireNonNull(items.get(name));
    }

    private static Map<String, Long> placesIn(Block block) {
        return block.itemNames().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }
}
