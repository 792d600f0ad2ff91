package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.risk.AverageLoss;
import dev.ramsgate.engine.risk.FnCurve;
import dev.ramsgate.engine.risk.RiskField;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.plant.RateOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums a site's scenarios into the risks to its people. */
record SocietalRun(SocietalInput input, List<Hazard> hazards, Yearly yearly) {
    private static final int FEW_ACCIDENTS = 20;

    SocietalOutput output(double @Nullable [] losses) {
        Map<String, SocietalOutput.ScenarioOutput> scenarios = new LinkedHashMap<>();
        List<FnCurve.Point> accidents = new ArrayList<>();
        for (Hazard hazard : hazards) {
            List<FnCurve.Point> outcomes = hazard.outcomes(input).stream()
                    .filter(one -> one.frequency() > 0)
                    .toList();
            double pll = outcomes.stream()
                    .mapToDouble(one -> one.deaths() * one.frequency())
                    .sum();
            scenarios.put(
                    hazard.name(),
                    new SocietalOutput.ScenarioOutput(
                            hazard.frequency(),
                            pll,
                            pll * hazard.frequency(),
                            outcomes.stream()
                                    .mapToDouble(FnCurve.Point::deaths)
                                    .max()
                                    .orElseThrow(),
                            hazard.zones()));
            outcomes.forEach(
                    one -> accidents.add(new FnCurve.Point(one.deaths(), one.frequency() * hazard.frequency())));
        }
        Map<String, SocietalOutput.LocationOutput> locations = new LinkedHashMap<>();
        input.locations().forEach((name, location) -> locations.put(name, location(location)));
        SocietalOutput.CurveOutput curve = hazards.isEmpty() ? null : curve(FnCurve.of(accidents));
        return new SocietalOutput(
                curve == null
                        ? null
                        : locations.values().stream()
                                .map(SocietalOutput.LocationOutput::region)
                                .reduce(curve.region(), BinaryOperator.maxBy(Comparator.naturalOrder())),
                hazards.isEmpty()
                        ? Double.NaN
                        : scenarios.values().stream()
                                .mapToDouble(SocietalOutput.ScenarioOutput::pllRate)
                                .sum(),
                scenarios,
                locations,
                curve,
                contours(),
                losses == null ? null : history(Objects.requireNonNull(input.history()), losses));
    }

    /** The scenarios that may reach some location, for all that is stated. */
    List<String> unplaced() {
        return hazards.stream()
                .filter(hazard -> input.locations().values().stream()
                        .anyMatch(location -> Double.isNaN(hazard.vulnerability(location))))
                .map(Hazard::name)
                .toList();
    }

    List<Warning> warnings(SocietalOutput output) {
        List<Warning> warnings = new ArrayList<>();
        if (!unplaced().isEmpty()) {
            warnings.add(
                    new Warning(
                            "risk-incomplete",
                            "The individual risks are too low if " + Words.listed(unplaced())
                                    + " can reach the locations, and nothing says. Place both with \"at\", or give each location its \"vulnerability\", even if that is 0."));
        }
        List<String> harmless = output.scenarios().entrySet().stream()
                .filter(one -> one.getValue().pllRate() == 0
                        && hazards.stream()
                                .noneMatch(hazard -> hazard.name().equals(one.getKey()) && hazard.stated() == 0))
                .map(Map.Entry::getKey)
                .toList();
        if (!harmless.isEmpty()) {
            warnings.add(new Warning(
                    "no-deaths",
                    "Nobody dies in " + Words.listed(harmless)
                            + ". Check the frequency, the zones, and where the people are."));
        }
        Origin criteria = input.criteria().origin();
        List<String> defaults = Stream.of(
                        hazards.isEmpty() ? "" : "upper_line",
                        input.locations().values().stream().anyMatch(one -> !one.community()) ? "worker" : "",
                        input.locations().values().stream().anyMatch(SocietalInput.LocationInput::community)
                                ? "community"
                                : "")
                .filter(key -> !key.isEmpty() && !criteria.has(key))
                .toList();
        if (!defaults.isEmpty()) {
            warnings.add(new Warning(
                    "unchecked-criteria",
                    "The verdict rests on the default for " + Words.listed(defaults)
                            + ". The defaults are not checked against any regulator's: put yours under \"criteria\"."));
        }
        SocietalOutput.HistoryOutput history = output.history();
        if (history != null && (history.accidents() < FEW_ACCIDENTS || history.largestShare() > 0.5)) {
            warnings.add(new Warning(
                    "few-accidents",
                    "The average rests on " + Digits.counted(history.accidents(), "accident", "accidents")
                            + (history.largestShare() > 0
                                    ? ", and the largest is " + Digits.places(100 * history.largestShare(), 0)
                                            + " % of the total"
                                    : "")
                            + ". Losses have a long tail, so the true average may well lie above the upper bound."));
        }
        return warnings;
    }

