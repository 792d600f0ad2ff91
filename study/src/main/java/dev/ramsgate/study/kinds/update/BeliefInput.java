package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.safety.RateBelief;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that state a belief about a rate, for a whole prior or for one of its sources. */
record BeliefInput(
        @Doc("The expected rate. Give one measure of its spread with it.") @Must(Must.Be.POSITIVE) @Nullable
        Rate mean,

        @Doc("The 5th percentile. Give one percentile with `mean`, or two without.") @Must(Must.Be.POSITIVE) @Nullable
        Rate q05,

        @Doc("The 10th percentile.") @Must(Must.Be.POSITIVE) @Nullable
        Rate q10,

        @Doc("The median.") @Must(Must.Be.POSITIVE) @Nullable
        Rate q50,

        @Doc("The 70th percentile.") @Must(Must.Be.POSITIVE) @Nullable
        Rate q70,

        @Doc("The 90th percentile.") @Must(Must.Be.POSITIVE) @Nullable
        Rate q90,

        @Doc("The 95th percentile.") @Must(Must.Be.POSITIVE) @Nullable
        Rate q95,

        @Doc("A conservative estimate, taken as one standard deviation above `mean`.") @Must(Must.Be.POSITIVE) @Nullable
        Rate conservative,

        @Doc("The standard deviation.") @Must(Must.Be.POSITIVE) @Nullable
        Rate sd,

        @Doc("The variance, of the rate in the study's unit.") @Must(Must.Be.POSITIVE) @Nullable
        Double variance,

        @Doc("The failures in a record other than the evidence, such as a sister plant's. They update Jeffreys' prior.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Integer failures,

        @Doc("The exposure of that record.") @Must(Must.Be.POSITIVE) @Nullable
        Time exposure,

        @Doc("The number of items that the rates are for, as in `{mean: 0.7 /year, q90: 2 /year, population: 40}`.")
        @Must(Must.Be.POSITIVE)
        @Default("1")
        int population,

        @Doc("Where the figures come from.") @Nullable Source source,
        Origin origin) {
    enum Source {
        FLEET,
        GENERIC,
        MANUFACTURER,
        EXPERT
    }

    private record Percentile(String key, double share, double rate) {}

    private static final double NARROWEST = 0.001;
    private static final double WIDEST = 30;
    private static final List<String> FIGURES = List.of(
            "mean", "q05", "q10", "q50", "q70", "q90", "q95", "conservative", "sd", "variance", "failures", "exposure");

    /** The keys that were written. */
    List<String> given() {
        return Stream.concat(FIGURES.stream(), Stream.of("population", "source"))
                .filter(origin::has)
                .toList();
    }

    /** Throws {@link BadInputException} unless the keys state exactly one gamma. */
    RateBelief belief(UnitOfTime unit) {
        List<String> figures = FIGURES.stream().filter(origin::has).toList();
        List<Percentile> percentiles = percentiles(unit);
        if (figures.size() == 2 && failures != null && exposure != null) {
            if (origin.has("population")) {
                throw wrong(
                        "population",
                        "population goes with rates; remove it, and give the exposure of all the items together");
            }
            return RateBelief.JEFFREYS.updated(failures, exposure.in(unit));
        }
        if (figures.size() == 2 && percentiles.size() == 2) {
            return between(percentiles.get(0), percentiles.get(1));
        }
        if (figures.size() == 2 && mean != null && failures == null && exposure == null) {
            return percentiles.isEmpty()
                    ? around(each(mean, unit), unit)
                    : around(each(mean, unit), percentiles.get(0));
        }
        throw new BadInputException(
                origin.place(),
                figures.equals(List.of("mean"))
                        ? "a mean alone does not say how sure it is; add q90, or \"conservative\" (twice the mean is a usual choice)"
                        : origin.name() + " has " + (figures.isEmpty() ? "no figures" : Words.listed(figures))
                                + "; give mean with one of a percentile, conservative, sd or variance; or two percentiles; or failures and exposure");
    }

    private RateBelief around(double centre, UnitOfTime unit) {
        if (conservative != null && each(conservative, unit) <= centre) {
            throw wrong("conservative", "the conservative estimate is not above the mean; give a higher rate");
        }
        double deviation = conservative != null
                ? each(conservative, unit) - centre
                : sd != null ? each(sd, unit) : Math.sqrt(Objects.requireNonNull(variance)) / population;
        if (deviation > WIDEST * centre || deviation < NARROWEST * centre) {
            throw wrong(
                    sd != null ? "sd" : conservative != null ? "conservative" : "variance",
                    "this makes the standard deviation " + Digits.significant(deviation / centre, 2)
                            + " times the mean; it must be from 0.001 to 30 times, so check the unit");
        }
        return conservative != null
                ? RateBelief.ofConservative(centre, each(conservative, unit))
                : RateBelief.ofMoments(centre, deviation * deviation);
    }

    private RateBelief around(double centre, Percentile percentile) {
        double ratio = percentile.rate() / centre;
        String key = percentile.key();
        if (percentile.share() >= 0.9 ? ratio <= 1 : percentile.share() <= 0.5 && ratio >= 1) {
            throw wrong(
                    key,
                    key + " must lie " + (percentile.share() > 0.5 ? "above" : "below")
                            + " the mean; check whether the two are swapped");
        }
        return RateBelief.ofMeanAndQuantile(centre, percentile.share(), percentile.rate())
                .orElseThrow(() -> wrong(
                        key,
                        "no gamma distribution has a " + key + " of " + Digits.significant(ratio, 4)
                                + " times its mean; "
                                + (ratio > 1.01
                                        ? "the most is "
                                                + Digits.significant(RateBelief.highestOverMean(percentile.share()), 3)
                                                + ", so lower it, raise the mean, or give two percentiles and no mean"
                                        : "check both, or give two percentiles and no mean")));
    }

    private RateBelief between(Percentile low, Percentile high) {
        return RateBelief.ofQuantiles(low.share(), low.rate(), high.share(), high.rate())
                .orElseThrow(() -> wrong(
                        high.key(),
                        "no gamma distribution has a " + high.key() + " of "
                                + Digits.significant(high.rate() / low.rate(), 4) + " times its " + low.key()
                                + "; it must be clearly the higher, and in the same unit"));
    }

    private List<Percentile> percentiles(UnitOfTime unit) {
        List<Percentile> all = new ArrayList<>();
        BiConsumer<String, @Nullable Rate> add = (key, rate) -> {
            if (rate != null) {
                all.add(new Percentile(key, Integer.parseInt(key.substring(1)) / 100.0, each(rate, unit)));
            }
        };
        add.accept("q05", q05);
        add.accept("q10", q10);
        add.accept("q50", q50);
        add.accept("q70", q70);
        add.accept("q90", q90);
        add.accept("q95", q95);
        return all;
    }

    private double each(Rate rate, UnitOfTime unit) {
        return rate.per(unit) / population;
    }

    private BadInputException wrong(String key, String message) {
        return new BadInputException(origin.of(key), message);
    }
}
