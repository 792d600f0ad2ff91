package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;

/** What the experts were asked. */
enum Quantity {
    MEAN_LIFE("mean life"),
    RATE("failure rate"),
    MEAN_REPAIR("mean repair time"),
    PROBABILITY("probability"),
    LIFE("life"),
    REPAIR_TIME("repair time");

    private final String words;

    Quantity(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    /** Whether it differs from one occasion to the next, as against being one unknown figure. */
    boolean varies() {
        return this == LIFE || this == REPAIR_TIME;
    }

    boolean isRepair() {
        return this == MEAN_REPAIR || this == REPAIR_TIME;
    }

    /** A probability is pooled as odds, which keeps every bound below 1. */
    double working(double value) {
        return this == PROBABILITY ? value / (1 - value) : value;
    }

    double back(double working) {
        return this == PROBABILITY ? 1 / (1 + 1 / working) : working;
    }

    /** The unit of its values, if they have one. */
    String label(UnitOfTime unit) {
        return this == PROBABILITY ? "" : this == RATE ? "per " + unit.singular() : Digits.label(unit);
    }

    String format(double value, UnitOfTime unit) {
        return this == PROBABILITY || this == RATE
                ? cell(value).withUnit(label(unit)).text()
                : Digits.time(value, unit);
    }

    /** What is not certain is never shown as 1. */
    Cell cell(double value) {
        return this == PROBABILITY && value > 0.99 ? Cell.number(value, (1 - value) / 10) : Cell.number(value);
    }
}
