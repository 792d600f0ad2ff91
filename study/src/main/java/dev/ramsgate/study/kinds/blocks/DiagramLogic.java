package dev.ramsgate.study.kinds.blocks;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.dynamic.DynamicGate;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.Dynamics;
import dev.ramsgate.study.kinds.logic.LogicModel;
import dev.ramsgate.study.kinds.logic.SolvedTree;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.From;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A diagram as the formula that holds when it is down. Without a context it only checks. */
final class DiagramLogic {
    final Parts parts;
    final Formula top;
    final Map<String, Formula> named = new LinkedHashMap<>();
    final IdentityHashMap<BlockInput, Formula> formulas = new IdentityHashMap<>();
    final Dynamics dynamics;

    private final DiagramInput input;
    private final @Nullable RunContext context;
    private final Problems problems = new Problems();
    private final Map<String, Formula> ofTrees = new HashMap<>();

    /** By their outline, as a block that is written twice is one block. */
    private final Map<Object, Dynamics.Written> gates = new LinkedHashMap<>();

    private final Map<String, Object> outlines = new HashMap<>();

    /** Throws {@link BadInputException} with every fault found. */
    DiagramLogic(DiagramInput input, UnitOfTime unit, @Nullable RunContext context) {
        this.input = input;
        this.context = context;
        parts = new Parts(unit, context);
        input.items()
                .forEach((name, item) -> problems.attempt(() -> {
                    parts.add(name, item);
                    return name;
                }));
        input.blocks().flatMap(block -> Stream.ofNullable(block.tree())).forEach(this::take);
        top = input.network() != null
                ? Paths.cut(input.network(), this::formula, problems)
                : formula(Objects.requireNonNull(input.system()));
        problems.throwIfAny();
        dynamics = Dynamics.of(gates.values(), List.of(top), parts.dormant);
        if (context != null || input.blocks().allMatch(block -> block.tree() == null)) {
            checkUse();
        }
        problems.throwIfAny();
    }

    LogicModel model(Map<String, BasicEvent> events) {
        return new LogicModel(
                named, events, Map.of(), Set.of(), dynamics.simulating(input.histories(), input.seed()), List.of());
    }

    /** A tree's events are items, with its gates as they are. */
    private void take(From<SolvedTree> from) {
        if (context == null) {
            return;
        }
        SolvedTree tree = context.supplied(from);
        LogicModel model = tree.model();
        model.formulas().forEach(ofTrees::putIfAbsent);
        model.dynamics().gates().forEach(gate -> gates.put(gate.gate().formula(), gate));
        if (model.isFrequency(tree.top())) {
            problems.add(
                    from.place(),
                    from.analysis()
                            + " gives a frequency, and a block needs a probability; give its initiator a \"rate\"");
        }
        for (String name : tree.top().events()) {
            BasicEvent event = model.events().get(name);
            BasicEvent known = parts.repaired.get(name);
            if (event == null && known == null) {
                problems.add(
                        from.place(),
                        name + " has no number in " + from.analysis() + "; give it one there, or an item of its name");
            } else if (event != null
                    && known != null
                    && (input.items().containsKey(name) || !known.model().equals(event.model()))) {
                problems.add(
                        from.place(),
                        name + " is defined in " + from.analysis()
                                + ", and also as an item or in another tree; define it once, or rename one");
            }
        }
        model.events().forEach((name, event) -> {
            if (!parts.repaired.containsKey(name) && !event.initiator()) {
                parts.add(name, event.model());
            }
        });
    }

    private Formula formula(BlockInput block) {
        refuseIdleKeys(block);
        Formula made = plain(block);
        if (!block.needs().isEmpty()) {
            made = Formula.or(
                    Stream.concat(Stream.of(made), block.needs().stream().map(this::formula))
                            .toList());
        }
        String name = block.name();
        if (name != null) {
            made = Formula.gate(name, made);
            named.putIfAbsent(name, made);
            if (!outlines.computeIfAbsent(name, any -> outline(block)).equals(outline(block))
                    || parts.repaired.containsKey(name)) {
                problems.add(
                        block.origin().of("name"), name + " is also the name of an item or another block; rename one");
            }
        }
        formulas.put(block, made);
        return made;
    }

    private Formula plain(BlockInput block) {
        if (block.item() != null) {
            return item(block.item(), block.origin().place());
        } else if (block.tree() != null) {
            return context == null
                    ? Formula.event("")
                    : context.supplied(block.tree()).top();
        }
        List<Formula> members = block.members().stream().map(this::formula).toList();
        if (block.standby() == null && block.loadExponent() == null) {
            return block.series() != null
                    ? Formula.or(members)
                    : block.vote() == null
                            ? Formula.and(members)
                            : Formula.atLeast(members.size() - need(block) + 1, members);
        }
        if (block.members().stream().map(DiagramLogic::outline).distinct().count() < members.size()) {
            problems.add(
                    block.origin().place(),
                    "a member stands twice here, and cannot back itself up; give each unit its own item");
        }
        Formula outline = Formula.atLeast(members.size() - need(block) + 1, members);
        BlockInput.StandbyInput standby = block.standby();
        return gates.computeIfAbsent(
                        core(block),
                        any -> standby != null
                                ? new Dynamics.Written(
                                        new DynamicGate.Spare(
                                                outline, Objects.requireNonNullElse(standby.revert(), false)),
                                        "standby",
                                        0,
                                        block.origin().place())
                                : new Dynamics.Written(
                                        new DynamicGate.LoadSharing(
                                                outline, Objects.requireNonNull(block.loadExponent())),
                                        "load-sharing",
                                        1,
                                        block.origin().place()))
                .gate()
                .formula();
    }

