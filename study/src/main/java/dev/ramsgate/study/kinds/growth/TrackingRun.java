package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.CrowAmsaa;
import dev.ramsgate.engine.testing.Duane;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.run.Outcome;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Crow-AMSAA or Duane, fitted to a test. */
final class TrackingRun {
    static final int FEW_FAILURES = 10;
    static final double BAD_FIT = 0.05;

    /** Times the length of the test. */
    static final double FAR = 3;

    /** MTBFs at any time, by the chosen model. */
    record Track(DoubleFunction<BoundedOutput> mtbf, DoubleFunction<BoundedOutput> cumulativeMtbf) {}

    private final GrowthInput.Model model;
    private final FailureTable table;
    private final Confidence confidence;
    private final double[] at;
    private final @Nullable Double target;

    TrackingRun(GrowthInput input, GrowthInput.Model model, FailureTable table) {

        this.model = model;
        this.table = table;
        confidence = Confidence.twoSided(input.confidence());
        at = input.at().stream()
                .mapToDouble(time -> table.scale.stated(time, "at", input.origin()))
                .toArray();
        target = input.targetMtbf() == null
                ? null
                : table.scale.stated(input.targetMtbf(), "target_mtbf", input.origin());
        if (model == GrowthInput.Model.DUANE && table.termination() == GrowthOutput.Termination.GROUPED) {
            throw new BadInputException(
                    input.origin().of("model"),
                    "duane needs the time of each failure, and the table has counts; use crow_amsaa, which also draws"
                            + " the Duane plot");
        }
    }

    Outcome<GrowthOutput> outcome() {
        CrowAmsaa crow = table.crowAmsaa();
        Map<String, Double> parameters = new LinkedHashMap<>();
        Map<String, Interval> bounds = new LinkedHashMap<>();
        Track track;
        BoundedOutput rate;
        if (model == GrowthInput.Model.DUANE) {
            Duane duane = table.termination() == GrowthOutput.Termination.TIME
                    ? Duane.timeTerminated(table.times(), table.end())
                    : Duane.failureTerminated(table.times());
            track = new Track(
                    time -> new BoundedOutput(duane.mtbf(time), duane.mtbfBounds(time, confidence)),
                    time -> new BoundedOutput(
                            duane.cumulativeMtbf(time), duane.cumulativeMtbfBounds(time, confidence)));
            rate = new BoundedOutput(duane.growthRate(), duane.growthRateBounds(confidence));
            parameters.put("alpha", rate.value());
            parameters.put("b", duane.cumulativeMtbf(1));
            bounds.put("alpha", rate.bounds());
            bounds.put("b", duane.cumulativeMtbfBounds(1, confidence));
        } else {
            track = new Track(
                    time -> new BoundedOutput(crow.mtbf(time), crow.mtbfBounds(time, confidence)),
                    time -> over(
                            time,
                            new BoundedOutput(
                                    crow.expectedFailures(0, time), crow.expectedFailuresBounds(0, time, confidence))));
            Interval beta = crow.betaBounds(confidence);
            rate = new BoundedOutput(crow.growthRate(), new Interval(1 - beta.upper(), 1 - beta.lower()));
            parameters.put("beta", crow.beta());
            parameters.put("lambda", crow.lambda());
            bounds.put("beta", beta);
            bounds.put("lambda", crow.lambdaBounds(confidence));
        }
        GrowthOutput.TestOutput test = test(crow, track, rate);
        View.Verdict verdict = target == null ? null : test.mtbf().against(target);
        GrowthOutput output = new GrowthOutput(model, parameters, bounds, test, null, null, verdict);
        return new Outcome<>(
                output,
                warnings(test),
                () -> new TrackingView(output, test, table, track, confidence, target).view(),
                List.of(),
                verdict == View.Verdict.MISSED);
    }

    private GrowthOutput.TestOutput test(CrowAmsaa crow, Track track, BoundedOutput rate) {
        boolean likelihood = model == GrowthInput.Model.CROW_AMSAA;
        BoundedOutput mtbf = track.mtbf().apply(crow.end());
        Optional<CrowAmsaa.Goodness> goodness = crow.goodness();
        return new GrowthOutput.TestOutput(
                crow.failures(),
                crow.end(),
                table.termination(),
                rate,
                likelihood && crow.unbiasedBeta().isPresent()
                        ? crow.unbiasedBeta().getAsDouble()
                        : null,
                mtbf,
                over(1, mtbf),
                track.cumulativeMtbf().apply(crow.end()),
                goodness.map(CrowAmsaa.Goodness::statistic).orElse(null),
                goodness.map(CrowAmsaa.Goodness::pValue).orElse(null),
                target == null || !likelihood
                        ? null
                        : new BoundedOutput(crow.timeToReach(target), crow.timeToReachBounds(target, confidence)),
                Arrays.stream(at)
                        .mapToObj(time -> new GrowthOutput.ForecastOutput(
                                time,
                                track.mtbf().apply(time),
                                over(time, track.cumulativeMtbf().apply(time))))
                        .toList());
    }

    private List<Warning> warnings(GrowthOutput.TestOutput test) {
        List<Warning> warnings = table.warnings();
        if (test.failures() < FEW_FAILURES) {
            warnings.add(new Warning(
                    "few-failures",
                    "The trend rests on only " + test.failures()
                            + " failures, and one more or less could reverse it. Go by the bounds, not the estimate."));
        }
        if (test.growthRate().bounds().upper() < 0) {
            warnings.add(new Warning(
                    "deteriorating",
                    "Failures are coming faster as the test goes on. Look for wear or harmful fixes."));
        } else if (test.growthRate().bounds().lower() <= 0) {
            warnings.add(new Warning(
                    "no-growth",
                    "The bounds on the growth rate include 0, so the test has not shown growth. Do not plan on it."));
        }
        if (test.pValue() == null) {
            warnings.add(new Warning(
                    "fit-untested",
                    "There are too few intervals with enough failures to test the fit. Check the plot."));
        } else if (test.pValue() < BAD_FIT) {
            warnings.add(new Warning(
                    "bad-fit",
                    "The failures do not follow one power law (p " + TrackingView.chance(test.pValue())
                            + "), so the MTBF and its bounds may be wrong. Look for a bend in the Duane plot, and"
                            + " analyse the phases on each side of it apart."));
        }
        double furthest = DoubleStream.concat(
                        Arrays.stream(at),
                        Stream.ofNullable(test.timeToTarget()).mapToDouble(BoundedOutput::value))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (furthest > FAR * test.end()) {
            warnings.add(new Warning(
                    "extrapolation",
                    "A forecast reaches " + Digits.significant(furthest / test.end(), 2)
                            + " times the length of the test. Growth slows once the easy faults are fixed, and the"
                            + " bounds do not allow for that."));
        }
        return warnings;
    }

    private static BoundedOutput over(double time, BoundedOutput figure) {
        return new BoundedOutput(
                time / figure.value(),
                new Interval(
                        time / figure.bounds().upper(), time / figure.bounds().lower()));
    }
}
