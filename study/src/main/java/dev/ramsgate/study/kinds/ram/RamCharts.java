package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.engine.ram.Share;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Bars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The charts of a forecast. */
record RamCharts(RamRun run) {
    private static final int MOST_BARS = 11;

    List<Exhibit> all() {
        List<Exhibit> charts = new ArrayList<>();
        if (!run.culprits().isEmpty()) {
            charts.add(pareto());
        }
        if (run.years().size() > 1) {
            charts.add(byYear());
        }
        return charts;
    }

    private Bars pareto() {
        boolean byMode = run.result().items().values().stream()
                        .mapToInt(item -> item.modes().size())
                        .sum()
                <= 2 * MOST_BARS;
        Map<String, Share> shares = new LinkedHashMap<>();
        for (Map.Entry<String, RamResult.ItemResult> item : run.culprits()) {
            if (byMode && run.hasNamedModes(item.getKey())) {
                item.getValue()
                        .modes()
                        .forEach((name, mode) -> shares.put(item.getKey() + ", " + name, mode.lossShare()));
            } else {
                shares.put(item.getKey(), item.getValue().lossShare());
            }
        }
        List<Bars.Bar> all = shares.entrySet().stream()
                .filter(share -> share.getValue().value() > 0)
                .map(share -> new Bars.Bar(
                        share.getKey(),
                        share.getValue().value(),
                        2 * share.getValue().se(),
                        Digits.percent(
                                share.getValue().value(),
                                Math.max(0.002, share.getValue().se()))))
                .sorted(Comparator.comparingDouble(bar -> -bar.share()))
                .toList();
        List<Bars.Bar> bars = new ArrayList<>(all.subList(0, all.size() > MOST_BARS ? MOST_BARS - 1 : all.size()));
        double rest =
                all.stream().skip(bars.size()).mapToDouble(Bars.Bar::share).sum();
        if (rest > 0) {
            bars.add(new Bars.Bar(all.size() - bars.size() + " others", rest, 0, Digits.percent(rest)));
        }
        return new Bars(
                "Where production is lost",
                "Shares of the lost production. Whiskers reach two standard errors each way.",
                bars);
    }

    private Chart byYear() {
        List<Estimate> years = run.years().stream().map(run.measure()::of).toList();
        List<Series> series = new ArrayList<>(List.of(
                new Series(
                        "Eight years in ten",
                        Mark.BAND,
                        0,
                        IntStream.range(0, years.size())
                                .mapToObj(i -> new Point(
                                        i + 1, years.get(i).q10(), years.get(i).q90()))
                                .toList()),
                new Series(
                        "Mean",
                        Mark.MARKED_LINE,
                        0,
                        IntStream.range(0, years.size())
                                .mapToObj(i -> new Point(i + 1, years.get(i).mean()))
                                .toList())));
        run.target().ifPresent(target -> series.add(Series.level("Target", target.value())));
        return new Chart(
                run.measure().heading() + " by year",
                "The band runs from the 10th to the 90th percentile of single years.",
                Axis.of("Year", Scale.WHOLE),
                Axis.of(run.measure().heading(), Scale.PERCENT),
                series);
    }
}
