package dev.ramsgate.study.kinds.repairable;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.repairable.Fleet;
import dev.ramsgate.study.kinds.life.Predictions;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Says where a fleet's model is not to be trusted. */
final class RepairWarnings {
    static final int FEW_FAILURES = 10;

    private RepairWarnings() {}

    static List<Warning> of(RepairRun run, RepairableOutput output) {
        List<Warning> warnings = new ArrayList<>();
        Fleet fleet = run.histories.fleet();
        if (fleet.failures() < FEW_FAILURES) {
            warnings.add(new Warning(
                    "few-failures",
                    "The models rest on " + Digits.counted(fleet.failures(), "failure", "failures")
                            + ". The choice among them means little, and beta is overstated."));
        }
        if (run.hasGaps()) {
            warnings.add(
                    new Warning(
                            "unwatched-ages",
                            "The items were watched for only " + Digits.percent(fleet.shareWatched())
                                    + " of their ages. The renewal and Kijima fits take it that nothing failed in the rest, so rely on the power law."));
        }
        double furthest = DoubleStream.concat(
                        output.forecast().stream().mapToDouble(one -> fleet.oldest() + one.time()),
                        output.powerLaw().at().stream().mapToDouble(RepairableOutput.AgeOutput::time))
                .max()
                .orElse(0);
        if (furthest > 2 * fleet.oldest()) {
            warnings.add(new Warning(
                    "extrapolation",
                    "Figures are given beyond twice the greatest age seen, "
                            + run.histories.measure().format(fleet.oldest())
                            + ". There they depend on the model more than on the records."));
        }
        Interval q = run.chosen().qBounds(Confidence.twoSided(output.confidence()));
        if (q.upper() - q.lower() > 0.7) {
            warnings.add(new Warning(
                    "q-unsettled",
                    "The records leave q anywhere from " + Predictions.range(q)
                            + ", so they say little of what a repair restores."));
        }
        if (run.choice != Candidate.RENEWAL
                && run.chosen().life().shape() < 1
                && run.chosen().restoration().q() > 0) {
            warnings.add(
                    new Warning(
                            "improving",
                            "Failures come less often with age, so under this model a renewal would make an item worse. Do not use it to judge an overhaul."));
        }
        ToLongFunction<Recurrences> tiesOf = item -> IntStream.range(1, item.failures())
                .filter(i -> item.failure(i) == item.failure(i - 1))
                .count();
        long ties = fleet.items().stream().mapToLong(tiesOf).sum();
        if (ties > 0) {
            List<String> tags = run.histories.present().entrySet().stream()
                    .filter(item -> tiesOf.applyAsLong(item.getValue()) > 0)
                    .map(Map.Entry::getKey)
                    .toList();
            warnings.add(new Warning(
                    "tied-failures",
                    "Failures at the same age as the one before: " + Digits.places((double) ties, 0)
                            + (tags.isEmpty() ? "" : ", at " + Words.listed(tags))
                            + ". All count, and the renewal and Kijima fits take them as half the shortest gap apart."
                            + " Remove any that are repeated records, or overlapping orders for one failure."));
        }
        if (areUnlike(fleet, run.of(Candidate.POWER_LAW).life())) {
            warnings.add(new Warning(
                    "unlike-items",
                    "Some items fail more often than others by more than chance explains. The bounds of the models and the forecast are too narrow,"
                            + " though those of the mean cumulative function hold."));
        }
        warnings.addAll(run.histories.warnings());
        return warnings;
    }

    /** Pearson's χ² of the items' counts against the power law, at three standard deviations and half again. */
    private static boolean areUnlike(Fleet fleet, Distribution law) {
        double pearson = 0;
        double variance = 0;
        int items = 0;
        for (Recurrences item : fleet.items()) {
            double expected = item.windows().stream()
                    .mapToDouble(window -> law.cumulativeHazard(window.upper()) - law.cumulativeHazard(window.lower()))
                    .sum();
            if (expected > 0) {
                pearson += Math.pow(item.failures() - expected, 2) / expected;
                variance += 2 + 1 / expected;
                items++;
            }
        }
        return items > 1
                && fleet.failures() >= FEW_FAILURES
                && pearson > 1.5 * (items - 1)
                && pearson - (items - 1) > 3 * Math.sqrt(variance);
    }
}
