package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.table.Records;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The headers that need no mapping. */
public final class Headers {
    static final Map<String, Predicate<String>> OF_LIVES = new LinkedHashMap<>();
    static final Map<String, Predicate<String>> OF_A_LOG = new LinkedHashMap<>();

    static {
        Predicate<String> life = timed(
                "t|(life|run|running|operating|service|up|repair|survival|failure)?(time|life|lives|age)s?|run|running|operating"
                        + "|service|duration|ttf|tbf|ttr|(time|life|age)?(to|between|at)(fail(ure)?s?|repair|restore)|timetofors|stateendtime");
        // "Hours" alone is a life; "Year" alone is more likely a date.
        OF_LIVES.put(
                "time",
                life.or(header -> LifeUnit.rest(header).isEmpty()
                        && LifeUnit.inHeader(header).isPresent()
                        && !Text.key(header).matches("year|month|week|day|min|[swdy]")));
        OF_LIVES.put(
                "status",
                plain(
                        "status|event(type)?|state|statefors|f/?s|f/c|fors|fail(ed|ure)?\\??|(is|right)?censored\\??|censor(ing)?|suspended|suspension|outcome"));
        OF_LIVES.put("count", plain("counts?|qty\\.?|quantity|n|freq(uency)?|number(instate|ofunits)"));
        OF_LIVES.put("entry", timed("entry(age|time)?|ageatentry"));
        OF_LIVES.put("lower", timed("lower(bound|limit|time)?|lastinspected"));
        OF_LIVES.put("upper", timed("upper(bound|limit|time)?"));

        OF_A_LOG.put(
                "start",
                plain(
                        "(malfunction|failure|outage|downtime|actual|basic|bsc)?start(date|time)?|date|failed|failure(date|time)|dateoffailure|offdate"));
        OF_A_LOG.put(
                "end",
                plain(
                        "(malfunction|failure|outage|downtime|actual|basic|bsc)?(end|finish)(date|time)?|restored|repaired|backinservice|ondate"));
        OF_A_LOG.put("tag", plain("(tag|asset|equipment)(id|no\\.?|num|number)?|functionallocation"));
        OF_A_LOG.put("meter", timed("meter(reading)?"));
    }

    private Headers() {}

    /** The usual headers of one of the columns of a table of lives. */
    public static Predicate<String> ofLives(String name) {
        return Objects.requireNonNull(OF_LIVES.get(name));
    }

    /** What a cell means under this header of a status. */
    public static Optional<Censoring> status(String header, String cell) {
        return new StatusCodes(header).read(cell);
    }

    /** Refuses a column that gives the ages another unit than the one in which they would be read. */
    public static void refuseOtherUnits(Records records, int[] rows, LifeUnit read) {
        for (Column column : records.unused()) {
            if (Text.key(column.header()).matches("(time|life|age)?units?(of(measure|time))?|uom")) {
                for (int row : rows) {
                    if (LifeUnit.rest(column.text(row)).isEmpty()
                            && !column.text(row).matches(".*\\d.*")
                            && LifeUnit.inHeader(column.text(row))
                                    .filter(own -> !own.equals(read))
                                    .isPresent()) {
                        throw new BadInputException(
                                records.table().place(row),
                                column.header() + " is \"" + column.text(row) + "\", but the ages would be read in "
                                        + read.name()
                                        + "; put the unit in their header, as in \"Life (days)\", or beside each age, as in \"90 days\", and remove this column");
                    }
                }
            }
        }
    }

    private static Predicate<String> plain(String names) {
        Pattern pattern = Pattern.compile(names);
        return header -> pattern.matcher(Text.key(header)).matches();
    }

    /** With or without a unit. */
    private static Predicate<String> timed(String names) {
        Pattern pattern = Pattern.compile(names);
        return header -> pattern.matcher(LifeUnit.rest(header)).matches();
    }
}
