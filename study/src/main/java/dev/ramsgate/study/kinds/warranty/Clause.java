package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.engine.warranty.Assessment;
import dev.ramsgate.engine.warranty.LifeEvidence;
import dev.ramsgate.engine.warranty.Verdict;
import dev.ramsgate.study.kinds.warranty.ClauseInput.Index;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.Method;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.TargetOutput;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Judges one target. */
final class Clause {
    private final ClauseInput input;
    private final Evidence evidence;
    private final UnitOfTime unit;
    private final double confidence;
    private final double target;
    private final double time;

    /** What happened, in the target's terms and as a count or a downtime. */
    private record Happened(Assessment figure, double allowed, double actual) {}

    private record LongRun(Assessment figure, Method method) {}

    Clause(ClauseInput input, Evidence evidence, UnitOfTime unit, double confidence) {
        this.input = input;
        this.evidence = evidence;
        this.unit = unit;
        this.confidence = confidence;
        target = input.value(unit);
        time = input.time().map(given -> given.in(unit)).orElse(Double.NaN);
    }

    TargetOutput judge() {
        check();
        Optional<Happened> happened = happened();
        if (input.onRecord() && happened.isEmpty()) {
            throw refusal(
                    "the lives do not cover all the time in which failures were recorded, so the record cannot be judged;"
                            + " give the log \"since\" and \"until\"");
        }
        LongRun judged = input.onRecord() ? new LongRun(happened.orElseThrow().figure(), Method.RECORD) : longRun();
        Verdict verdict = verdict(judged.figure());
        Optional<Verdict> onRecord = happened.map(facts -> verdict(facts.figure()));
        double excess = happened.map(facts ->
                        onRecord.orElseThrow() == Verdict.NOT_MET ? Math.max(0, facts.actual() - facts.allowed()) : 0)
                .orElse(Double.NaN);
        ClauseInput.PenaltyInput penalty = input.penalty();
        if (penalty != null && penalty.each() > 0 && happened.isEmpty()) {
            throw refusal("a penalty for each excess needs the whole record; give the log \"since\" and \"until\"");
        }
        double counted = Double.isNaN(excess)
                ? 0
                : input.index() == Index.AVAILABILITY ? unit.convert(excess, UnitOfTime.HOURS) : excess;
        return new TargetOutput(
                input.index(),
                target,
                judged.method(),
                judged.figure().estimate().orElse(Double.NaN),
                judged.figure().bounds().lower(),
                judged.figure().bounds().upper(),
                verdict,
                onRecord.orElse(null),
                happened.map(Happened::allowed).orElse(Double.NaN),
                excess,
                penalty == null || verdict == Verdict.MET ? 0 : penalty.amount(counted));
    }

    private Verdict verdict(Assessment figure) {
        return input.index().isCeiling() ? figure.atMost(target) : figure.atLeast(target);
    }

    private void check() {
        Index index = input.index();
        boolean ofRepairs = !index.isOfLives() && index != Index.FAILURES;
        if (!evidence.results.isInTime()
                && (ofRepairs
                        || input.time().filter(given -> given.unit() != unit).isPresent())) {
            throw refusal("the lives are in " + evidence.results.label()
                    + ", not in time; set targets on bare numbers of those");
        }
        if (ofRepairs && input.mttr() == null && evidence.failures > 0 && evidence.restores.units() == 0) {
            throw refusal(index.key() + " needs times to restore; give a log with an \"end\" column"
                    + (index == Index.AVAILABILITY ? ", or assume an \"mttr\"" : ""));
        }
        if (index == Index.AVAILABILITY && !KaplanMeier.appliesTo(evidence.lives)) {
            throw refusal(
                    "some failures were found only at inspections, so their downtime is unknown; set the target on \"failures\"");
        }
        if (!index.isOfLives() && evidence.service.uptime() == 0) {
            throw refusal("no unit is known to have run for any time; add the units that still run");
        }
    }

    private LongRun longRun() {
        Time mttr = input.mttr();
        return switch (input.index()) {
            case RELIABILITY -> read(evidence.forAges(), lives -> lives.reliability(time, confidence));
            case B_LIFE -> read(evidence.forAges(), lives -> lives.life(input.failed(), confidence));
            case MEAN_LIFE -> read(evidence.model(), lives -> lives.meanLife(confidence));
            case FAILURES -> new LongRun(rate(), Method.CHI_SQUARE);
            case AVAILABILITY ->
                mttr == null
                        ? new LongRun(evidence.service.availability(confidence), Method.F_RATIO)
                        : new LongRun(evidence.service.availability(mttr.in(unit), confidence), Method.CHI_SQUARE);
            case MEAN_RESTORE -> new LongRun(evidence.service.meanRestore(confidence), Method.CHI_SQUARE);
            case RESTORE_WITHIN ->
                new LongRun(
                        falling(
                                LifeEvidence.distributionFree(evidence.restores).reliability(time, confidence),
                                late -> 1 - late),
                        Method.DISTRIBUTION_FREE);
        };
    }

