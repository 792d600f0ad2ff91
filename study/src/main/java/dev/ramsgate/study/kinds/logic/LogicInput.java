package dev.ramsgate.study.kinds.logic;

import java.util.Map;

/** The gates and events that any logic kind may define. */
public record LogicInput(
        Map<String, GateInput> gates, Map<String, EventInput> events, Map<String, CauseGroupInput> commonCauses) {}
