package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.judgement.Opinion;

/**
 * One row of the table.
 *
 * @param opinion on the working scale
 * @param misfit the largest factor by which the fitted distribution departs from a stated quantile
 */
record Answer(String expert, int round, Opinion opinion, double misfit, boolean threePoint, Place place) {
    /** On the working scale; NaN for a single value. */
    double quantile(double probability) {
        return opinion.distribution().map(own -> own.quantile(probability)).orElse(Double.NaN);
    }
}
