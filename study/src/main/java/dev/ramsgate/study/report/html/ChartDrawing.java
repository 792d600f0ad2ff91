package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a {@link Chart}. */
final class ChartDrawing {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 310;
    private static final double LEAST_MARGIN = 68;
    private static final double RIGHT = WIDTH - 16;
    private static final double TOP = 8;
    private static final double BOTTOM = HEIGHT - 44;

    private final Chart chart;
    private final Markup out;
    private final Ruler across;
    private final Ruler up;
    private final double left;

    private ChartDrawing(Chart chart, Markup out) {
        this.chart = chart;
        this.out = out;
        // Where there are observations, they set the range, and the curves fitted to them are cut to it.
        boolean observed = chart.series().stream()
                .anyMatch(series ->
                        series.mark() == Chart.Mark.POINTS && series.points().size() > 2);
        List<Chart.Point> ranged = chart.series().stream()
                .filter(series -> !observed || series.mark() == Chart.Mark.POINTS || series.mark() == Chart.Mark.LEVEL)
                .flatMap(series -> series.points().stream())
                .toList();

        up = new Ruler(
                chart.y(),
                ranged.stream().flatMapToDouble(point -> DoubleStream.of(point.y(), point.upper())),
                BOTTOM,
                TOP);
        // The axis's title stands clear of its widest figure.
        left = Math.ceil(upTicks().stream()
                .mapToDouble(tick -> 24 + Lettering.NOTE.width(tick.label()))
                .reduce(LEAST_MARGIN, Math::max));
        across = new Ruler(chart.x(), ranged.stream().mapToDouble(Chart.Point::x), left, RIGHT);
    }

    private List<Ruler.Tick> upTicks() {
        return up.ticks(chart.y().scale() == Chart.Scale.PROBABILITY ? 22 : 34);
    }

    static void draw(Chart chart, Markup out) {
        ChartDrawing drawing = new ChartDrawing(chart, out);
        out.svg(WIDTH, HEIGHT, chart.title(), () -> {
            drawing.axes();
            // An inner viewport clips without needing an id.
            out.element(
                    "svg",
                    () -> chart.series().forEach(drawing::series),
                    "x",
                    drawing.left,
                    "y",
                    TOP - 4,
                    "width",
                    RIGHT - drawing.left,
                    "height",
                    BOTTOM - TOP + 4,
                    "viewBox",
                    drawing.left + " " + (TOP - 4) + " " + (RIGHT - drawing.left) + " " + (BOTTOM - TOP + 4));
        });
        out.element(
                "p",
                () -> chart.series().stream()
                        .filter(series -> !series.name().isEmpty()
                                && series.mark() != Chart.Mark.ZONE
                                && series.mark() != Chart.Mark.PLACE)
                        .forEach(drawing::key),
                "class",
                "legend");
        if (out.isEmbedded()) {
            out.element(
                    "div",
                    () -> ChartValues.write(chart, drawing.across, drawing.up, out),
                    "class",
                    "values",
                    "hidden",
                    "",
                    "data-frame",
                    drawing.left + " " + RIGHT + " " + TOP + " " + BOTTOM);
        }
    }

    private void axes() {
        for (Ruler.Tick tick : across.ticks(62)) {
            out.line(tick.pixel(), TOP, tick.pixel(), BOTTOM, "grid");
            out.label(tick.pixel(), BOTTOM + 16, tick.label(), "tick middle");
        }
        for (Ruler.Tick tick : upTicks()) {
            out.line(left, tick.pixel(), RIGHT, tick.pixel(), "grid");
            out.label(left - 6, tick.pixel() + 4, tick.label(), "tick end");
        }
        out.line(left, BOTTOM, RIGHT, BOTTOM, "wire");
        out.label((left + RIGHT) / 2, HEIGHT - 8, chart.x().label(), "middle");
        out.text(
                "text",
                chart.y().label(),
                "class",
                "middle",
                "transform",
                "translate(11 " + (TOP + BOTTOM) / 2 + ") rotate(-90)");
    }

