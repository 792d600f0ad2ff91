package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Selection;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of a query that a log in a table has no use for. */
public record ScopeInput(
        @Doc("Leaves out the tags or failures that have any of these values, as in `{after_repair: yes}`.")
        @Default("{}")
        Map<String, List<String>> exclude,

        @Doc("A failure this soon after maintenance has the attribute `after_repair`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("7 days")
        Time afterRepair,

        @Doc("Whether a subordinate system's failure counts for its parent.") @Default("true")
        boolean subordinates,

        @Doc(
                "Whether the failures stay hidden until a test or demand. By default, as the pick list says of the `mode`.")
        @Nullable
        Boolean hidden,

        @Doc(
                "For a hidden mode: whether the first test counts of an item that was not known to work when surveillance began.")
        @Default("true")
        boolean firstTest,

        Origin origin) {

    public Population population(
            Plant plant, Map<String, List<String>> where, @Nullable String since, @Nullable String until) {
        double from = Dates.seconds(since, "since", origin).orElse(Double.NEGATIVE_INFINITY);
        double to = Dates.seconds(until, "until", origin).orElse(Double.POSITIVE_INFINITY);
        if (from >= to) {
            throw new BadInputException(origin.of("until"), "until is not after since; swap them");
        }
        Population population = new Population(
                plant,
                new Selection(
                        where,
                        exclude,
                        from,
                        to,
                        afterRepair.in(UnitOfTime.SECONDS),
                        subordinates,
                        hidden,
                        firstTest,
                        origin::at));
        if (!population.mayShow(population.watches())) {
            throw new BadInputException(
                    origin.of("where"),
                    "fewer than " + Population.FEWEST_COMPANIES
                            + " companies remain, so the pool gives no figures; relax a condition");
        }
        return population;
    }
}
