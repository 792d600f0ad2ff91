package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.GoodnessOfFit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the tests of fit that a study asks for. */
final class Goodness {
    /** Units fitted over all of one family's simulations, which keeps each to seconds. */
    private static final double MOST_WORK = 2e6;

    /** How much slower the families are that need a general search. */
    private static final double SLOWER = 40;

    private static final int FEWEST_SIMULATIONS = 99;

    final Map<Family, GoodnessOutput> ofFits = new EnumMap<>(Family.class);
    final List<Warning> warnings = new ArrayList<>();

    @Nullable
    GoodnessOutput ofStated;

    Goodness(LifeDataInput.@Nullable GoodnessInput input, Ranking ranking, Fitting fitting, UnitOfTime unit) {
        if (input == null || !input.use()) {
            return;
        }
        LifeData data = ranking.fits().get(0).data();
        List<Double> classes = input.classes().stream()
                .map(edge -> edge.in(unit))
                .filter(edge -> edge > 0)
                .sorted()
                .distinct()
                .toList();
        Map<String, List<String>> untested = new LinkedHashMap<>();
        for (Fit fit : ranking.fits()) {
            try {
                int simulations =
                        simulations(input, data.units() * (Family.usual().contains(fit.family()) ? 1 : SLOWER));
                ofFits.put(
                        fit.family(),
                        output(
                                GoodnessOfFit.ofFit(
                                        fit, sample -> fitting.fit(fit.family(), sample), simulations, input.seed()),
                                chiSquare(fit.distribution(), fit.freeParameters(), data, classes)));
            } catch (NoEstimateException none) {
                untested.computeIfAbsent(none.reason(), any -> new ArrayList<>())
                        .add(Distributions.familyName(fit.family().key()));
            }
        }
        Optional.ofNullable(input.against())
                .flatMap(written -> written.stated(unit))
                .ifPresent(stated -> {
                    try {
                        ofStated = output(
                                GoodnessOfFit.against(
                                        stated, data, simulations(input, (double) data.units()), input.seed()),
                                chiSquare(stated, 0, data, classes));
                    } catch (NoEstimateException none) {
                        untested.computeIfAbsent(none.reason(), any -> new ArrayList<>())
                                .add("stated distribution");
                    }
                });
        untested.forEach((reason, names) -> warnings.add(
                new Warning("untested", "No test of fit for the " + Words.listed(names) + ": " + reason + ".")));
        Optional.ofNullable(ofFits.get(ranking.fits().get(0).family()))
                .map(best -> best.andersonDarling().p())
                .filter(p -> p < 0.05)
                .ifPresent(p -> warnings.add(new Warning(
                        "poor-fit",
                        "Even the best fit fails the Anderson-Darling test (p = " + Digits.significant(p, 2)
                                + "). Look for mixed modes or makes.")));
    }

    private static int simulations(LifeDataInput.GoodnessInput input, double work) {
        double affordable = MOST_WORK / work;
        if (!input.origin().has("simulations") && affordable < FEWEST_SIMULATIONS) {
            throw new NoEstimateException(
                    "the sample is too large to simulate quickly; state \"simulations\" to wait for it");
        }
        return input.origin().has("simulations")
                ? input.simulations()
                : (int) Math.min(input.simulations(), affordable);
    }

    /** By default about 2n^0.4 classes that are equally likely, with at least five failures expected in each. */
    private static GoodnessOutput.@Nullable ChiSquareOutput chiSquare(
            Distribution life, int fitted, LifeData data, List<Double> stated) {
        int classes =
                (int) Math.min(data.units() / 5.0, Math.min(100, Math.ceil(2 * Math.pow((double) data.units(), 0.4))));
        double[] ages = IntStream.range(0, data.rows())
                .mapToDouble(data::lower)
                .sorted()
                .distinct()
                .toArray();
        List<Double> edges = stated.isEmpty()
                ? IntStream.range(1, classes)
                        .mapToObj(i -> life.quantile((double) i / classes))
                        .map(edge -> betweenTies(edge, ages, data))
                        .distinct()
                        .toList()
                : stated;
        if (data.suspensions() > 0 || edges.size() <= fitted) {
            return null;
        }
        GoodnessOfFit.ChiSquare test = GoodnessOfFit.chiSquare(life, fitted, data, edges);
        return new GoodnessOutput.ChiSquareOutput(
                GoodnessOutput.TestOutput.of(test.test()),
                test.degreesOfFreedom(),
                edges,
                test.observed(),
                test.expected());
    }

    /** Rounded ages say only on which side of a midpoint each life fell. */
    private static double betweenTies(double edge, double[] ages, LifeData data) {
        int found = Arrays.binarySearch(ages, edge);
        int above = found >= 0 ? found + 1 : -found - 1;
        return 2L * ages.length > data.units() || above == 0 || above == ages.length
                ? edge
                : (ages[above - 1] + ages[above]) / 2;
    }

    private static GoodnessOutput output(
            GoodnessOfFit.Distances tests, GoodnessOutput.@Nullable ChiSquareOutput chiSquare) {
        return new GoodnessOutput(
                GoodnessOutput.TestOutput.of(tests.kolmogorovSmirnov()),
                GoodnessOutput.TestOutput.of(tests.cramerVonMises()),
                GoodnessOutput.TestOutput.of(tests.andersonDarling()),
                tests.simulations(),
                chiSquare);
    }
}
