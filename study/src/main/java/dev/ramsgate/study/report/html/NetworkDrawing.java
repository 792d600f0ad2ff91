package dev.ramsgate.study.report.html;

import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.NetworkDiagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a network with its junctions in columns by their distance from the source, and each link's box half way along it. */
final class NetworkDrawing {
    private static final double ROW = 150;
    private static final double STEP = DiagramDrawing.BOX_HEIGHT + 16;
    private static final double MARGIN = 50;

    private record Spot(double x, double y) {
        Spot towards(Spot other, double share) {
            return new Spot(x + share * (other.x - x), y + share * (other.y - y));
        }
    }

    private NetworkDrawing() {}

    static void draw(NetworkDiagram network, Markup out) {
        double width = network.links().stream()
                .flatMap(link -> Stream.ofNullable(link.box()))
                .mapToDouble(DiagramDrawing::widthOf)
                .max()
                .orElse(76);
        List<Spot> junctions = junctions(network, width + 120);
        List<Spot> taken = new ArrayList<>(junctions);
        for (NetworkDiagram.Link link : network.links()) {
            taken.add(free(junctions.get(link.from()), junctions.get(link.to()), taken, width));
        }
        double left = Math.min(
                        0,
                        taken.stream()
                                        .skip(junctions.size())
                                        .mapToDouble(Spot::x)
                                        .min()
                                        .orElse(0)
                                - width / 2)
                - MARGIN;
        double top = taken.stream().mapToDouble(Spot::y).min().orElse(0) - MARGIN / 2 - 4;
        List<Spot> spots = taken.stream()
                .map(spot -> new Spot(spot.x() - left, spot.y() - top))
                .toList();
        out.svg(
                spots.stream().mapToDouble(Spot::x).max().orElse(0) + Math.max(MARGIN, width / 2 + 4),
                spots.stream().mapToDouble(Spot::y).max().orElse(0) + MARGIN / 2 + 4,
                network.title(),
                () -> {
                    for (int i = 0; i < network.links().size(); i++) {
                        NetworkDiagram.Link link = network.links().get(i);
                        wire(
                                spots.get(link.from()),
                                spots.get(junctions.size() + i),
                                spots.get(link.to()),
                                link.bothWays(),
                                out);
                    }
                    for (int i = 0; i < network.links().size(); i++) {
                        Exhibit.Diagram.Box box = network.links().get(i).box();
                        Spot spot = spots.get(junctions.size() + i);
                        if (box != null) {
                            DiagramDrawing.paint(
                                    box, spot.x() - width / 2, spot.y() - DiagramDrawing.BOX_HEIGHT / 2, width, out);
                        }
                    }
                    for (int i = 0; i < junctions.size(); i++) {
                        Spot spot = spots.get(i);
                        out.empty(
                                "path",
                                "class",
                                "symbol",
                                "d",
                                "M" + point(spot) + "m0-5a5 5 0 0 0 0 10a5 5 0 0 0 0-10");
                        out.label(
                                spot.x(),
                                spot.y() + (junctions.get(i).y() > 0 ? 20 : -12),
                                Markup.shortened(network.junctions().get(i), 24),
                                "note middle strong halo");
                    }
                });
    }

    private static List<Spot> junctions(NetworkDiagram network, double pitch) {
        int size = network.junctions().size();
        int[] column = new int[size];
        Arrays.fill(column, 1, size, size);
        for (int pass = 0; pass < size; pass++) {
            for (NetworkDiagram.Link link : network.links()) {
                column[link.to()] = Math.min(column[link.to()], column[link.from()] + 1);
                column[link.from()] =
                        Math.min(column[link.from()], link.bothWays() && link.to() != 1 ? column[link.to()] + 1 : size);
            }
        }
        column[1] = 1 + Arrays.stream(column).skip(2).max().orElse(0);
        return IntStream.range(0, size)
                .mapToObj(junction -> {
                    List<Integer> beside = IntStream.range(0, size)
                            .filter(other -> column[other] == column[junction])
                            .boxed()
                            .toList();
                    return new Spot(
                            pitch * column[junction], ROW * (beside.indexOf(junction) - (beside.size() - 1) / 2.0));
                })
                .toList();
    }

    /** The middle of a link, moved aside until it is clear of the junctions and the other boxes. */
    private static Spot free(Spot from, Spot to, List<Spot> taken, double width) {
        Spot middle = from.towards(to, 0.5);
        for (int attempt = 0; ; attempt++) {
            int side = attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2;
            Spot spot = from.x() == to.x()
                    ? new Spot(middle.x() + side * (width + 10), middle.y())
                    : new Spot(middle.x(), middle.y() + side * STEP);
            if (taken.stream()
                    .noneMatch(other ->
                            Math.abs(other.x() - spot.x()) < width + 4 && Math.abs(other.y() - spot.y()) < STEP - 4)) {
                return spot;
            }
        }
    }

    private static void wire(Spot from, Spot middle, Spot to, boolean bothWays, Markup out) {
        double length = Math.hypot(to.x() - middle.x(), to.y() - middle.y());
        Spot tip = to.towards(middle, 10 / length);
        Spot tail = to.towards(middle, 18 / length);
        double x = (tip.y() - tail.y()) / 2;
        double y = (tail.x() - tip.x()) / 2;
        out.empty(
                "path",
                "class",
                "wire",
                "d",
                "M" + point(from) + "L" + point(middle) + "L" + point(to)
                        + (bothWays
                                ? ""
                                : "M" + point(new Spot(tail.x() + x, tail.y() + y)) + "L" + point(tip) + "L"
                                        + point(new Spot(tail.x() - x, tail.y() - y))));
    }

    private static String point(Spot spot) {
        return Markup.coordinate(spot.x()) + " " + Markup.coordinate(spot.y());
    }
}
