package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Shift;

/** Converts between calendar time and the number of shifts worked since the first began. */
record ShiftClock(Shift shift) {
    /** Work that overruns a shift by less than this share of one is rounding, and ends with it. */
    private static final double ROUNDING = 1e-9;

    /** The same time if it is within a shift, or else the start of the next. */
    double nextOnShift(double time) {
        return Math.max(time, startOf(Math.floor(worked(time) + ROUNDING)));
    }

    double finish(double time, double work) {
        double end = worked(time) + work / shift.length();
        double last = Math.ceil(end - ROUNDING) - 1;
        return Math.max(nextOnShift(time), startOf(last) + (end - last) * shift.length());
    }

    private double worked(double time) {
        double days = (time - shift.start()) / shift.day();
        double weeks = Math.floor(days / 7);
        double day = Math.floor(days - 7 * weeks);
        double today = Math.min(1, (days - 7 * weeks - day) * shift.day() / shift.length());
        return weeks * shift.daysAWeek() + (day < shift.daysAWeek() ? day + today : shift.daysAWeek());
    }

    private double startOf(double number) {
        double weeks = Math.floor(number / shift.daysAWeek());
        return shift.start() + (7 * weeks + number - weeks * shift.daysAWeek()) * shift.day();
    }
}
