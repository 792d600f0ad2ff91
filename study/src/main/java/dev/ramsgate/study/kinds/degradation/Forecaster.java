package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.engine.testing.DegradationPath;
import dev.ramsgate.study.kinds.degradation.DegradationOutput.InspectionOutput.Reason;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows each point to its limit, and sets its next inspection. */
final class Forecaster {
    /** Times a point's last age. A crossing further off is arithmetic, and no life. */
    private static final double IN_SIGHT = 100;

    private final DegradationInput input;
    private final Readings readings;
    private final Degradation.Direction direction;
    private final Confidence confidence;
    private final @Nullable Double longest;

    Forecaster(DegradationInput input, Readings readings, Degradation.Direction direction) {
        this.input = input;
        this.readings = readings;
        this.direction = direction;
        confidence = Confidence.twoSided(input.confidence());
        longest = input.longestInterval() == null
                ? null
                : readings.scale().stated(input.longestInterval(), "longest_interval", input.origin());
    }

    /** Why a path cannot be fitted to these readings, if it cannot. */
    Optional<Problem> objection(DegradationPath path) {
        String named = "the " + DegradationView.title(path) + " path";
        Place place = input.origin().of("path");
        if (path.needsPositiveAges() && readings.isDated() && input.since() == null) {
            return Optional.of(
                    new Problem(place, named + " depends on the item's age; give the date it was new as \"since\""));
        }
        if (path == DegradationPath.PHASE_EXPONENTIAL
                && (direction == Degradation.Direction.FALLING
                        || readings.points().stream().anyMatch(point -> point.limit() <= 0))) {
            return Optional.of(new Problem(
                    place, named + " is for a depth that rises from 0; give the metal lost, or use another path"));
        }
        if (path.needsPositiveReadings()) {
            Optional<Problem> unfit = readings.points().stream()
                    .flatMap(point -> point.readings().stream())
                    .filter(one -> one.value() <= 0 && (one.age() > 0 || !path.needsPositiveAges()))
                    .findFirst()
                    .map(one -> new Problem(
                            one.place(),
                            "a reading is " + Digits.significant(one.value(), 6) + ", and " + named
                                    + " needs readings above 0; use a path such as linear or logarithmic"));
            if (unfit.isPresent()) {
                return unfit;
            }
            if (readings.points().stream().anyMatch(point -> point.limit() <= 0)) {
                return Optional.of(new Problem(
                        input.origin().of("limit"), named + " never reaches a limit of 0 or less; use another path"));
            }
        }
        return readings.points().stream()
                        .anyMatch(point -> readings.fit(path, point).isPresent())
                ? Optional.empty()
                : Optional.of(new Problem(
                        input.origin().of("data"),
                        "no point has readings at two ages that " + named + " can use; add another inspection"));
    }

    List<Projection> projections() {
        return readings.points().stream().map(this::project).toList();
    }

    DegradationOutput.InspectionOutput earliest(List<Projection> points) {
        return Objects.requireNonNull(Collections.min(points, Comparator.comparingDouble(Projection::urgency))
                .output()
                .inspectBy());
    }

    /** A path that gave way to its simpler form at every point is no alternative. */
    List<DegradationOutput.AlternativeOutput> alternatives() {
        List<DegradationOutput.AlternativeOutput> alternatives = new ArrayList<>();
        for (DegradationPath path : DegradationPath.values()) {
            double squares = 0;
            double freedom = 0;
            double first = Double.POSITIVE_INFINITY;
            boolean own = path == input.path();
            for (Readings.Point point : objection(path).isEmpty() ? readings.points() : List.<Readings.Point>of()) {
                Degradation fit = readings.fit(path, point).orElse(null);
                if (fit != null) {
                    squares += fit.squaredError();
                    freedom += fit.degreesOfFreedom();
                    first = Math.min(first, fit.life(point.limit(), direction));
                    own |= fit.path() == path;
                }
            }
            if (own) {
                alternatives.add(new DegradationOutput.AlternativeOutput(
                        path, freedom == 0 ? Double.NaN : Math.sqrt(squares / freedom), first));
            }
        }
        return alternatives;
    }

    private Projection project(Readings.Point point) {
        Degradation fit = readings.fit(input.path(), point).orElse(null);
        double last = point.last().age();
        BoundedOutput life = fit == null
                ? null
                : new BoundedOutput(
                        fit.life(point.limit(), direction), fit.lifeBounds(point.limit(), direction, confidence));
        DegradationOutput.Status status;
        if (Arrays.stream(point.values()).anyMatch(value -> direction.hasReached(value, point.limit()))
                || (life != null && life.value() <= last)) {
            status = DegradationOutput.Status.PAST_LIMIT;
        } else if (life == null) {
            status = DegradationOutput.Status.TOO_FEW_READINGS;
        } else {
            status = life.value() > IN_SIGHT * last
                    ? DegradationOutput.Status.NOT_REACHED
                    : DegradationOutput.Status.PROJECTED;
        }
        Map<String, Interval> bounds = new LinkedHashMap<>();
        if (fit != null) {
            fit.parameters().keySet().forEach(name -> bounds.put(name, fit.parameterBounds(name, confidence)));
        }
        return new Projection(
                point,
                fit,
                new DegradationOutput.PointOutput(
                        status,
                        point.readings().size(),
                        last,
                        point.last().value(),
                        point.limit(),
                        fit == null ? null : fit.path(),
                        fit == null ? Map.of() : fit.parameters(),
                        bounds,
                        fit == null ? null : new BoundedOutput(fit.rate(last), fit.rateBounds(last, confidence)),
                        life,
                        life == null ? null : readings.date(life.value()),
                        status == DegradationOutput.Status.PAST_LIMIT
                                ? due(point, last, Reason.PAST_LIMIT)
                                : fit == null || life == null
                                        ? null
                                        : inspection(point, life, fit.degreesOfFreedom())));
    }

    private DegradationOutput.InspectionOutput inspection(Readings.Point point, BoundedOutput life, int freedom) {
        double last = point.last().age();
        double left = point.leftAtLastRate();
        return Collections.min(
                List.of(
                        due(
                                point,
                                point.hasQuickened(life.value())
                                        ? last + input.inspectAfter() * left
                                        : Double.POSITIVE_INFINITY,
                                Reason.SHORT_TERM_RATE),
                        due(point, last + input.inspectAfter() * (life.value() - last), Reason.SHARE_OF_LIFE),
                        due(
                                point,
                                freedom == 0
                                        ? Double.POSITIVE_INFINITY
                                        : Math.max(last, life.bounds().lower()),
                                Reason.LOWER_BOUND),
                        due(
                                point,
                                last
                                        + Objects.requireNonNullElse(
                                                longest, last - point.first().age()),
                                Reason.LONGEST_INTERVAL)),
                Comparator.comparingDouble(DegradationOutput.InspectionOutput::age));
    }

    private DegradationOutput.InspectionOutput due(Readings.Point point, double age, Reason reason) {
        return new DegradationOutput.InspectionOutput(point.name(), age, readings.date(age), reason);
    }
}
