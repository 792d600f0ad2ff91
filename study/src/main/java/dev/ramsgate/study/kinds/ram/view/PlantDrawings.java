package dev.ramsgate.study.kinds.ram.view;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.FlowNode;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.kinds.ram.result.RamOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Diagram;
import dev.ramsgate.study.report.Exhibit.Gantt;
import dev.ramsgate.study.report.Exhibit.Graph;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plant drawn, shaded by its losses, and one of its histories. In a large plant the lesser blocks fold into one box. */
final class PlantDrawings {
    private static final int MOST_BOXES = 60;
    private static final int MOST_DIAGRAMS = 6;
    private static final int MOST_LANES = 14;

    private final Forecast forecast;
    private final RamOutput output;
    private final Losses losses;
    private final double greatest;

    PlantDrawings(Forecast forecast, RamOutput output) {
        this.forecast = forecast;
        this.output = output;
        losses = new Losses(forecast);
        greatest = output.items().keySet().stream().mapToDouble(losses::of).reduce(Double.MIN_NORMAL, Math::max);
    }

    List<Exhibit> all() {
        RamModel model = forecast.plant().model();
        String shading = " its share of the lost production"
                + (model.turnarounds().isEmpty() ? "" : ", turnarounds apart") + "; the darker, the more.";
        List<Exhibit> drawings = new ArrayList<>();
        if (model.system().isEmpty()) {
            drawings.add(network(
                    model.network(),
                    "Arrows show mean flows as shares of the nominal rate, and each node with equipment" + shading));
        }
        model.diagrams().stream()
                .filter(block -> model.system().isPresent() || size(block) > 1)
                .sorted(Comparator.comparingDouble(block -> -loss(block)))
                .limit(MOST_DIAGRAMS)
                .forEach(block -> drawings.add(new Diagram(
                        "Block diagram" + block.name().map(name -> ": " + name).orElse(""),
                        "Each item shows" + shading
                                + (size(block) > MOST_BOXES ? " The blocks that lose least are folded together." : ""),
                        unnamed(block, MOST_BOXES))));
        if (!output.timeline().stoppages().isEmpty()) {
            drawings.add(timeline());
        }
        return drawings;
    }

    private Graph network(List<FlowNode> nodes, String caption) {
        List<String> names = nodes.stream().map(FlowNode::name).toList();
        double worst = nodes.stream()
                .flatMap(node -> node.block().stream())
                .mapToDouble(this::loss)
                .reduce(Double.MIN_NORMAL, Math::max);
        return new Graph(
                "Flow network",
                caption,
                nodes.stream()
                        .map(node -> new Diagram.Box(
                                node.name(),
                                node.block()
                                        .map(block -> note(loss(block)))
                                        .orElse(
                                                node.tank().isPresent()
                                                        ? "tank"
                                                        : node.demand().isPresent()
                                                                ? "product"
                                                                : node.supply().isPresent() ? "supply" : ""),
                                node.block().map(this::loss).orElse(0.0) / worst))
                        .toList(),
                output.plant().streams().stream()
                        .map(flow -> new Graph.Arrow(
                                names.indexOf(flow.from()), names.indexOf(flow.to()), Digits.places(flow.mean(), 2)))
                        .toList());
    }

    private Diagram.Shape shape(Block block, long room) {
        Diagram.Shape shape = unnamed(block, room);
        return block.name()
                .<Diagram.Shape>map(name -> new Diagram.Row(name, List.of(shape)))
                .orElse(shape);
    }

