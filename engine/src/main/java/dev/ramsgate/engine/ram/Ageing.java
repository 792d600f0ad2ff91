package dev.ramsgate.engine.ram;

/** When an item uses up its life. Repairs go on regardless. */
public enum Ageing {
    /** Only while it runs: not while the system is stopped, nor while a block that holds it is. */
    OPERATING,
    /** Whenever it is neither under repair nor on standby. */
    CALENDAR
}
