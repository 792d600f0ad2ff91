package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.RankRegression;
import dev.ramsgate.engine.life.Ranking;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one analysis fits lives. {@code regression} is null for maximum likelihood, and {@code shape} unless it is Weibayes. */
record Fitting(
        List<Family> families,
        @Nullable RankRegression regression,
        @Nullable Double shape,
        boolean byProfile) {
    /** Beyond this, likelihood-ratio bounds are slow, and hardly differ from Fisher's. */
    static final int MOST_PROFILED = 2000;

    static final Fitting USUAL = new Fitting(Family.usual(), null, null, false);

    static Fitting of(LifeDataInput input) {
        return new Fitting(
                input.shape() == null ? input.distributions() : List.of(Family.WEIBULL),
                switch (input.method()) {
                    case MLE -> null;
                    case RRX -> new RankRegression(RankRegression.Direction.X_ON_Y, input.ranks());
                    case RRY -> new RankRegression(RankRegression.Direction.Y_ON_X, input.ranks());
                },
                input.shape(),
                input.bounds() == Bounds.LIKELIHOOD_RATIO);
    }

    static String reasons(Ranking ranking) {
        return ranking.rejected().values().stream().distinct().collect(Collectors.joining("; "));
    }

    Fit fit(Family family, LifeData data) {
        if (shape != null && family == Family.WEIBULL) {
            return MaximumLikelihood.weibayes(shape, data);
        }
        Fit fit = regression == null ? MaximumLikelihood.fit(family, data) : regression.fit(family, data);
        return data.rows() > MOST_PROFILED ? fit.withFisherBounds() : byProfile ? fit.withLikelihoodRatioBounds() : fit;
    }

    Ranking rank(LifeData data) {
        return rank(families, data);
    }

    Ranking rank(List<Family> some, LifeData data) {
        return Ranking.of(some, family -> fit(family, data));
    }

    /** For the report's assumptions. */
    String describe(Fit fit, String level) {
        String bounds = "two-sided " + level + (fit.hasLikelihoodRatioBounds() ? " likelihood-ratio" : " Fisher-matrix")
                + " bounds"
                + (byProfile && !fit.hasLikelihoodRatioBounds() ? ", which serve as well in so large a sample" : "");
        return switch (fit.estimator()) {
            case MAXIMUM_LIKELIHOOD -> "The fit is by maximum likelihood, with " + bounds + ".";
            case MAXIMUM_SPACING ->
                "The likelihood is greatest with the threshold on a record, so the fit maximises the product of spacings, with "
                        + bounds + ".";
            case RANK_REGRESSION ->
                "The fit is by rank regression, with the likelihood's " + bounds
                        + ", widened where needed to take it in.";
            case WEIBAYES, WEIBAYES_BOUND ->
                "The shape is taken as known (Weibayes), with two-sided " + level + " chi-square bounds.";
        };
    }
}