    private void series(Chart.Series series) {
        String colour = " c" + series.colour() % 5;
        if (series.mark() == Chart.Mark.LEVEL) {
            double y = up.pixel(series.points().get(0).y());
            out.line(left, y, RIGHT, y, "level" + colour);
            return;
        }
        if (series.mark() == Chart.Mark.ZONE) {
            double top = up.pixel(series.points().get(0).upper());
            if (series.colour() % 2 == 1) {
                out.rectangle(
                        left, top, RIGHT - left, up.pixel(series.points().get(0).y()) - top, "zone");
            }
            out.label(RIGHT - 4, up.pixel(series.points().get(0).y()) - 5, series.name(), "tick end");
            return;
        }
        List<Chart.Point> pixels = thinned(series);
        if (pixels.isEmpty()) {
            return;
        }
        if (series.mark() == Chart.Mark.PLACE) {
            Chart.Point point = pixels.get(0);
            boolean fits = point.x() + 6 * (series.name().length() + 1) < RIGHT;
            out.empty("circle", "cx", point.x(), "cy", point.y(), "r", 3, "class", "dot" + colour);
            out.label(
                    point.x() + (fits ? 5 : -5),
                    Math.max(TOP + 8, point.y() - 5),
                    series.name(),
                    fits ? "note halo" : "note halo end");
            return;
        }
        StringBuilder path = new StringBuilder();
        for (Chart.Point point : pixels) {
            boolean step = series.mark() == Chart.Mark.STEPS && !path.isEmpty();
            path.append(path.isEmpty() ? "M" : step ? "H" : "L")
                    .append(Markup.coordinate(point.x()))
                    .append(step ? "V" : " ")
                    .append(Markup.coordinate(point.y()));
        }
        if (series.mark() == Chart.Mark.BAND) {
            for (int i = pixels.size() - 1; i >= 0; i--) {
                path.append('L')
                        .append(Markup.coordinate(pixels.get(i).x()))
                        .append(' ')
                        .append(Markup.coordinate(pixels.get(i).upper()));
            }
        }
        if (series.mark() != Chart.Mark.POINTS) {
            out.empty("path", "d", path, "class", (series.mark() == Chart.Mark.BAND ? "band" : "curve") + colour);
        }
        if (series.mark() == Chart.Mark.POINTS || (series.mark() == Chart.Mark.MARKED_LINE && pixels.size() <= 40)) {
            pixels.forEach(
                    point -> out.empty("circle", "cx", point.x(), "cy", point.y(), "r", 2.6, "class", "dot" + colour));
        }
    }

    /** In pixels, without the points that would fall on the one before. */
    private List<Chart.Point> thinned(Chart.Series series) {
        double nearest = series.mark() == Chart.Mark.POINTS ? 2 : 0.5;
        List<Chart.Point> pixels = new ArrayList<>();
        Chart.Point last = null;
        for (Chart.Point point : series.points()) {
            Chart.Point pixel = new Chart.Point(across.pixel(point.x()), up.pixel(point.y()), up.pixel(point.upper()));
            if (!Double.isNaN(pixel.x() + pixel.y() + pixel.upper())
                    && (last == null
                            || Math.abs(pixel.x() - last.x())
                                            + Math.abs(pixel.y() - last.y())
                                            + Math.abs(pixel.upper() - last.upper())
                                    >= nearest)) {
                pixels.add(pixel);
                last = pixel;
            }
        }
        return pixels;
    }

    private void key(Chart.Series series) {
        String colour = " c" + series.colour() % 5;
        legendEntry(out, series.name(), () -> {
            switch (series.mark()) {
                case POINTS -> out.empty("circle", "cx", 11, "cy", 5, "r", 3, "class", "dot" + colour);
                case BAND -> out.rectangle(0, 0, 22, 10, "band" + colour);
                default -> out.line(0, 5, 22, 5, (series.mark() == Chart.Mark.LEVEL ? "level" : "curve") + colour);
            }
        });
    }

    static void legendEntry(Markup out, String name, Runnable sample) {
        out.element("span", () -> {
            out.element("svg", sample, "viewBox", "0 0 22 10", "aria-hidden", true);
            out.text(name);
        });
    }
}
