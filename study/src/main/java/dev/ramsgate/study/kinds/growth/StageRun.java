package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.GrowthCurve;
import dev.ramsgate.engine.testing.StageGrowth;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.run.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** A growth curve, fitted to a test's stages. */
final class StageRun {
    private static final int FURTHEST = 1000;
    private static final double POOR = 0.5;

    private final GrowthInput input;
    private final GrowthInput.Model model;
    private final StageTable table;
    private final Confidence confidence;

    StageRun(GrowthInput input, GrowthInput.Model model, StageTable table) {
        this.input = input;
        this.model = model;
        this.table = table;
        confidence = Confidence.twoSided(input.confidence());
        if (input.atStages().stream().anyMatch(stage -> stage < table.stages[0])) {
            throw new BadInputException(
                    input.origin().of("at_stages"),
                    "at_stages has a stage before the table's first; use " + Digits.significant(table.stages[0], 9)
                            + " or later");
        }
    }

    Outcome<GrowthOutput> outcome() {
        GrowthCurve curve = Objects.requireNonNull(model.curve);
        StageGrowth fit = table.trials.isEmpty()
                ? StageGrowth.of(curve, table.stages, table.reliabilities)
                : StageGrowth.of(curve, table.stages, table.trials);
        Double target = input.targetReliability();
        GrowthOutput.StagesOutput stages = new GrowthOutput.StagesOutput(
                at(fit, table.last()),
                curve == GrowthCurve.LOGISTIC ? null : at(fit, Double.POSITIVE_INFINITY),
                fit.rSquared(),
                fit.pValue().isPresent() ? fit.pValue().getAsDouble() : null,
                target == null ? null : stageOf(fit, target),
                fit.threeGroupEstimate(),
                input.atStages().stream()
                        .map(stage -> new GrowthOutput.StageOutput(stage, at(fit, stage)))
                        .toList());
        Map<String, Interval> bounds = new LinkedHashMap<>();
        fit.parameters().keySet().forEach(name -> bounds.put(name, fit.parameterBounds(name, confidence)));
        View.Verdict verdict = target == null ? null : stages.reliability().against(target);
        GrowthOutput output = new GrowthOutput(model, fit.parameters(), bounds, null, null, stages, verdict);
        return new Outcome<>(
                output,
                warnings(fit, stages),
                () -> new StageView(output, stages, table, fit, confidence, target).view(),
                List.of(),
                verdict == View.Verdict.MISSED);
    }

    /** Where the curve is no probability, it says nothing. */
    private BoundedOutput at(StageGrowth fit, double stage) {
        double value = fit.reliability(stage);
        return value >= 0 && value <= 1
                ? new BoundedOutput(value, fit.reliabilityBounds(stage, confidence))
                : new BoundedOutput(Double.NaN, new Interval(0, 1));
    }

    private BoundedOutput stageOf(StageGrowth fit, double target) {
        double estimate = first(stage -> fit.reliability(stage) >= target);
        double soonest = first(stage -> fit.reliabilityBounds(stage, confidence).upper() >= target);
        double latest = first(stage -> fit.reliabilityBounds(stage, confidence).lower() >= target);
        return new BoundedOutput(estimate, new Interval(Math.min(soonest, estimate), Math.max(latest, estimate)));
    }

    /** By doubling and then halving, since each look at the bounds is a search of its own. */
    private double first(DoublePredicate reached) {
        int tooFew = -1;
        int enough = 0;
        while (!reached.test(table.last() + enough)) {
            if (enough == FURTHEST) {
                return Double.POSITIVE_INFINITY;
            }
            tooFew = enough;
            enough = Math.min(FURTHEST, 2 * enough + 1);
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (reached.test(table.last() + middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return table.last() + enough;
    }

    private List<Warning> warnings(StageGrowth fit, GrowthOutput.StagesOutput stages) {
        List<Warning> warnings = new ArrayList<>(table.sheet.records().table().warnings());
        int count = table.stages.length;
        if (count < fit.parameters().size() + 3) {
            warnings.add(new Warning(
                    "few-stages",
                    "A curve with " + fit.parameters().size() + " parameters will pass close to any " + count
                            + " stages, so a good fit proves little."));
        }
        if (!fit.showsGrowth(confidence)) {
            warnings.add(new Warning(
                    "no-growth",
                    "The last stage is not clearly better than the first. Do not plan on further growth."));
        }
        if (stages.pValue() == null ? stages.rSquared() < POOR : stages.pValue() < TrackingRun.BAD_FIT) {
            warnings.add(new Warning(
                    "bad-fit", "The stages do not follow this curve. Look at the plot, and try another model."));
        }
        if (stages.ceiling() != null && Double.isNaN(stages.ceiling().value())) {
            warnings.add(new Warning(
                    "impossible-ceiling",
                    "The curve tends to " + Digits.percent(fit.reliability(Double.POSITIVE_INFINITY))
                            + ", which no reliability can be, so its forecasts are not to be trusted. No figure is"
                            + " given where it leaves 0 to 100 %. Try another model."));
        }
        double furthest = Stream.concat(
                        input.atStages().stream(),
                        Stream.ofNullable(stages.stageOfTarget()).map(BoundedOutput::value))
                .filter(Double::isFinite)
                .reduce(0.0, Math::max);
        if (furthest - table.last() > table.last() - table.stages[0]) {
            warnings.add(new Warning(
                    "extrapolation",
                    "A forecast lies further ahead than the stages go back. It rests on the shape of the curve, which"
                            + " the bounds take as right."));
        }
        return warnings;
    }
}
