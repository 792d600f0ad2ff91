package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.engine.testing.DegradationPath;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc(
        "Follows the readings at each inspection point to a limit, fits a life distribution, and says when to inspect again.")
record DegradationInput(
        @Doc(
                "Readings by `time` (age) or `date`: a row for each, with `point`, `reading` and optionally `limit`; or a column"
                        + " for each point; or a row for each point, with a column for each inspection.")
        @Example("""
                        - [years, TML-1, TML-2, TML-3, TML-4, TML-5, TML-6]
                        - [0, 12.7, 12.6, 12.8, 12.7, 12.5, 12.7]
                        - [2, 12.2, 12.3, 12.1, 12.4, 12.0, 12.1]
                        - [4, 11.8, 11.8, 11.6, 12.0, 11.6, 11.7]
                        - [6, 11.2, 11.5, 10.9, 11.7, 11.0, 11.3]
                        - [8, 10.8, 11.1, 10.4, 11.3, 10.6, 10.7]
                        - [10, 10.3, 10.8, 9.7, 11.1, 10.1, 10.3]
                        """)
        TableInput data,

        @Doc("The reading at which a point has failed. A `limit` column overrides it.") @Example("8") @Nullable
        Double limit,

        @Doc("How readings change with age.") @Default("linear")
        DegradationPath path,

        @Doc("Whether readings rise or fall to the limit. By default, whichever takes them towards it.")
        Degradation.@Nullable Direction direction,

        @Doc("In a table with a column for each point: the columns to read. By default, all.") @Default("[]")
        List<String> points,

        @Doc("For dated readings: the date on which the item was new. By default, ages count from the first reading.")
        @Nullable
        String since,

        @Doc("The share of a point's remaining life that may pass before it is inspected.")
        @Must(Must.Be.POSITIVE_SHARE)
        @Default("0.5")
        double inspectAfter,

        @Doc("The longest wait for an inspection. By default, as long as the point's readings go back.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time longestInterval,

        @Doc("The families to try on the projected lives.") @Default("[weibull, lognormal]")
        List<Family> distributions,

        @Doc("How they are fitted. `rank_regression` is y on x, with Benard's ranks.") @Default("maximum_likelihood")
        Method method,

        @Doc("Ages at which to give the share of points still within the limit.")
        @Must(Must.Be.POSITIVE)
        @Default("[]")
        @Example("[15 years, 20 years]")
        List<Time> at,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        Origin origin)
        implements Checked {

    enum Method {
        MAXIMUM_LIKELIHOOD,
        RANK_REGRESSION
    }

    @Override
    public void check(Problems problems) {
        if (distributions.isEmpty() || !Family.usual().containsAll(distributions)) {
            problems.add(
                    origin.of("distributions"),
                    "distributions must name one or more of "
                            + Spelling.choices(
                                    Family.usual().stream().map(Family::key).toList()));
        }
        if (confidence < 0.5 || confidence > 0.999) {
            problems.add(origin.of("confidence"), "confidence is " + confidence + "; it must be from 0.5 to 0.999");
        }
    }
}
