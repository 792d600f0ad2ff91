package dev.ramsgate.study.kinds.repairable;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.repairable.Fleet;
import dev.ramsgate.engine.repairable.RepairModel;
import dev.ramsgate.study.kinds.life.TrendOutput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

record RepairableOutput(
        @Doc("Failures of all the items.") int failures,

        @Doc("The study's unit, or the table's measure of use, such as `miles`.")
        String lifeUnit,

        @Doc("The level of the bounds.") double confidence,

        @Doc("Whether failures come more or less often with age.") @Nullable
        TrendOutput trend,

        @Doc("The Crow-AMSAA model, E[N(t)] = lambda·t^beta for each item, in which repairs are as bad as old.")
        PowerLawOutput powerLaw,

        @Doc("The mean cumulative function, with an entry for each age with failures.")
        List<MeanOutput> mcf,

        @Doc("The models in which a repair restores the item.")
        RenewalOutput renewal,

        @Doc("The models with no estimate, and why.") Map<String, String> rejected,

        @Doc("The model behind the forecast, which `from` takes.")
        Candidate model,

        @Doc("Why that one.") String reason,
        @Doc("Each tag's present item.") List<ItemOutput> items,

        @Doc("The failures of those items in each further time.")
        List<ForecastOutput> forecast) {

    record PowerLawOutput(
            @Doc("In the study's unit.") double lambda,

            @Doc("Above 1 when failures come ever more often. It is not the shape of a life.")
            double beta,

            @Doc("The age at which one failure is expected, lambda^(−1/beta).")
            double scale,

            @Doc("Bounds on `beta` and `scale`.") Map<String, Interval> bounds,

            @Doc(
                    "Beta without its small-sample bias, if all the items were watched from new to one age or there is only one.")
            @Nullable
            Double unbiasedBeta,

            @Doc("In the study's unit.") double logLikelihood,
            @Doc("Akaike's criterion; lower is better.") double aic,
            @Doc("At the greatest age seen.") AgeOutput now,
            @Doc("At each of the study's `at`.") List<AgeOutput> at) {}

    record AgeOutput(
            @Doc("The age.") double time,

            @Doc("The failures expected of an item by then.")
            double failures,

            @Doc("Bounds on that mean.") Interval bounds,
            @Doc("Failures in a unit of time at that age.") double intensity,
            @Doc("Its reciprocal.") double instantaneousMtbf,
            @Doc("The age over the failures.") double cumulativeMtbf) {}

    record MeanOutput(
            @Doc("The age.") double time,

            @Doc("The mean number of failures of an item by then.")
            double mean,

            @Doc("Bounds on it.") Interval bounds,
            @Doc("Items under observation.") int atRisk) {}

    record RenewalOutput(
            @Doc("Every repair is as good as new.") @Nullable
            KijimaOutput perfect,

            @Doc("A repair undoes part of the wear since the last one.") @Nullable
            KijimaOutput kijima_1,

            @Doc("A repair undoes part of all the wear.") @Nullable
            KijimaOutput kijima_2) {}

    record KijimaOutput(
            @Doc("Of the Weibull life of a new item.") double shape,
            @Doc("Likewise.") double scale,

            @Doc("The share of wear that stays: 0 is as good as new, and 1 as bad as old.")
            double q,

            @Doc("Profile-likelihood bounds on the three.") Map<String, Interval> bounds,

            @Doc("Whether q is at an end of its range, where the model is renewal or the power law.")
            boolean atLimit,

            @Doc("In the study's unit.") double logLikelihood,
            @Doc("Akaike's criterion; lower is better.") double aic) {}

    record ItemOutput(
            @Doc("Its tag.") String tag,
            @Doc("Its age when last watched.") double age,
            @Doc("Its failures so far.") int failures,

            @Doc("The age of a new item that is as worn, under the chosen model.")
            double virtualAge,

            @Doc("Its failures expected in each time of `forecast`.")
            List<Double> expected) {}

    record ForecastOutput(
            @Doc("The further time that each item runs.") double time,
            @Doc("The failures expected of them all.") double failures,

            @Doc("The simulation's standard error of that; 0 for the power law.")
            double se,

            @Doc("Where the count will lie, allowing for both chance and the doubt in the fit.")
            Interval bounds) {}

    static RepairableOutput of(
            RepairRun run, Confidence confidence, List<Double> at, Map<Double, RepairModel.Forecast> forecasts) {
        Fleet fleet = run.histories.fleet();
        List<Map.Entry<String, Recurrences>> present =
                List.copyOf(run.histories.present().entrySet());
        Map<String, String> rejected = new LinkedHashMap<>();
        run.rejected.forEach((model, reason) -> rejected.put(Names.of(model), reason));
        return new RepairableOutput(
                fleet.failures(),
                run.histories.measure().name(),
                confidence.level(),
                TrendOutput.of(fleet.trend()),
                powerLaw(run.of(Candidate.POWER_LAW), fleet, confidence, at),
                fleet.meanCumulative().stream()
                        .map(step -> new MeanOutput(step.time(), step.mean(), step.bounds(confidence), step.atRisk()))
                        .toList(),
                new RenewalOutput(
                        kijima(run, Candidate.RENEWAL, confidence),
                        kijima(run, Candidate.KIJIMA_1, confidence),
                        kijima(run, Candidate.KIJIMA_2, confidence)),
                rejected,
                run.choice,
                run.reason(),
                IntStream.range(0, present.size())
                        .mapToObj(i -> {
                            Recurrences item = present.get(i).getValue();
                            return new ItemOutput(
                                    present.get(i).getKey(),
                                    item.end(),
                                    item.failures(),
                                    run.chosen().state(item).virtualAge(),
                                    forecasts.values().stream()
                                            .map(forecast -> forecast.byItem().get(i))
                                            .toList());
                        })
                        .toList(),
                forecasts.entrySet().stream()
                        .map(one -> new ForecastOutput(
                                one.getKey(),
                                one.getValue().expected(),
                                one.getValue().error(),
                                one.getValue().bounds()))
                        .toList());
    }

    private static PowerLawOutput powerLaw(RepairModel model, Fleet fleet, Confidence confidence, List<Double> at) {
        Weibull law = model.life();
        DoubleFunction<AgeOutput> ofAge = age -> {
            double count = law.cumulativeHazard(age);
            double intensity = law.shape() * count / age;
            return new AgeOutput(
                    age,
                    count,
                    model.lifeModel().cumulativeHazardBounds(0, age, confidence),
                    intensity,
                    1 / intensity,
                    age / count);
        };
        Map<String, Interval> bounds = new LinkedHashMap<>();
        bounds.put("beta", model.parameterBounds("shape", confidence));
        bounds.put("scale", model.parameterBounds("scale", confidence));
        return new PowerLawOutput(
                law.cumulativeHazard(1),
                law.shape(),
                law.scale(),
                bounds,
                unbiased(law.shape(), fleet),
                model.logLikelihood(),
                model.aic(),
                ofAge.apply(fleet.oldest()),
                at.stream().map(ofAge::apply).toList());
    }

    /** (N − 1)/N of it, or (N − 2)/N for one item that was watched until a failure. */
    private static @Nullable Double unbiased(double beta, Fleet fleet) {
        Recurrences first = fleet.items().get(0);
        int n = fleet.failures();
        int lost = fleet.items().size() == 1 && first.failure(n - 1) == first.end() ? 2 : 1;
        return n > lost && fleet.items().stream().allMatch(item -> item.watchedBefore(item.end()) == fleet.oldest())
                ? beta * (n - lost) / n
                : null;
    }

    private static @Nullable KijimaOutput kijima(RepairRun run, Candidate which, Confidence confidence) {
        RepairModel model = run.models.get(which);
        if (model == null) {
            return null;
        }
        Map<String, Interval> bounds = new LinkedHashMap<>();
        Stream.of("shape", "scale").forEach(name -> bounds.put(name, model.parameterBounds(name, confidence)));
        bounds.put("q", model.qBounds(confidence));
        double q = model.restoration().q();
        return new KijimaOutput(
                model.life().shape(),
                model.life().scale(),
                q,
                bounds,
                q == 0 || q == 1,
                model.logLikelihood(),
                model.aic());
    }
}