    private Diagram.Shape unnamed(Block block, long room) {
        List<Diagram.Shape> members = members(block.members(), room);
        String rule = block.need() + " of " + block.members().size();
        Diagram.Shape plain = switch (block.type()) {
            case ITEM ->
                new Diagram.Box(block.item(), note(losses.of(block.item())), losses.of(block.item()) / greatest);
            case SERIES -> new Diagram.Row("", members);
            case STANDBY -> new Diagram.Stack("standby, " + rule, members);
            case PHASES -> new Diagram.Stack("phases, in turn", members);
            default ->
                members.size() == 1
                        ? members.get(0)
                        : new Diagram.Stack(block.type() == Block.Type.VOTE ? rule : "", members);
        };
        if (block.needs().isEmpty()) {
            return plain;
        }
        List<Diagram.Shape> row = new ArrayList<>(List.of(new Diagram.Row("needs", members(block.needs(), room))));
        row.addAll(plain instanceof Diagram.Row series ? series.members() : List.of(plain));
        return new Diagram.Row("", row);
    }

    private List<Diagram.Shape> members(List<Block> blocks, long room) {
        Map<Block, Diagram.Shape> drawn = new HashMap<>();
        List<Block> folded = new ArrayList<>();
        long left = room;
        for (Block member : blocks.stream()
                .map(block -> Map.entry(block, loss(block)))
                .sorted(Comparator.comparingDouble(block -> -block.getValue()))
                .map(Map.Entry::getKey)
                .toList()) {
            if (size(member) <= left || drawn.isEmpty()) {
                long share = size(member) <= left ? size(member) : Math.max(1, left / 2);
                drawn.put(member, shape(member, share));
                left -= share;
            } else {
                folded.add(member);
            }
        }
        List<Diagram.Shape> shapes = new ArrayList<>(blocks.stream()
                .flatMap(member -> Stream.ofNullable(drawn.get(member)))
                .toList());
        if (!folded.isEmpty()) {
            shapes.add(new Diagram.Box(
                    Digits.counted(size(Block.series(folded)), "other item", "other items"),
                    note(loss(Block.series(folded))),
                    0));
        }
        return shapes;
    }

    private Gantt timeline() {
        RamOutput.HistoryOutput history = output.timeline();
        UnitOfTime unit = forecast.spec().unit();
        UnitOfTime shown = unit.convert(history.end(), UnitOfTime.YEARS) >= 2 ? UnitOfTime.YEARS : unit;
        List<Gantt.Stretch> plant = new ArrayList<>();
        for (int i = 0; i < history.production().size(); i++) {
            List<Double> level = history.production().get(i);
            double end = i + 1 < history.production().size()
                    ? history.production().get(i + 1).get(0)
                    : history.end();
            if (level.get(1) < 1) {
                plant.add(new Gantt.Stretch(
                        unit.convert(level.get(0), shown), unit.convert(end, shown), level.get(1) == 0 ? 0 : 2));
            }
        }
        Map<String, List<Gantt.Stretch>> lanes = new LinkedHashMap<>(Map.of("Whole plant ", plant));
        Map<String, List<Gantt.Stretch>> items = history.stoppages().stream()
                .collect(Collectors.groupingBy(
                        RamOutput.StoppageOutput::item,
                        Collectors.mapping(
                                stop -> new Gantt.Stretch(
                                        unit.convert(stop.start(), shown),
                                        unit.convert(stop.end(), shown),
                                        stop.category() != Category.CORRECTIVE ? 1 : stop.loss() < 1 ? 2 : 0),
                                Collectors.toList())));
        forecast.itemsByLoss().stream()
                .filter(items::containsKey)
                .limit(MOST_LANES)
                .forEach(name -> lanes.put(name, items.getOrDefault(name, List.of())));
        return new Gantt(
                "One simulated history",
                "The first replication, for the items that lose most. Short stops are drawn wider than they were.",
                Words.capitalised(shown.plural()),
                unit.convert(history.end(), shown),
                List.of("Down", "Planned work or process stop", "Derated"),
                lanes);
    }

    private static String note(double loss) {
        return loss == 0 ? "no loss" : loss < 0.001 ? "< 0.1 %" : Digits.percent(loss, 0.002);
    }

    private double loss(Block block) {
        return block.itemNames().distinct().mapToDouble(losses::of).sum();
    }

    private static long size(Block block) {
        return block.itemNames().count();
    }
}
