package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Words;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The values behind a chart, as hidden markup from which the workbench's script reads them out and draws a closer view. */
final class ChartValues {
    /** Points nearer than this share of the axes fall together even in the closest view. */
    private static final double NEAREST = 2e-4;

    private ChartValues() {}

    static void write(Chart chart, Ruler across, Ruler up, Markup out) {
        axis(chart.x(), across, out);
        axis(chart.y(), up, out);
        for (Chart.Series series : chart.series()) {
            out.text(
                    "span",
                    series.name(),
                    "data-mark",
                    Words.of(series.mark()),
                    "data-colour",
                    series.colour(),
                    "data-points",
                    points(series, across, up));
        }
    }

    private static void axis(Chart.Axis axis, Ruler ruler, Markup out) {
        String ticks = ruler.law().isEmpty()
                ? ruler.fineTicks()
                        .mapToObj(value -> (float) ruler.share(value) + "=" + ruler.label(value))
                        .collect(Collectors.joining(";"))
                : "";
        out.text(
                "span",
                axis.label(),
                "data-scale",
                Words.of(axis.scale()),
                "data-law",
                ruler.law(),
                "data-ticks",
                ticks);
    }

    /** Each is its three shares of the axes, and then its three values. */
    private static String points(Chart.Series series, Ruler across, Ruler up) {
        boolean spanning = series.mark() == Chart.Mark.LEVEL || series.mark() == Chart.Mark.ZONE;
        StringJoiner points = new StringJoiner(";");
        Chart.Point last = null;
        for (Chart.Point point : series.points()) {
            Chart.Point at = new Chart.Point(
                    spanning ? 0 : across.share(point.x()), up.share(point.y()), up.share(point.upper()));
            if (!Double.isNaN(at.x() + at.y() + at.upper())
                    && (last == null
                            || Math.abs(at.x() - last.x())
                                            + Math.abs(at.y() - last.y())
                                            + Math.abs(at.upper() - last.upper())
                                    >= NEAREST)) {
                points.add((float) at.x() + " " + (float) at.y() + " " + (float) at.upper() + " "
                        + (spanning ? 0 : point.x()) + " " + point.y() + " " + point.upper());
                last = at;
            }
        }
        return points.toString();
    }
}
