package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** One repairable item's failures on its own age, and the ages in which it was watched. */
public final class Recurrences {
    private final List<Interval> windows;
    private final double[] failures;

    private Recurrences(List<Interval> windows, double[] failures) {
        this.windows = windows;
        this.failures = failures;
    }

    /** Watched from new until {@code end}, which may be its last failure. Two failures may share an age. */
    public static Recurrences until(double end, double... failures) {
        return within(List.of(new Interval(0, end)), failures);
    }

    /** Watched only in some windows, each up to and including its end. */
    public static Recurrences within(List<Interval> windows, double... failures) {
        List<Interval> merged = new ArrayList<>();
        for (Interval window : windows.stream()
                .sorted(Comparator.comparingDouble(Interval::lower))
                .toList()) {
            Require.notNegative("the start of a window", window.lower());
            Require.finite("the end of a window", window.upper());
            Interval last = merged.isEmpty() || merged.get(merged.size() - 1).upper() < window.lower()
                    ? window
                    : merged.remove(merged.size() - 1);
            merged.add(new Interval(last.lower(), Math.max(last.upper(), window.upper())));
        }
        Require.positive("the number of windows", merged.size());
        double[] ages = Arrays.stream(failures).sorted().toArray();
        int window = 0;
        for (double age : ages) {
            while (window + 1 < merged.size() && age > merged.get(window).upper()) {
                window++;
            }
            Require.that(
                    age > 0 && merged.get(window).contains(age),
                    "the age of a failure",
                    age,
                    "above 0, and within a window");
        }
        return new Recurrences(List.copyOf(merged), ages);
    }

    /** In order and apart. */
    public List<Interval> windows() {
        return windows;
    }

    public int failures() {
        return failures.length;
    }

    /** The age of a failure, counted from 0 in order. */
    public double failure(int number) {
        return failures[number];
    }

    /** Its age when last watched. */
    public double end() {
        return windows.get(windows.size() - 1).upper();
    }

    /** The time for which it was watched before an age. */
    public double watchedBefore(double age) {
        double sum = 0;
        for (Interval window : windows) {
            sum += Math.max(0, Math.min(age, window.upper()) - window.lower());
        }
        return sum;
    }

    /** The same in another unit of time. */
    public Recurrences scaled(double factor) {
        return within(
                windows.stream()
                        .map(window -> new Interval(window.lower() * factor, window.upper() * factor))
                        .toList(),
                Arrays.stream(failures).map(age -> age * factor).toArray());
    }
}
