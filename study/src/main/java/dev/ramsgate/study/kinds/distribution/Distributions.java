package dev.ramsgate.study.kinds.distribution;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Names;

/** Distributions in words. */
public final class Distributions {
    private Distributions() {}

    /** As it stands in a sentence: "Weibull", "lognormal". */
    public static String familyName(String key) {
        return switch (key) {
            case "weibull", "gumbel", "rayleigh", "pareto" -> Words.capitalised(key);
            case "weibull3" -> "three-parameter Weibull";
            case "exponential2" -> "two-parameter exponential";
            case "weibull_mixture" -> "two-part Weibull mixture";
            case "weibull_mixture3" -> "three-part Weibull mixture";
            case "competing" -> "competing modes";
            default -> key.replace('_', ' ');
        };
    }

    /** As in "Weibull, shape 1.8, mean 15,600 h". */
    public static String describe(Distribution distribution, UnitOfTime unit) {
        String mean = Digits.time(distribution.mean(), unit);
        if (distribution instanceof Fixed) {
            return mean;
        }
        Distribution base = distribution instanceof Shifted shifted ? shifted.base() : distribution;
        return familyName(Names.snakeCase(base.getClass().getSimpleName()))
                + (base instanceof Weibull weibull ? ", shape " + Digits.significant(weibull.shape(), 3) : "")
                + (Double.isFinite(distribution.mean()) ? ", mean " + mean : ", no finite mean");
    }
}
