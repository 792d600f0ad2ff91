package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.FlowNode;
import dev.ramsgate.engine.ram.internal.Directory;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Whether the plant delivers anything, as a Boolean function of its items. Standby counts as a vote, tanks as pipes, and
 * phases by their share of the cycle.
 */
final class Structure {
    private final Directory directory;
    private final DecisionDiagram diagram = new DecisionDiagram();
    /** Each variable's chance, given the chance that each item works. */
    private final List<ToDoubleFunction<ToDoubleFunction<Directory.ItemEntry>>> chances = new ArrayList<>();

    private final Map<Subject, List<Integer>> variables = new HashMap<>();
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<String, Integer> reached = new HashMap<>();
    private boolean built;
    private int top = -1;

    Structure(Directory directory) {
        this.directory = directory;
    }

    /** Birnbaum's importance of each item and named block; NaN if the diagram grew too large. */
    synchronized ToDoubleFunction<Subject> importance(ToDoubleFunction<Directory.ItemEntry> chance) {
        if (!built) {
            built = true;
            try {
                top = directory
                        .model
                        .system()
                        .map(this::function)
                        .orElseGet(() -> directory.model.network().stream()
                                .filter(node -> node.demand().isPresent())
                                .mapToInt(this::reaches)
                                .reduce(DecisionDiagram.FALSE, diagram::or));
            } catch (DecisionDiagram.TooLargeException intricate) {
                top = -1;
            }
        }
        if (top < 0) {
            return subject -> Double.NaN;
        }
        double[] slopes = diagram.slopes(
                top,
                chances.stream()
                        .mapToDouble(variable -> variable.applyAsDouble(chance))
                        .toArray());
        return subject -> subject instanceof Subject.OfPlant
                ? 1
                : variables.getOrDefault(subject, List.of()).stream()
                        .mapToDouble(variable -> slopes[variable])
                        .sum();
    }

    private int function(Block block) {
        int works;
        if (block.type() == Block.Type.ITEM) {
            Subject item = new Subject.OfItem(block.item());
            Directory.ItemEntry entry = Span.entry(directory.items, block.item());
            works = diagram.variable(variables
                    .computeIfAbsent(item, added -> List.of(declare(chance -> chance.applyAsDouble(entry))))
                    .get(0));
        } else {
            works = block.type() == Block.Type.PHASES ? phases(block) : atLeast(block);
        }
        for (Block needed : block.needs()) {
            works = diagram.and(function(needed), works);
        }
        if (block.name().isEmpty()) {
            return works;
        }
        // With (block and g) or h, at g = 1 and h = 0, the slopes of g and h add up to P(up | works) − P(up | fails).
        List<Integer> switches = List.of(declare(chance -> 1), declare(chance -> 0));
        variables.put(new Subject.OfBlock(block.name().get()), switches);
        return diagram.or(diagram.variable(switches.get(1)), diagram.and(diagram.variable(switches.get(0)), works));
    }

    /** Counts the members that work or those that fail, whichever needs the shorter tally. */
    private int atLeast(Block block) {
        int tolerated = block.members().size() - block.need();
        boolean byFailures = tolerated < block.need();
        int[] tally = new int[byFailures ? tolerated + 1 : block.need()];
        Arrays.fill(tally, byFailures ? DecisionDiagram.TRUE : DecisionDiagram.FALSE);
        for (Block member : block.members()) {
            int works = function(member);
            for (int count = tally.length - 1; count >= 0; count--) {
                int fewer = count > 0 ? tally[count - 1] : byFailures ? DecisionDiagram.FALSE : DecisionDiagram.TRUE;
                tally[count] = byFailures
                        ? diagram.choose(works, tally[count], fewer)
                        : diagram.choose(works, fewer, tally[count]);
            }
        }
        return tally[tally.length - 1];
    }

    private int phases(Block block) {
        int works = DecisionDiagram.FALSE;
        double elapsed = 0;
        for (int phase = 0; phase < block.members().size(); phase++) {
            double duration = Math.min(block.durations().get(phase), directory.model.horizon() - elapsed);
            elapsed += duration;
            double share = duration / elapsed;
            int member = function(block.members().get(phase));
            works = diagram.choose(diagram.variable(declare(chance -> share)), member, works);
        }
        return works;
    }

    private int reaches(FlowNode node) {
        Integer known = reached.get(node.name());
        if (known == null) {
            int fed = node.supply().isPresent()
                    ? DecisionDiagram.TRUE
                    : directory.model.network().stream()
                            .filter(other -> other.links().stream()
                                    .anyMatch(link -> link.target().equals(node.name())))
                            .mapToInt(this::reaches)
                            .reduce(DecisionDiagram.FALSE, diagram::or);
            known = diagram.and(works(node), fed);
            reached.put(node.name(), known);
        }
        return known;
    }

    private int works(FlowNode node) {
        Integer known = nodes.get(node.name());
        if (known == null) {
            known = directory.model.network().stream()
                    .filter(other -> node.needs().contains(other.name()))
                    .mapToInt(this::works)
                    .reduce(node.block().map(this::function).orElse(DecisionDiagram.TRUE), diagram::and);
            nodes.put(node.name(), known);
        }
        return known;
    }

    private int declare(ToDoubleFunction<ToDoubleFunction<Directory.ItemEntry>> chance) {
        chances.add(chance);
        return chances.size() - 1;
    }
}
