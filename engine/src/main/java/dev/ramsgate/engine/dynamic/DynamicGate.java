package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.logic.Formula;

/**
 * What a part of a formula means beyond its Boolean outline. The inputs of a spare or load-sharing gate are its members,
 * and hold no dynamic gate themselves.
 */
public sealed interface DynamicGate {
    /** The outline: an AND for a priority gate, and otherwise the at-least gate of the members whose loss is fatal. */
    Formula formula();

    /** All its inputs hold, and last came true in the order listed. Those that come true together are in order. */
    record PriorityAnd(Formula formula) implements DynamicGate {
        public PriorityAnd {
            Require.that(
                    formula.kind() == Formula.Kind.AND && formula.inputs().size() > 1,
                    "the number of inputs",
                    formula.inputs().size(),
                    "2 or more, in an AND");
        }
    }

    /**
     * It runs as many members as it needs, the first that it can get, and the rest wait. Members of two gates that have
     * the same events are one spare, which serves one gate at a time.
     *
     * @param reverts whether a repaired member takes its duty back; it always does in a gate that shares a spare
     */
    record Spare(Formula formula, boolean reverts) implements DynamicGate {
        public Spare {
            Require.that(
                    formula.least() > 0,
                    "the number of fatal losses",
                    formula.least(),
                    "1 or more, in an at-least gate");
        }
    }

    /** With m of n members left, each ages (n/m)^exponent times as fast. The load rises no further once the gate has failed. */
    record LoadSharing(Formula formula, double exponent) implements DynamicGate {
        public LoadSharing {
            Require.that(
                    formula.least() > 0,
                    "the number of fatal losses",
                    formula.least(),
                    "1 or more, in an at-least gate");
            Require.notNegative("exponent", exponent);
        }
    }
}
