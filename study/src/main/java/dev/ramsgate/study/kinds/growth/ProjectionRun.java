package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.CrowAmsaa;
import dev.ramsgate.engine.testing.CrowExtended;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.kinds.measure.KeptRows;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Crow's extended model, fitted to classified failures. */
final class ProjectionRun {
    private static final int FEW_MODES = 5;

    /** Fixes average about 70 % in practice. */
    private static final double HOPEFUL = 0.9;

    private final FailureTable table;
    private final Confidence confidence;
    private final @Nullable Double target;
    private final List<CrowExtended.Failure> failures = new ArrayList<>();
    private final Map<String, Double> effectiveness = new LinkedHashMap<>();

    ProjectionRun(GrowthInput input, FailureTable table) {
        this.table = table;
        confidence = Confidence.twoSided(input.confidence());
        target = input.targetMtbf() == null
                ? null
                : table.scale.stated(input.targetMtbf(), "target_mtbf", input.origin());
        if (table.termination() == GrowthOutput.Termination.GROUPED) {
            throw new BadInputException(
                    input.origin().of("data"),
                    "crow_extended needs the time of each failure, and the table has counts; give one row for each");
        }
        readFailures();
        List<String> delayed = failures.stream()
                .filter(failure -> failure.fix() == CrowExtended.Fix.DELAYED)
                .map(CrowExtended.Failure::mode)
                .distinct()
                .toList();
        Problems problems = new Problems();
        input.effectiveness()
                .forEach((written, share) -> delayed.stream()
                        .filter(mode -> Text.fold(mode).equals(Text.fold(written)))
                        .findFirst()
                        .ifPresentOrElse(
                                mode -> effectiveness.put(mode, share),
                                () -> problems.add(
                                        input.origin().of("effectiveness", written),
                                        "no mode \"" + written + "\" has a delayed fix; "
                                                + Spelling.advice(written, delayed))));
        List<String> lacking = delayed.stream()
                .filter(mode -> !effectiveness.containsKey(mode))
                .toList();
        if (!lacking.isEmpty()) {
            problems.add(
                    input.origin().of("effectiveness"),
                    "no effectiveness is given for the delayed fix of " + Words.listed(lacking)
                            + "; add it, as in effectiveness: {" + lacking.get(0) + ": 0.7}");
        }
        problems.throwIfAny();
    }

    Outcome<GrowthOutput> outcome() {
        CrowExtended fit = CrowExtended.of(failures, effectiveness, table.end());
        GrowthOutput.ProjectionOutput projection = new GrowthOutput.ProjectionOutput(
                effectiveness.size(),
                fit.meanEffectiveness(),
                BoundedOutput.inverse(fit.demonstratedIntensity(), fit.demonstratedBounds(confidence)),
                BoundedOutput.inverse(fit.projectedIntensity(), fit.projectedBounds(confidence)),
                1 / fit.unbiasedProjectedIntensity(),
                BoundedOutput.inverse(fit.growthPotentialIntensity(), fit.growthPotentialBounds(confidence)));
        double[] firsts = ProjectionView.firsts(failures);
        Map<String, Interval> bounds = new TreeMap<>(Map.of("beta", fit.discoveryBetaBounds(confidence)));
        bounds.put(
                "lambda",
                firsts.length < 3
                        ? new Interval(0, Double.POSITIVE_INFINITY)
                        : CrowAmsaa.timeTerminated(firsts, table.end()).lambdaBounds(confidence));
        View.Verdict verdict =
                target == null ? null : projection.projectedMtbf().against(target);
        GrowthOutput output = new GrowthOutput(
                GrowthInput.Model.CROW_EXTENDED,
                new TreeMap<>(Map.of("beta", fit.discoveryBeta(), "lambda", fit.modesFoundBy(1))),
                bounds,
                null,
                projection,
                null,
                verdict);
        return new Outcome<>(
                output,
                warnings(fit),
                () -> new ProjectionView(output, table, fit, failures, effectiveness, confidence, target).view(),
                List.of(),
                verdict == View.Verdict.MISSED);
    }

