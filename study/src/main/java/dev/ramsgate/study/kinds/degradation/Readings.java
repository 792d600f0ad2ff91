package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.engine.testing.DegradationPath;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The readings of every point.
 *
 * @param origin the date of age 0 in seconds since 1970, or NaN where the table gives ages
 * @param resolution the step to which the readings seem to be rounded
 */
record Readings(
        List<Point> points,
        TimeScale scale,
        double origin,
        String quantity,
        double resolution,
        List<Warning> warnings,
        String provenance) {

    /** 3000-01-01, beyond which a date means nothing. */
    private static final double LAST_DATE = 32_503_680_000.0;

    record Reading(double age, double value, Place place) {}

    /** Its readings are in order of age, and there is at least one. */
    record Point(String name, List<Reading> readings, double limit) {
        double[] ages() {
            return readings.stream().mapToDouble(Reading::age).toArray();
        }

        /** The time to the limit at the rate since the inspection before the last; infinite if that leads away from it. */
        double leftAtLastRate() {
            double left = readings.stream()
                    .filter(one -> one.age() < last().age())
                    .reduce((earlier, later) -> later)
                    .map(before -> (limit - last().value())
                            * (last().age() - before.age())
                            / (last().value() - before.value()))
                    .orElse(Double.NaN);
            return left >= 0 ? left : Double.POSITIVE_INFINITY;
        }

        /** Whether that is under half of what a path with this life leaves, and near enough to be more than noise. */
        boolean hasQuickened(double life) {
            return leftAtLastRate() < Math.min((life - last().age()) / 2, 3 * (last().age() - first().age()));
        }

        double[] values() {
            return readings.stream().mapToDouble(Reading::value).toArray();
        }

        Reading first() {
            return readings.get(0);
        }

        Reading last() {
            return readings.get(readings.size() - 1);
        }
    }

    boolean isDated() {
        return !Double.isNaN(origin);
    }

    /** The day in which an age falls. */
    @Nullable
    String date(double age) {
        double seconds = origin + scale.unit().convert(age, UnitOfTime.SECONDS);
        return seconds < LAST_DATE
                ? Timestamp.ofSeconds(86_400 * Math.floor((seconds + 0.5) / 86_400))
                        .toString()
                : null;
    }

    /** As in "2031-05-02" or "age 12 years". */
    String when(double age) {
        return Objects.requireNonNullElse(date(age), "age " + scale.format(age));
    }

    /** As {@link #when}, but never rounded to a later time. */
    String deadline(double age) {
        double years = scale.isTime() ? scale.unit().convert(age, UnitOfTime.YEARS) : 0;
        return Objects.requireNonNullElse(
                date(age),
                "age " + roundedDown(age).withUnit(scale.label()).text()
                        + (years >= 1.5 && scale.unit() != UnitOfTime.YEARS
                                ? " (" + roundedDown(years).text() + " years)"
                                : ""));
    }

    /** To three digits. */
    static Cell roundedDown(double age) {
        double shown = new BigDecimal(age, new MathContext(12))
                .round(new MathContext(3, RoundingMode.FLOOR))
                .doubleValue();
        return new Cell(Digits.significant(shown, 3), age, Cell.Style.NUMBER);
    }

    /** Empty if the point has too few readings. */
    Optional<Degradation> fit(DegradationPath path, Point point) {
        try {
            return Optional.of(Degradation.of(path, point.ages(), point.values(), resolution));
        } catch (NoEstimateException tooFew) {
            return Optional.empty();
        }
    }
}
