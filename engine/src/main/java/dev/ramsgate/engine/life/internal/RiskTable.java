package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The ages at which a nonparametric estimate falls, with the units at risk and the failures at each.
 *
 * <p>The ages are the upper ends of Turnbull's innermost intervals, with Frydman's correction that an entry can end one
 * too. A failure known only by an interval is shared among the ages within it by Turnbull's self-consistency
 * iteration. That is done here on the hazards, so that truncation needs no unseen units. With exact failures alone,
 * the first pass is Kaplan and Meier's table.
 */
public final class RiskTable {
    private static final int MOST_PASSES = 20_000;
    private static final int FEWEST_PASSES = 100;

    /** Rows times passes. A plot needs three or four digits, and large samples reach those in few passes. */
    private static final int MOST_WORK = 20_000_000;

    private static final double SETTLED = 1e-9;

    /** Keeps the cumulative hazard finite where every unit at risk fails. */
    private static final double HIGHEST_HAZARD = 1 - 1e-12;

    /** Units that failed at one of the ages numbered from {@code first} up to, but not including, {@code end}. */
    private record Span(int first, int end) {}

    private final double[] ages;
    private final double[] known;
    private final double[] arrivals;
    private final boolean[] exact;
    private final double[] failures;
    private final double[] atRisk;

    public RiskTable(LifeData data) {
        boolean plain =
                !data.isTruncated() && data.units() == data.rows() && data.failures() == data.units(Censoring.EXACT);
        double[] failed = plain ? ordered(data, Censoring.EXACT) : new double[0];
        ages = plain ? distinct(failed) : innermostAges(data);
        known = new double[ages.length];
        arrivals = new double[ages.length + 1];
        exact = new boolean[ages.length];
        atRisk = new double[ages.length];
        Map<Span, Double> spans = new LinkedHashMap<>();
        if (plain) {
            tally(failed, ordered(data, Censoring.RIGHT));
        }
        for (int row = 0; row < data.rows() && !plain; row++) {
            double count = (double) data.count(row);
            arrivals[agesUpTo(data.entry(row))] += count;
            int first = agesUpTo(lastSurvived(data, row));
            if (data.censoring(row) == Censoring.RIGHT) {
                arrivals[first] -= count;
            } else if (data.censoring(row) == Censoring.EXACT) {
                known[first] += count;
                exact[first] = true;
            } else {
                spans.merge(new Span(first, agesUpTo(data.upper(row))), count, Double::sum);
            }
        }
        failures = known.clone();
        if (spans.isEmpty()) {
            countAtRisk();
        } else {
            shareOut(spans);
        }
    }

    public int size() {
        return ages.length;
    }

    public double age(int index) {
        return ages[index];
    }

    /** The indexes of the ages with failures. */
    public int[] failing() {
        int[] found = new int[ages.length];
        int size = 0;
        for (int i = 0; i < ages.length; i++) {
            if (failures[i] > 0) {
                found[size++] = i;
            }
        }
        return Arrays.copyOf(found, size);
    }

    /** Whole when all failures are exact, and otherwise an expected number. It may be zero. */
    public double failures(int index) {
        return failures[index];
    }

    public double atRisk(int index) {
        return atRisk[index];
    }

    /** Whether the failures are at the age itself, and not somewhere in an interval that ends there. */
    public boolean isExact(int index) {
        return exact[index];
    }

