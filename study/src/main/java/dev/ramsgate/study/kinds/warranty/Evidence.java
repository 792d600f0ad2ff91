package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.warranty.LifeEvidence;
import dev.ramsgate.engine.warranty.ServiceRecord;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.life.FieldResults;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.Method;
import dev.ramsgate.study.report.Digits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The field results, and the assumptions under which they are read. */
final class Evidence {
    static final int ENOUGH_FAILURES = 10;

    /** One way of reading the lives, with its name in a sentence. */
    record Reading(LifeEvidence lives, Method method, String words) {}

    final FieldResults results;
    final LifeData lives;
    final LifeData restores;
    final long failures;
    final ServiceRecord service;
    final Reading free;
    private final WarrantyInput input;
    private @Nullable Reading model;

    Evidence(WarrantyInput input, FieldResults read) {
        this.input = input;
        Integer units = input.units();
        results = units == null ? read : read.among(units, input.origin().of("units"));
        lives = results.lives();
        if (lives.rows() == 0) {
            throw new BadInputException(
                    results.place(),
                    "these records hold no life of any length; relax a condition, or give a log \"since\" and \"until\"");
        }
        restores = results.restores();
        failures = results.failures();
        service = ServiceRecord.of(lives, restores);
        free = new Reading(LifeEvidence.distributionFree(lives), Method.DISTRIBUTION_FREE, "no family");
    }

    /** Whether the study chose the model. */
    boolean isStated() {
        return input.shape() != null || input.distribution() != null;
    }

    /** For reliabilities and B-lives. */
    Reading forAges() {
        return isStated() ? model() : free;
    }

    /** For what cannot be had without a family. */
    Reading model() {
        if (model == null) {
            try {
                model = choose();
            } catch (NoEstimateException none) {
                throw input.distribution() == null || input.distribution() == WarrantyInput.Model.EXPONENTIAL
                        ? new BadInputException(results.place(), none.reason() + "; add the units that still run")
                        : new BadInputException(
                                input.origin().of("distribution"),
                                "there is no fit, since " + none.reason()
                                        + "; give a known \"shape\" in place of \"distribution\"");
            }
        }
        return model;
    }

    /** The model, if anything has needed it. */
    Optional<Reading> modelUsed() {
        return Optional.ofNullable(model);
    }

    private Reading choose() {
        Double shape = input.shape();
        WarrantyInput.Model named = input.distribution();
        if (shape != null && shape != 1) {
            return new Reading(
                    LifeEvidence.knownShape(shape, lives),
                    Method.KNOWN_SHAPE,
                    "a Weibull shape of " + Digits.significant(shape, 6));
        }
        if (named != null && named != WarrantyInput.Model.EXPONENTIAL) {
            return fitted(Family.valueOf(named.name()));
        }
        if (isStated() || results.measurableLives().failures() < ENOUGH_FAILURES) {
            return constantRate();
        }
        try {
            return fitted(Family.WEIBULL);
        } catch (NoEstimateException none) {
            throw new BadInputException(
                    input.origin().place(),
                    "there is no Weibull fit, since " + none.reason() + "; give a known \"shape\"");
        }
    }

    private Reading constantRate() {
        return new Reading(LifeEvidence.knownShape(1, lives), Method.CONSTANT_RATE, "a constant failure rate");
    }

    private Reading fitted(Family family) {
        return new Reading(
                LifeEvidence.fitted(family, results.measurableLives()),
                Method.FIT,
                "a " + Distributions.familyName(family.key()) + " fit");
    }
}
