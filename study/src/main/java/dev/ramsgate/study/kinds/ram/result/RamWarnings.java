package dev.ramsgate.study.kinds.ram.result;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.CommonCause;
import dev.ramsgate.engine.ram.Crew;
import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.SparePool;
import dev.ramsgate.engine.ram.Task;
import dev.ramsgate.engine.ram.Work;
import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.ram.input.RamInput;
import dev.ramsgate.study.kinds.ram.model.Times;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a forecast is not to be trusted, or where the model is probably not what was meant. */
public final class RamWarnings {
    private static final double MATERIAL = 0.01;
    private static final double OFTEN_IDLE = 0.9;
    private static final double ROUGH = 0.1;
    private static final double MOSTLY_DOWN = 0.5;
    private static final double DEAR_BY_THE_HOUR = 10_000;

    private final Forecast forecast;
    private final RamModel model;
    private final List<Block> blocks;
    private final List<Warning> warnings = new ArrayList<>();

    private RamWarnings(Forecast forecast) {
        this.forecast = forecast;
        this.model = forecast.plant().model();
        this.blocks = model.diagrams().stream().flatMap(Block::all).toList();
    }

    public static List<Warning> of(Forecast forecast) {
        RamWarnings found = new RamWarnings(forecast);
        found.precision();
        found.structure();
        found.maintenance();
        found.distributions();
        found.units();
        found.warnings.addAll(forecast.spec().warnings());
        List<Warning> own = List.copyOf(found.warnings);
        for (Forecast.Scenario scenario : forecast.scenarios()) {
            of(scenario.forecast()).stream()
                    .filter(warning -> !own.contains(warning) && !warning.code().equals("precision-not-reached"))
                    .forEach(warning -> found.add(
                            warning.code(), "In the scenario \"" + scenario.name() + "\": " + warning.message()));
            if (scenario.difference().measure(Measure.PRODUCTION_EFFICIENCY).mean() == 0
                    && scenario.difference().cost().mean() == 0) {
                found.add(
                        "no-effect",
                        "The scenario \"" + scenario.name()
                                + "\" changed neither production nor cost. Check its paths.");
            }
        }
        return found.warnings;
    }

    private void precision() {
        Estimate efficiency = forecast.overall().productionEfficiency();
        double loss = 1 - efficiency.mean();
        RamInput.PrecisionInput wanted = forecast.input().precision();
        if (forecast.overall().demand() == 0) {
            add("no-demand", "There is never any demand, so nothing can be lost. Check the demand's profile.");
        } else if (loss == 0) {
            add(
                    "no-loss",
                    "No production was lost in any replication. Losses are rare, not impossible: use more replications to see them.");
        } else if (!(efficiency.se() <= ROUGH * loss)) {
            add(
                    "few-replications",
                    "The lost production is only roughly known, and the items' shares more roughly still. Use more replications.");
        }
        if (wanted != null && !(forecast.overall().measure(wanted.of()).se() <= wanted.se())) {
            add(
                    "precision-not-reached",
                    "The standard error is still above the one asked for. Raise max_replications, or ask for less.");
        }
        if (forecast.input().uncertainty() && model.uncertainties().isEmpty()) {
            add(
                    "nothing-uncertain",
                    "Uncertainty was asked for, but no distribution comes from a fit, so nothing was redrawn.");
        }
        if (!forecast.scenarios().isEmpty()
                && forecast.hasCosts()
                && forecast.overall().cost(Cost.LOST_PRODUCTION) == 0
                && loss > 0) {
            add("no-price", "Lost production has no price, so the scenarios' worth leaves it out. Give a price.");
        }
    }

