package dev.ramsgate.study.kinds.allocation;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.ram.Allocation;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.allocation.AllocationInput.SubsystemInput;
import dev.ramsgate.study.kinds.allocation.AllocationOutput.AllotmentOutput;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A subsystem as it is today. A figure that is not known is NaN.
 *
 * @param planned the share of time that it is down for anything but failures
 */
record Subsystem(
        String name,
        double availability,
        double planned,
        double mttr,
        double costOfHalving,
        List<Subsystem> parts,
        Place place) {

    /** The study's subsystems or, given a block diagram, the members of its series; stated figures win over simulated ones. */
    static List<Subsystem> of(
            Map<String, SubsystemInput> stated,
            @Nullable BlockInput diagram,
            Function<Subject, Optional<Sheet>> simulated,
            UnitOfTime unit) {
        Map<String, BlockInput> members = new LinkedHashMap<>();
        if (diagram != null
                && diagram.series() != null
                && diagram.series().stream().allMatch(member -> member.name() != null || member.item() != null)) {
            diagram.series()
                    .forEach(member -> members.put(
                            Objects.requireNonNullElse(member.name(), String.valueOf(member.item())), member));
        }
        stated.forEach((name, given) -> {
            if (!members.isEmpty() && !members.containsKey(name)) {
                throw new BadInputException(
                        given.origin().place(),
                        "the series has no member named \"" + name + "\"; " + Spelling.advice(name, members.keySet()));
            }
        });
        return (members.isEmpty() ? stated.keySet() : members.keySet())
                .stream()
                        .map(name -> {
                            Optional<SubsystemInput> given = Optional.ofNullable(stated.get(name));
                            BlockInput member = members.get(name);
                            Optional<Sheet> sheet = member == null
                                    ? Optional.empty()
                                    : simulated.apply(
                                            member.name() != null
                                                    ? new Subject.OfBlock(name)
                                                    : new Subject.OfItem(name));
                            List<Subsystem> parts =
                                    of(given.map(SubsystemInput::parts).orElse(Map.of()), member, simulated, unit);
                            Place place = member != null && given.isEmpty()
                                    ? member.origin().place()
                                    : given.orElseThrow().origin().place();
                            if (member == null
                                    && parts.isEmpty()
                                    && given.map(SubsystemInput::availability).isEmpty()) {
                                throw new BadInputException(place, name + " needs \"availability\", or \"parts\"");
                            }
                            return new Subsystem(
                                    name,
                                    given.map(SubsystemInput::availability)
                                            .or(() -> sheet.map(Sheet::availability))
                                            .orElse(product(parts)),
                                    sheet.filter(any -> given.map(SubsystemInput::availability)
                                                    .isEmpty())
                                            .map(Subsystem::plannedShare)
                                            .orElse(0.0),
                                    given.map(SubsystemInput::mttr)
                                            .map(time -> time.in(unit))
                                            .or(() -> sheet.map(figures -> figures.downtime(Category.CORRECTIVE)
                                                    / figures.events(Category.CORRECTIVE)))
                                            .orElse(Double.NaN),
                                    given.map(SubsystemInput::cost)
                                            .orElse(
                                                    parts.isEmpty()
                                                            ? Double.NaN
                                                            : parts.stream()
                                                                    .mapToDouble(Subsystem::costOfHalving)
                                                                    .sum()),
                                    parts,
                                    place);
                        })
                        .toList();
    }

    private static double plannedShare(Sheet sheet) {
        double all =
                Arrays.stream(Category.values()).mapToDouble(sheet::downtime).sum();
        return all == 0 ? 0 : (1 - sheet.availability()) * (1 - sheet.downtime(Category.CORRECTIVE) / all);
    }

    /** Failures may take only what planned work leaves: A·MTTR/(1 − A − planned). */
    private double requiredMeanLife(double needed) {
        return needed + planned >= 1
                ? Double.POSITIVE_INFINITY
                : Allocation.requiredMeanLife(needed / (1 - planned), mttr);
    }

    static double product(List<Subsystem> series) {
        return series.stream().mapToDouble(Subsystem::availability).reduce(1, (a, b) -> a * b);
    }

    /** Parts without costs share their subsystem's target equally. */
    static Map<String, AllotmentOutput> allocate(double target, List<Subsystem> series, boolean atLeastCost) {
        List<Double> today = series.stream().map(Subsystem::availability).toList();
        List<Double> costs = series.stream().map(Subsystem::costOfHalving).toList();
        List<Double> targets = target <= 0 || target >= 1
                ? today
                : atLeastCost && costs.stream().noneMatch(cost -> cost.isNaN())
                        ? Allocation.leastCost(target, today, costs)
                        : Allocation.equalShare(target, today);
        Map<String, AllotmentOutput> allotments = new LinkedHashMap<>();
        for (int i = 0; i < series.size(); i++) {
            Subsystem subsystem = series.get(i);
            double needed = targets.get(i);
            boolean critical = needed > subsystem.availability();
            Map<String, AllotmentOutput> parts = allocate(critical ? needed : 0, subsystem.parts(), atLeastCost);
            double ofParts = parts.isEmpty()
                    ? Double.NaN
                    : parts.values().stream().mapToDouble(AllotmentOutput::cost).sum();
            double own = critical
                    ? subsystem.costOfHalving() * Math.log((1 - subsystem.availability()) / (1 - needed)) / Math.log(2)
                    : 0;
            allotments.put(
                    subsystem.name(),
                    new AllotmentOutput(
                            subsystem.availability(),
                            needed,
                            critical,
                            subsystem.mttr() > 0 && Double.isFinite(subsystem.mttr())
                                    ? subsystem.requiredMeanLife(needed)
                                    : Double.NaN,
                            Double.isNaN(ofParts) ? own : ofParts,
                            parts));
        }
        return allotments;
    }
}
