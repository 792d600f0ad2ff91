package dev.ramsgate.study.kinds.pitfalls;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.maintenance.WearOut;
import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.Task;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.distribution.LifeSample;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.kinds.ram.input.ModeInput;
import dev.ramsgate.study.kinds.ram.model.Times;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode that has a life in a simulation.
 *
 * @param written null for a life that a maintenance plan brought
 * @param fit null for a stated life
 * @param isGeneric whether its life is a library's generic figure
 */
record SimulatedMode(
        String analysis,
        Forecast forecast,
        Item item,
        FailureMode mode,
        Distribution life,
        @Nullable DistributionInput written,
        Times.@Nullable Borrowed fit,
        @Nullable LifeSample sample,
        boolean isGeneric) {
    /** A slope on Weibull paper above this is wear that is worth a task. */
    private static final double WEARS = 1.5;

    static List<SimulatedMode> of(
            String analysis, Forecast forecast, Function<DistributionInput, Optional<LifeSample>> samples) {
        List<SimulatedMode> modes = new ArrayList<>();
        Set<List<String>> generic = forecast.spec().tabled().stream()
                .filter(value -> value.key().equals("failure") && value.fromLibrary())
                .map(value -> List.of(value.item(), value.mode()))
                .collect(Collectors.toSet());
        for (Item item : forecast.plant().model().items()) {
            ItemInput input = forecast.input().items().get(item.name());
            Map<String, ModeInput> inputs = input == null ? Map.of() : input.allModes();
            for (FailureMode mode : item.modes()) {
                Optional<DistributionInput> written =
                        Optional.ofNullable(inputs.get(mode.name())).map(ModeInput::failure);
                mode.life()
                        .filter(life -> !mode.isProcessStop())
                        .ifPresent(life -> modes.add(new SimulatedMode(
                                analysis,
                                forecast,
                                item,
                                mode,
                                life,
                                written.orElse(null),
                                written.flatMap(one ->
                                                forecast.plant().times().borrowed(one, FittedModels.Role.FAILURE))
                                        .orElse(null),
                                written.flatMap(samples).orElse(null),
                                generic.contains(List.of(item.name(), ""))
                                        || generic.contains(List.of(item.name(), mode.name())))));
            }
        }
        return modes;
    }

    String tag() {
        return item.name();
    }

    /** As in "K-201 (seal)". */
    String label() {
        return tag() + (mode.name().equals(ItemInput.ONLY_MODE) ? "" : " (" + mode.name() + ")");
    }

    boolean hasConstantRate() {
        return life instanceof Exponential || (life instanceof Weibull weibull && weibull.shape() == 1);
    }

    boolean wearsOut() {
        return WearOut.slope(life) >= WEARS;
    }

    /** The tasks and inspections that cover it. */
    Stream<Task> tasks() {
        return item.tasks().stream().filter(task -> task.covers(mode));
    }

    static double interval(Task task) {
        return Math.min(task.every(), task.age());
    }
}
