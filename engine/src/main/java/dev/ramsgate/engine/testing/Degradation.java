package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A path fitted by least squares to the readings at one point, and the age at which it reaches a limit.
 *
 * <p>Bounds span every path whose sum of squares is within (t·s)² of the least. For a path of two parameters those are
 * Student's and Fieller's exact bounds, and for one of three, profile-t bounds. Two readings give endless bounds.
 */
public final class Degradation {
    /** The way in which readings move towards their limit. */
    public enum Direction {
        RISING,
        FALLING;

        /** Whether a reading is at the limit or beyond it. */
        public boolean hasReached(double reading, double limit) {
            return sign() * (reading - limit) >= 0;
        }

        int sign() {
            return this == RISING ? 1 : -1;
        }
    }

    /** The logarithm of the pace times the readings' span, below which a path cannot be told from its unpaced form. */
    private static final double SLOWEST = -6;

    private static final int PACES = 100;

    /** A line that the readings would bear, and the root of the sum of squares that it has to spare. */
    private record Borne(PathLine line, double margin) {}

    private final double[] ages;
    private final double[] readings;
    private final double[] heights;
    private final PathLine best;

    /** The scatter that rounding alone gives, on the scale of the fit. */
    private final double rounding;

    private final Map<Double, List<Borne>> regions = new ConcurrentHashMap<>();

    private Degradation(DegradationPath path, double[] ages, double[] readings, double resolution) {
        this.ages = ages;
        this.readings = readings;
        heights = Arrays.stream(readings).map(path::height).toArray();
        long distinct = Arrays.stream(ages).distinct().count();
        if (distinct < 2) {
            throw new NoEstimateException("a path needs usable readings at two or more ages");
        }
        best = (path.isPaced() && distinct > 3 ? paced(path) : Optional.<PathLine>empty())
                .orElseGet(() -> PathLine.fit(path.unpaced(), 0, ages, heights));
        rounding = resolution
                / Math.sqrt(12)
                / (path.needsPositiveReadings()
                        ? Arrays.stream(readings).average().orElseThrow()
                        : 1);
    }

