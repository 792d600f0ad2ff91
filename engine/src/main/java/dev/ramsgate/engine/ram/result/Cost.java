package dev.ramsgate.engine.ram.result;

/** What money goes on. Later releases may add to these. */
public enum Cost {
    /** Buying and installing the items. */
    PURCHASE,
    CORRECTIVE,
    PREVENTIVE,
    INSPECTION,
    PROCESS_STOPS,
    /** Crews' active time, call-outs and retainers. */
    LABOUR,
    /** Parts bought, the first stock and emergency surcharges included. */
    SPARES,
    /** Holding the stock. */
    STOCK,
    LOST_PRODUCTION
}
