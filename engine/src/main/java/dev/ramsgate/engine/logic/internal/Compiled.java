package dev.ramsgate.engine.logic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A formula as the diagrams of its modules. Its sources are the events, and then the modules. */
public final class Compiled {
    final int events;
    final List<Decisions> modules = new ArrayList<>();
    /** A circuit's literal over the sources. */
    final int top;

    /** {@code guide} has the chances at which any bounds should be tight. */
    public Compiled(Circuit circuit, int root, double[] guide, int mostNodes, BooleanSupplier late) {
        events = circuit.variables;
        Modules split = new Modules(new Rewriting(circuit, root).simplified());
        top = split.top;
        double[] chances = chances(guide, split.all.size());
        int left = mostNodes;
        for (Module module : split.all) {
            Race race = new Race(module, left, late);
            int room = left;
            Decisions found = race.run().orElseGet(() -> Bracket.of(module, race.leader, chances, room, late));
            left = Math.max(mostNodes / 100, left - found.size());
            evaluate(found, events + modules.size(), chances);
            modules.add(found);
        }
    }

    public boolean isExact() {
        return modules.stream().allMatch(Decisions::isExact);
    }

    public long nodes() {
        return modules.stream().mapToLong(module -> module.size() - 1).sum();
    }

    /** The chances that it is true and that it is false. Unless it is exact, each is a lower bound. */
    public double[] evaluate(double[] ofEvents) {
        double[] chances = chances(ofEvents, modules.size());
        for (int i = 0; i < modules.size(); i++) {
            evaluate(modules.get(i), events + i, chances);
        }
        return new double[] {chance(top, chances), chance(top ^ 1, chances)};
    }

    /** The slope of its chance in each event's, by one pass back through the diagrams. */
    public double[] slopes(double[] ofEvents) {
        double[] chances = chances(ofEvents, modules.size());
        double[][] values = new double[modules.size()][];
        for (int i = 0; i < modules.size(); i++) {
            values[i] = evaluate(modules.get(i), events + i, chances);
        }
        double[] slopes = new double[events + modules.size()];
        if (top > Circuit.FALSE) {
            slopes[(top >> 1) - 1] = (top & 1) == 0 ? 1 : -1;
        }
        for (int i = modules.size() - 1; i >= 0; i--) {
            modules.get(i).differentiate(chances, values[i], slopes[events + i], slopes);
        }
        return Arrays.copyOf(slopes, events);
    }

    private double[] chances(double[] ofEvents, int room) {
        double[] chances = new double[2 * (events + room)];
        for (int event = 0; event < events; event++) {
            chances[2 * event] = ofEvents[event];
            chances[2 * event + 1] = 1 - ofEvents[event];
        }
        return chances;
    }

    private static double[] evaluate(Decisions module, int source, double[] chances) {
        double[] values = new double[2 * module.size()];
        module.evaluate(chances, values);
        chances[2 * source] = values[module.whenTrue];
        chances[2 * source + 1] = values[module.whenFalse];
        return values;
    }

    private static double chance(int literal, double[] chances) {
        return literal <= Circuit.FALSE ? 1 - literal : chances[literal - 2];
    }
}
