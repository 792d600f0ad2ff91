package dev.ramsgate.study.kinds.blocks;

import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.kinds.logic.ModuleOutput;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Diagram;
import dev.ramsgate.study.report.NetworkDiagram;
import dev.ramsgate.study.report.Probabilities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The diagram drawn, with each item's own figure, and shaded by its importance. */
record DiagramPictures(DiagramRun run, Map<String, ImportanceOutput> importance, Map<String, ModuleOutput> modules) {
    private static final int MOST_MEMBERS = 60;
    private static final int MOST_LINKS = 40;

    List<Exhibit> all() {
        String caption = "Each item shows its " + (run.repaired ? "availability" : "reliability")
                + " at the mission time, and its share of the system's "
                + (run.repaired ? "unavailability" : "unreliability") + "; the darker, the more. Shares overlap."
                + (modules.isEmpty() ? "" : " Items that depend on one another show the share of their module.");
        DiagramInput.LinksInput network = run.input.network();
        if (network == null) {
            return List.of(new Diagram("Block diagram", caption, shape(Objects.requireNonNull(run.input.system()))));
        }
        List<String> junctions = Stream.concat(
                        Stream.of(network.source(), network.sink()),
                        network.links().stream().flatMap(link -> link.ends().stream()))
                .distinct()
                .toList();
        List<NetworkDiagram.Link> links = new ArrayList<>();
        List<Exhibit> drawings = new ArrayList<>();
        for (DiagramInput.LinkInput link : network.links()) {
            BlockInput block = link.block();
            Diagram.Shape shape = block == null ? null : shape(block);
            Diagram.Box box = shape instanceof Diagram.Box own ? own : null;
            if (block != null && shape != null && box == null) {
                String name = Objects.requireNonNullElse(block.name(), "block " + (drawings.size() + 1));
                box = new Diagram.Box(name, figure(block), 0);
                drawings.add(new Diagram("In the network: " + name, "", shape));
            }
            links.add(new NetworkDiagram.Link(
                    junctions.indexOf(link.ends().get(0)),
                    junctions.indexOf(link.ends().get(1)),
                    link.between() != null,
                    box));
        }
        List<String> labels = junctions.stream()
                .map(name -> name
                        + (network.need().containsKey(name)
                                ? " (needs " + network.need().get(name) + ")"
                                : ""))
                .toList();
        drawings.add(
                0,
                links.size() <= MOST_LINKS
                        ? new NetworkDiagram(
                                "Network", "A link without an arrow works both ways. " + caption, labels, links)
                        : new Columns<NetworkDiagram.Link>()
                                .text("From", link -> labels.get(link.from()))
                                .text("To", link -> labels.get(link.to()))
                                .text("Works", link -> link.bothWays() ? "both ways" : "one way")
                                .text(
                                        "Through",
                                        link -> link.box() == null
                                                ? ""
                                                : link.box().label())
                                .grid("Network", "It is too large to draw.", links, Exhibit.Grid.Reach.REPORT));
        return drawings;
    }

    private Diagram.Shape shape(BlockInput block) {
        Diagram.Shape shape = plain(block);
        if (!block.needs().isEmpty()) {
            shape = new Diagram.Row("", List.of(new Diagram.Row("needs", shapes(block.needs())), shape));
        }
        return block.name() == null ? shape : new Diagram.Row(block.name() + ": " + figure(block), List.of(shape));
    }

    private Diagram.Shape plain(BlockInput block) {
        if (block.item() != null) {
            return item(block.item());
        } else if (block.tree() != null) {
            return new Diagram.Box(
                    block.tree().analysis(), "fault tree" + (block.needs().isEmpty() ? ", " + figure(block) : ""), 0);
        }
        String rule = DiagramLogic.need(block) + " of " + block.members().size();
        return block.series() != null
                ? new Diagram.Row("", shapes(block.members()))
                : new Diagram.Stack(
                        block.standby() != null
                                ? "standby, " + rule
                                : block.loadExponent() != null
                                        ? "sharing the load, " + rule
                                        : block.vote() != null ? rule : "",
                        shapes(block.members()));
    }

    private List<Diagram.Shape> shapes(List<BlockInput> blocks) {
        return Stream.concat(
                        blocks.stream().limit(MOST_MEMBERS).map(this::shape),
                        Stream.of(blocks.size() - MOST_MEMBERS)
                                .filter(more -> more > 0)
                                .map(more -> new Diagram.Box(Digits.counted(more, "more block", "more blocks"), "", 0)))
                .toList();
    }

    private Diagram.Box item(String name) {
        String holder = modules.entrySet().stream()
                .filter(module -> module.getValue().events().contains(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name);
        ImportanceOutput own = importance.get(holder);
        if (own == null) {
            return new Diagram.Box(name, "", 0);
        }
        double share = own.fussellVesely() > 0 ? own.fussellVesely() : 0;
        return new Diagram.Box(
                name,
                (holder.equals(name) ? Probabilities.cell(1 - own.probability()).text() : "module") + ", "
                        + (share > 0 && share < 0.001
                                ? "< 0.1 %"
                                : Cell.roughPercent(share).text()),
                share);
    }

    private String figure(BlockInput block) {
        return run.solved(Objects.requireNonNull(run.logic.formulas.get(block)), run.model)
                .map(own -> DiagramView.chance(1 - own.value(run.time), own.error(run.time))
                        .text())
                .orElse("");
    }
}
