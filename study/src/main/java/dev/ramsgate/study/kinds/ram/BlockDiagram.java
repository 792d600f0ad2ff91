package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Diagram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The system drawn, each item shaded by its share of the loss. In a large plant, the lesser blocks fold into one box. */
final class BlockDiagram {
    private static final int MOST_BOXES = 60;

    private final RamRun run;
    private final double greatest;

    BlockDiagram(RamRun run) {
        this.run = run;
        this.greatest = run.culprits().stream()
                .mapToDouble(item -> item.getValue().lossShare().value())
                .max()
                .orElse(1);
    }

    Diagram exhibit() {
        Block system = run.plant().model().system();
        return new Diagram(
                "Block diagram",
                "Each item shows its share of the lost production; the darker, the more."
                        + (size(system) > MOST_BOXES ? " The blocks that lose least are folded together." : ""),
                shape(system, MOST_BOXES));
    }

    private Diagram.Shape shape(Block block, long room) {
        if (block.type() == Block.Type.ITEM) {
            return box(block.name(), loss(block));
        }
        List<Block> byLoss = block.members().stream()
                .map(member -> Map.entry(member, loss(member)))
                .sorted(Comparator.comparingDouble(member -> -member.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        Map<Block, Diagram.Shape> drawn = new HashMap<>();
        List<Block> folded = new ArrayList<>();
        long left = room;
        for (Block member : byLoss) {
            if (size(member) <= left || drawn.isEmpty()) {
                long share = size(member) <= left ? size(member) : Math.max(1, left / 2);
                drawn.put(member, shape(member, share));
                left -= share;
            } else {
                folded.add(member);
            }
        }
        List<Diagram.Shape> members = new ArrayList<>(block.members().stream()
                .flatMap(member -> Stream.ofNullable(drawn.get(member)))
                .toList());
        if (!folded.isEmpty()) {
            members.add(new Diagram.Box(
                    Digits.counted(folded.stream().mapToLong(BlockDiagram::size).sum(), "other item", "other items"),
                    note(loss(Block.series(folded))),
                    0));
        }
        String rule = block.need() + " of " + block.members().size();
        return switch (block.type()) {
            case SERIES -> new Diagram.Row("", members);
            case STANDBY -> new Diagram.Stack("standby, " + rule, members);
            default ->
                members.size() == 1
                        ? members.get(0)
                        : new Diagram.Stack(block.type() == Block.Type.VOTE ? rule : "", members);
        };
    }

    private Diagram.Box box(String label, double loss) {
        return new Diagram.Box(label, note(loss), Math.min(1, loss / greatest));
    }

    private static String note(double loss) {
        return loss == 0 ? "no loss" : loss < 0.001 ? "< 0.1 %" : Digits.percent(loss, 0.002);
    }

    private double loss(Block block) {
        return block.itemNames()
                .distinct()
                .mapToDouble(name -> Objects.requireNonNull(run.result().items().get(name))
                        .lossShare()
                        .value())
                .sum();
    }

    private static long size(Block block) {
        return block.itemNames().count();
    }
}
