package dev.ramsgate.study.kinds.frequency;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frequencies for people: by the year, whatever the study's unit. */
public record Yearly(UnitOfTime unit) {
    /** Refuses a bare limit that would not be by the year: read by the hour, it would pass nearly anything. */
    public static void checkLimit(@Nullable Rate limit, String key, Origin origin, Problems problems) {
        Node written =
                origin.node() instanceof Node.Mapping keys ? keys.get(key).orElse(keys) : origin.node();
        if (limit != null) {
            check(limit, written, key, origin, problems);
        }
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

    private static void check(Rate limit, Node written, String key, Origin origin, Problems problems) {
        if (limit.unit() != UnitOfTime.YEARS
                && written instanceof Node.Scalar text
                && text.text().strip().matches("[-+.\\deE]+")) {
            problems.add(
                    origin.of(key),
                    key + " is " + text.text() + ", which would be per "
                            + limit.unit().singular() + "; give a limit its unit, as in \"" + text.text() + " /year\"");
        }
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
