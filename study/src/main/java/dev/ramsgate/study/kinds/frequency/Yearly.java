package dev.ramsgate.study.kinds.frequency;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Frequencies for people: by the year, whatever the study's unit. */
public record Yearly(UnitOfTime unit) {
    /** Refuses a bare limit that would not be by the year: read by the hour, it would pass nearly anything. */
    public static void checkLimit(@Nullable Rate limit, String key, Origin origin, Problems problems) {
        bare(limit, key, origin).ifPresent(fault -> problems.add(origin.of(key), fault));
    }

    public static void checkLimits(List<Rate> limits, String key, Origin origin, Problems problems) {
        Node written =
                origin.node() instanceof Node.Mapping keys ? keys.get(key).orElse(keys) : origin.node();
        for (int i = 0; i < limits.size(); i++) {
            check(
                    limits.get(i),
                    written instanceof Node.Sequence list ? list.items().get(i) : written,
                    key,
                    origin,
                    problems);
        }
    }

    public static List<Double> each(List<Rate> rates) {
        return rates.stream().map(rate -> rate.per(UnitOfTime.YEARS)).toList();
    }

    /** What is wrong with a frequency that has no unit and would not be by the year; empty for any other. */
    public static Optional<String> bare(@Nullable Rate frequency, String key, Origin origin) {
        Node written =
                origin.node() instanceof Node.Mapping keys ? keys.get(key).orElse(keys) : origin.node();
        return frequency == null ? Optional.empty() : bare(frequency, written, key);
    }

    private static void check(Rate limit, Node written, String key, Origin origin, Problems problems) {
        bare(limit, written, key).ifPresent(fault -> problems.add(origin.of(key), fault));
    }

    private static Optional<String> bare(Rate frequency, Node written, String key) {
        return frequency.unit() != UnitOfTime.YEARS
                        && written instanceof Node.Scalar text
                        && text.text().strip().matches("[-+.\\deE]+")
                ? Optional.of(key + " is " + text.text() + ", which would be per "
                        + frequency.unit().singular() + "; give it its unit, as in \"" + text.text() + " /year\"")
                : Optional.empty();
    }

    /** A year, in the study's unit. */
    public double year() {
        return UnitOfTime.YEARS.convert(1, unit);
    }

    public double of(double frequency) {
        return frequency * year();
    }

    public Cell cell(double frequency) {
        return Cell.number(of(frequency));
    }

    /** As in "0.1 a year". */
    public String text(double frequency) {
        return cell(frequency).text() + " a year";
    }
}
