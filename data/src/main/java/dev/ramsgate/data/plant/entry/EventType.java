package dev.ramsgate.data.plant.entry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The eleven event types of CCPS (1998), a failure that an export states as such, and the bypass of a protective item. */
public enum EventType {
    FAILURE,
    LOSS_OF_CONTAINMENT,
    STARTUP,
    SHUTDOWN,
    CURTAILMENT,
    INSPECTION,
    PROOF_TEST,
    DEMAND,
    CALIBRATION,
    REPAIR,
    PREVENTIVE,
    CONDITION_BASED,
    BYPASS;

    private static final Map<String, EventType> BY_WORDS =
            Arrays.stream(values()).collect(Collectors.toMap(EventType::words, type -> type));

    private final String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');

    public static Optional<EventType> of(String words) {
        return Optional.ofNullable(BY_WORDS.get(words));
    }

    /** As it is stored: "proof test". */
    public String words() {
        return words;
    }

    /** Whether it would reveal a hidden failure. */
    public boolean isChallenge() {
        return this == PROOF_TEST || this == DEMAND;
    }

    public boolean isMaintenance() {
        return this == REPAIR || this == PREVENTIVE || this == CONDITION_BASED;
    }

    /** Whether the item is out of service from its start to its end, unless the record says otherwise. */
    public boolean isOutage() {
        return this != STARTUP
                && this != CURTAILMENT
                && this != DEMAND
                && this != LOSS_OF_CONTAINMENT
                && this != BYPASS;
    }
}