    /** The spans of age, in order, in which no unit was watched though some were later. The first may start at 0. */
    public static List<Interval> unobserved(LifeData data) {
        if (!data.isTruncated()) {
            return List.of();
        }
        double[] entries = sorted(data, data::entry);
        double[] exits = sorted(data, row -> Double.isFinite(data.upper(row)) ? data.upper(row) : data.lower(row));
        List<Interval> spans = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            double emptied = i == 0 ? 0 : exits[i - 1];
            if (entries[i] > emptied) {
                spans.add(new Interval(emptied, entries[i]));
            }
        }
        return List.copyOf(spans);
    }

    /** Single units that were watched from new need no search: their two sorted lists are walked beside the ages. */
    private void tally(double[] failed, double[] suspended) {
        arrivals[0] = failed.length + suspended.length;
        Arrays.fill(exact, true);
        int at = 0;
        for (double age : failed) {
            at += ages[at] < age ? 1 : 0;
            known[at]++;
        }
        at = 0;
        for (double age : suspended) {
            while (at < ages.length && ages[at] <= age) {
                at++;
            }
            arrivals[at]--;
        }
    }

    private static double[] ordered(LifeData data, Censoring censoring) {
        double[] ages = new double[(int) data.units(censoring)];
        int size = 0;
        for (int row = 0; row < data.rows(); row++) {
            if (data.censoring(row) == censoring) {
                ages[size++] = data.lower(row);
            }
        }
        Arrays.sort(ages);
        return ages;
    }

    private static double[] distinct(double[] sorted) {
        double[] ages = new double[sorted.length];
        int size = 0;
        for (double age : sorted) {
            if (size == 0 || age > ages[size - 1]) {
                ages[size++] = age;
            }
        }
        return Arrays.copyOf(ages, size);
    }

    private void shareOut(Map<Span, Double> counts) {
        Span[] spans = counts.keySet().toArray(Span[]::new);
        double[] weights = counts.values().stream().mapToDouble(count -> count).toArray();
        double[] hazard = new double[ages.length];
        Arrays.setAll(hazard, i -> 1.0 / (ages.length - i + 1));
        double[] cumulative = new double[ages.length + 1];
        double[] joining = new double[ages.length + 1];
        int passes = Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, MOST_WORK / (spans.length + ages.length)));
        double change = 1;
        for (int pass = 0; pass < passes && change > SETTLED; pass++) {
            for (int i = 0; i < ages.length; i++) {
                cumulative[i + 1] = cumulative[i] - Math.log1p(-hazard[i]);
            }
            // A span's failures are those of count/P(failing within it) units at its start, whose survivors leave.
            Arrays.fill(joining, 0);
            for (int s = 0; s < spans.length; s++) {
                double survivors = weights[s] / Math.expm1(cumulative[spans[s].end()] - cumulative[spans[s].first()]);
                joining[spans[s].first()] += weights[s] + survivors;
                joining[spans[s].end()] -= survivors;
            }
            double exposed = 0;
            for (int i = 0; i < ages.length; i++) {
                exposed = Math.max(0, exposed + joining[i]);
                failures[i] = known[i] + exposed * hazard[i];
                exposed *= 1 - hazard[i];
            }
            countAtRisk();
            change = 0;
            for (int i = 0; i < ages.length; i++) {
                double next = failures[i] > 1e-100 ? Math.min(HIGHEST_HAZARD, failures[i] / atRisk[i]) : 0;
                change = Math.max(change, Math.abs(next - hazard[i]));
                hazard[i] = next;
            }
        }
    }

    private void countAtRisk() {
        double present = 0;
        for (int i = 0; i < ages.length; i++) {
            atRisk[i] = Math.max(present + arrivals[i], failures[i]);
            present = atRisk[i] - failures[i];
        }
    }

    /** Each upper end or entry that comes next after an age last survived. */
    private static double[] innermostAges(LifeData data) {
        double[] opening = sorted(data, row -> lastSurvived(data, row));
        double[] closing = IntStream.range(0, 2 * data.rows())
                .mapToDouble(i -> i % 2 == 0 ? data.upper(i / 2) : data.entry(i / 2))
                .filter(age -> age > 0 && Double.isFinite(age))
                .sorted()
                .toArray();
        DoubleStream.Builder ages = DoubleStream.builder();
        int opened = 0;
        for (double age : closing) {
            int before = opened;
            while (opened < opening.length && opening[opened] < age) {
                opened++;
            }
            if (opened > before) {
                ages.add(age);
            }
        }
        return ages.build().toArray();
    }

    private static double lastSurvived(LifeData data, int row) {
        return data.censoring(row) == Censoring.EXACT ? Math.nextDown(data.lower(row)) : data.lower(row);
    }

    private static double[] sorted(LifeData data, IntToDoubleFunction age) {
        return IntStream.range(0, data.rows()).mapToDouble(age).sorted().toArray();
    }

    private int agesUpTo(double age) {
        int found = Arrays.binarySearch(ages, age);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