    private void readFailures() {
        KeptRows sheet = table.sheet;
        sheet.column("class");
        sheet.column("mode");
        Map<String, String> names = new HashMap<>();
        Map<String, CrowExtended.Fix> classes = new HashMap<>();
        for (int i = 0; i < table.times().length; i++) {
            int row = table.row(i);
            String mode = sheet.name("mode", row, names);
            CrowExtended.Fix fix = switch (Text.key(sheet.text("class", row))) {
                case "a", "nf" -> CrowExtended.Fix.NEVER;
                case "bc", "fi" -> CrowExtended.Fix.DURING_TEST;
                case "bd", "fd" -> CrowExtended.Fix.DELAYED;
                default -> null;
            };
            if (fix == null) {
                sheet.refuse(
                        "class",
                        row,
                        "it must be A or NF (never fixed), BC or FI (fixed in the test), or BD or FD (fix delayed)");
            } else if (mode.isEmpty() && fix == CrowExtended.Fix.DELAYED) {
                sheet.refuse("mode", row, "name the mode that the delayed fix is for");
            } else if (!mode.isEmpty() && classes.computeIfAbsent(mode, first -> fix) != fix) {
                sheet.refuse("class", row, "mode " + mode + " had another class earlier; give each mode one class");
            } else {
                failures.add(new CrowExtended.Failure(table.times()[i], fix, mode));
            }
        }
        sheet.throwIfFaulty();
    }

    private List<Warning> warnings(CrowExtended fit) {
        List<Warning> warnings = table.warnings();
        if (failures.size() < TrackingRun.FEW_FAILURES || effectiveness.size() < FEW_MODES) {
            warnings.add(new Warning(
                    "few-failures",
                    "The projection rests on only " + failures.size() + " failures and " + effectiveness.size()
                            + " delayed modes. Its bounds are rough, and may be too narrow."));
        }
        if (fit.discoveryBeta() >= 1) {
            warnings.add(new Warning(
                    "modes-not-slowing",
                    "New modes are turning up as fast as ever, so many are still unseen and the projection is weak."
                            + " Test for longer."));
        }
        if (fit.meanEffectiveness() > HOPEFUL) {
            warnings.add(new Warning(
                    "hopeful-fixes",
                    "The fixes are taken to remove " + Digits.percent(fit.meanEffectiveness())
                            + " of their modes' failures, where about 70 % is usual. Check the evidence for that."));
        }
        double kept = failures.stream()
                .mapToDouble(failure -> switch (failure.fix()) {
                    case NEVER -> 1;
                    case DURING_TEST -> 0;
                    case DELAYED -> 1 - effectiveness.getOrDefault(failure.mode(), 0.0);
                })
                .sum();
        if (fit.growthPotentialIntensity() < (1 - 1e-9) * kept / table.end()) {
            warnings.add(new Warning(
                    "potential-too-high",
                    "The modes that are never fixed, and what the delayed fixes leave, alone hold the MTBF to "
                            + table.scale.format(table.end() / kept)
                            + ". The model's growth potential is above that, so do not plan on it."));
        }
        if (failures.size() < 3) {
            return warnings;
        }
        CrowAmsaa whole = table.crowAmsaa();
        if (failures.stream().noneMatch(failure -> failure.fix() == CrowExtended.Fix.DURING_TEST)
                && !whole.betaBounds(Confidence.twoSided(0.95)).contains(1)) {
            warnings.add(new Warning(
                    "trend",
                    "No fix is classed as made in the test, so the failure rate is taken as constant; but the failures"
                            + " show a trend. Check the classes."));
        }
        if (whole.goodness().filter(test -> test.pValue() < TrackingRun.BAD_FIT).isPresent()) {
            warnings.add(new Warning(
                    "bad-fit",
                    "The failures do not follow one power law, so the demonstrated MTBF may be wrong, and the"
                            + " projection with it. Look at them with model: crow_amsaa."));
        }
        return warnings;
    }
}
