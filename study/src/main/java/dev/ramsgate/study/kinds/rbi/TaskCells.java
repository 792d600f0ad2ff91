package dev.ramsgate.study.kinds.rbi;

import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.worksheet.Cycles;
import dev.ramsgate.study.kinds.worksheet.Line;
import dev.ramsgate.study.kinds.worksheet.Worksheet;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the cells that describe an inspection. */
record TaskCells(Worksheet sheet) {

    Optional<RbiRow.Task> task(Line line) {
        if (!line.has(RbiHeadings.TASK)) {
            if (Stream.of(
                            RbiHeadings.TASK_TYPE,
                            RbiHeadings.EVERY,
                            RbiHeadings.LAST,
                            RbiHeadings.COST,
                            RbiHeadings.YEARLY_COST,
                            RbiHeadings.SPARES,
                            RbiHeadings.SPARES_COST)
                    .anyMatch(line::has)) {
                line.refuse(RbiHeadings.TASK, "the line has an inspection's details, so say what is done");
            }
            return Optional.empty();
        }
        if (line.has(RbiHeadings.COST) && line.has(RbiHeadings.YEARLY_COST)) {
            line.refuse(
                    RbiHeadings.YEARLY_COST, "it follows from the cost of each inspection, so keep only one of them");
        }
        return Optional.of(new RbiRow.Task(
                line.text(RbiHeadings.TASK),
                line.text(RbiHeadings.TASK_TYPE),
                years(line, RbiHeadings.EVERY),
                line.date(RbiHeadings.LAST).map(Timestamp::seconds).orElse(Double.NaN),
                amount(line, RbiHeadings.COST),
                amount(line, RbiHeadings.YEARLY_COST),
                amount(line, RbiHeadings.SPARES),
                amount(line, RbiHeadings.SPARES_COST),
                line.text(RbiHeadings.TEAM)));
    }

    /** A bare number needs a header that gives its unit: "5" would otherwise be read as hours. */
    double years(Line line, String key) {
        if (!line.has(key)) {
            return Double.NaN;
        }
        String text = Cycles.words(line.text(key));
        double years = text.matches("[-+.,\\d]+(e[-+]?\\d+)?")
                ? LifeUnit.inHeader(sheet.header(key))
                        .filter(any -> !Cycles.isPerTime(sheet.header(key)))
                        .map(LifeUnit::time)
                        .map(unit -> unit.convert(line.number(key), UnitOfTime.YEARS))
                        .orElse(Double.NaN)
                : parsed(text);
        if (years >= 1 / 8760.0 && years <= 200) {
            return years;
        }
        line.refuse(key, "give a time from 1 hour to 200 years with its unit, as in 3 years");
        return Double.NaN;
    }

    private static double parsed(String text) {
        try {
            return Cycles.length(text, UnitOfTime.YEARS);
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }

    private static double amount(Line line, String key) {
        double amount = line.has(key) ? line.number(key) : Double.NaN;
        if (amount < 0 || amount > 1e15) {
            line.refuse(key, "give a number from 0 to 1e15");
        }
        return amount;
    }
}