    private SocietalOutput.LocationOutput location(SocietalInput.LocationInput location) {
        ToDoubleFunction<Hazard> part = hazard -> hazard.frequency() * hazard.vulnerability(location);
        List<Hazard> reaching = hazards.stream()
                .filter(hazard -> part.applyAsDouble(hazard) > 0)
                .toList();
        double risk = reaching.stream().mapToDouble(part).sum();
        double individual = risk * location.presence();
        CriteriaInput criteria = input.criteria();
        double limit = (location.community() ? criteria.community() : criteria.worker()).per(yearly.unit());
        return new SocietalOutput.LocationOutput(
                risk,
                individual,
                limit,
                SocietalOutput.Region.of(
                        individual / limit, individual / criteria.acceptable().per(yearly.unit())),
                reaching.stream()
                        .max(Comparator.comparingDouble(part))
                        .map(Hazard::name)
                        .orElse(null));
    }

    private SocietalOutput.CurveOutput curve(FnCurve curve) {
        ToDoubleFunction<FnCurve.Line> ratio = line -> curve.worstAgainst(line)
                .map(worst -> worst.frequency() / line.at(worst.deaths()))
                .orElse(0.0);
        FnCurve.Line upper = input.criteria().upperLine().in(yearly.unit());
        return new SocietalOutput.CurveOutput(
                SocietalOutput.Region.of(
                        ratio.applyAsDouble(upper),
                        ratio.applyAsDouble(input.criteria().lower(yearly.unit()))),
                ratio.applyAsDouble(upper),
                curve.worstAgainst(upper).map(FnCurve.Point::deaths).orElse(Double.NaN),
                curve.corners().stream()
                        .map(corner -> new SocietalOutput.StepOutput(corner.deaths(), corner.frequency()))
                        .toList());
    }

    private List<SocietalOutput.ContourOutput> contours() {
        List<RiskField.Source> sources = hazards.stream()
                .flatMap(hazard -> Stream.ofNullable(hazard.footprint())
                        .map(footprint -> new RiskField.Source(hazard.frequency(), footprint)))
                .toList();
        if (sources.isEmpty()) {
            return List.of();
        }
        RiskField field = new RiskField(sources);
        List<Rate> levels = input.contours() != null
                ? input.contours()
                : DoubleStream.of(1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8)
                        .mapToObj(level -> new Rate(level, UnitOfTime.YEARS))
                        .toList();
        return levels.stream()
                .map(level -> level.per(yearly.unit()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(field::contour)
                .filter(contour -> input.contours() != null || !contour.loops().isEmpty())
                .map(contour -> new SocietalOutput.ContourOutput(
                        contour.level(),
                        contour.area(),
                        contour.loops().stream()
                                .map(loop -> loop.stream()
                                        .map(point -> List.of(point.x(), point.y()))
                                        .toList())
                                .toList()))
                .toList();
    }

    private SocietalOutput.HistoryOutput history(SocietalInput.HistoryInput history, double[] losses) {
        Confidence confidence = Confidence.twoSided(history.confidence());
        AverageLoss average = AverageLoss.of(losses, confidence);
        double exposure =
                history.exposure() == null ? Double.NaN : history.exposure().in(yearly.unit());
        boolean exposed = history.exposure() != null;
        return new SocietalOutput.HistoryOutput(
                average.accidents(),
                average.mean(),
                average.bounds(),
                Arrays.stream(losses).max().orElseThrow() / average.total(),
                exposed ? RateOutput.of(average.accidents(), exposure, confidence) : null,
                average.total() / exposure,
                exposed
                        ? new Interval(
                                average.totalBounds().lower() / exposure,
                                average.totalBounds().upper() / exposure)
                        : null);
    }
}
