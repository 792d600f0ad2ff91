package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that pick records from the database. */
public record SelectionInput(
        @Doc(
                "Keeps the tags and failures with these values of any attribute, as in `{type: pump, mode: external leakage}`.")
        @Default("{}")
        Map<String, List<String>> where,

        @Doc("Leaves out what came before this date.") @Nullable
        String since,

        @Doc(
                "Leaves out what came after this date, and ends the periods that have no end. By default they end at the last record.")
        @Nullable
        String until,

        @Embedded ScopeInput scope) {

    public Population population(Plant plant) {
        return scope.population(plant, where, since, until);
    }
}
