package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows from a fitted life. */
public record PredictionOutput(
        @Doc("The mean life.") double mean,
        @Doc("Bounds on it.") Interval meanBounds,
        @Doc("The B1, B5, B10 and B50 lives.") List<QuantileOutput> quantiles,
        @Doc("The reliability at each of the study's `at`.") List<ReliabilityOutput> at,

        @Doc("Where the next life will lie, allowing for both chance and the doubt in the fit.")
        Interval nextValue,

        @Doc("For a unit of the study's `age`.") @Nullable RemainingOutput remaining) {
    private static final List<Double> B_LIVES = List.of(0.01, 0.05, 0.1, 0.5);

    public record QuantileOutput(
            @Doc("The share failed: 0.1 for the B10 life.") double probability,
            @Doc("The age by which it has.") double time,
            @Doc("Bounds on that age.") Interval bounds) {}

    public record ReliabilityOutput(
            @Doc("The age, or the length of the mission.") double time,
            @Doc("The chance of lasting beyond it.") double reliability,
            @Doc("Bounds on that chance.") Interval bounds) {}

    public record RemainingOutput(
            @Doc("The age that it has survived.") double age,
            @Doc("Its mean remaining life.") double mean,
            @Doc("Fisher-matrix bounds on that.") Interval meanBounds,
            @Doc("Its median remaining life.") double median,

            @Doc("Its chance of lasting each of the study's `missions`.")
            List<ReliabilityOutput> missions) {}

    public static PredictionOutput of(LifeModel model, Questions questions) {
        Distribution life = model.distribution();
        Confidence confidence = questions.confidence();
        Double age = questions.age();
        return new PredictionOutput(
                life.mean(),
                model.meanBounds(confidence),
                B_LIVES.stream()
                        .map(share -> new QuantileOutput(
                                share, life.quantile(share), model.quantileBounds(share, confidence)))
                        .toList(),
                questions.at().stream()
                        .map(time -> new ReliabilityOutput(
                                time, life.reliability(time), model.reliabilityBounds(time, confidence)))
                        .toList(),
                model.nextValueBounds(confidence),
                age == null || !Double.isFinite(life.cumulativeHazard(age)) ? null : remaining(model, age, questions));
    }

    public QuantileOutput quantile(double probability) {
        return quantiles.stream()
                .filter(quantile -> quantile.probability() == probability)
                .findFirst()
                .orElseThrow();
    }

    private static RemainingOutput remaining(LifeModel model, double age, Questions questions) {
        Distribution life = model.distribution();
        double spent = life.cumulativeHazard(age);
        return new RemainingOutput(
                age,
                life.meanRemaining(age),
                model.meanRemainingBounds(age, questions.confidence()),
                life.inverseCumulativeHazard(spent + Math.log(2)) - age,
                questions.missions().stream()
                        .map(mission -> {
                            Interval hazard = model.cumulativeHazardBounds(age, age + mission, questions.confidence());
                            return new ReliabilityOutput(
                                    mission,
                                    Math.exp(spent - life.cumulativeHazard(age + mission)),
                                    new Interval(Math.exp(-hazard.upper()), Math.exp(-hazard.lower())));
                        })
                        .toList());
    }
}
