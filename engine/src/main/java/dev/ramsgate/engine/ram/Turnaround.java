package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.List;

/** A planned stop of many items at once. It restores them and reveals their hidden failures; open repairs go on. */
public final class Turnaround extends Description<Turnaround> {
    private final String name;
    private final double first;
    private final Distribution duration;
    private double interval = Double.POSITIVE_INFINITY;
    private boolean fromItsEnd;
    private List<String> items = List.of();
    private Restoration restoration = Restoration.AS_GOOD_AS_NEW;
    private double cost;

    private Turnaround(String name, double first, Distribution duration) {
        this.name = name;
        this.first = Require.notNegative("first", first);
        this.duration = duration;
    }

    public static Turnaround of(String name, double first, Distribution duration) {
        return new Turnaround(name, first, duration);
    }

    /** Repeats at this interval from start to start. */
    public Turnaround every(double interval) {
        return repeating(interval, false);
    }

    /** Repeats after a campaign of this length, from the end of one to the start of the next. */
    public Turnaround afterCampaignsOf(double campaign) {
        return repeating(campaign, true);
    }

    /** The items that it stops; by default all but the utilities. */
    public Turnaround withItems(List<String> items) {
        return with(turnaround -> turnaround.items = List.copyOf(items));
    }

    public Turnaround withRestoration(Restoration restoration) {
        return with(turnaround -> turnaround.restoration = restoration);
    }

    public Turnaround withCost(double cost) {
        return with(turnaround -> turnaround.cost = Require.notNegative("cost", cost));
    }

    public String name() {
        return name;
    }

    public double first() {
        return first;
    }

    public Distribution duration() {
        return duration;
    }

    /** Infinite if it happens once. */
    public double interval() {
        return interval;
    }

    public boolean isIntervalACampaign() {
        return fromItsEnd;
    }

    /** Empty for all but the utilities. */
    public List<String> items() {
        return items;
    }

    public Restoration restoration() {
        return restoration;
    }

    public double cost() {
        return cost;
    }

    private Turnaround repeating(double interval, boolean fromItsEnd) {
        return with(turnaround -> {
            turnaround.interval = Require.positive("interval", interval);
            turnaround.fromItsEnd = fromItsEnd;
        });
    }
}