    private static LongRun read(Evidence.Reading reading, Function<LifeEvidence, Assessment> figure) {
        return new LongRun(figure.apply(reading.lives()), reading.method());
    }

    private Assessment rate() {
        double running = time * evidence.service.uptime() / exposure();
        return falling(LifeEvidence.knownShape(1, evidence.lives).meanLife(confidence), mean -> running / mean);
    }

    /** A contract's year runs on while an item is repaired, unless it is a year of running. */
    private double exposure() {
        Interval down = evidence.service.downtime();
        return evidence.service.uptime()
                + (evidence.results.isRunningTime() || !evidence.results.isComplete()
                        ? 0
                        : (down.lower() + down.upper()) / 2);
    }

    private Optional<Happened> happened() {
        boolean complete = evidence.results.isComplete();
        return switch (input.index()) {
            case RELIABILITY, B_LIFE, MEAN_LIFE -> Optional.empty();
            case FAILURES ->
                complete || input.per() == null || target == 0 ? Optional.of(failures()) : Optional.empty();
            case AVAILABILITY -> complete ? Optional.of(downtime()) : Optional.empty();
            case MEAN_RESTORE -> Optional.of(meanRestore());
            case RESTORE_WITHIN -> Optional.of(lateRepairs());
        };
    }

    private Happened failures() {
        double periods = input.per() == null ? 1 : exposure() / time;
        double count = (double) evidence.failures;
        // The time before a failure that was found at an inspection is known only in part.
        double longer = input.per() == null
                ? periods
                : periods
                        + IntStream.range(0, evidence.lives.rows())
                                        .filter(row -> Double.isFinite(evidence.lives.upper(row)))
                                        .mapToDouble(row -> evidence.lives.count(row)
                                                * (evidence.lives.upper(row) - evidence.lives.lower(row)))
                                        .sum()
                                / time;
        return new Happened(between(count / longer, count / periods), target * longer, count);
    }

    private Happened downtime() {
        double up = evidence.service.uptime();
        Interval down = evidence.service.downtime();
        return new Happened(
                between(unended() > 0 ? 0 : up / (up + down.upper()), up / (up + down.lower())),
                (1 - target) * (up + down.lower()),
                down.lower());
    }

    private Happened meanRestore() {
        Interval down = evidence.service.downtime();
        double repairs = (double) evidence.failures;
        return new Happened(
                repairs == 0
                        ? new Assessment(OptionalDouble.empty(), new Interval(0, 0))
                        : between(
                                down.lower() / repairs,
                                unended() + evidence.restores.suspensions() > 0
                                        ? Double.POSITIVE_INFINITY
                                        : down.upper() / repairs),
                target * repairs,
                down.lower());
    }

    private Happened lateRepairs() {
        LifeData restores = evidence.restores;
        double limit = time * (1 + 1e-12);
        double surely = 0;
        double perhaps = (double) unended();
        for (int row = 0; row < restores.rows(); row++) {
            surely += restores.lower(row) > limit ? (double) restores.count(row) : 0;
            perhaps += restores.upper(row) > limit ? (double) restores.count(row) : 0;
        }
        double repairs = (double) evidence.failures;
        return new Happened(
                repairs == 0
                        ? new Assessment(OptionalDouble.empty(), new Interval(1, 1))
                        : between(1 - perhaps / repairs, 1 - surely / repairs),
                (1 - target) * repairs,
                surely);
    }

    /** Failures with no time to restore. */
    private long unended() {
        return evidence.failures - evidence.restores.units();
    }

    private static Assessment between(double least, double most) {
        return new Assessment(
                least == most ? OptionalDouble.of(least) : OptionalDouble.empty(), new Interval(least, most));
    }

    private static Assessment falling(Assessment figure, DoubleUnaryOperator function) {
        return new Assessment(
                figure.estimate().stream().map(function).findFirst(),
                new Interval(
                        function.applyAsDouble(figure.bounds().upper()),
                        function.applyAsDouble(figure.bounds().lower())));
    }

    private BadInputException refusal(String message) {
        return new BadInputException(input.origin().place(), message);
    }
}
