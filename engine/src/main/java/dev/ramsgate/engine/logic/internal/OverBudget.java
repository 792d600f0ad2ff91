package dev.ramsgate.engine.logic.internal;

/** A diagram has outgrown the nodes or the steps that it was allowed. */
final class OverBudget extends RuntimeException {
    OverBudget() {
        super(null, null, false, false);
    }
}