    /** A number that lacks its unit is in the study's, which can make a figure absurd without making it wrong. */
    private void units() {
        about(
                item -> forecast.item(item.name()).availability().mean() < MOSTLY_DOWN,
                "mostly-down",
                "These items are down over half of the time: %s. If that is not meant, check the units of their lives and intervals: a bare time is in "
                        + forecast.spec().unit().plural() + ".");
        List<String> dear = forecast.input().crews().entrySet().stream()
                .filter(crew -> crew.getValue().retainer().per(UnitOfTime.HOURS) >= DEAR_BY_THE_HOUR)
                .map(Map.Entry::getKey)
                .toList();
        if (!dear.isEmpty()) {
            add(
                    "large-retainer",
                    "The retainer of " + Words.listed(dear)
                            + " is 10,000 or more an hour. If it is yearly, write it as in 60000 /year.");
        }
    }

    private void structure() {
        if (forecast.result().unattributedLoss() > 1e-9) {
            add(
                    "unattributed-loss",
                    Digits.percent(forecast.result().unattributedLoss())
                            + " of the lost production is no item's doing: what was"
                            + " running could not meet demand. Check the capacities. The items' shares are of the rest.");
        }
        Set<String> placed = blocks.stream().map(Block::item).collect(Collectors.toSet());
        about(
                item -> !placed.contains(item.name()),
                "unused-items",
                "These items are not in the diagram, so their failures cost no production: %s.");
        Set<String> doubled = new HashSet<>();
        for (Block block : blocks) {
            Set<String> seen = new HashSet<>();
            if (block.type() == Block.Type.PARALLEL || block.type() == Block.Type.VOTE) {
                block.members()
                        .forEach(member -> carriers(member)
                                .distinct()
                                .filter(name -> !seen.add(name))
                                .forEach(doubled::add));
            }
        }
        about(
                item -> doubled.contains(item.name()) && item.capacity() < 1,
                "capacity-counted-twice",
                "These items stand in more than one branch of a block, so their capacity counts once in each: %s. Put them in series with the block.");
        Map<String, Long> services = blocks.stream()
                .filter(block -> block.type() == Block.Type.STANDBY)
                .flatMap(block -> block.members().stream())
                .collect(Collectors.groupingBy(Block::item, Collectors.counting()));
        about(
                item -> services.getOrDefault(item.name(), 0L) > 1
                        && !item.isSharedSpare()
                        && blocks.stream().noneMatch(block -> block.type() == Block.Type.PHASES),
                "spare-in-two-places",
                "These items stand in several standby blocks, and serve them all at once: %s. Mark them shared_spare if they can serve only one.");
    }

    private static Stream<String> carriers(Block block) {
        return block.type() == Block.Type.ITEM
                ? Stream.of(block.item())
                : block.members().stream().flatMap(RamWarnings::carriers);
    }

    private void maintenance() {
        Set<String> spares = onStandby();
        about(
                item -> !spares.contains(item.name())
                        && item.modes().stream().anyMatch(mode -> mode.startFailure() > 0),
                "never-started",
                "No standby block ever calls on %s, so the chance of failing to start has no effect.");
        about(
                item -> item.modes().stream()
                        .anyMatch(mode -> isNeverRevealed(mode, item.tasks(), spares.contains(item.name()))),
                "never-revealed",
                "Nothing ever reveals a hidden failure of %s. Add a test under \"inspections\".");
        about(
                item -> item.modes().stream()
                        .anyMatch(mode -> mode.pfInterval() > 0
                                && item.tasks().stream().noneMatch(task -> task.isInspection() && task.covers(mode))),
                "never-inspected",
                "A P-F interval is given for %s, but no inspection looks for it.");
        about(
                item -> item.tasks().stream()
                        .anyMatch(task -> Objects.requireNonNull(forecast.item(item.name())
                                                .causes()
                                                .get(task.name()))
                                        .count()
                                        .mean()
                                == 0),
                "never-done",
                "A task of %s was never done in any replication. Check its interval, and whether it is withheld for ever.");
        List<Work> works = Stream.concat(
                        model.items().stream().flatMap(Item::works),
                        model.commonCauses().stream().map(CommonCause::repair))
                .toList();
        Set<String> used = Stream.concat(
                        works.stream().flatMap(work -> Stream.concat(work.crew().stream(), work.spare().stream())),
                        model.items().stream().flatMap(item -> item.crew().stream()))
                .collect(Collectors.toSet());
        List<String> unused = Stream.concat(
                        model.crews().stream().map(Crew::name),
                        model.spares().stream().map(SparePool::name))
                .filter(name -> !used.contains(name))
                .toList();
        if (!unused.isEmpty()) {
            add("unused-resources", "No job names these crews or spares: " + Words.listed(unused) + ".");
        }
        model.spares().stream()
                .filter(pool -> pool.leadTime().isEmpty()
                        && pool.emergencyLeadTime().isEmpty()
                        && Double.isInfinite(pool.restockEvery())
                        && forecast.overall().spare(pool.name()).stockOuts() > 0)
                .forEach(
                        pool -> add(
                                "never-restocked",
                                "The pool " + pool.name()
                                        + " runs out and is never restocked, so some repairs wait for ever. Give it a lead_time."));
    }

