package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.Task;
import dev.ramsgate.engine.ram.result.Category;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that can take one item out: its modes, common causes, tasks and turnarounds. */
final class Equipment {
    final Mode[] modes;
    final Planned[] tasks;

    private final Unit unit;
    private final Cause[] causes;

    Equipment(Site site, Unit unit) {
        this.unit = unit;
        Item item = unit.item;
        modes = Stream.concat(
                        item.modes().stream(),
                        site.model.commonCauses().stream()
                                .filter(cause -> cause.items().contains(item.name()))
                                .map(cause -> FailureMode.toStart(cause.name(), 0, cause.repair())))
                .map(mode -> new Mode(site, unit, mode))
                .toArray(Mode[]::new);
        List<Planned> planned = new ArrayList<>();
        for (Task task : item.tasks()) {
            planned.add(new Planned(
                    site,
                    unit,
                    task,
                    Arrays.stream(modes)
                            .filter(mode -> task.covers(mode.definition))
                            .toArray(Mode[]::new)));
        }
        for (Mode mode : modes) {
            mode.definition
                    .dormantLife()
                    .ifPresent(life ->
                            mode.dormancy = new Dormancy(mode, site.sampler(life, item.name(), mode.name, "dormant")));
            mode.definition.plannedRepair().ifPresent(work -> {
                Planned repair = new Planned(
                        site, unit, Task.preventive(mode.definition.plannedRepairName(), work), new Mode[] {mode});
                mode.plannedRepair = repair;
                planned.add(repair);
            });
        }
        tasks = planned.toArray(Planned[]::new);
        Stream<Cause> stops = site.model.turnarounds().stream()
                .filter(stop -> stop.items().isEmpty()
                        ? !item.isUtility()
                        : stop.items().contains(item.name()))
                .map(stop -> new Cause(site, unit, stop.name(), Category.PREVENTIVE));
        causes = Stream.concat(Stream.concat(Arrays.stream(modes), planned.stream()), stops)
                .toArray(Cause[]::new);
    }

    @Nullable
    Mode onlyMode() {
        return causes.length == 1 && modes.length == 1 ? modes[0] : null;
    }

    Optional<Cause> named(String name) {
        return Arrays.stream(causes).filter(cause -> cause.name.equals(name)).findFirst();
    }

    void reset() {
        for (Cause cause : causes) {
            cause.reset();
        }
    }

    @Nullable
    Cause worst() {
        Cause worst = null;
        double greatest = 0;
        for (Cause cause : causes) {
            if (cause.loss > greatest) {
                greatest = cause.loss;
                worst = cause;
            }
        }
        return worst;
    }

    @Nullable
    Cause soonest() {
        Cause soonest = null;
        double least = Agenda.NEVER;
        for (Cause cause : causes) {
            if (cause.dueAt < least) {
                least = cause.dueAt;
                soonest = cause;
            }
        }
        return soonest;
    }

    void setIdle(boolean idle) {
        for (Mode mode : modes) {
            if (mode.dormancy != null) {
                mode.dormancy.setIdle(idle);
            }
        }
    }

    /** A standby block calls on the item, which shows up its hidden failures. */
    void demanded() {
        for (Mode mode : modes) {
            mode.reveal();
        }
    }

    void tryToStart() {
        for (int i = 0; i < modes.length && !unit.running && unit.capacity > 0; i++) {
            if (modes[i].failsToStart()) {
                modes[i].reveal();
            }
        }
    }

    long events() {
        long events = 0;
        for (Mode mode : modes) {
            events += mode.count + mode.repairs;
        }
        return events;
    }

    void register(Directory directory) {
        List<Directory.Cause> entries = Arrays.stream(causes)
                .map(cause -> new Directory.Cause(
                        cause.name,
                        cause.category,
                        cause instanceof Mode mode
                                && mode.category == Category.CORRECTIVE
                                && (mode.definition.loss() == 1
                                        || mode.definition.escalatesAfter() < Agenda.NEVER
                                        || mode.definition.repair().loss().orElse(0) == 1),
                        cause.book,
                        directory.column(Directory.Role.DETAIL, () -> cause.count),
                        directory.column(Directory.Role.LOSS, () -> cause.productionLost)))
                .toList();
        boolean alone = causes.length == 1 && causes[0].category == Category.CORRECTIVE;
        directory.items.put(
                unit.owner,
                new Directory.ItemEntry(
                        unit.item,
                        unit.book,
                        unit.tracksRunning,
                        unit.clock == unit.section.wear,
                        alone
                                ? entries.get(0).count()
                                : directory.column(
                                        Directory.Role.DETAIL,
                                        () -> sum(cause -> cause.category == Category.CORRECTIVE ? cause.count : 0)),
                        directory.column(Directory.Role.DETAIL, () -> unit.downtime),
                        alone
                                ? entries.get(0).loss()
                                : directory.column(Directory.Role.LOSS, () -> sum(cause -> cause.productionLost)),
                        entries));
    }

    private double sum(ToDoubleFunction<Cause> figure) {
        double sum = 0;
        for (Cause cause : causes) {
            sum += figure.applyAsDouble(cause);
        }
        return sum;
    }
}
