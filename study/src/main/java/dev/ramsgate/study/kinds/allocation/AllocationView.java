package dev.ramsgate.study.kinds.allocation;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.allocation.AllocationOutput.AllotmentOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An allocation for people. */
record AllocationView(AllocationOutput output, boolean atLeastCost, UnitOfTime unit) {
    View view() {
        List<String> critical = output.blocks().entrySet().stream()
                .filter(block -> block.getValue().critical())
                .map(Map.Entry::getKey)
                .toList();
        String today = Digits.percent(output.availability(), 1e-4);
        String answer = critical.isEmpty()
                ? "At " + today + ", the plant already meets its target of " + Digits.exactPercent(output.target())
                        + "."
                : "To go from " + today + " to " + Digits.exactPercent(output.target()) + ", " + Words.listed(critical)
                        + " must improve.";
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Exhibit.Figure(
                        "Availability today", Cell.percent(output.availability(), 1e-4), "the subsystems' product"),
                new Exhibit.Figure(
                        "Subsystems to improve",
                        Cell.count(critical.size()),
                        "of " + output.blocks().size())));
        if (output.cost() > 0) {
            exhibits.add(new Exhibit.Figure("Cost of the improvements", Cell.money(output.cost()), ""));
        }
        double worst = output.blocks().values().stream()
                .mapToDouble(AllocationView::cut)
                .reduce(Double.MIN_NORMAL, Math::max);
        exhibits.add(new Exhibit.Diagram(
                "Targets",
                "The darker a subsystem, the more of its downtime must go.",
                new Exhibit.Diagram.Row(
                        "",
                        output.blocks().entrySet().stream()
                                .<Exhibit.Diagram.Shape>map(block -> new Exhibit.Diagram.Box(
                                        block.getKey(),
                                        block.getValue().critical()
                                                ? "raise to "
                                                        + Digits.percent(
                                                                block.getValue().target(), 1e-4)
                                                : "as it is",
                                        cut(block.getValue()) / worst))
                                .toList())));
        exhibits.add(new Columns<Map.Entry<String, AllotmentOutput>>()
                .text("Subsystem", Map.Entry::getKey)
                .add("Today", block -> Cell.percent(block.getValue().availability(), 1e-5))
                .add("Target", block -> Cell.percent(block.getValue().target(), 1e-5))
                .add("Downtime to cut", block -> Cell.roughPercent(cut(block.getValue())))
                .number(
                        "Mean life needed (" + Digits.label(unit) + ")",
                        block -> block.getValue().requiredMttf())
                .add("Cost", block -> Cell.money(block.getValue().cost()))
                .grid(
                        "Allocation",
                        "The mean life needed is A·MTTR/(1 − A − the share of time in planned work).",
                        rows("", output.blocks()).toList(),
                        Exhibit.Grid.Reach.EVERYWHERE));
        return new View(
                answer,
                null,
                critical.isEmpty()
                        ? List.of()
                        : List.of("Check the targets in a simulation before they go into a specification."),
                exhibits,
                List.of(
                        "The subsystems are in series and independent, so their availabilities multiply. None is asked for less than it has.",
                        atLeastCost
                                ? "Each halving of a subsystem's downtime costs the same again."
                                : "The subsystems that fall short of an equal share all get one target."),
                true);
    }

    private static double cut(AllotmentOutput block) {
        return block.critical() ? 1 - (1 - block.target()) / (1 - block.availability()) : 0;
    }

    private static Stream<Map.Entry<String, AllotmentOutput>> rows(String prefix, Map<String, AllotmentOutput> blocks) {
        return blocks.entrySet().stream()
                .flatMap(block -> Stream.concat(
                        Stream.of(Map.entry(prefix + block.getKey(), block.getValue())),
                        rows(prefix + block.getKey() + ", ", block.getValue().parts())));
    }
}
