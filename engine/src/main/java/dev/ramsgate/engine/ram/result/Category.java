package dev.ramsgate.engine.ram.result;

/** Why an item is out. */
public enum Category {
    CORRECTIVE,
    /** Planned tasks, planned repairs and turnarounds. */
    PREVENTIVE,
    INSPECTION,
    PROCESS_STOP
}
