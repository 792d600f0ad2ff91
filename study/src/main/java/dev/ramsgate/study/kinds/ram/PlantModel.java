package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.ram.Crew;
import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.Restoration;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.From;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The engine's model of a {@code ram} input, with a note of every distribution taken from another analysis. */
final class PlantModel {
    static final int MOST_YEARS = 200;

    /** One use of a fitted distribution. */
    record Borrowed(String item, String mode, FittedModels.Role role, String analysis, FittedModels.Model model) {}

    private final UnitOfTime unit;
    private final @Nullable RunContext context;
    private final Problems problems = new Problems();
    private final List<Borrowed> borrowed = new ArrayList<>();
    private final RamModel model;

    /** Without a context, stand-ins take the place of fitted distributions, so that the rest can be checked. */
    PlantModel(RamInput input, UnitOfTime unit, @Nullable RunContext context) {

        this.unit = unit;
        this.context = context;
        List<Item> items = input.items().entrySet().stream()
                .map(item -> item(item.getKey(), item.getValue()))
                .toList();
        problems.throwIfAny();
        RamModel plain = RamModel.of(
                        input.horizon().in(unit), items, input.system().toBlock())
                .withAgeing(input.ageing())
                .withCrews(input.crews().entrySet().stream()
                        .map(crew -> Crew.of(crew.getKey(), crew.getValue().teams()))
                        .toList());
        model = input.horizon().in(UnitOfTime.YEARS) > MOST_YEARS
                ? plain
                : plain.withPeriod(UnitOfTime.YEARS.convert(1, unit));
    }

    RamModel model() {
        return model;
    }

    List<Borrowed> borrowed() {
        return borrowed;
    }

    private Item item(String name, ItemInput item) {
        List<FailureMode> modes = new ArrayList<>();
        item.allModes().forEach((modeName, mode) -> {
            FailureMode built = FailureMode.of(
                    modeName,
                    distribution(name, modeName, FittedModels.Role.FAILURE, mode.failure()),
                    distribution(name, modeName, FittedModels.Role.REPAIR, mode.repair()));
            ItemInput.RestorationInput restoration =
                    mode.restoration() != null ? mode.restoration() : item.restoration();
            modes.add(
                    restoration == null
                            ? built
                            : built.withRestoration(new Restoration(restoration.kijima(), restoration.q())));
        });
        Item built = Item.of(name, modes)
                .withCapacity(item.capacity())
                .withAge(item.age().in(unit));
        return item.crew() == null ? built : built.withCrew(item.crew());
    }

    private Distribution distribution(String item, String mode, FittedModels.Role role, DistributionInput written) {
        From<FittedModels> from = written.from();
        RunContext running = context;
        Optional<Distribution> found;
        if (from == null) {
            found = problems.attempt(() -> written.stated(unit).orElseThrow());
        } else if (running == null) {
            found = Optional.empty();
        } else {
            Optional<FittedModels.Model> fitted =
                    problems.attempt(() -> running.supplied(from).model(role, written.distribution(), from.place()));
            fitted.ifPresent(taken -> borrowed.add(new Borrowed(item, mode, role, from.analysis(), taken)));
            found = fitted.map(FittedModels.Model::distribution);
        }
        return found.orElse(new Exponential(1));
    }
}
