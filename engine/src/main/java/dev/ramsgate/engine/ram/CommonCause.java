package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.List;

/**
 * A shock that fails several items at once, whether they run or stand by. It spares an item that is already down. Under
 * operating ageing, the time to the next shock stands still while the system does.
 */
public final class CommonCause extends Description<CommonCause> {
    private final String name;
    private final Distribution interval;
    private final List<String> items;
    private final Work repair;
    private double chance = 1;

    private CommonCause(String name, Distribution interval, List<String> items, Work repair) {
        this.name = name;
        this.interval = interval;
        this.items = List.copyOf(items);
        this.repair = repair;
    }

    /** Each item that is struck needs its own {@code repair}, which leaves its other modes as they were. */
    public static CommonCause of(String name, Distribution interval, List<String> items, Work repair) {
        return new CommonCause(name, interval, items, repair);
    }

    /** The chance that a shock fails any one item; 1 by default. */
    public CommonCause withChance(double chance) {
        return with(cause -> cause.chance = Require.share("chance", chance));
    }

    public String name() {
        return name;
    }

    public Distribution interval() {
        return interval;
    }

    public List<String> items() {
        return items;
    }

    public Work repair() {
        return repair;
    }

    public double chance() {
        return chance;
    }
}
