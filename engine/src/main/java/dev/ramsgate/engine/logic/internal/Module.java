package dev.ramsgate.engine.logic.internal;

import java.util.List;

/**
 * A part of a formula that shares nothing with the rest, as a circuit of its own.
 *
 * @param sources what each of its variables stands for: an event's index or, after those, an earlier module's
 */
record Module(Circuit circuit, int root, List<Integer> sources) {}
