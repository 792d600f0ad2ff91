package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.internal.Estimate;
import dev.ramsgate.engine.life.internal.Fisher;
import dev.ramsgate.engine.life.internal.LocationScale;
import dev.ramsgate.engine.life.internal.Recentred;
import dev.ramsgate.engine.life.internal.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Fits the straight line of a probability plot by least squares. The bounds are those of the likelihood. */
public final class RankRegression {
    /** Beyond this, tied failures plot once at their middle rank. */
    private static final long MOST_POINTS = 100_000;

    /** Which deviations are squared: those of the probabilities (y), or those of the times (x). */
    public enum Direction {
        Y_ON_X,
        X_ON_Y
    }

    private final Direction direction;
    private final Ranks ranks;

    public RankRegression(Direction direction, Ranks ranks) {
        this.direction = direction;
        this.ranks = ranks;
    }

    /** One point for each failure, on Johnson's adjusted ranks. Truncated or interval data have their {@link PlottingPositions}. */
    public List<PlottingPositions.Point> points(LifeData data) {
        if (data.isTruncated() || !KaplanMeier.appliesTo(data) || data.failures() > MOST_POINTS) {
            return PlottingPositions.of(data).points();
        }
        List<PlottingPositions.Point> points = new ArrayList<>();
        double units = (double) data.units();
        double rank = 0;
        for (KaplanMeier.Step step : KaplanMeier.of(data).steps()) {
            for (long tie = 0; tie < step.failures(); tie++) {
                rank += (units + 1 - rank) / (step.atRisk() - tie + 1);
                points.add(new PlottingPositions.Point(step.time(), ranks.position(rank, units)));
            }
        }
        return points;
    }

    /** Throws {@link NoEstimateException} for a family that has no straight line, or too few points. */
    public Fit fit(Family family, LifeData data) {
        if (family.model().isEmpty() && family != Family.WEIBULL3) {
            throw new NoEstimateException("rank regression needs a family that plots as a straight line");
        }
        Fit likelihood = MaximumLikelihood.fit(family, data);
        List<PlottingPositions.Point> points = points(data).stream()
                .filter(point -> point.unreliability() > 0 && point.unreliability() < 1)
                .toList();
        ProbabilityPaper paper = family.paper();
        double[] y = points.stream()
                .mapToDouble(point -> paper.y(point.unreliability()))
                .toArray();
        DoubleFunction<double[]> shifted = location -> points.stream()
                .mapToDouble(point -> paper.x(point.time() - location))
                .toArray();
        double location = family == Family.WEIBULL3 ? straightest(points, shifted, y) : 0;
        double[] x = shifted.apply(location);
        Line line = Line.of(x, y);
        double sigma = family == Family.EXPONENTIAL
                ? direction == Direction.Y_ON_X
                        ? Vectors.dot(x, x) / Vectors.dot(x, y)
                        : Vectors.dot(x, y) / Vectors.dot(y, y)
                : direction == Direction.Y_ON_X
                        ? 1 / line.slope()
                        : Line.of(y, x).slope();
        double mu = direction == Direction.Y_ON_X
                ? -line.intercept() / line.slope()
                : Line.of(y, x).intercept();
        LocationScale model = family.model().orElse(LocationScale.WEIBULL);
        Fisher own = new Fisher(
                family == Family.EXPONENTIAL
                        ? new Estimate(model, Math.log(sigma), 1, 0, 0, 0, 0)
                        : new Estimate(model, mu, sigma, 0, 0, 0, 0),
                data);
        Map<String, Double> parameters = new LinkedHashMap<>(own.parameters());
        if (family == Family.WEIBULL3) {
            parameters.put("location", location);
        }
        Distribution life = family == Family.WEIBULL3 ? new Shifted(own.distribution(), location) : own.distribution();
        return new Fit(
                family,
                data,
                new Recentred(life, Collections.unmodifiableMap(parameters), likelihood.model()),
                Fit.Estimator.RANK_REGRESSION,
                line.correlation());
    }

    /** The location that gives the highest correlation. */
    private static double straightest(
            List<PlottingPositions.Point> points, DoubleFunction<double[]> shifted, double[] y) {
        if (points.size() < 3) {
            throw new NoEstimateException("a location needs three or more plotted points");
        }
        double first = points.get(0).time();
        double range = points.get(points.size() - 1).time() - first;
        DoubleUnaryOperator correlation = logGap ->
                Line.of(shifted.apply(first - range * Math.exp(logGap)), y).correlation();
        int best = IntStream.rangeClosed(-16, 8)
                .boxed()
                .max(Comparator.comparingDouble(logGap -> correlation.applyAsDouble(logGap)))
                .orElseThrow();
        if (best == -16 || best == 8) {
            throw new NoEstimateException("the plot keeps straightening as the location runs "
                    + (best < 0 ? "into the first failure" : "off below zero"));
        }
        return first - range * Math.exp(Roots.top(correlation, best - 1, best + 1));
    }
}
