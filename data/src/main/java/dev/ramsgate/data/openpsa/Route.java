package dev.ramsgate.data.openpsa;

import dev.ramsgate.engine.logic.Formula;
import java.util.Map;

/**
 * One way through an event tree.
 *
 * @param states each functional event that it meets, with the state that it takes
 * @param formula all that it collects. Each collected expression is an event of its own, so routes are summed and not joined.
 */
public record Route(String initiator, Map<String, String> states, Formula formula, String sequence) {}
