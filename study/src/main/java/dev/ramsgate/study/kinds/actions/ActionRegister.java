package dev.ramsgate.study.kinds.actions;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Actions with their owners and dates. A hazard study supplies its own through {@code from:}. */
public final class ActionRegister {
    private final Map<String, Action> actions = new LinkedHashMap<>();

    /** Of several with one id, in any letter case, the first is kept. */
    public ActionRegister(Collection<Action> actions) {
        actions.forEach(action -> this.actions.putIfAbsent(Text.fold(action.id()), action));
    }

    public static ActionRegister of(Plant plant) {
        return new ActionRegister(plant.entries(PlantTable.ACTIONS).stream()
                .map(entry -> Action.of(entry, Double.NaN))
                .toList());
    }

    /** Each action with its standing on a date, in seconds since 1970. With NaN for a date, none is overdue, and only one that was closed with no date is done. */
    public List<Action> asOf(double seconds) {
        return actions.values().stream().map(action -> action.asOf(seconds)).toList();
    }

    /** These actions, as the entries of the same ids in {@code recorded} have them. */
    public ActionRegister settledBy(ActionRegister recorded) {
        return new ActionRegister(actions.values().stream()
                .map(action -> recorded.twinOf(action).map(action::settledBy).orElse(action))
                .toList());
    }

    /** Where {@link #settledBy} may be joining two different actions, or overrules what a worksheet says. */
    public List<Warning> disagreements(ActionRegister recorded) {
        List<String> reworded =
                ids(recorded, (own, twin) -> !Text.fold(own.action()).equals(Text.fold(twin.action())));
        List<String> reopened = ids(
                recorded,
                (own, twin) -> !own.asOf(Double.MAX_VALUE).isToDo()
                        && twin.asOf(Double.MAX_VALUE).isToDo());
        List<Warning> warnings = new ArrayList<>();
        if (!reworded.isEmpty()) {
            warnings.add(new Warning(
                    "action-differs",
                    "The database words these actions differently: " + Words.listed(reworded)
                            + ". Their standing is taken from it, so if they are other actions, change an id."));
        }
        if (!reopened.isEmpty()) {
            warnings.add(new Warning(
                    "action-open-in-database",
                    "These actions are closed in the worksheet, but count as open because the database has them so: "
                            + Words.listed(reopened) + ". Close them there."));
        }
        return warnings;
    }

    private List<String> ids(ActionRegister recorded, BiPredicate<Action, Action> test) {
        return actions.values().stream()
                .filter(own -> recorded.twinOf(own)
                        .filter(twin -> test.test(own, twin))
                        .isPresent())
                .map(Action::id)
                .toList();
    }

    private Optional<Action> twinOf(Action action) {
        return Optional.ofNullable(actions.get(Text.fold(action.id())));
    }
}
