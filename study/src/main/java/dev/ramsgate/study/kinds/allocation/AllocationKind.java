package dev.ramsgate.study.kinds.allocation;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.study.kinds.allocation.AllocationOutput.AllotmentOutput;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.kinds.ram.input.RamInput;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.From;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Gathers the subsystems' availabilities and shares the target out. */
public final class AllocationKind implements Kind<AllocationInput, AllocationOutput> {
    @Override
    public String name() {
        return "allocation";
    }

    @Override
    public Class<AllocationInput> input() {
        return AllocationInput.class;
    }

    @Override
    public Class<AllocationOutput> result() {
        return AllocationOutput.class;
    }

    @Override
    public Job<AllocationOutput> prepare(AllocationInput input, Workspace workspace) {
        From<Forecast> from = input.from();
        Optional<RamInput> plant = Optional.ofNullable(from)
                .flatMap(named -> workspace
                        .neighbours()
                        .keysOf(named)
                        .map(keys -> workspace.neighbours().bind(RamInput.class, named.analysis(), keys)));
        if (!input.origin().sound() || (from != null && plant.isEmpty())) {
            return Job.refused();
        }
        BlockInput diagram = plant.map(RamInput::system).orElse(null);
        if (from == null
                ? input.blocks().isEmpty()
                : Subsystem.of(Map.of(), diagram, subject -> Optional.empty(), workspace.unit())
                        .isEmpty()) {
            throw new BadInputException(
                    input.origin().of("from"),
                    from == null
                            ? input.origin().name() + " needs \"blocks\", or \"from\""
                            : diagram == null
                                    ? from.analysis()
                                            + " is a flow network, whose availabilities do not multiply; state the subsystems under \"blocks\" without \"from\", or compare scenarios"
                                    : "the system of " + from.analysis()
                                            + " is not a series of items and named blocks; give each group in its series a \"name\"");
        }
        boolean atLeastCost = input.method() == AllocationInput.Method.LEAST_COST;
        Subsystem.of(input.blocks(), diagram, subject -> Optional.empty(), workspace.unit()).stream()
                .filter(subsystem -> atLeastCost && Double.isNaN(subsystem.costOfHalving()))
                .forEach(subsystem -> workspace
                        .problems()
                        .add(
                                subsystem.place(),
                                "least_cost needs a \"cost\" for " + subsystem.name()
                                        + " under \"blocks\": what halving its downtime costs"));
        return context -> {
            Optional<Performance> simulated = Optional.ofNullable(from)
                    .map(named -> context.supplied(named).overall());
            List<Subsystem> series = Subsystem.of(
                    input.blocks(),
                    diagram,
                    subject -> simulated.map(overall -> overall.sheet(subject)),
                    workspace.unit());
            Map<String, AllotmentOutput> blocks = Subsystem.allocate(input.target(), series, atLeastCost);
            AllocationOutput output = new AllocationOutput(
                    input.target(),
                    Subsystem.product(series),
                    blocks.values().stream().mapToDouble(AllotmentOutput::cost).sum(),
                    blocks);
            List<Warning> warnings = new ArrayList<>(simulated
                    .map(overall -> overall.availability().mean())
                    .filter(whole -> Math.abs(whole - output.availability()) > 0.1 * (1 - whole))
                    .map(
                            whole -> new Warning(
                                    "not-independent",
                                    "The subsystems' availabilities multiply to "
                                            + Digits.percent(output.availability()) + ", but the simulation gives "
                                            + Digits.percent(whole)
                                            + ", so they are not independent. Take the targets as a first guess, and check them with a scenario."))
                    .stream()
                    .toList());
            List<String> hopeless = blocks.keySet().stream()
                    .filter(name -> Objects.requireNonNull(blocks.get(name)).critical()
                            && Double.isInfinite(
                                    Objects.requireNonNull(blocks.get(name)).requiredMttf()))
                    .toList();
            if (!hopeless.isEmpty()) {
                warnings.add(
                        new Warning(
                                "planned-work-too-long",
                                "Planned work alone keeps " + Words.listed(hopeless)
                                        + " below the target, so no life is long enough. Shorten that work, or ask more of the others."));
            }
            return new Outcome<>(
                    output,
                    warnings,
                    () -> new AllocationView(output, atLeastCost, workspace.unit()).view(),
                    List.of(),
                    false);
        };
    }
}
