package dev.ramsgate.engine.ram;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that span the parts of a model. */
final class ModelChecks {
    private ModelChecks() {}

    static void check(RamModel model) {
        Set<String> items =
                distinct("item", model.items().stream().map(Item::name).toList());
        Set<String> crews =
                distinct("crew", model.crews().stream().map(Crew::name).toList());
        model.system().itemNames().forEach(name -> known("item", name, items));
        for (Item item : model.items()) {
            item.crew().ifPresent(crew -> known("crew", crew, crews));
            for (FailureMode mode : item.modes()) {
                if (mode.life().reliability(0) == 0 && mode.repair().reliability(0) == 0) {
                    throw new StalledModelException(item.name(), "both its life and its repair time are zero");
                }
            }
        }
    }

    static Set<String> distinct(String what, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("the " + what + " \"" + name + "\" is defined twice");
            }
        }
        return seen;
    }

    private static void known(String what, String name, Set<String> defined) {
        if (!defined.contains(name)) {
            throw new IllegalArgumentException("the " + what + " \"" + name + "\" is not defined");
        }
    }
}
