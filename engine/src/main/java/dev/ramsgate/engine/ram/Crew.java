package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.internal.Require;

/** A pool of like repair teams. Each does one job at a time; jobs wait first come, first served. */
public final class Crew extends Description<Crew> {
    private final String name;
    private final int teams;

    private Crew(String name, int teams) {
        Require.positive("teams", teams);
        this.name = name;
        this.teams = teams;
    }

    public static Crew of(String name, int teams) {
        return new Crew(name, teams);
    }

    public String name() {
        return name;
    }

    public int teams() {
        return teams;
    }
}
