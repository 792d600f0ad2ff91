package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A total, a list of `periods`, or else a query on the tests and demands in the plant's records.")
record EvidenceInput(
        @Doc("The dangerous undetected failures found.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Integer failures,

        @Doc("The time in service of all the items, each up to its last proof test or demand.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time exposure,

        @Doc("The same, period by period and in order.") @Shorthand @Default("[]")
        List<PeriodInput> periods,

        @Doc("Tables to read in place of the study's database.") @Nullable
        TablesInput tables,

        @Doc(
                "Keeps the tags with these values of any attribute, as in `{type: blowdown valve}`. A `mode` here is the same as `modes`.")
        @Default("{}")
        Map<String, List<String>> where,

        @Doc("Leaves out the tags or failures that have any of these values.") @Default("{}")
        Map<String, List<String>> exclude,

        @Doc("Leaves out the tests before this date.") @Nullable
        String since,

        @Doc("Leaves out what came after this date.") @Nullable
        String until,

        @Doc(
                "The dangerous modes. By default every failure counts that is not [known to be safe or evident](../rate-updates.md#which-failures-count).")
        @Default("[]")
        List<String> modes,

        @Doc("Whether a failure with no mode counts.") @Default("true")
        boolean unclassified,

        @Doc("Whether a failure counts whose `severity` is degraded or incipient.") @Default("true")
        boolean degraded,

        @Doc("The values of `detection` that make a failure a detected one, unless a test or demand found it.")
        @Default("[diagnostics]")
        List<String> detectedBy,

        @Doc("Marks the events with any of these values as partial tests, as in `{procedure: monthly}`.") @Default("{}")
        Map<String, List<String>> partial,

        @Doc("Whether a subordinate system's failure counts for its parent.") @Default("true")
        boolean subordinates,

        @Doc("Whether the first test counts of an item that was not known to work when surveillance began.")
        @Default("true")
        boolean firstTest,

        Origin origin)
        implements Checked {
    private static final List<String> OF_QUERY = List.of(
            "tables",
            "where",
            "exclude",
            "since",
            "until",
            "modes",
            "unclassified",
            "degraded",
            "detected_by",
            "partial",
            "subordinates",
            "first_test");

    @Doc("What one period's tests and demands showed.")
    record PeriodInput(
            @Doc("Its name. By default its `until`, or its number.") @Nullable
            String name,

            @Doc("The date of its last test. A status as of an earlier date leaves it out.") @Nullable
            String until,

            @Doc("The dangerous undetected failures found.") @Must(Must.Be.NOT_NEGATIVE)
            int failures,

            @Doc("The time in service that its tests and demands covered.") @Must(Must.Be.POSITIVE)
            Time exposure,

            Origin origin) {}

    boolean isQuery() {
        return failures == null && exposure == null && periods.isEmpty();
    }

    @Override
    public void check(Problems problems) {
        if (!periods.isEmpty() && (failures != null || exposure != null)) {
            problems.add(
                    origin.of("periods"),
                    "the periods give the total; remove \"failures\" and \"exposure\" beside them");
        } else if ((failures == null) != (exposure == null)) {
            problems.add(origin.place(), "\"failures\" and \"exposure\" go together; give both");
        } else if (periods.isEmpty() && (origin.has("periods") || origin.node() instanceof Node.Sequence)) {
            problems.add(
                    origin.of("periods"),
                    "the list of periods is empty; add one, as in {failures: 0, exposure: 40 years}");
        }
        if (!isQuery()) {
            OF_QUERY.stream()
                    .filter(origin::has)
                    .forEach(
                            key -> problems.add(
                                    origin.of(key),
                                    key
                                            + " belongs to a query on the records, and the evidence is already counted; remove one"));
        } else if (origin.has("modes") && modes.isEmpty()) {
            problems.add(origin.of("modes"), "modes is empty; name the dangerous modes, or remove it");
        } else if (!modes.isEmpty() && where.keySet().stream().map(Text::key).anyMatch(Attribute.MODE::equals)) {
            problems.add(origin.of("modes"), "\"where\" names modes too; keep one list");
        }
    }
}
