package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Probabilities;

/** Values for people: frequencies by the year, whatever the study's unit, and probabilities as they are. */
public record Quantities(boolean frequency, UnitOfTime unit) {
    public static Quantities of(Assessment assessment) {
        return new Quantities(assessment.solver().accident().isFrequency(), assessment.unit());
    }

    public double shown(double value) {
        return frequency ? value * UnitOfTime.YEARS.convert(1, unit) : value;
    }

    public String heading() {
        return frequency ? "Times a year" : "Probability";
    }

    public Cell cell(double value) {
        return frequency ? Cell.number(shown(value)) : Probabilities.cell(value);
    }

    /** Empty for NaN. */
    public String text(double value) {
        return Double.isNaN(value) ? "" : cell(value).text() + (frequency ? " a year" : "");
    }

    /** The predicate of a sentence. */
    String happens(double value) {
        return !frequency
                ? "has a probability of " + text(value)
                : "happens " + cell(value).text() + " times a year"
                        + (value > 0 && shown(value) < 0.5
                                ? " (once in " + Digits.significant(1 / shown(value), 3) + " years)"
                                : "");
    }

    String risk(String measure) {
        return frequency ? measure + " a year" : "expected " + measure;
    }
}
