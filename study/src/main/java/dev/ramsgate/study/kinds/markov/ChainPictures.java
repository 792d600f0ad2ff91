package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.engine.markov.UnsolvedException;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Probabilities;
import dev.ramsgate.study.report.StateDiagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The state diagram, and the charts over time. */
final class ChainPictures {
    private static final int MOST_STATES = 16;
    private static final int MOST_ARROWS = 40;
    private static final int MOST_BANDS = 6;
    private static final int MOST_CURVES = 5;
    private static final int POINTS = 80;

    private ChainPictures() {}

    static StateDiagram diagram(ChainRun run) {
        ChainModel model = run.model;
        int size = model.states.size();
        boolean whole =
                size <= MOST_STATES && arrows(model, state -> state, false).size() <= MOST_ARROWS;
        String key = "A double ring marks a down state, and the short arrow the start. Figures in the circles are "
                + (run.horizon > 0 ? "shares of the time up to the horizon." : "long-run probabilities.");
        IntToDoubleFunction share = run.horizon > 0 ? run::average : run::steady;
        if (!whole) {
            return folded(model, share, key);
        }
        return new StateDiagram(
                "State diagram",
                key + " Rates are per " + model.unit.singular() + ".",
                IntStream.range(0, size)
                        .mapToObj(state -> new StateDiagram.State(
                                model.states.names().get(state),
                                Probabilities.cell(share.applyAsDouble(state)).text(),
                                model.down.get(state),
                                model.start[state] > 0))
                        .toList(),
                arrows(model, state -> state, true));
    }

    /** Groups the states by their distance from the start, and by whether they are down. */
    private static StateDiagram folded(ChainModel model, IntToDoubleFunction share, String key) {
        int[] distance = model.distances();
        int farthest = Arrays.stream(distance).max().orElse(0);
        int width = Math.max(1, (farthest + MOST_BANDS - 2) / (MOST_BANDS - 1));
        Map<Integer, List<Integer>> groups = IntStream.range(0, distance.length)
                .filter(state -> distance[state] >= 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        state -> 2 * ((distance[state] + width - 1) / width) + (model.down.get(state) ? 1 : 0),
                        TreeMap::new,
                        Collectors.toList()));
        int[] groupOf = new int[distance.length];
        Arrays.fill(groupOf, -1);
        List<StateDiagram.State> circles = new ArrayList<>();
        for (List<Integer> members : groups.values()) {
            members.forEach(state -> groupOf[state] = circles.size());
            int first = members.get(0);
            circles.add(new StateDiagram.State(
                    members.size() == 1
                            ? model.states.names().get(first)
                            : Digits.counted(members.size(), "state", "states"),
                    Probabilities.cell(Math.min(
                                    1,
                                    members.stream()
                                            .mapToDouble(share::applyAsDouble)
                                            .sum()))
                            .text(),
                    model.down.get(first),
                    distance[first] == 0));
        }
        return new StateDiagram(
                "State diagram, folded",
                "The chain is too large to draw, so its states are grouped by how many transitions they lie from the start"
                        + (width > 1 ? ", in bands of " + Digits.places(width, 0) : "")
                        + ". The results are those of the whole chain. " + key,
                circles,
                arrows(model, state -> groupOf[state], false));
    }

    private static List<StateDiagram.Arrow> arrows(ChainModel model, IntUnaryOperator circle, boolean labelled) {
        Transitions table = model.table;
        Map<List<Integer>, Double> rates = new LinkedHashMap<>();
        for (int row = 0; row < table.rate.length; row++) {
            int from = circle.applyAsInt(table.from[row]);
            int to = circle.applyAsInt(table.to[row]);
            if (table.rate[row] > 0 && from >= 0 && from != to) {
                rates.merge(List.of(from, to), table.rate[row], Double::sum);
            }
        }
        return rates.entrySet().stream()
                .map(arrow -> new StateDiagram.Arrow(
                        arrow.getKey().get(0),
                        arrow.getKey().get(1),
                        labelled ? Digits.significant(arrow.getValue(), 3) : ""))
                .toList();
    }

    static List<Chart> charts(ChainRun run) {
        if (run.horizon == 0) {
            return List.of();
        }
        ChainModel model = run.model;
        List<Integer> shown = IntStream.range(0, model.states.size())
                .boxed()
                .filter(state -> run.average(state) > 0)
                .sorted(Comparator.comparingDouble(run::average).reversed())
                .limit(MOST_CURVES)
                .sorted()
                .toList();
        double[][] values = new double[shown.size() + 1][model.states.size()];
        IntStream.range(0, shown.size()).forEach(i -> values[i][shown.get(i)] = 1);
        values[shown.size()] = model.indicator(model.down);
        // Repairs settle in hours and failures build up over years, so only a logarithmic axis shows both.
        double fastest = Arrays.stream(model.table.rate).max().orElse(0);
        double first = run.horizon * Math.max(1e-6, Math.min(0.01, 0.1 / (fastest * run.horizon)));
        List<Double> times = IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> run.horizon * Math.pow(first / run.horizon, 1 - (double) i / POINTS))
                .toList();
        List<double[]> means;
        List<Double> failed;
        try {
            means = times.stream().map(run.course.means(values)::apply).toList();
            failed = times.stream().map(run::unreliability).toList();
        } catch (UnsolvedException hard) {
            // The figures stand without their charts.
            return List.of();
        }
        Chart.Axis time = Chart.Axis.of("Time (" + Digits.label(model.unit) + ")", Chart.Scale.LOG);
        Chart.Axis probability = Chart.Axis.of("Probability", Chart.Scale.LOG);
        return List.of(
                new Chart(
                        "Failure over time",
                        "Both axes are logarithmic. The gap between the curves is the work of repair.",
                        time,
                        probability,
                        List.of(
                                series("Down at that time", 0, times, i -> means.get(i)[shown.size()]),
                                series("Down at least once by then", 2, times, failed::get))),
                new Chart(
                        "State probabilities over time",
                        shown.size() < model.states.size() ? "The states in which most time is spent." : "Every state.",
                        time,
                        probability,
                        IntStream.range(0, shown.size())
                                .mapToObj(curve -> series(
                                        model.states.names().get(shown.get(curve)),
                                        curve,
                                        times,
                                        i -> means.get(i)[curve]))
                                .toList()));
    }

    private static Chart.Series series(String name, int colour, List<Double> times, IntToDoubleFunction value) {
        return new Chart.Series(
                name,
                Chart.Mark.LINE,
                colour,
                IntStream.range(0, times.size())
                        .mapToObj(i -> new Chart.Point(times.get(i), value.applyAsDouble(i)))
                        .filter(point -> point.y() > 1e-20)
                        .toList());
    }
}
