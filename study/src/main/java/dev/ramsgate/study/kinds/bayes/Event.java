package dev.ramsgate.study.kinds.bayes;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import java.util.Map;

/** A node in one of its states. */
record Event(Variable node, int state) {
    /** Reads "node=state", or the name of a true-or-false node. No other node has a state that goes without saying. */
    static Event read(String written, Map<String, Variable> nodes, Place place) {
        int equals = written.indexOf('=');
        Variable node = node(equals < 0 ? written : written.substring(0, equals).strip(), nodes, place);
        if (equals < 0 && !node.isTrueOrFalse()) {
            throw new BadInputException(
                    place,
                    node.name() + " is " + Spelling.choices(node.states()) + "; say which is meant, as in "
                            + node.name() + "="
                            + node.states().get(node.states().size() - 1));
        }
        return new Event(
                node,
                node.state(equals < 0 ? "true" : written.substring(equals + 1).strip(), place));
    }

    static Variable node(String name, Map<String, Variable> nodes, Place place) {
        Variable node = nodes.get(name);
        if (node == null) {
            throw new BadInputException(
                    place, "there is no node \"" + name + "\"; " + Spelling.advice(name, nodes.keySet()));
        }
        return node;
    }

    String stateName() {
        return node.states().get(state);
    }

    /** As it could be written. */
    String text() {
        return node.isTrueOrFalse() && state == node.find("true") ? node.name() : node.name() + "=" + stateName();
    }
}
