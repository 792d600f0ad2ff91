package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Ageing;
import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a model's units and parts, and moves each block that nothing else affects to an {@link Outpost}. */
final class Assembly {
    /** In the model's order. */
    final List<Unit> units;
    /** The system's top part, or those of the network's nodes. */
    final List<Part> tops = new ArrayList<>();

    final List<Outpost> outposts = new ArrayList<>();
    final List<Monitor> monitors = new ArrayList<>();
    final Delivery delivery;

    private final Site site;
    private final RamModel model;
    private final Map<String, Item> items = new HashMap<>();
    private final Map<String, Unit> built = new HashMap<>();
    private final Map<String, Long> places;
    /** The items that something outside their block acts on, or that act on something outside it. */
    private final Set<String> entangled = new HashSet<>();

    Assembly(Site site) {
        this.site = site;
        this.model = site.model;
        places = count(model.diagrams().stream().flatMap(Block::itemNames));
        entangled.addAll(site.awaited);
        model.commonCauses().forEach(cause -> entangled.addAll(cause.items()));
        for (Item item : model.items()) {
            items.put(item.name(), item);

            if (item.crew().isPresent()
                    || item.works()
                            .anyMatch(work ->
                                    work.crew().isPresent() || work.spare().isPresent())
                    || item.tasks().stream()
                            .anyMatch(task ->
                                    task.isWithheld() || !task.opportunities().isEmpty())) {
                entangled.add(item.name());
            }
        }
        if (model.system().isPresent()) {
            tops.add(part(model.system().get(), site.main, 0, true));
            delivery = new SystemDelivery(site, tops.get(0));
        } else {
            Map<String, Part> parts = new LinkedHashMap<>();
            model.network()
                    .forEach(node ->
                            node.block().ifPresent(block -> parts.put(node.name(), part(block, site.main, 0, false))));
            tops.addAll(parts.values());
            delivery = new NetworkDelivery(site, parts);
        }
        units = model.items().stream().map(item -> unit(item.name(), site.main)).toList();
    }

    /** A block is {@code vital} if its stop is the system's stop. */
    private Part part(Block block, Section section, int depth, boolean vital) {
        if (vital && depth > 0 && block.type() != Block.Type.SERIES && standsAlone(block)) {
            Section remote = new Section(site.directory.schedule, model.horizon());
            // Capacity beyond the greatest demand never matters.
            long enough = Capacity.of(
                    Math.max(1, Collections.max(model.demand().steps().values())));
            Outpost outpost = VoteOutpost.suits(block, items::get, model)
                    ? new VoteOutpost(site, remote, unitsOf(block.members(), remote), block.need(), enough)
                    : new BlockOutpost(section, remote, part(block, remote, 0, false), enough);
            outposts.add(outpost);
            return outpost;
        }
        Part part = plain(block, section, depth, vital);
        if (!block.needs().isEmpty()) {
            Stream<Part> gates = block.needs().stream()
                    .map(needed -> adopt(new Gate(section, part(needed, section, depth + 1, false)), depth, true));
            part = adopt(
                    new SeriesGroup(
                            section, Stream.concat(Stream.of(part), gates).toArray(Part[]::new)),
                    depth,
                    vital);
        }
        if (block.restartDelay().isPresent()) {
            Sampler delay = site.sampler(
                    block.restartDelay().get(),
                    "restart",
                    block.name()
                            .orElse(depth + " " + block.itemNames().findFirst().orElseThrow()));
            part = adopt(new Restart(section, part, delay), depth, vital);
        }
        if (block.name().isPresent()) {
            Group group = part instanceof Group whole
                    ? whole
                    : adopt(new SeriesGroup(section, new Part[] {part}), depth, true);
            Monitor monitor = new Monitor(site.directory, block, group);
            group.monitor = monitor;
            monitors.add(monitor);
            return group;
        }
        return part;
    }

    private Part plain(Block block, Section section, int depth, boolean vital) {
        if (block.type() == Block.Type.ITEM) {
            Unit unit = unit(block.item(), section);
            return unit.places.add(new Leaf(unit));
        }
        boolean series = block.type() == Block.Type.SERIES;
        Part[] members = block.members().stream()
                .map(member -> part(member, section, depth + 1, vital && series))
                .toArray(Part[]::new);
        if (block.type() == Block.Type.STANDBY || block.type() == Block.Type.PHASES) {
            unitsOf(block.members(), section).forEach(unit -> unit.tracksRunning = true);
        }
        Group group = switch (block.type()) {
            case SERIES -> new SeriesGroup(section, members);
            case PHASES -> new PhaseGroup(site, members, block);
            case STANDBY ->
                new StandbyGroup(
                        section,
                        members,
                        block,
                        block.members().stream()
                                .map(member -> unitsOf(List.of(member), section))
                                .toList());
            default -> new VoteGroup(section, members, block.need());
        };
        if (group instanceof VoteGroup vote && block.loadExponent() > 0) {
            vote.shareLoad(
                    block.loadExponent(),
                    unitsOf(block.members(), section).stream()
                            .filter(unit -> !unit.item.isUtility())
                            .toList());
        }
        return adopt(group, depth, vital);
    }

    private Group adopt(Group group, int depth, boolean neverIdles) {
        group.depth = depth;
        group.idlesWhenDown = !neverIdles && model.ageing() == Ageing.OPERATING;
        for (Part member : group.members) {
            member.parent = group;
        }
        return group;
    }

    private boolean standsAlone(Block block) {
        if (model.ageing() != Ageing.CALENDAR
                || !model.turnarounds().isEmpty()
                || block.all().anyMatch(inner -> inner.type() == Block.Type.PHASES)) {
            return false;
        }
        Map<String, Long> within = count(block.itemNames());
        return within.size() > 1
                && within.entrySet().stream()
                        .allMatch(item -> item.getValue().equals(places.get(item.getKey()))
                                && !entangled.contains(item.getKey()));
    }

    private List<Unit> unitsOf(List<Block> blocks, Section section) {
        return blocks.stream()
                .flatMap(Block::itemNames)
                .distinct()
                .map(name -> unit(name, section))
                .toList();
    }

    private Unit unit(String name, Section section) {
        return built.computeIfAbsent(name, unused -> new Unit(site, section, Objects.requireNonNull(items.get(name))));
    }

    private static Map<String, Long> count(Stream<String> names) {
        return names.collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }
}