    /**
     * Fits a path. Readings at age 0 are left out where it has no value there, and so are the phase-exponential path's
     * readings before corrosion began.
     *
     * @param resolution the step to which readings were rounded, or 0; the bounds allow for at least that much scatter
     * @throws NoEstimateException without readings at two ages
     */
    public static Degradation of(DegradationPath path, double[] ages, double[] readings, double resolution) {
        Require.that(ages.length == readings.length, "the number of ages", ages.length, "that of the readings");
        Require.notNegative("resolution", resolution);
        int[] used = IntStream.range(0, ages.length)
                .filter(i -> Require.notNegative("age", ages[i]) > 0 || !path.needsPositiveAges())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> ages[i]))
                .dropWhile(i -> path == DegradationPath.PHASE_EXPONENTIAL && readings[i] <= 0)
                .mapToInt(i -> i)
                .toArray();
        return new Degradation(
                path,
                Arrays.stream(used).mapToDouble(i -> ages[i]).toArray(),
                Arrays.stream(used)
                        .mapToDouble(i -> path.needsPositiveReadings()
                                ? Require.positive("reading", readings[i])
                                : Require.finite("reading", readings[i]))
                        .toArray(),
                resolution);
    }

    /**
     * The path that was fitted. Where readings are at under four ages or do not settle how it levels off, the Gompertz
     * path gives way to the exponential and the phase-exponential to the linear, which are their forms that never do.
     */
    public DegradationPath path() {
        return best.path();
    }

    /** The readings used, less the parameters fitted. */
    public int degreesOfFreedom() {
        return ages.length - best.names().size();
    }

    /** By the names that {@link DegradationPath} gives them. */
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        best.names().forEach(name -> values.put(name, best.parameters()[values.size()]));
        return Collections.unmodifiableMap(values);
    }

    public Interval parameterBounds(String parameter, Confidence confidence) {
        int index = best.names().indexOf(parameter);
        if (index < 0) {
            throw new IllegalArgumentException(path() + " has no parameter " + parameter);
        }
        return extremes(line -> line.parameters()[index], confidence);
    }

    public double reading(double age) {
        return path().reading(best.height(checked(age)));
    }

    /** On the path, not on one reading. */
    public Interval readingBounds(double age, Confidence confidence) {
        Interval height = union(confidence, borne -> {
            double margin = borne.margin() * borne.line().leverage(checked(age));
            return between(borne.line().height(age) - margin, borne.line().height(age) + margin);
        });
        return new Interval(path().reading(height.lower()), path().reading(height.upper()));
    }

    /** The change of the reading in a unit of time. */
    public double rate(double age) {
        return best.rate(checked(age));
    }

    public Interval rateBounds(double age, Confidence confidence) {
        return extremes(line -> line.rate(checked(age)), confidence);
    }

    /** The age at which the path reaches a limit: infinite if it never does, and 0 if it began beyond it. */
    public double life(double limit, Direction direction) {
        return best.crossing(height(limit), direction.sign(), 0).lower();
    }

    /** A path that never reaches the limit may still have a finite lower bound. */
    public Interval lifeBounds(double limit, Direction direction, Confidence confidence) {
        double height = height(limit);
        return degreesOfFreedom() == 0
                ? new Interval(0, Double.POSITIVE_INFINITY)
                : union(confidence, borne -> borne.line().crossing(height, direction.sign(), borne.margin()));
    }

    /** The sum of the squares of the residuals in the readings' own unit, by which paths compare. */
    public double squaredError() {
        return IntStream.range(0, ages.length)
                .mapToDouble(i -> Math.pow(readings[i] - reading(ages[i]), 2))
                .sum();
    }

    /**
     * Of Student's test of one more term, which would let the path bend. A small one says that the readings curve away
     * from it. Empty when they are too few.
     */
    public OptionalDouble pValue() {
        int freedom = degreesOfFreedom() - 1;
        if (freedom < 1) {
            return OptionalDouble.empty();
        }
        double[] xs = Arrays.stream(ages)
                .map(age -> (best.x(age) - best.centre()) / Math.sqrt(best.spread()))
                .toArray();
        List<double[]> terms =
                new ArrayList<>(List.of(Arrays.stream(xs).map(x -> 1).toArray(), xs));
        if (path().isPaced()) {
            // The derivative in the pace, which the fit has used already.
            terms.add(Arrays.stream(ages)
                    .map(age -> best.pace() * (age - ages[0]))
                    .map(u -> u * Math.exp(-u))
                    .toArray());
        }
        terms.add(Arrays.stream(xs).map(x -> x * x).toArray());
        double[] bend = lastOrthonormal(terms);
        double explained = Math.pow(Vectors.dot(bend, heights), 2);
        double variance = Math.max((best.squares() - explained) / freedom, rounding * rounding);
        return Double.isFinite(explained / variance) && best.squares() > 1e-24 * Vectors.dot(heights, heights)
                ? OptionalDouble.of(2 * TDistribution.of(freedom).survivalProbability(Math.sqrt(explained / variance)))
                : OptionalDouble.empty();
    }

    /** By Gram and Schmidt; NaN if the last term adds nothing to the others. */
    private static double[] lastOrthonormal(List<double[]> terms) {
        List<double[]> basis = new ArrayList<>();
        for (double[] term : terms) {
            double[] rest = term;
            for (double[] unit : basis) {
                rest = Vectors.plus(rest, -Vectors.dot(rest, unit), unit);
            }
            double length = Vectors.length(rest);
            basis.add(Vectors.times(rest, length > 1e-9 * Vectors.length(term) ? 1 / length : Double.NaN));
        }
        return basis.get(basis.size() - 1);
    }

    /** Empty unless the least squares lie clearly inside the range of paces. */
    private Optional<PathLine> paced(DegradationPath path) {
        double[] grid = grid();
        DoubleUnaryOperator squares = log -> line(path, log).squares();
        double[] sums = Arrays.stream(grid).map(squares).toArray();
        int least = IntStream.range(0, grid.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> sums[i]))
                .orElseThrow();
        if (!(sums[least] < (1 - 1e-9) * Math.min(sums[0], sums[PACES]))
                || sums[0] < 1e-24 * Vectors.dot(heights, heights)) {
            return Optional.empty();
        }
        return Optional.of(line(path, Roots.top(log -> -squares.applyAsDouble(log), grid[least - 1], grid[least + 1])))
                .filter(line -> path == DegradationPath.GOMPERTZ || line.slope() > 0);
    }

    /** Up to the pace at which the path has levelled off by the second reading. */
    private double[] grid() {
        double second = Arrays.stream(ages).filter(age -> age > ages[0]).min().orElseThrow();
        double fastest = Math.log(10 * span() / (second - ages[0]));
        return IntStream.rangeClosed(0, PACES)
                .mapToDouble(i -> SLOWEST + (fastest - SLOWEST) * i / PACES)
                .toArray();
    }

    private PathLine line(DegradationPath path, double logPace) {
        return PathLine.fit(path, Math.exp(logPace) / span(), ages, heights);
    }

    private double span() {
        return ages[ages.length - 1] - ages[0];
    }

    private List<Borne> region(Confidence confidence) {
        int freedom = degreesOfFreedom();
        double margin = freedom == 0
                ? Double.POSITIVE_INFINITY
                : Math.max(confidence.t(freedom) * Math.sqrt(best.squares() / freedom), confidence.z() * rounding);
        if (!path().isPaced()) {
            return List.of(new Borne(best, margin));
        }
        double most = best.squares() + margin * margin;
        DoubleUnaryOperator spare = log -> most - line(path(), log).squares();
        // The first stands for a pace of 0.
        double[] grid = DoubleStream.concat(DoubleStream.of(-25, Math.log(best.pace() * span())), Arrays.stream(grid()))
                .sorted()
                .toArray();
        int[] inside = IntStream.range(0, grid.length)
                .filter(i -> spare.applyAsDouble(grid[i]) >= 0)
                .toArray();
        List<Borne> region = new ArrayList<>(List.of(new Borne(best, margin)));
        if (inside.length > 0) {
            int low = inside[0];
            int high = inside[inside.length - 1];
            double from = low == 0 ? grid[0] : Roots.between(spare, grid[low - 1], grid[low]);
            double to = high == grid.length - 1 ? grid[high] : Roots.between(spare, grid[high], grid[high + 1]);
            // Crowded towards the ends, where the spare squares change fastest.
            DoubleStream.concat(
                            IntStream.rangeClosed(0, PACES)
                                    .mapToDouble(i -> from + (to - from) * (1 - Math.cos(Math.PI * i / PACES)) / 2),
                            Arrays.stream(inside).mapToDouble(i -> grid[i]))
                    .mapToObj(log -> line(path(), log))
                    .filter(line -> line.squares() <= most * (1 + 1e-9))
                    .forEach(line -> region.add(new Borne(line, Math.sqrt(Math.max(0, most - line.squares())))));
        }
        return region;
    }

    private Interval union(Confidence confidence, Function<Borne, Interval> bounds) {
        return regions.computeIfAbsent(confidence.level(), level -> region(confidence)).stream()
                .map(bounds)
                .reduce((one, other) ->
                        new Interval(Math.min(one.lower(), other.lower()), Math.max(one.upper(), other.upper())))
                .orElseThrow();
    }

    private Interval extremes(ToDoubleFunction<PathLine> figure, Confidence confidence) {
        int angles = path().isPaced() ? 48 : 360;
        return union(confidence, borne -> {
            DoubleSummaryStatistics values = IntStream.range(0, angles)
                    .mapToDouble(
                            i -> figure.applyAsDouble(borne.line().moved(borne.margin(), 2 * Math.PI * i / angles)))
                    .summaryStatistics();
            return between(values.getMin(), values.getMax());
        });
    }

    private static Interval between(double lower, double upper) {
        return lower <= upper
                ? new Interval(lower, upper)
                : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private double checked(double age) {
        return path().needsPositiveAges() ? Require.positive("age", age) : Require.notNegative("age", age);
    }

    private double height(double limit) {
        return path().height(
                        path().needsPositiveReadings()
                                ? Require.positive("limit", limit)
                                : Require.finite("limit", limit));
    }
}