    static boolean isNeverRevealed(Forecast forecast, String itemName, String modeName) {
        RamWarnings plant = new RamWarnings(forecast);
        return plant.model.items().stream()
                .filter(item -> item.name().equals(itemName))
                .anyMatch(item -> item.modes().stream()
                        .anyMatch(mode -> mode.name().equals(modeName)
                                && plant.isNeverRevealed(
                                        mode,
                                        item.tasks().stream()
                                                .filter(task -> task.detection() > 0)
                                                .toList(),
                                        plant.onStandby().contains(itemName))));
    }

    private boolean isNeverRevealed(FailureMode mode, List<Task> tasks, boolean onStandby) {
        return !onStandby
                && model.turnarounds().isEmpty()
                && mode.isHidden()
                && Double.isInfinite(mode.escalatesAfter())
                && tasks.stream().noneMatch(task -> task.covers(mode));
    }

    private Set<String> onStandby() {
        return blocks.stream()
                .filter(block -> block.type() == Block.Type.STANDBY)
                .flatMap(Block::itemNames)
                .collect(Collectors.toSet());
    }

    private void distributions() {
        about(
                item -> Stream.concat(
                                item.modes().stream().flatMap(mode -> mode.life().stream()),
                                item.works().map(Work::duration))
                        .anyMatch(time -> time.unreliability(-Double.MIN_NORMAL) > MATERIAL),
                "negative-times",
                "Over 1 % of some life or repair distribution lies below zero for %s. Negative times are never drawn, which lengthens the mean.");
        about(
                item -> item.works()
                        .anyMatch(work -> Double.isInfinite(work.duration().mean())),
                "endless-repairs",
                "The repair time of %s has no finite mean, so a few very long repairs drive the result. Choose another family.");
        Times times = forecast.plant().times();
        about(
                item -> Objects.requireNonNull(forecast.input().items().get(item.name())).allModes().values().stream()
                                .flatMap(mode -> Stream.ofNullable(mode.failure()))
                                .anyMatch(life -> times.borrowed(life, FittedModels.Role.FAILURE)
                                        .filter(use -> use.model().calendarTime())
                                        .isPresent())
                        && forecast.overall()
                                        .criticality(new Subject.OfItem(item.name()))
                                        .utilisation()
                                < OFTEN_IDLE,
                "calendar-lives",
                "The lives of %s are calendar time from a log, but are used here as running time for items that often stand idle."
                        + " If the logged items stood idle too, this understates failures: give the log its utilisation.");
        about(
                item -> times.worn().stream().anyMatch(worn -> worn.item().equals(item.name()) && !worn.known()),
                "age-not-carried",
                "The repairable records have no tag named as %s, which therefore start new. Name the tag with \"group\", or state the \"age\".");
        times.borrowed().stream()
                .flatMap(use -> use.model().cautions().stream())
                .distinct()
                .forEach(warnings::add);
    }

    private void about(Predicate<Item> test, String code, String message) {
        List<String> names = model.items().stream().filter(test).map(Item::name).toList();
        Words.warningOf(names, code, message).ifPresent(warnings::add);
    }

    private void add(String code, String message) {
        warnings.add(new Warning(code, message));
    }
}
