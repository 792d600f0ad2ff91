package dev.ramsgate.study.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Exhibit;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawingTest {
    @Test
    void probabilityPaperSpacesItsTicksByTheFamilysTransform() {
        Ruler ruler = new Ruler(
                Chart.Axis.paper("F", share -> Math.log(-Math.log(1 - share))), DoubleStream.of(0.01, 0.99), 0, 1000);
        Map<String, Double> ticks =
                ruler.ticks(20).stream().collect(Collectors.toMap(Ruler.Tick::label, Ruler.Tick::pixel));

        // ln(−ln(1 − F)) is −4.60015, −2.25037 and −0.36651 at 1, 10 and 50 %.
        assertThat((ticks.get("10 %") - ticks.get("1 %")) / (ticks.get("50 %") - ticks.get("10 %")))
                .isCloseTo(2.34978 / 1.88386, within(1e-4));
    }

    @Test
    void aNarrowRangeGetsDistinctRoundTicks() {
        Ruler ruler = new Ruler(Chart.Axis.of("A", Chart.Scale.PERCENT), DoubleStream.of(0.9990, 0.9999), 0, 200);

        assertThat(ruler.ticks(40))
                .extracting(Ruler.Tick::label)
                .containsExactly("99.9 %", "99.92 %", "99.94 %", "99.96 %", "99.98 %");
    }

    @Test
    void aMillionPointsAreThinnedAndBadOnesSkipped() {
        List<Chart.Point> points = IntStream.range(0, 1_000_000)
                .mapToObj(i -> new Chart.Point(i, i % 1000 == 0 ? Double.NaN : Math.sqrt(i)))
                .toList();
        Markup out = new Markup();
        ChartDrawing.draw(
                new Chart(
                        "t",
                        "",
                        Chart.Axis.of("x", Chart.Scale.LOG),
                        Chart.Axis.of("y", Chart.Scale.LINEAR),
                        List.of(new Chart.Series("s", Chart.Mark.POINTS, 0, points))),
                out);

        assertThat(out.toString()).hasSizeBetween(5000, 50_000).doesNotContain("NaN");
    }

    @Test
    void aLongDiagramWrapsWithinThePageWithoutOverlaps() {
        Exhibit.Diagram.Shape box = new Exhibit.Diagram.Box("P-101A", "1 %", 0.5);
        Exhibit.Diagram.Shape stage =
                new Exhibit.Diagram.Stack("1 of 2", List.of(box, new Exhibit.Diagram.Row("", List.of(box, box))));
        Markup out = new Markup();
        DiagramDrawing.draw(
                new Exhibit.Diagram("t", "", new Exhibit.Diagram.Row("", Collections.nCopies(12, stage))), out);
        List<Rectangle2D> boxes = Pattern.compile(
                        "<rect x=\"(.+?)\" y=\"(.+?)\" width=\"(.+?)\" height=\"(.+?)\" class=\"(\\w+)")
                .matcher(out.toString())
                .results()
                .filter(found -> found.group(5).equals("box"))
                .<Rectangle2D>map(found -> new Rectangle2D.Double(
                        Double.parseDouble(found.group(1)),
                        Double.parseDouble(found.group(2)),
                        Double.parseDouble(found.group(3)),
                        Double.parseDouble(found.group(4))))
                .toList();

        assertThat(boxes)
                .hasSize(36)
                .allMatch(one -> one.getMaxX() <= 920
                        && boxes.stream().filter(one::intersects).count() == 1);
    }
}