    /** Each mention is a formula of its own, so that an item which is needed outside its standby block does not wait. */
    private Formula item(String name, Place place) {
        if (!input.items().containsKey(name)
                && !ofTrees.containsKey(name)
                && (context != null || input.blocks().allMatch(block -> block.tree() == null))) {
            problems.add(
                    place,
                    "no item is named \"" + name + "\"; "
                            + (input.items().isEmpty()
                                    ? "list it under \"items\""
                                    : Spelling.advice(name, input.items().keySet())));
        }
        Formula own = input.items().containsKey(name) ? null : ofTrees.get(name);
        if (own != null && !parts.repaired.keySet().containsAll(own.events())) {
            problems.add(place, name + " has no probability in its tree; give it one");
        }
        return own == null ? Formula.event(name) : own;
    }

    static int need(BlockInput block) {
        return block.series() != null
                ? block.series().size()
                : block.vote() != null
                        ? block.vote().need()
                        : block.standby() != null ? block.standby().vote().need() : 1;
    }

    /** Equal for blocks that are written alike. */
    private static List<Object> outline(BlockInput block) {
        return List.of(
                core(block), block.needs().stream().map(DiagramLogic::outline).toList());
    }

    private static List<@Nullable Object> core(BlockInput block) {
        return Arrays.<@Nullable Object>asList(
                block.item(),
                block.tree() == null ? null : block.tree().analysis(),
                need(block),
                block.loadExponent(),
                block.standby() == null
                        ? null
                        : Objects.requireNonNullElse(block.standby().revert(), false),
                block.members().stream().map(DiagramLogic::outline).toList());
    }

    private void refuseIdleKeys(BlockInput block) {
        Stream.of(
                        List.of("phases"),
                        List.of("restart_delay"),
                        List.of("standby", "rotate_every"),
                        List.of("standby", "priority"))
                .filter(keys -> block.origin().has(keys.toArray(String[]::new)))
                .forEach(keys -> problems.add(
                        block.origin().at(keys),
                        "a block diagram cannot allow for \"" + keys.get(keys.size() - 1)
                                + "\"; remove it, or use a ram analysis"));
        if (block.loadExponent() != null && block.parallel() == null && block.vote() == null) {
            problems.add(
                    block.origin().of("load_exponent"), "load_exponent goes with \"parallel\" or \"vote\"; remove it");
        }
    }

    private void checkUse() {
        Map<Set<String>, List<BlockInput>> claims = new LinkedHashMap<>();
        Set<Object> seen = new HashSet<>();
        input.blocks()
                .filter(block -> block.standby() != null && seen.add(core(block)))
                .forEach(block -> block.members()
                        .forEach(member -> claims.computeIfAbsent(
                                        Set.copyOf(Objects.requireNonNull(formulas.get(member))
                                                .events()),
                                        any -> new ArrayList<>())
                                .add(block)));
        claims.values().removeIf(blocks -> blocks.size() < 2);
        claims.forEach((events, blocks) -> {
            if (events.stream().map(input.items()::get).noneMatch(item -> item != null && item.sharedSpare())) {
                problems.add(
                        blocks.get(1).origin().place(),
                        Words.listed(new TreeSet<>(events))
                                + " stands in two standby blocks; give it \"shared_spare: true\", so that it serves one at a time");
            }
            blocks.stream()
                    .filter(block -> Objects.equals(
                            Objects.requireNonNull(block.standby()).revert(), false))
                    .forEach(block -> problems.add(
                            block.origin().of("standby", "revert"),
                            "a block always gives a shared spare back; remove \"revert\""));
        });
        Set<String> used = Set.copyOf(top.events());
        Set<String> written =
                input.blocks().flatMap(block -> Stream.ofNullable(block.item())).collect(Collectors.toSet());
        input.items().forEach((name, item) -> {
            if (!used.contains(name)) {
                problems.add(
                        item.origin().place(),
                        name
                                + (written.contains(name)
                                        ? " lies on no path to the sink; check the links, or remove it"
                                        : " is in no block; put it in one, or remove it"));
            } else if (item.dormant() != null && !dynamics.waits(name)) {
                problems.add(
                        item.origin().of("dormant"),
                        name + " never waits, as it is needed outside any standby block; remove \"dormant\"");
            } else if (item.sharedSpare() && claims.keySet().stream().noneMatch(events -> events.contains(name))) {
                problems.add(
                        item.origin().of("shared_spare"),
                        name + " is not a member of two standby blocks; remove \"shared_spare\"");
            }
        });
        Stream.of("histories", "seed")
                .filter(key -> gates.isEmpty() && input.origin().has(key))
                .forEach(key -> problems.add(
                        input.origin().of(key),
                        key + " is for standby and load-sharing blocks, and there is none; remove it"));
    }
}
