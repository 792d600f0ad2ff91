package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The longest cycle of proof tests in a model, where the mission ends before it does. Averages and peaks then miss the top
 * of the saw-tooth.
 *
 * @param events those whose cycles outlast the mission
 * @param end the age by which each has gone untested for its longest
 */
public record TestCycle(List<String> events, double end) {

    public static Optional<TestCycle> beyond(double mission, Formula formula, LogicModel model) {
        ToDoubleFunction<String> end = event -> end(model.event(event).model(), mission);
        List<String> late = formula.events().stream()
                .filter(event -> model.events().containsKey(event) && end.applyAsDouble(event) > mission * (1 + 1e-9))
                .toList();
        return late.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new TestCycle(late, late.stream().mapToDouble(end).max().orElseThrow()));
    }

    private static double end(EventModel model, double mission) {
        if (model instanceof EventModels.Tested item) {
            return item.first() >= item.interval() ? item.first() : item.first() + item.interval();
        } else if (model instanceof EventModels.Scaled part) {
            return end(part.whole(), mission);
        } else if (model instanceof Whole whole) {
            return whole.models().mapToDouble(one -> end(one, mission)).max().orElse(0);
        }
        return model.jumps(1000 * mission).findFirst().orElse(0);
    }

    /** A model that is solved from others. */
    public interface Whole {
        Stream<EventModel> models();
    }

    public Warning warning(UnitOfTime unit) {
        return new Warning(
                "part-of-cycle",
                "The mission ends before a full test interval of " + Words.listed(events)
                        + " has run, so the results cover only the early part of its cycle. Set mission_time to "
                        + Digits.time(end, unit) + " or more.");
    }

    /** To follow an answer. */
    public String sentence(UnitOfTime unit) {
        return " The mission covers only part of a test cycle, which ends at " + Digits.time(end, unit) + ".";
    }
}
