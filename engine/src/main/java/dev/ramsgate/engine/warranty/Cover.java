package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Units under a warranty that ends when each reaches the age {@code period}. A replacement gets only the rest of that term.
 */
public record Cover(double period, Remedy remedy, List<Cohort> cohorts) {
    private static final int DRAWS = 1000;

    /** What a claim leaves behind. Later releases may add to these. */
    public enum Remedy {
        /** A new unit, which may be claimed for in its turn. */
        REPLACE,
        /** The same unit, as bad as old. */
        REPAIR,
        /** Nothing: a unit is claimed for once at most. */
        REFUND
    }

    /** Working units of one age, which is also the part of their warranty that they have used. */
    public record Cohort(long units, double age) {
        public Cohort {
            Require.positive("units", (double) units);
            Require.notNegative("age", age);
        }
    }

    /**
     * The claims from now until {@code time} from now.
     *
     * @param expected the mean number, with two-sided bounds for the doubt about the life
     * @param count two-sided prediction bounds on the number itself, with chance as well as that doubt
     */
    public record Claims(double time, Assessment expected, Interval count) {}

    public Cover {
        Require.positive("period", period);
        cohorts = List.copyOf(cohorts);
    }

    /**
     * The claims by each tenth of the period; the last is the total.
     *
     * @throws IllegalArgumentException for evidence that assumes no family
     */
    public List<Claims> claims(LifeEvidence evidence, Confidence confidence) {
        if (evidence instanceof FittedFamily fitted) {
            return claims(fitted.fit().distribution(), fitted.fit()::draw, confidence);
        }
        if (!(evidence instanceof AssumedShape known)) {
            throw new IllegalArgumentException("a forecast needs a known shape or a fitted family");
        }
        ClaimCounter counter = new ClaimCounter(this);
        double tail = (1 - confidence.level()) / 2;
        boolean none = known.failures() == 0;
        ClaimCount[] estimate = known.distribution().map(counter::count).orElse(null);
        ClaimCount[] fewest = none ? null : counter.count(known.longest(tail));
        ClaimCount[] most = counter.count(known.shortest(tail));
        List<ClaimCount[]> hopeful = none ? List.of() : evenly(known::longest, counter);
        List<ClaimCount[]> gloomy = evenly(known::shortest, counter);
        return IntStream.range(0, ClaimCounter.STEPS)
                .mapToObj(step -> new Claims(
                        counter.time(step),
                        Assessment.of(
                                estimate == null ? Double.NaN : estimate[step].mean(),
                                fewest == null ? 0 : fewest[step].mean(),
                                most[step].mean()),
                        new Interval(
                                none ? 0 : ClaimCount.quantile(at(step, hopeful), tail),
                                ClaimCount.quantile(at(step, gloomy), 1 - tail))))
                .toList();
    }

    /**
     * Likewise for any life, with bounds from a thousand seeded draws.
     *
     * @param redraw another life that is as credible; the same one, if it is taken as certain
     */
    public List<Claims> claims(
            Distribution life, Function<RandomGenerator, Distribution> redraw, Confidence confidence) {
        ClaimCounter counter = new ClaimCounter(this);
        double tail = (1 - confidence.level()) / 2;
        SplittableRandom random = new SplittableRandom(1);
        Map<Distribution, ClaimCount[]> counted = new HashMap<>();
        ClaimCount[] estimate = counted.computeIfAbsent(life, counter::count);
        List<ClaimCount[]> draws = Stream.generate(() -> counted.computeIfAbsent(redraw.apply(random), counter::count))
                .limit(DRAWS)
                .toList();
        int outside = (int) (tail * DRAWS);
        return IntStream.range(0, ClaimCounter.STEPS)
                .mapToObj(step -> {
                    List<ClaimCount> counts = at(step, draws);
                    double[] means = counts.stream()
                            .mapToDouble(ClaimCount::mean)
                            .sorted()
                            .toArray();
                    return new Claims(
                            counter.time(step),
                            Assessment.of(estimate[step].mean(), means[outside], means[DRAWS - 1 - outside]),
                            new Interval(ClaimCount.quantile(counts, tail), ClaimCount.quantile(counts, 1 - tail)));
                })
                .toList();
    }

    private static List<ClaimCount[]> evenly(DoubleFunction<Distribution> atChance, ClaimCounter counter) {
        return IntStream.range(0, DRAWS)
                .mapToObj(i -> counter.count(atChance.apply((i + 0.5) / DRAWS)))
                .toList();
    }

    private static List<ClaimCount> at(int step, List<ClaimCount[]> draws) {
        return draws.stream().map(draw -> draw[step]).toList();
    }
}
