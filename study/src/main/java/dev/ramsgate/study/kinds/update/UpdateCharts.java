package dev.ramsgate.study.kinds.update;

import dev.ramsgate.engine.safety.RateBelief;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The belief before and after, its course over the periods, and the control chart. Rates are drawn per million hours. */
record UpdateCharts(RateUpdateOutput output, UnitOfTime unit) {
    private static final String RATE = "Failures per million hours";
    private static final int POINTS = 160;

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>(List.of(beliefs()));
        if (output.periods().size() > 1) {
            charts.add(course());
            if (!Double.isNaN(output.designRate())) {
                charts.add(control());
            }
        }
        return charts;
    }

    /** On a logarithmic axis, where a prior with a shape below 1 has a peak too. */
    private Chart beliefs() {
        RateBelief prior = output.prior().belief();
        RateBelief posterior = output.posterior().belief();
        List<RateBelief> both =
                Stream.of(prior, posterior).filter(RateBelief::isProper).toList();
        double from = both.stream()
                .mapToDouble(one -> Math.max(one.quantile(0.01), one.mean() / 300))
                .min()
                .orElseThrow();
        double to = both.stream().mapToDouble(one -> one.quantile(0.9995)).max().orElseThrow();
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series("Posterior", Chart.Mark.LINE, 0, curve(posterior, from, to)));
        series.add(new Chart.Series(
                "Its 70 % value",
                Chart.Mark.POINTS,
                0,
                List.of(point(posterior, output.posterior().q70()))));
        if (prior.isProper()) {
            series.add(new Chart.Series("Prior", Chart.Mark.LINE, 1, curve(prior, from, to)));
            series.add(new Chart.Series(
                    "",
                    Chart.Mark.POINTS,
                    1,
                    List.of(point(prior, output.prior().q70()))));
        }
        return new Chart(
                "Prior and posterior",
                "The belief in each rate, before and after the evidence. Equal areas are equal chances.",
                Chart.Axis.of(RATE, Chart.Scale.LOG),
                Chart.Axis.of("Density of ln rate", Chart.Scale.LINEAR, 0.0),
                series);
    }

    private List<Chart.Point> curve(RateBelief belief, double from, double to) {
        double low = Math.max(from, belief.quantile(1e-5));
        double high = Math.min(to, belief.quantile(1 - 1e-5));
        return IntStream.rangeClosed(0, POINTS)
                .mapToObj(step -> point(belief, low * Math.pow(high / low, (double) step / POINTS)))
                .toList();
    }

    private Chart.Point point(RateBelief belief, double rate) {
        return new Chart.Point(scaled(rate), rate * belief.density(rate));
    }

    private Chart course() {
        List<Chart.Series> series = new ArrayList<>(List.of(
                series(
                        "90 % credibility",
                        Chart.Mark.BAND,
                        0,
                        period -> scaled(period.posterior().q05()),
                        period -> scaled(period.posterior().q95())),
                series(
                        "70 % value",
                        Chart.Mark.MARKED_LINE,
                        0,
                        period -> scaled(period.posterior().q70()))));
        if (!Double.isNaN(output.designRate())) {
            series.add(Chart.Series.level("Design rate", scaled(output.designRate())));
        }
        return new Chart(
                "The posterior, period by period",
                "From all the evidence up to the end of each period.",
                periodAxis(),
                Chart.Axis.of(
                        RATE, Chart.Scale.LINEAR, 0.0, scaled(output.posterior().q95())),
                series);
    }

    private Chart control() {
        double highest = output.periods().stream()
                .mapToDouble(RateUpdateOutput.PeriodOutput::upperLimit)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return new Chart(
                "Control chart",
                "At the design rate, a count above the band has a chance of at most 5 %, and so has one below it.",
                periodAxis(),
                Chart.Axis.of("Dangerous undetected failures", Chart.Scale.WHOLE, 0.0, highest + 1),
                List.of(
                        series(
                                "Within the control limits",
                                Chart.Mark.BAND,
                                1,
                                // Counts are whole, so the band reaches half a count past each limit, and shows when
                                // both are 0.
                                period -> Math.max(0, period.lowerLimit() - 0.5),
                                period -> period.upperLimit() + 0.5),
                        series("Expected", Chart.Mark.LINE, 1, RateUpdateOutput.PeriodOutput::expected),
                        series("Found", Chart.Mark.MARKED_LINE, 0, period -> (double) period.failures())));
    }

    private Chart.Series series(
            String name, Chart.Mark mark, int colour, ToDoubleFunction<RateUpdateOutput.PeriodOutput> value) {
        return series(name, mark, colour, value, value);
    }

    private Chart.Series series(
            String name,
            Chart.Mark mark,
            int colour,
            ToDoubleFunction<RateUpdateOutput.PeriodOutput> value,
            ToDoubleFunction<RateUpdateOutput.PeriodOutput> upper) {
        boolean years = areYears();
        List<Chart.Point> points = new ArrayList<>();
        for (RateUpdateOutput.PeriodOutput period : output.periods()) {
            points.add(new Chart.Point(
                    years ? Integer.parseInt(period.name()) : points.size() + 1,
                    value.applyAsDouble(period),
                    upper.applyAsDouble(period)));
        }
        return new Chart.Series(name, mark, colour, points);
    }

    private Chart.Axis periodAxis() {
        return areYears()
                ? Chart.Axis.of("Year", Chart.Scale.YEAR)
                : Chart.Axis.of("Period, in the order of the table", Chart.Scale.WHOLE);
    }

    private boolean areYears() {
        List<String> names = output.periods().stream()
                .map(RateUpdateOutput.PeriodOutput::name)
                .toList();
        return names.stream().allMatch(name -> name.matches("\\d{4}"))
                && names.equals(names.stream().sorted().toList());
    }

    private double scaled(double rate) {
        return rate * UnitOfTime.HOURS.convert(1e6, unit);
    }
}
