package dev.ramsgate.study.kinds.ram.model;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.ram.Task;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.kinds.ram.input.InspectionInput;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.kinds.ram.input.ModeInput;
import dev.ramsgate.study.kinds.ram.input.NodeInput;
import dev.ramsgate.study.kinds.ram.input.RamInput;
import dev.ramsgate.study.kinds.ram.input.TaskInput;
import dev.ramsgate.study.kinds.ram.input.WorkInput;
import dev.ramsgate.study.shape.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the names that refer to nothing, and the items that lack a life or a repair time. */
record Completeness(RamInput input, Problems problems) {
    void check() {
        if (input.items().isEmpty() && !input.origin().sound()) {
            return;
        }
        Set<String> items = input.items().keySet();
        List<BlockInput> blocks = input.diagrams().flatMap(BlockInput::all).toList();
        blocks.forEach(
                block -> known("item", block.item(), items, block.origin().place()));
        Set<String> opportunities = new LinkedHashSet<>(List.of(Task.PLANT_OUTAGE));
        opportunities.addAll(items);
        blocks.stream()
                .filter(block -> block.phases() != null)
                .flatMap(block -> block.members().stream())
                .flatMap(phase -> Stream.ofNullable(phase.name()))
                .forEach(opportunities::add);
        input.items().forEach((name, item) -> item(name, item, opportunities));
        input.turnarounds()
                .values()
                .forEach(stop -> stop.items()
                        .forEach(
                                name -> known("item", name, items, stop.origin().of("items"))));
        input.commonCauses().values().forEach(cause -> {
            cause.items()
                    .forEach(name -> known("item", name, items, cause.origin().of("items")));
            resources(cause.work(), cause.origin());
        });
        Map<String, NodeInput> network = Objects.requireNonNullElse(input.network(), Map.of());
        for (NodeInput node : network.values()) {
            node.feeds()
                    .forEach(stream -> known(
                            "node", stream.to(), network.keySet(), node.origin().of("feeds")));
            node.needs()
                    .forEach(name ->
                            known("node", name, network.keySet(), node.origin().of("needs")));
        }
        Stream.concat(
                        Stream.of(input.economics().demand(), input.economics().price()),
                        network.values().stream()
                                .flatMap(node -> Stream.of(node.supply(), node.demand(), node.price())))
                .flatMap(Stream::ofNullable)
                .forEach(profile -> profile.seasons()
                        .keySet()
                        .forEach(name -> known(
                                "season",
                                name,
                                input.seasons().keySet(),
                                profile.origin().of("seasons", name))));
    }

    private void item(String name, ItemInput item, Set<String> opportunities) {
        Map<String, ModeInput> modes = item.allModes();
        resources(item.own().work(), item.origin());
        Objects.requireNonNullElse(item.modes(), Map.<String, ModeInput>of())
                .values()
                .forEach(mode -> resources(mode.work(), mode.origin()));
        item.tasks()
                .values()
                .forEach(task -> resources(task.work(), task.trigger().origin()));
        item.inspections()
                .values()
                .forEach(look -> resources(look.work(), look.trigger().origin()));
        if (!item.origin().sound()) {
            return;
        }
        if (modes.isEmpty() && item.modes() == null) {
            problems.add(
                    item.origin().place(),
                    name + " needs \"failure\" and \"repair\", or \"modes\""
                            + (input.library() != null ? ", or a type that the library has" : "")
                            + "; write modes: {} if it never fails");
        }
        modes.forEach((modeName, mode) -> {
            String subject = item.modes() == null ? name : modeName + " of " + name;
            if (mode.failure() == null && mode.failsToStart() == null) {
                problems.add(mode.origin().place(), subject + " has no \"failure\"; give its life");
            } else if (mode.repair() == null) {
                problems.add(
                        mode.origin().place(), subject + " has no \"repair\"; add one, as in repair: {fixed: 24 h}");
            }
        });
        Stream.concat(
                        item.tasks().values().stream().map(TaskInput::trigger),
                        item.inspections().values().stream().map(InspectionInput::trigger))
                .forEach(trigger -> {
                    trigger.modes()
                            .forEach(mode -> known(
                                    "mode",
                                    mode,
                                    modes.keySet(),
                                    trigger.origin().of("modes")));
                    trigger.opportunity()
                            .forEach(other -> known(
                                    "item or phase",
                                    other,
                                    opportunities,
                                    trigger.origin().of("opportunity")));
                });
    }

    private void resources(WorkInput work, Origin origin) {
        known("crew", work.crew(), input.crews().keySet(), origin.of("crew"));
        known("spare", work.spare(), input.spares().keySet(), origin.of("spare"));
    }

    private void known(String what, @Nullable String name, Set<String> defined, Place place) {
        if (name != null && !name.isEmpty() && !defined.contains(name)) {
            problems.add(
                    place,
                    "no " + what + " is named \"" + name + "\"; "
                            + (defined.isEmpty()
                                    ? "define it under \"" + what + "s\""
                                    : Spelling.advice(name, defined)));
        }
    }
}
