package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.plant.ScopeInput;
import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Fits life distributions by maximum likelihood to a table of lives or to a log of dated failures, and ranks them.")
@OneOf({"data", "log"})
record LifeDataInput(
        @Doc(
                "A table of lives, such as seals.csv: `time`, and optionally `status` (F for a failure, S for a suspension), `count` and"
                        + " `entry`; or `lower` and `upper` for failures found at inspections.")
        @Example("""
                - [time, status, count]
                - [1180, F, 1]
                - [2160, F, 1]
                - [2710, F, 2]
                - [3020, F, 1]
                - [3650, F, 2]
                - [4300, F, 1]
                - [4880, F, 2]
                - [5600, F, 1]
                - [6000, S, 4]
                """)
        @Nullable
        TableInput data,

        @Doc(
                "A table of failures with `start` and optionally `tag`, `end` and `meter`; or, with no file, a query of the database, as in `{where: {type: pump}}`.")
        @Nullable
        LogInput log,

        @Doc("The families to try.")
        @Default("[weibull, exponential, lognormal, normal, loglogistic, logistic, gumbel]")
        List<Family> distributions,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        @Doc("Ages at which to give the reliability.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("[]")
        @Example("[1000 h, 6 months]")
        List<Time> at,

        Origin origin)
        implements Checked {

    @Doc(
            "A life runs from one failure's `end`, or its `start`, to the next one's `start`. The table's keys are those of any table.")
    record LogInput(
            @Embedded(loosely = true) TableInput table,

            @Doc(
                    "The date on which the items were new. Without it, the time before a tag's first failure is not a life.")
            @Nullable
            String since,

            @Doc("The date on which observation ended. By default, each tag's last record before `where` is applied.")
            @Nullable
            String until,

            @Doc(
                    "Picks rows, such as `{Type: PM02}`, that censor a life and start a new one. It replaces `where` under the headers that it names.")
            @Default("{}")
            Map<String, List<String>> renewals,

            @Doc("The share of its time in service that an item runs. It turns calendar lives into running time.")
            @Must(Must.Be.POSITIVE_SHARE)
            @Nullable
            Double utilisation,

            @Doc(
                    "From the database: whether an item whose age is in doubt is taken as `new` at its installation, or else at the start of surveillance; or is left `out` until it fails or is renewed.")
            @Default("new")
            UnknownAge unknownAge,

            @Embedded ScopeInput scope,

            @Doc("Tables to read in place of the study's database.") @Nullable
            TablesInput tables)
            implements Checked {
        boolean isQuery() {
            return table.file() == null && table.rows() == null;
        }

        @Override
        public void check(Problems problems) {
            Origin origin = table.origin();
            if (table.file() != null && table.rows() != null) {
                problems.add(origin.of("rows"), origin.name() + " has both \"file\" and \"rows\"; keep one");
            }
            (isQuery()
                            ? Stream.of("sheet", "columns", "encoding", "separator", "decimal", "dates", "header_row")
                            : Stream.of("unknown_age", "tables", "exclude", "after_repair", "subordinates", "hidden"))
                    .filter(origin::has)
                    .forEach(key -> problems.add(
                            origin.of(key),
                            key
                                    + (isQuery()
                                            ? " describes a file, and this log names none; add \"file\", or remove it"
                                            : " applies to a log from the database, and not to a table; remove it")));
        }
    }

    enum UnknownAge {
        NEW,
        OUT
    }

    @Override
    public void check(Problems problems) {
        if (distributions.isEmpty()) {
            problems.add(
                    origin.of("distributions"),
                    "distributions is empty; name at least one, or remove the key to try all");
        }
    }
}
