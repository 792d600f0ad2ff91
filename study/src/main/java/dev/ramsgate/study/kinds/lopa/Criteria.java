package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.risk.Matrix;
import dev.ramsgate.study.kinds.risk.Rating;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What a scenario is held to. Each number is NaN if it is not stated. In the study's unit. */
record Criteria(
        double target,
        double fatalities,
        double fatalityLimit,
        Matrix matrix,
        @Nullable String severity,
        Yearly yearly) {
    /** Just far enough inside an edge that neither the matrix nor the bands of SIL take it for the edge itself. */
    private static final double INSIDE = 1 - 3e-9;

    boolean exist() {
        return severity != null || !Double.isNaN(numeric());
    }

    /** The lower of the numeric limits, as a frequency; NaN if there is none. */
    double numeric() {
        return DoubleStream.of(target, fatalityLimit / fatalities)
                .filter(limit -> !Double.isNaN(limit))
                .min()
                .orElse(Double.NaN);
    }

    /** The highest frequency that meets them all. */
    double limit() {
        return severity == null
                ? numeric()
                : Double.isNaN(numeric()) ? byMatrix(severity) : Math.min(numeric(), byMatrix(severity));
    }

    /** A frequency over the limit. */
    DoubleUnaryOperator load(DoubleUnaryOperator frequency) {
        double limit = limit();
        return age -> {
            double value = frequency.applyAsDouble(age);
            return value == 0 ? 0 : value / limit;
        };
    }

    Criteria worsened(@Nullable String otherSeverity, @Nullable Double otherFatalities) {
        return new Criteria(
                target,
                Objects.requireNonNullElse(otherFatalities, fatalities),
                fatalityLimit,
                matrix,
                otherSeverity != null ? otherSeverity : severity,
                yearly);
    }

    Judgement judge(Defences defences, double age) {
        double claimed = defences.claimed(age);
        double creditable = defences.creditable(age);
        Rating rating = severity == null ? null : matrix.rate(severity, yearly.of(claimed));
        Boolean within = Double.isNaN(numeric()) ? null : Sil.isWithin(claimed, numeric());
        boolean tolerable = !Boolean.FALSE.equals(within) && (rating == null || !rating.intolerable());
        double rrf = exist() ? load(any -> creditable).applyAsDouble(age) : Double.NaN;
        return new Judgement(
                claimed,
                creditable,
                claimed * fatalities,
                within,
                rating,
                exist() ? tolerable : null,
                exist() ? tolerable && Sil.isWithin(rrf, 1) : null,
                rrf);
    }

    private double byMatrix(String ofSeverity) {
        double limit = 0;
        for (String frequency : matrix.frequencies()) {
            if (matrix.rate(ofSeverity, frequency).intolerable()) {
                return limit / yearly.year() * (matrix.rate(ofSeverity, limit).intolerable() ? INSIDE : 1);
            }
            limit = matrix.mostFrequent(frequency);
        }
        return Double.POSITIVE_INFINITY;
    }
}
