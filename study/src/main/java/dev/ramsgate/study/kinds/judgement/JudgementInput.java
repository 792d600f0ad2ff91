package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "Pools experts' estimates into one distribution, follows them over Delphi rounds, and supplies the result to `ram`."
                + " See [Expert judgement](../expert-judgement.md).")
record JudgementInput(
        @Doc(
                "What was asked. For `life` and `repair_time`, an expert's range is how the time varies from one occasion to the next."
                        + " For the others it is their doubt about one true figure.")
        @Example("mean_life")
        Quantity quantity,

        @Doc(
                "A table with `expert`, optionally `round` and `weight`, and in each row either `median` with or without `low` and `high`;"
                        + " or percentiles such as `q10`, `q50` and `q90`; or `min`, `likely` and `max`.")
        @Example("""
                - [expert, round, weight, low, median, high]
                - [A, 1, 2, 1.5 years, 3 years, 6 years]
                - [B, 1, 1, 4 years, 8 years, 15 years]
                - [C, 1, 1, 1 year, 2 years, 5 years]
                - [D, 1, 1, 2 years, 5 years, 10 years]
                - [A, 2, 2, 2 years, 3.5 years, 6 years]
                - [B, 2, 1, 3 years, 5.5 years, 10 years]
                - [C, 2, 1, 1.5 years, 3 years, 6 years]
                - [D, 2, 1, 2 years, 4.5 years, 9 years]
                - [A, 3, 2, 2 years, 3.5 years, 6 years]
                - [B, 3, 1, 2.5 years, 5 years, 10 years]
                - [C, 3, 1, 1.5 years, 3 years, 6 years]
                - [D, 3, 1, 2 years, 4.5 years, 9 years]
                """)
        TableInput answers,

        @Doc("The chance that the experts were asked to put between `low` and `high`.")
        @Must(Must.Be.INNER_SHARE)
        @Default("90%")
        double range,

        @Doc(
                "`geometric` centres on the weighted geometric mean; `linear` mixes the experts' distributions; `bayesian` takes their"
                        + " answers as evidence, and narrows as they agree.")
        @Default("geometric")
        Pool pool,

        @Doc(
                "For `bayesian`: the share of an expert's error that all have in common, from shared training and hearsay.")
        @Must(Must.Be.SHARE)
        @Default("0.5")
        double correlation,

        @Doc(
                "For `bayesian`: the row of `answers`, by its `expert`, that is the prior and not an opinion. By default the prior is flat on logarithms.")
        @Nullable
        String prior,

        @Doc("For `life` and `repair_time`, the family to fit: by default `weibull` and `lognormal` respectively.")
        @Nullable
        Form distribution,

        @Doc(
                "For `mean_life` and `mean_repair`, the Weibull shape of the times that `ram` gets. By default they are exponential.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Double shape,

        @Doc(
                "Rounds have converged when the highest median is within this factor of the lowest, and nobody moves much.")
        @Must(Must.Be.POSITIVE)
        @Default("2")
        double agreement,

        @Doc("The largest change in an expert's median between rounds that counts as not moving much.")
        @Must(Must.Be.POSITIVE)
        @Default("20%")
        double movement,

        @Doc("The level of the two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        Origin origin)
        implements Checked {

    enum Pool {
        GEOMETRIC,
        LINEAR,
        BAYESIAN
    }

    enum Form {
        WEIBULL,
        LOGNORMAL
    }

    /** That of each expert's distribution. */
    Family family() {
        return (distribution == null ? quantity == Quantity.LIFE : distribution == Form.WEIBULL)
                ? Family.WEIBULL
                : Family.LOGNORMAL;
    }

    @Override
    public void check(Problems problems) {
        BiConsumer<String, String> refuse = (key, message) -> problems.add(origin.of(key), message);
        if (pool == Pool.BAYESIAN && quantity.varies()) {
            refuse.accept(
                    "pool",
                    "Bayesian pooling narrows the doubt about one figure, and would shrink a time's real scatter;"
                            + " use another pool, or ask for mean_life or mean_repair");
        }
        Stream.of("correlation", "prior")
                .filter(key -> origin.has(key) && pool != Pool.BAYESIAN)
                .forEach(key -> refuse.accept(key, key + " goes with pool: bayesian; add that, or remove it"));
        if (correlation > 0.99) {
            refuse.accept(
                    "correlation",
                    "correlation is " + Digits.significant(correlation, 6) + "; it must be at most 0.99");
        }
        if (distribution != null && !quantity.varies()) {
            refuse.accept(
                    "distribution",
                    "distribution goes with life or repair_time, and doubt about a figure is always lognormal; remove it");
        }
        if (shape != null && quantity != Quantity.MEAN_LIFE && quantity != Quantity.MEAN_REPAIR) {
            refuse.accept("shape", "shape goes with mean_life or mean_repair; remove it");
        } else if (shape != null && (shape < 0.2 || shape > 20)) {
            refuse.accept("shape", "shape is " + Digits.significant(shape, 6) + "; it must be from 0.2 to 20");
        }
        if (agreement <= 1) {
            refuse.accept(
                    "agreement", "agreement is a factor between the highest and lowest medians; it must be above 1");
        }
        if (range < 0.2 || range > 0.9999) {
            refuse.accept("range", "range is " + Digits.exactPercent(range) + "; it must be from 20% to 99.99%");
        }
    }
}
