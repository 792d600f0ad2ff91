package dev.ramsgate.study.kinds.ram.model;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.FlowNode;
import dev.ramsgate.engine.ram.Link;
import dev.ramsgate.engine.ram.Profile;
import dev.ramsgate.engine.ram.Tank;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.kinds.ram.input.NodeInput;
import dev.ramsgate.study.kinds.ram.input.RamInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds the engine's blocks and flow network. */
record Diagrams(RamInput input, Times times, Profiles profiles) {
    private static final double PLENTY = 100;

    Block block(BlockInput written) {
        return times.at(written.origin().place(), "this block", () -> {
                    Block block = plain(written)
                            .withNeeds(written.needs().stream().map(this::block).toList());
                    block = Items.apply(
                            Items.apply(block, written.name(), Block::withName),
                            written.loadExponent(),
                            Block::withLoadSharing);
                    return Items.apply(
                            block,
                            written.restartDelay(),
                            (plain, delay) -> plain.withRestartDelay(times.duration(delay)));
                })
                .findFirst()
                .orElse(Block.item(""));
    }

    private Block plain(BlockInput written) {
        List<Block> members = written.members().stream().map(this::block).toList();
        if (written.item() != null) {
            return Block.item(written.item());
        } else if (written.vote() != null) {
            return Block.vote(written.vote().need(), members);
        } else if (written.phases() != null) {
            return Block.phases(
                    members,
                    written.phases().stream()
                            .map(phase -> phase.lasts().in(times.unit))
                            .toList());
        } else if (written.standby() == null) {
            return written.series() != null ? Block.series(members) : Block.parallel(members);
        }
        BlockInput.StandbyInput standby = written.standby();
        Block block = Items.apply(
                Block.standby(standby.vote().need(), members).withPriority(standby.priority()),
                standby.rotateEvery(),
                (plain, every) -> plain.withRotation(every.in(times.unit)));
        boolean shares = block.itemNames()
                .anyMatch(name -> Optional.ofNullable(input.items().get(name))
                        .filter(ItemInput::sharedSpare)
                        .isPresent());
        return Objects.requireNonNullElse(standby.revert(), shares) ? block.reverting() : block;
    }

    List<FlowNode> network(Map<String, NodeInput> nodes) {
        Set<String> fed = nodes.values().stream()
                .flatMap(node -> node.feeds().stream())
                .map(NodeInput.StreamInput::to)
                .collect(Collectors.toSet());
        List<String> ends = nodes.entrySet().stream()
                .filter(node -> node.getValue().demand() != null
                        || (node.getValue().feeds().isEmpty() && fed.contains(node.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        if (input.economics().demand() != null
                && (ends.size() != 1
                        || Objects.requireNonNull(nodes.get(ends.get(0))).demand() != null)) {
            times.problems.add(
                    input.origin().of("demand"), "this network's products have demands of their own; remove this one");
        }
        return nodes.entrySet().stream()
                .map(node -> node(
                        node.getKey(),
                        node.getValue(),
                        fed.contains(node.getKey()),
                        ends.equals(List.of(node.getKey()))))
                .toList();
    }

    private FlowNode node(String name, NodeInput written, boolean fed, boolean onlyEnd) {
        FlowNode node = FlowNode.of(name)
                .withNeeds(written.needs())
                .withLinks(written.feeds().stream()
                        .map(stream -> Items.apply(
                                Items.apply(Link.to(stream.to()), stream.limit(), Link::withLimit),
                                stream.yield(),
                                Link::withYield))
                        .toList());
        // The node's name goes on a block of its own if the written one has another.
        node = Items.apply(
                node,
                written.block(),
                (plain, block) -> plain.withBlock(
                        block.name() == null || block.name().equals(name)
                                ? block(block)
                                : Block.series(List.of(block(block)))));
        node = Items.apply(
                node,
                written.tank(),
                (plain, tank) -> plain.withTank(new Tank(
                        tank.holds().in(times.unit),
                        Objects.requireNonNullElse(tank.initial(), tank.level()),
                        tank.level(),
                        Objects.requireNonNullElse(tank.refill(), Double.POSITIVE_INFINITY))));
        node = Items.apply(node, written.price(), (plain, price) -> plain.withPrice(profiles.price(price)));
        if (written.supply() != null) {
            node = node.withSupply(profiles.share(written.supply()));
        } else if (!fed && written.tank() == null && (!written.feeds().isEmpty() || written.demand() != null)) {
            node = node.withSupply(Profile.constant(written.block() == null ? 1 : PLENTY));
        }
        return written.demand() != null || onlyEnd
                ? node.withDemand(profiles.share(
                        written.demand() != null
                                ? written.demand()
                                : input.economics().demand()))
                : node;
    }
}
