package dev.ramsgate.engine.life;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Running time from a tag's meter readings.
 *
 * <p>A meter stands still in an outage, so readings are placed on a clock of time in service, and the item is taken to
 * run evenly between them. Beyond them, and where the meter went back, it runs at its average pace.
 */
final class Meter {
    private final TreeMap<Double, Pause> pauses = new TreeMap<>();
    private final TreeMap<Double, Stretch> stretches = new TreeMap<>();
    private final double pace;

    /** An outage that ends at {@code end} on the calendar, with the time in service at which it stands. */
    private record Pause(double end, double inService) {}

    /** The time in service between two successive readings, and how far the meter advanced. */
    private record Stretch(double from, double to, double advance) {}

    /** A running time, which is {@code read} when readings at both its ends give it without estimation. */
    record Run(double time, boolean read) {}

    Meter(Map<Double, Double> readings, List<Outage> outages) {
        for (Outage outage : outages) {
            double start = outage.start().time();
            pauses.put(start, new Pause(outage.end(), inService(start)));
        }
        double covered = 0;
        double advanced = 0;
        Map.Entry<Double, Double> previous = null;
        for (Map.Entry<Double, Double> reading : readings.entrySet()) {
            if (previous != null) {
                Stretch stretch = new Stretch(
                        inService(previous.getKey()),
                        inService(reading.getKey()),
                        reading.getValue() - previous.getValue());
                if (stretch.to() > stretch.from() && stretch.advance() >= 0) {
                    stretches.put(stretch.to(), stretch);
                    covered += stretch.to() - stretch.from();
                    advanced += stretch.advance();
                }
            }
            previous = reading;
        }
        pace = covered > 0 ? advanced / covered : 0;
    }

    /** Empty when no two readings give a pace. */
    Optional<Run> between(double start, double end) {
        if (stretches.isEmpty()) {
            return Optional.empty();
        }
        double reached = inService(start);
        double to = inService(end);
        double time = 0;
        boolean read = true;
        for (Stretch stretch : stretches.tailMap(reached, false).values()) {
            if (stretch.from() >= to) {
                break;
            }
            double from = Math.max(reached, stretch.from());
            double share = (Math.min(to, stretch.to()) - from) / (stretch.to() - stretch.from());
            time += (from - reached) * pace + share * stretch.advance();
            read &= stretch.from() == reached && stretch.to() <= to;
            reached = Math.min(to, stretch.to());
        }
        return Optional.of(new Run(time + (to - reached) * pace, read && reached == to));
    }

    private double inService(double time) {
        Map.Entry<Double, Pause> last = pauses.floorEntry(time);
        return last == null
                ? time
                : last.getValue().inService()
                        + Math.max(0, time - last.getValue().end());
    }
}
