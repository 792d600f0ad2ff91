package dev.ramsgate.study.kinds.selection;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.risk.SilSelection;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("The hazard matrix. Its default table is customary, and is not checked against IEC 61511-3.")
@OneOf({"likelihood", "frequency"})
record HazardMatrixInput(
        @Doc("`minor` is local. `serious` is a grave injury or a death. `extensive` is over five times that.")
        SelectionInput.Severity severity,

        @Doc("Of the event, without the layers that are counted.") @Nullable
        Likelihood likelihood,

        @Doc("The same as a frequency, to be classed by `edges`.") @Must(Must.Be.POSITIVE) @Nullable
        Rate frequency,

        @Doc("How many independent layers there are, this function included. Left out, it stands alone.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Integer layers,

        @Doc("Low is below the first, and high above the second.")
        @Must(Must.Be.POSITIVE)
        @Default("[1e-4 /year, 1e-2 /year]")
        List<Rate> edges,

        @Doc(
                "Your own table: for one layer, for two and so on, the levels of each severity at low, moderate and high likelihood.")
        @Nullable
        List<RowInput> table,

        Origin origin)
        implements Checked {

    private static final List<List<List<Integer>>> CUSTOMARY = List.of(
            List.of(List.of(0, 1, 2), List.of(1, 2, 3), List.of(3, 3, 3)),
            List.of(List.of(0, 0, 1), List.of(0, 1, 2), List.of(1, 2, 3)),
            List.of(List.of(0, 0, 0), List.of(0, 0, 0), List.of(0, 1, 1)));

    enum Likelihood {
        LOW,
        MODERATE,
        HIGH
    }

    record RowInput(
            @Doc("As in `[0, 1, 2]`.") @Must(Must.Be.NOT_NEGATIVE)
            List<Integer> minor,

            @Doc("Likewise.") @Must(Must.Be.NOT_NEGATIVE) List<Integer> serious,
            @Doc("Likewise.") @Must(Must.Be.NOT_NEGATIVE) List<Integer> extensive,
            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            SelectionInput.checkLevels(minor, "minor", origin.of("minor"), problems);
            SelectionInput.checkLevels(serious, "serious", origin.of("serious"), problems);
            SelectionInput.checkLevels(extensive, "extensive", origin.of("extensive"), problems);
        }
    }

    @Override
    public void check(Problems problems) {
        SelectionInput.checkEdges(Yearly.each(edges), 2, "edges", origin, problems);
        Yearly.checkLimits(edges, "edges", origin, problems);
        if (frequency == null && origin.has("edges")) {
            problems.add(
                    origin.of("edges"),
                    "edges class a \"frequency\"; give that in place of \"likelihood\", or remove them");
        }
        if (table != null && table.isEmpty()) {
            problems.add(origin.of("table"), "table is empty; give it a row for one layer at least, or remove it");
        }
    }

    Likelihood classed() {
        return likelihood != null
                ? likelihood
                : Likelihood.values()[
                        SilSelection.classOf(
                                Objects.requireNonNull(frequency).per(UnitOfTime.YEARS), Yearly.each(edges))];
    }

    /** By severity and then by likelihood. More layers than the table has earn nothing more. */
    List<List<Integer>> levels() {
        List<List<List<Integer>>> all = table == null
                ? CUSTOMARY
                : table.stream()
                        .map(row -> List.of(row.minor(), row.serious(), row.extensive()))
                        .toList();
        return all.get(Math.min(all.size(), Objects.requireNonNullElse(layers, 1)) - 1);
    }
}
