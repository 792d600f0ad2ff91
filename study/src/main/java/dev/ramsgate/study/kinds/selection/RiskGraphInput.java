package dev.ramsgate.study.kinds.selection;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.risk.SilSelection;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Doc("The risk graph. Its default layout is customary, and is not checked against IEC 61511-3.")
@OneOf({"consequence", "pll"})
@OneOf({"occupancy", "occupied"})
@OneOf({"demand", "demands"})
record RiskGraphInput(
        @Doc("`Ca` is a minor injury, and `Cd` more than one death.") @Nullable
        Consequence consequence,

        @Doc("The probable loss of life in one accident, with the area occupied, to be classed by `pll_edges`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Double pll,

        @Doc("`Fa` if people are seldom there; otherwise `Fb`.") @Nullable
        Occupancy occupancy,

        @Doc("The share of the time that they are, to be classed by `occupied_edge`.") @Must(Must.Be.SHARE) @Nullable
        Double occupied,

        @Doc(
                "`Pa` only with a warning that the function has failed, an independent way to avoid or escape the harm, and time enough; otherwise `Pb`.")
        Avoidance avoidance,

        @Doc("The demand rate after the other layers, from `W1`, the rarest, to `W3`.") @Nullable
        Demand demand,

        @Doc("The same as a frequency, to be classed by `demand_edges`.") @Must(Must.Be.POSITIVE) @Nullable
        Rate demands,

        @Doc("Where Cb and Cc begin, and where Cc ends.") @Must(Must.Be.POSITIVE) @Default("[0.01, 0.1, 1]")
        List<Double> pllEdges,

        @Doc("Where Fb begins.") @Must(Must.Be.POSITIVE_SHARE) @Default("0.1")
        double occupiedEdge,

        @Doc("Where W2 and W3 begin, and where the graph ends.")
        @Must(Must.Be.POSITIVE)
        @Default("[0.03 /year, 0.3 /year, 3 /year]")
        List<Rate> demandEdges,

        @Doc("Paths to replace, with their levels at W1, W2 and W3, as in `{Cc Fa Pb: [2, 3, 4]}`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("{}")
        Map<String, List<Integer>> table,

        Origin origin)
        implements Checked {

    enum Consequence {
        CA,
        CB,
        CC,
        CD
    }

    enum Occupancy {
        FA,
        FB
    }

    enum Avoidance {
        PA,
        PB
    }

    enum Demand {
        W1,
        W2,
        W3
    }

    record Path(Consequence consequence, Occupancy occupancy, Avoidance avoidance) {
        static List<Path> all() {
            return Arrays.stream(Consequence.values())
                    .flatMap(harm -> Arrays.stream(Occupancy.values())
                            .flatMap(presence ->
                                    Arrays.stream(Avoidance.values()).map(escape -> new Path(harm, presence, escape))))
                    .toList();
        }

        String words() {
            return Words.heading(consequence) + " " + Words.heading(occupancy) + " " + Words.heading(avoidance);
        }

        boolean isNamed(String written) {
            return Text.key(written).equals(Text.key(words()));
        }
    }

    @Override
    public void check(Problems problems) {
        int before = problems.count();
        SelectionInput.checkEdges(pllEdges, 3, "pll_edges", origin, problems);
        SelectionInput.checkEdges(Yearly.each(demandEdges), 3, "demand_edges", origin, problems);
        Yearly.checkLimits(demandEdges, "demand_edges", origin, problems);
        if (problems.count() == before && demands != null && demandClass() > 2) {
            problems.add(
                    origin.of("demands"),
                    "demands is " + Digits.significant(demands.per(UnitOfTime.YEARS), 3)
                            + " a year, beyond the end of W3; the graph does not apply, so treat the function as in high demand");
        }
        new TreeMap<>(Map.of("pll_edges", "pll", "occupied_edge", "occupied", "demand_edges", "demands"))
                .forEach((edges, figure) -> {
                    if (origin.has(edges) && !origin.has(figure)) {
                        problems.add(
                                origin.of(edges),
                                edges + " has no effect without \"" + figure
                                        + "\"; give that in place of the class, or remove it");
                    }
                });
        Set<String> seen = new HashSet<>();
        table.forEach((name, levels) -> {
            if (Path.all().stream().noneMatch(path -> path.isNamed(name)) || !seen.add(Text.key(name))) {
                problems.add(
                        origin.of("table", name),
                        "table has \"" + name + "\"; name each path once, by its C, F and P, as in \"Cc Fa Pb\"");
            }
            SelectionInput.checkLevels(levels, name, origin.of("table", name), problems);
        });
    }

    Path path() {
        return new Path(
                consequence != null
                        ? consequence
                        : Consequence.values()[SilSelection.classOf(Objects.requireNonNull(pll), pllEdges)],
                occupancy != null
                        ? occupancy
                        : Sil.isWithin(occupiedEdge, Objects.requireNonNull(occupied)) ? Occupancy.FB : Occupancy.FA,
                avoidance);
    }

    /** From 0 for W1. */
    int demandClass() {
        return demand != null
                ? position(demand)
                : SilSelection.classOf(Objects.requireNonNull(demands).per(UnitOfTime.YEARS), Yearly.each(demandEdges));
    }

    Optional<List<Integer>> own(Path path) {
        return table.entrySet().stream()
                .filter(row -> path.isNamed(row.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** At W1, W2 and W3. */
    List<Integer> levels(Path path) {
        return own(path)
                .orElseGet(() -> IntStream.range(0, 3)
                        .mapToObj(rate -> SilSelection.riskGraph(
                                position(path.consequence()),
                                position(path.occupancy()),
                                position(path.avoidance()),
                                rate))
                        .toList());
    }

    /** Every class is declared from the mildest or the rarest. */
    static int position(Enum<?> constant) {
        return List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant);
    }
}
