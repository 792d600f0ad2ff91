package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a forecast is not to be trusted, or where the model is probably not what was meant. */
final class RamWarnings {
    private static final double MATERIAL = 0.01;
    private static final double OFTEN_IDLE = 0.9;
    private static final double ROUGH = 0.1;

    private final RamRun run;
    private final RamModel model;
    private final List<Warning> warnings = new ArrayList<>();

    private RamWarnings(RamRun run) {
        this.run = run;
        this.model = run.plant().model();
    }

    static List<Warning> of(RamRun run) {
        RamWarnings found = new RamWarnings(run);
        found.precision();
        found.structure();
        found.distributions();
        return found.warnings;
    }

    private void precision() {
        Estimate efficiency = run.result().overall().productionEfficiency();
        double loss = 1 - efficiency.mean();
        if (loss == 0) {
            add(
                    "no-loss",
                    "No production was lost in any replication. Losses are rare, not impossible: use more replications to see them.");
        } else if (!(efficiency.se() <= ROUGH * loss)) {
            add(
                    "few-replications",
                    "The lost production is only roughly known, and the items' shares more roughly still. Use more replications.");
        }
    }

    private void structure() {
        if (run.result().unattributedLoss() > 1e-9) {
            add(
                    "unattributed-loss",
                    Digits.percent(run.result().unattributedLoss())
                            + " of the lost production is no failed item's doing: what was"
                            + " running could not meet demand. Check the capacities. The items' shares are of the rest.");
        }
        Set<String> placed = model.system().itemNames().collect(Collectors.toSet());
        about(
                item -> !placed.contains(item.name()),
                "unused-items",
                "These items are not in the diagram, so their failures cost no production: %s.");
        Set<String> doubled = new HashSet<>();
        findDoubled(model.system(), doubled);
        about(
                item -> doubled.contains(item.name()) && item.capacity() < 1,
                "capacity-counted-twice",
                "These items stand in more than one branch of a block, so their capacity counts once in each: %s. Put them in series with the block.");
    }

    private static void findDoubled(Block block, Set<String> doubled) {
        Set<String> seen = new HashSet<>();
        for (Block member : block.members()) {
            findDoubled(member, doubled);
            if (block.type() == Block.Type.PARALLEL || block.type() == Block.Type.VOTE) {
                member.itemNames().distinct().filter(name -> !seen.add(name)).forEach(doubled::add);
            }
        }
    }

    private void distributions() {
        about(
                item -> item.modes().stream()
                        .flatMap(mode -> Stream.of(mode.life(), mode.repair()))
                        .anyMatch(time -> time.unreliability(-Double.MIN_NORMAL) > MATERIAL),
                "negative-times",
                "Over 1 % of some life or repair distribution lies below zero for %s. Negative times are never drawn, which lengthens the mean.");
        about(
                item -> item.modes().stream()
                        .anyMatch(mode -> Double.isInfinite(mode.repair().mean())),
                "endless-repairs",
                "The repair time of %s has no finite mean, so a few very long repairs drive the result. Choose another family.");
        Set<String> calendar = run.plant().borrowed().stream()
                .filter(use -> use.model().calendarTime())
                .map(PlantModel.Borrowed::item)
                .collect(Collectors.toSet());
        about(
                item -> calendar.contains(item.name())
                        && Objects.requireNonNull(run.result().items().get(item.name()))
                                        .utilisation()
                                < OFTEN_IDLE,
                "calendar-lives",
                "The lives of %s are calendar time from a log, but are used here as running time for items that often stand idle."
                        + " If the logged items stood idle too, this understates failures: give the log its utilisation.");
        run.plant().borrowed().stream()
                .flatMap(use -> use.model().cautions().stream())
                .distinct()
                .forEach(warnings::add);
    }

    private void about(Predicate<Item> test, String code, String message) {
        List<String> names = model.items().stream().filter(test).map(Item::name).toList();
        if (!names.isEmpty()) {
            add(code, message.replace("%s", Words.listed(names)));
        }
    }

    private void add(String code, String message) {
        warnings.add(new Warning(code, message));
    }
}
