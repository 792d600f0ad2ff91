package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.result.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes down one history. */
final class Recorder {
    private final double until;
    private final List<Timeline.Stoppage> stoppages = new ArrayList<>();
    private final List<Timeline.Level> production = new ArrayList<>(List.of(new Timeline.Level(0, 1)));

    Recorder(double until) {
        this.until = until;
    }

    void stoppage(Cause cause, double start, double end, double loss) {
        if (start < until) {
            stoppages.add(new Timeline.Stoppage(
                    cause.unit.owner, cause.name, cause.category, start, Math.min(end, until), loss));
        }
    }

    void production(double time, double share) {
        if (time < until && share != production.get(production.size() - 1).share()) {
            production.add(new Timeline.Level(time, share));
        }
    }

    Timeline timeline() {
        return new Timeline(
                until,
                stoppages.stream()
                        .sorted(Comparator.comparingDouble(Timeline.Stoppage::start))
                        .toList(),
                List.copyOf(production));
    }
}
