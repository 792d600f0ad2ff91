package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the charts that give each subject a labelled lane: Pareto bars and timelines. */
final class LaneDrawing {
    private static final double LANE = 24;
    private static final double LETTER = 6.3;
    private static final int LONGEST_LABEL = 26;
    private static final double WIDEST_LABEL = 190;
    private static final double LINE = 14;

    private LaneDrawing() {}

    static void draw(Exhibit.Bars chart, Markup out) {
        double width = 460;
        double left = 16
                + chart.bars().stream()
                        .flatMap(bar -> label(bar).stream())
                        .mapToDouble(Lettering.BODY::width)
                        .max()
                        .orElse(0);
        double longest = chart.bars().stream()
                .mapToDouble(bar -> bar.share() + whisker(bar))
                .max()
                .orElse(1);
        double scale = (width - left - 130) / Math.max(longest, 1e-12);
        double lane = chart.bars().stream()
                .mapToDouble(bar -> LINE * label(bar).size() + 6)
                .reduce(chart.bars().size() > 7 ? LANE : 1.4 * LANE, Math::max);
        double thickness = 2 * Math.min(lane, 1.4 * LANE) / 3;
        out.svg(width, 24 + lane * chart.bars().size(), chart.title(), () -> {
            out.label(width, 11, chart.whole() ? "cumulative" : "", "tick end");
            double sum = 0;
            double y = 18 + lane / 2;
            for (Exhibit.Bars.Bar bar : chart.bars()) {
                double end = left + bar.share() * scale;
                double whisker = whisker(bar) * scale;
                sum += bar.share();
                List<String> lines = label(bar);
                for (int i = 0; i < lines.size(); i++) {
                    out.label(left - 8, y + 4 + LINE * (i - (lines.size() - 1) / 2.0), lines.get(i), "end");
                }
                out.rectangle(left, y - thickness / 2, end - left, thickness, "bar c0");
                out.line(Math.max(left, end - whisker), y, end + whisker, y, "whisker");
                out.label(end + whisker + 6, y + 4, bar.text(), "strong");
                out.label(width, y + 4, chart.whole() ? Digits.places(100 * sum, 0) + " %" : "", "tick end");
                y += lane;
            }
            out.line(left, 18, left, y - lane / 2, "wire");
        });
    }

    static void draw(Exhibit.Gantt chart, Markup out) {
        double width = 920;
        double left = labelWidth(chart.lanes().keySet().stream());
        double bottom = 4 + LANE * chart.lanes().size();
        Ruler time = new Ruler(
                Chart.Axis.of("", Chart.Scale.LINEAR, 0.0, chart.end()), DoubleStream.empty(), left, width - 24);
        out.svg(width, bottom + 40, chart.title(), () -> {
            for (Ruler.Tick tick : time.ticks(80)) {
                out.line(tick.pixel(), 0, tick.pixel(), bottom, "grid");
                out.label(tick.pixel(), bottom + 15, tick.label(), "tick middle");
            }
            out.label((left + width) / 2, bottom + 34, chart.axis(), "middle");
            double y = LANE / 2;
            for (Map.Entry<String, List<Exhibit.Gantt.Stretch>> lane :
                    chart.lanes().entrySet()) {
                out.label(left - 8, y + 4, Markup.shortened(lane.getKey(), LONGEST_LABEL), "end");
                out.line(left, y, width - 24, y, "grid");
                for (Exhibit.Gantt.Stretch stretch : lane.getValue()) {
                    double start = time.pixel(stretch.start());
                    stretch(out, start, y, Math.max(2, time.pixel(stretch.end()) - start), 18, stretch.style());
                }
                y += LANE;
            }
        });
        out.element(
                "p",
                () -> IntStream.range(0, chart.legend().size())
                        .forEach(style -> ChartDrawing.legendEntry(
                                out, chart.legend().get(style), () -> stretch(out, 4, 5, 14, 10, style))),
                "class",
                "legend");
    }

    /** Styles differ in height as well as colour. */
    private static void stretch(Markup out, double x, double middle, double width, double fullHeight, int style) {
        double height = fullHeight * (1 - 0.25 * (style % 4));
        out.rectangle(x, middle - height / 2, width, height, "bar c" + (style == 0 ? 1 : style == 1 ? 0 : style % 5));
    }

    private static List<String> label(Exhibit.Bars.Bar bar) {
        return Lettering.BODY.wrapped(bar.label(), WIDEST_LABEL, 4);
    }

    private static double whisker(Exhibit.Bars.Bar bar) {
        return Double.isFinite(bar.error()) ? bar.error() : 0;
    }

    private static double labelWidth(Stream<String> labels) {
        return 16
                + LETTER
                        * Math.min(
                                LONGEST_LABEL,
                                labels.mapToInt(String::length).max().orElse(0))
                        * 1.08;
    }
}
