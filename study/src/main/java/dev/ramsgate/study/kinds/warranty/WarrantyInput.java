package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.kinds.life.FieldInput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Holds field results against a contract's targets, forecasts a fleet's claims, and sizes a demonstration test."
        + " Give any of `targets`, `claims` and `demonstration`. See [Warranty](../warranty.md).")
record WarrantyInput(
        @Embedded FieldInput field,

        @Doc("With a log table: how many items were in service, counting those that never failed and so are not in it.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Integer units,

        @Doc(
                "A Weibull shape that is known from experience or agreed in the contract (Weibayes); 1 is a constant rate.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Double shape,

        @Doc(
                "The family to fit, in place of `shape`. With neither, reliabilities and B-lives assume no family, while a mean life"
                        + " and claims take a Weibull fit from 10 failures on, and a constant rate below that.")
        @Nullable
        Model distribution,

        @Doc(
                "The one-sided level of verdicts and demonstration tests, and the two-sided level of the bounds on claims.")
        @Must(Must.Be.INNER_SHARE)
        @Default("0.90")
        double confidence,

        @Doc("The contract's targets, under names of your choice.") @Default("{}") @Example("""
                first year: {reliability: 90%, at: 1 year}
                B10 life: {b_life: 2 years, penalty: {fixed: 25000}}
                failures: {failures: 4, penalty: {each: 3000, remedy: free replacement}}
                """)
        Map<String, ClauseInput> targets,

        @Doc("The claims to expect from a fleet that is in warranty, or entering it.") @Example("""
                period: 2 years
                cost: 4500
                fleet: [{units: 120}, {units: 20, age: 9000 h}]
                """) @Nullable
        ClaimsInput claims,

        @Doc("The size of a test that would demonstrate a requirement. It needs no field results.")
        @Example("{reliability: 90%, at: 1 year, shape: 1.5, units: 12, failures: 1}")
        @Nullable
        DemonstrationInput demonstration,

        Origin origin)
        implements Checked {

    enum Model {
        WEIBULL,
        EXPONENTIAL,
        LOGNORMAL,
        LOGLOGISTIC
    }

    @Override
    public void check(Problems problems) {
        List<String> sources =
                Stream.of("data", "log", "from").filter(origin::has).toList();
        if (targets.isEmpty() && claims == null && demonstration == null) {
            problems.add(
                    origin.place(),
                    origin.name() + " asks for nothing; give \"targets\", \"claims\" or \"demonstration\"");
        } else if (sources.size() > 1) {
            problems.add(origin.of(sources.get(1)), origin.name() + " has " + Words.listed(sources) + "; keep one");
        } else if (sources.isEmpty() && needsResults()) {
            problems.add(origin.place(), origin.name() + " has no field results; give \"data\", \"log\" or \"from\"");
        } else if (!needsResults()) {
            Stream.of("data", "log", "from", "units", "shape", "distribution")
                    .filter(origin::has)
                    .forEach(key -> problems.add(
                            origin.of(key),
                            key + " is about field results, which nothing here uses; remove it"
                                    + (key.equals("shape")
                                            ? ", or move it under \"demonstration\""
                                            : ", or add \"targets\"")));
        }
        if (shape != null && distribution != null) {
            problems.add(
                    origin.of("distribution"),
                    "\"shape\" fixes a Weibull and \"distribution\" fits a family; keep one");
        }
        if (confidence <= 0.5 || confidence > 0.999) {
            problems.add(
                    origin.of("confidence"),
                    "confidence is " + Digits.exactPercent(confidence) + "; it must be above 50% and at most 99.9%");
        }
        checkShape(shape, origin, problems);
    }

    static void checkShape(@Nullable Double shape, Origin origin, Problems problems) {
        if (shape != null && (shape < 0.2 || shape > 20)) {
            problems.add(
                    origin.of("shape"), "shape is " + Digits.significant(shape, 6) + "; it must be from 0.2 to 20");
        }
    }

    boolean needsResults() {
        return !targets.isEmpty() || (claims != null && (claims.life() == null || claims.survivors()));
    }
}
