package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pool of like teams. Each does one job at a time; jobs wait by priority, and then first come, first served. */
public final class Crew extends Description<Crew> {
    private final String name;
    private final int teams;
    private @Nullable Shift shift;
    private @Nullable Distribution callOut;
    private double callOutCost;
    private double labourRate;
    private double retainer;

    private Crew(String name, int teams) {
        Require.positive("teams", teams);
        this.name = name;
        this.teams = teams;
    }

    public static Crew of(String name, int teams) {
        return new Crew(name, teams);
    }

    /** Jobs are taken up and advance only in these hours. By default it works round the clock. */
    public Crew withShift(Shift shift) {
        return with(crew -> crew.shift = shift);
    }

    /** The time from a team's taking up a job to its starting on it. */
    public Crew withCallOut(Distribution delay) {
        return with(crew -> crew.callOut = delay);
    }

    /**
     * What it charges.
     *
     * @param callOutCost for each job
     * @param labourRate for each unit of active time
     * @param retainer for each team and unit of calendar time, busy or not
     */
    public Crew withCosts(double callOutCost, double labourRate, double retainer) {
        return with(crew -> {
            crew.callOutCost = Require.notNegative("call-out cost", callOutCost);
            crew.labourRate = Require.notNegative("labour rate", labourRate);
            crew.retainer = Require.notNegative("retainer", retainer);
        });
    }

    public String name() {
        return name;
    }

    public int teams() {
        return teams;
    }

    public Optional<Shift> shift() {
        return Optional.ofNullable(shift);
    }

    public Optional<Distribution> callOut() {
        return Optional.ofNullable(callOut);
    }

    public double callOutCost() {
        return callOutCost;
    }

    public double labourRate() {
        return labourRate;
    }

    public double retainer() {
        return retainer;
    }
}
