package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.safety.Sil;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Where an accident kills: rings about its source, all round or in a sector that the wind turns. North is +y. */
public final class Footprint {
    /** Directions are followed a degree at a time. */
    public static final int DEGREES = 360;

    /** Out to {@code radius} from the ring within, a person dies with this chance. */
    public record Ring(double radius, double vulnerability) {
        public Ring {
            Require.positive("the radius", radius);
            Require.share("the vulnerability", vulnerability);
        }
    }

    private final double x;
    private final double y;
    private final List<Ring> rings;
    private final int spread;
    private final double[] headings;
    private final double[] covered = new double[DEGREES];

    private Footprint(double x, double y, List<Ring> rings, int spread, double[] headings) {
        this.x = Require.finite("x", x);
        this.y = Require.finite("y", y);
        this.rings =
                rings.stream().sorted(Comparator.comparingDouble(Ring::radius)).toList();
        this.spread = spread;
        this.headings = headings;
        for (int heading = 0; heading < headings.length; heading++) {
            for (int bearing = 0; bearing < DEGREES; bearing++) {
                covered[bearing] += covers(heading, bearing) ? headings[heading] : 0;
            }
        }
    }

    public static Footprint circles(double x, double y, List<Ring> rings) {
        return new Footprint(x, y, rings, DEGREES, new double[] {1});
    }

    /**
     * A cloud that goes with the wind.
     *
     * @param spread the sector's width, in degrees
     * @param rose the share of the time that it points into each of equal parts of the compass, clockwise from one centred on
     *     north. Their number must divide 360.
     */
    public static Footprint sectors(double x, double y, List<Ring> rings, int spread, List<Double> rose) {
        Require.that(spread >= 1 && spread <= DEGREES, "the spread", spread, "from 1 to 360");
        Require.that(
                !rose.isEmpty() && DEGREES % rose.size() == 0,
                "the number of directions",
                rose.size(),
                "a divisor of 360");
        int width = DEGREES / rose.size();
        double[] headings = new double[DEGREES];
        Arrays.setAll(
                headings, degree -> Require.share("a share", rose.get((degree + width / 2) % DEGREES / width)) / width);
        return new Footprint(x, y, rings, spread, headings);
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** From the innermost. */
    public List<Ring> rings() {
        return rings;
    }

    /** What one of the rings covers in one accident. */
    public double area(int ring) {
        double inner = ring == 0 ? 0 : rings.get(ring - 1).radius();
        double outer = rings.get(ring).radius();
        return Math.PI * (outer * outer - inner * inner) * spread / DEGREES;
    }

    /** How many ways it can point. */
    public int headings() {
        return headings.length;
    }

    public double chanceOf(int heading) {
        return headings[heading];
    }

    /** The chance that a person at a point dies, given the accident. */
    public double vulnerability(double east, double north) {
        double within = inRing(east, north);
        return within == 0 || spread == DEGREES || isSource(east, north)
                ? within
                : within * covered[bearing(east, north)];
    }

    /** The same, given also its heading. */
    public double vulnerability(double east, double north, int heading) {
        return isSource(east, north) || covers(heading, bearing(east, north)) ? inRing(east, north) : 0;
    }

    private boolean isSource(double east, double north) {
        return east == x && north == y;
    }

    private double inRing(double east, double north) {
        double distance = Math.sqrt((east - x) * (east - x) + (north - y) * (north - y));
        for (Ring ring : rings) {
            if (Sil.isWithin(distance, ring.radius())) {
                return ring.vulnerability();
            }
        }
        return 0;
    }

    private int bearing(double east, double north) {
        return Math.floorMod(Math.round(Math.toDegrees(Math.atan2(east - x, north - y))), DEGREES);
    }

    private boolean covers(int heading, int bearing) {
        return Math.floorMod(bearing - heading + spread / 2, DEGREES) < spread;
    }
}
