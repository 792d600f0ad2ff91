package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.RankRegression;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.engine.life.Ranks;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The distribution of the ages at which points reach their limits, which the analysis supplies to others. */
final class ProjectedLives implements FittedModels {
    static final int FEW = 5;

    /** Times a point's last age. */
    static final double FAR = 3;

    /** With more lives than this, Fisher-matrix bounds are as good. */
    private static final int MOST_FOR_PROFILE = 200;

    private final DegradationInput input;
    private final Readings readings;
    private final List<Projection> points;
    private final LifeData data;
    private final Ranking ranking;

    ProjectedLives(
            DegradationInput input, Readings readings, List<Projection> points, Degradation.Direction direction) {
        this.input = input;
        this.readings = readings;
        this.points = points;
        LifeData.Builder lives = LifeData.builder();
        for (Projection point : points) {
            double last = point.point().last().age();
            if (point.status() == DegradationOutput.Status.PROJECTED
                    || (point.life() >= point.point().first().age() && point.life() > 0 && point.life() <= last)) {
                lives.failures(point.life());
            } else if (last > 0 && point.status() == DegradationOutput.Status.PAST_LIMIT) {
                addCrossing(lives, point.point(), direction);
            } else if (last > 0) {
                lives.suspensions(last);
            }
        }
        data = lives.build();
        ranking = Ranking.of(input.distributions(), this::fit);
    }

    LifeData data() {
        return data;
    }

    Optional<Fit> best() {
        return ranking.fits().stream().findFirst();
    }

    String reasons() {
        return ranking.rejected().values().stream().distinct().collect(Collectors.joining("; "));
    }

    /** The points whose lives lie far beyond their readings. */
    List<String> far() {
        return points.stream()
                .filter(point -> point.status() == DegradationOutput.Status.PROJECTED
                        && point.life() - point.point().first().age()
                                > FAR
                                        * (point.point().last().age()
                                                - point.point().first().age()))
                .map(Projection::name)
                .toList();
    }

    List<DegradationOutput.LifeOutput> outputs(double[] at) {
        Confidence confidence = Confidence.twoSided(input.confidence());
        return ranking.fits().stream()
                .map(fit -> {
                    Map<String, Interval> bounds = new LinkedHashMap<>();
                    fit.parameters().keySet().forEach(name -> bounds.put(name, fit.parameterBounds(name, confidence)));
                    return new DegradationOutput.LifeOutput(
                            fit.family(),
                            fit.parameters(),
                            bounds,
                            fit.correlation().isPresent() ? fit.correlation().getAsDouble() : null,
                            new BoundedOutput(fit.distribution().quantile(0.1), fit.quantileBounds(0.1, confidence)),
                            new BoundedOutput(fit.distribution().quantile(0.5), fit.quantileBounds(0.5, confidence)),
                            Arrays.stream(at)
                                    .mapToObj(time -> new DegradationOutput.SurvivalOutput(
                                            time,
                                            fit.distribution().reliability(time),
                                            fit.reliabilityBounds(time, confidence)))
                                    .toList());
                })
                .toList();
    }

    @Override
    public Model model(Role role, @Nullable Family family, Place place) {
        String name = input.origin().name();
        if (role == Role.REPAIR) {
            throw new BadInputException(place, name + " gives lives, and no times to restore; state the repair time");
        }
        if (!readings.scale().isTime()) {
            throw new BadInputException(
                    place,
                    "the lives of " + name + " are in " + readings.scale().label()
                            + ", and a simulation needs time; convert the table");
        }
        Ranking fits = family == null ? ranking : Ranking.of(List.of(family), this::fit);
        Fit fit = (family == null
                        ? fits.bestOnPositiveTimes()
                        : fits.fits().stream().findFirst())
                .orElseThrow(() -> new BadInputException(
                        place,
                        name + " has no "
                                + (family == null ? "life distribution on positive times" : family.key() + " fit")
                                + " to give"
                                + fits.rejected().values().stream()
                                        .findFirst()
                                        .map(reason -> " (" + reason + ")")
                                        .orElse("")
                                + "; add points, name another family with \"distribution\", or state the values"));
        return new Model(
                fit.distribution(),
                fit.family(),
                Digits.counted(data.failures(), "projected life", "projected lives"),
                readings.isDated(),
                fit::draw,
                cautions("The lives from " + name));
    }

    /** Where the path does not date a crossing within the record, the readings on each side of it do. */
    private static void addCrossing(LifeData.Builder lives, Readings.Point point, Degradation.Direction direction) {
        double found = point.readings().stream()
                .filter(one -> direction.hasReached(one.value(), point.limit()))
                .mapToDouble(Readings.Reading::age)
                .findFirst()
                .orElse(0);
        lives.failureBetween(
                Arrays.stream(point.ages()).filter(age -> age < found).reduce(0, Math::max),
                Arrays.stream(point.ages())
                        .filter(age -> age >= found && age > 0)
                        .min()
                        .orElseThrow(),
                1);
    }

    private List<Warning> cautions(String what) {
        List<Warning> cautions = new ArrayList<>(List.of(new Warning(
                "life-of-a-point",
                what + " are projected, and each is that of one inspection point. An item with several such points"
                        + " fails at its worst, and so sooner.")));
        if (data.failures() < FEW) {
            cautions.add(new Warning("few-failures", what + " rest on only " + data.failures() + " points."));
        }
        if (!far().isEmpty()) {
            cautions.add(new Warning("extrapolation", what + " are extrapolated far beyond the readings."));
        }
        if (data.suspensions() > 0) {
            cautions.add(new Warning(
                    "not-reached", what + " describe the points that reach the limit, and understate the others'."));
        }
        if (DegradationWarnings.bends(points)) {
            cautions.add(new Warning("bad-fit", what + " come from a path that does not fit the readings."));
        }
        if (readings.isDated() && input.since() == null) {
            cautions.add(new Warning(
                    "age-unknown", what + " count from the first inspection, and not from new. Give it \"since\"."));
        }
        return cautions;
    }

    private Fit fit(Family family) {
        if (data.failures() < 2) {
            throw new NoEstimateException("fewer than two points reach the limit");
        }
        Fit fit = input.method() == DegradationInput.Method.RANK_REGRESSION
                ? new RankRegression(RankRegression.Direction.Y_ON_X, Ranks.BENARD).fit(family, data)
                : MaximumLikelihood.fit(family, data);
        return data.units() > MOST_FOR_PROFILE ? fit : fit.withLikelihoodRatioBounds();
    }
}
