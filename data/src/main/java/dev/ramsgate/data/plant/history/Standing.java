package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import java.util.stream.DoubleStream;

/** Where an action stands, in the register of actions or in the log of deviations. */
public enum Standing {
    OPEN,
    OVERDUE,
    DONE,
    CANCELLED;

    /** It is overdue once the day on which it was due has passed. */
    public static Standing of(Entry action, double asOf) {
        return of(action.seconds(Field.DUE), action.seconds(Field.DONE), action.is(Field.CANCELLED), asOf);
    }

    /** Dates are in seconds since 1970, and NaN where there is none. */
    public static Standing of(double due, double done, boolean cancelled, double asOf) {
        return cancelled
                ? CANCELLED
                : done <= asOf ? DONE : Math.floor(due / 86_400) < Math.floor(asOf / 86_400) ? OVERDUE : OPEN;
    }

    /** The latest date in the records or in a register, so that a result does not depend on the day it is run. */
    public static double latestDate(Plant plant, PlantTable register) {
        return DoubleStream.concat(
                        DoubleStream.of(plant.lastRecord()),
                        plant.entries(register).stream()
                                .flatMapToDouble(entry ->
                                        DoubleStream.of(entry.seconds(Field.DONE), entry.seconds(Field.RAISED))))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }
}
