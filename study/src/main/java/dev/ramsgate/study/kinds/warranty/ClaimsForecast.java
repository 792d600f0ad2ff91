package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.engine.warranty.Cover;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.ClaimsOutput;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.Method;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.StepOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.From;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's claims.
 *
 * @param basis the life behind them, as it stands in a sentence
 */
record ClaimsForecast(ClaimsOutput output, Cover fleet, String basis, List<Warning> warnings) {
    /** Beyond this the life is surely in the wrong unit. */
    private static final double MOST_CLAIMS_EACH = 1e4;

    private record Source(List<Cover.Claims> claims, Optional<Distribution> life, Method method, String words) {}

    static ClaimsForecast of(
            ClaimsInput input,
            @Nullable Evidence evidence,
            UnitOfTime unit,
            Confidence confidence,
            RunContext context) {
        List<Warning> warnings = new ArrayList<>();
        Cover fleet = fleet(input, evidence, unit, warnings);
        DistributionInput written = input.life();
        From<FittedModels> from = written == null ? null : written.from();
        Source source;
        if (written == null) {
            Evidence.Reading model = Objects.requireNonNull(evidence).model();
            source = new Source(
                    fleet.claims(model.lives(), confidence),
                    model.lives().distribution(),
                    model.method(),
                    model.words());
        } else if (from == null) {
            Distribution life = written.stated(unit).orElseThrow();
            source = new Source(
                    fleet.claims(life, random -> life, confidence),
                    Optional.of(life),
                    Method.STATED,
                    "the stated life");
            warnings.add(new Warning(
                    "life-taken-as-certain",
                    "The stated life is taken as certain, so the range of claims allows for chance alone."));
        } else {
            FittedModels.Model model =
                    context.supplied(from).model(FittedModels.Role.FAILURE, written.distribution(), from.place());
            source = new Source(
                    fleet.claims(model.distribution(), model.redraw(), confidence),
                    Optional.of(model.distribution()),
                    Method.SUPPLIED,
                    "the life from " + from.analysis());
            warnings.addAll(model.cautions());
        }
        long units = fleet.cohorts().stream().mapToLong(Cover.Cohort::units).sum();
        List<StepOutput> steps = source.claims().stream()
                .map(claims -> step(claims, input.cost()))
                .toList();
        StepOutput total = steps.get(steps.size() - 1);
        if (total.expected() > MOST_CLAIMS_EACH * units
                || (Double.isNaN(total.expected()) && source.life().isPresent())
                || source.life()
                        .filter(life ->
                                fleet.cohorts().stream().anyMatch(cohort -> life.reliability(cohort.age()) == 0))
                        .isPresent()) {
            throw new BadInputException(
                    input.origin().of("period"),
                    "the life is far too short for this period or these ages; check the units of each");
        }
        return new ClaimsForecast(
                new ClaimsOutput(
                        units,
                        source.method(),
                        source.life().map(Distribution::mean).orElse(Double.NaN),
                        source.life()
                                .map(life -> life.reliability(fleet.period()))
                                .orElse(Double.NaN),
                        total,
                        steps),
                fleet,
                source.words(),
                warnings);
    }

    private static Cover fleet(
            ClaimsInput input, @Nullable Evidence evidence, UnitOfTime unit, List<Warning> warnings) {
        if (evidence != null
                && !evidence.results.isInTime()
                && Stream.concat(
                                Stream.of(input.period()),
                                input.fleet().stream().map(ClaimsInput.CohortInput::age))
                        .anyMatch(time -> time.unit() != unit)) {
            throw new BadInputException(
                    input.origin().of("period"),
                    "the lives are in " + evidence.results.label()
                            + "; give the period and ages as bare numbers of those");
        }
        double period = input.period().in(unit);
        List<Cover.Cohort> cohorts = new ArrayList<>();
        input.fleet()
                .forEach(cohort -> cohorts.add(
                        new Cover.Cohort(cohort.units(), cohort.age().in(unit))));
        if (input.survivors() && evidence != null) {
            if (evidence.results.isLog()) {
                throw new BadInputException(
                        input.origin().of("survivors"),
                        "a log's ages restart at each repair, so they do not say how much warranty is left; list the units under \"fleet\"");
            }
            LifeData lives = evidence.lives;
            IntStream.range(0, lives.rows())
                    .filter(row -> lives.censoring(row) == Censoring.RIGHT)
                    .forEach(row -> cohorts.add(new Cover.Cohort(lives.count(row), lives.lower(row))));
        }
        long expired = cohorts.stream()
                .filter(cohort -> cohort.age() >= period)
                .mapToLong(Cover.Cohort::units)
                .sum();
        cohorts.removeIf(cohort -> cohort.age() >= period);
        if (cohorts.isEmpty()) {
            throw new BadInputException(
                    input.origin().of("period"),
                    "no unit is younger than the period, so none can claim; check the ages");
        }
        if (expired > 0) {
            warnings.add(new Warning(
                    "out-of-warranty",
                    "Left out of the claims for being past the period: " + Digits.counted(expired, "unit", "units")
                            + "."));
        }
        return new Cover(period, input.remedy(), cohorts);
    }

    private static StepOutput step(Cover.Claims claims, @Nullable Double cost) {
        double expected = claims.expected().estimate().orElse(Double.NaN);
        return new StepOutput(
                claims.time(),
                expected,
                claims.expected().bounds(),
                claims.count(),
                cost == null ? Double.NaN : cost * expected,
                cost == null
                        ? null
                        : new Interval(
                                cost * claims.count().lower(),
                                cost * claims.count().upper()));
    }
}
