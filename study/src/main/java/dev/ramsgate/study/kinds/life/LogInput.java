package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.kinds.plant.ScopeInput;
import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "A life runs from one failure's `end`, or its `start`, to the next one's `start`. The table's keys are those of any table.")
public record LogInput(
        @Embedded(loosely = true) TableInput table,

        @Doc("The date on which the items were new. Without it, the time before a tag's first failure is not a life.")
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
    public enum UnknownAge {
        NEW,
        OUT
    }

    public Population population(Plant plant) {
        return scope.population(plant, table.where(), since, until);
    }

    public Lives read(Workspace workspace) {
        return isQuery() ? LogQuery.read(this, workspace) : LogTable.read(this, workspace);
    }

    LogInput keeping(String header, String value) {
        return new LogInput(
                table.keeping(header, value), since, until, renewals, utilisation, unknownAge, scope, tables);
    }

    public boolean isQuery() {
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
                        : Stream.of(
                                "unknown_age",
                                "tables",
                                "exclude",
                                "after_repair",
                                "subordinates",
                                "hidden",
                                "first_test"))
                .filter(origin::has)
                .forEach(key -> problems.add(
                        origin.of(key),
                        key
                                + (isQuery()
                                        ? " describes a file, and this log names none; add \"file\", or remove it"
                                        : " applies to a log from the database, and not to a table; remove it")));
    }
}
