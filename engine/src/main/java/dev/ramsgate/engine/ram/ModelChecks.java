package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.ram.internal.SharedSpares;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that span the parts of a model. */
final class ModelChecks {
    private ModelChecks() {}

    static void check(RamModel model) {
        Set<String> items = distinct("item", model.items().stream().map(Item::name));
        Set<String> crews = distinct("crew", model.crews().stream().map(Crew::name));
        Set<String> spares = distinct("spare pool", model.spares().stream().map(SparePool::name));
        distinct("window", model.windows().stream().map(Window::name));
        List<Block> blocks = model.diagrams().stream().flatMap(Block::all).toList();
        distinct("block", blocks.stream().flatMap(block -> block.name().stream()));
        model.diagrams().stream().flatMap(Block::itemNames).forEach(name -> known(name, "item", name, items));
        Set<String> opportunities = new HashSet<>(items);
        opportunities.add(Task.PLANT_OUTAGE);
        blocks.stream()
                .filter(block -> block.type() == Block.Type.PHASES)
                .flatMap(block -> block.members().stream())
                .forEach(phase -> phase.name().ifPresent(opportunities::add));
        for (Item item : model.items()) {
            item.crew().ifPresent(crew -> known(item.name(), "crew", crew, crews));
            item.works().forEach(work -> resources(item.name(), work, crews, spares));
            check(item, model, opportunities);
        }
        for (CommonCause cause : model.commonCauses()) {
            resources(cause.name(), cause.repair(), crews, spares);
            cause.items().forEach(name -> known(cause.name(), "item", name, items));
            if (isAlwaysZero(cause.interval())) {
                throw new ModelException(
                        cause.name(), cause.name() + " keeps time from advancing: the time between its shocks is zero");
            }
        }
        model.turnarounds().forEach(stop -> stop.items().forEach(name -> known(stop.name(), "item", name, items)));
        for (Window window : model.windows()) {
            if (window.occasions(model.horizon()).isEmpty()) {
                throw new ModelException(
                        window.name(), "the window " + window.name() + " starts after the horizon; start it earlier");
            }
        }
        SharedSpares.check(model);
        if (model.system().isEmpty()) {
            NetworkChecks.check(model.network());
        }
    }

    private static void check(Item item, RamModel model, Set<String> opportunities) {
        Set<String> modes = item.modes().stream().map(FailureMode::name).collect(Collectors.toSet());
        Set<String> causes = new HashSet<>();
        Stream.of(
                        item.modes().stream().map(FailureMode::name),
                        item.tasks().stream().map(Task::name),
                        item.modes().stream()
                                .filter(mode -> mode.plannedRepair().isPresent())
                                .map(FailureMode::plannedRepairName),
                        model.turnarounds().stream().map(Turnaround::name),
                        model.commonCauses().stream().map(CommonCause::name))
                .flatMap(names -> names)
                .filter(name -> !causes.add(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new ModelException(
                            item.name(),
                            "\"" + name + "\" names two of the modes, tasks, turnarounds and common causes of "
                                    + item.name() + "; rename one");
                });
        for (Task task : item.tasks()) {
            task.modes().forEach(mode -> known(item.name(), "failure mode", mode, modes));
            task.opportunities().forEach(name -> known(item.name(), "item or phase", name, opportunities));
        }
        for (FailureMode mode : item.modes()) {
            if (mode.life().filter(ModelChecks::isAlwaysZero).isPresent()
                    && isAlwaysZero(mode.repair().duration())
                    && mode.repair().delay().isEmpty()
                    && !mode.isHidden()) {
                throw new ModelException(
                        item.name(),
                        item.name()
                                + " keeps time from advancing: both its life and its repair time are zero; give one of them a length");
            }
        }
    }

    private static boolean isAlwaysZero(Distribution time) {
        return time.cumulativeHazard(0) == Double.POSITIVE_INFINITY;
    }

    private static void resources(String owner, Work work, Set<String> crews, Set<String> spares) {
        work.crew().ifPresent(crew -> known(owner, "crew", crew, crews));
        work.spare().ifPresent(spare -> known(owner, "spare pool", spare, spares));
    }

    static Set<String> distinct(String what, Stream<String> names) {
        Set<String> seen = new HashSet<>();
        names.forEach(name -> {
            if (!seen.add(name)) {
                throw new ModelException(name, "the " + what + " \"" + name + "\" is defined twice; rename one");
            }
        });
        return seen;
    }

    static void known(String owner, String what, String name, Set<String> defined) {
        if (!defined.contains(name)) {
            throw new ModelException(owner, "the " + what + " \"" + name + "\" is not defined");
        }
    }
}
