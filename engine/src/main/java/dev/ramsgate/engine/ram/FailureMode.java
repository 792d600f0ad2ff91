package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;

/**
 * One way in which an item fails. Each mode has its own age, and a repair restores only that. A life or a repair time
 * that could be negative is drawn on condition that it is not.
 */
public final class FailureMode extends Description<FailureMode> {
    private final String name;
    private final Distribution life;
    private final Distribution repair;
    private Restoration restoration = Restoration.AS_GOOD_AS_NEW;

    private FailureMode(String name, Distribution life, Distribution repair) {
        this.name = name;
        this.life = life;
        this.repair = repair;
    }

    public static FailureMode of(String name, Distribution life, Distribution repair) {
        return new FailureMode(name, life, repair);
    }

    public FailureMode withRestoration(Restoration restoration) {
        return with(mode -> mode.restoration = restoration);
    }

    public String name() {
        return name;
    }

    public Distribution life() {
        return life;
    }

    public Distribution repair() {
        return repair;
    }

    public Restoration restoration() {
        return restoration;
    }
}
