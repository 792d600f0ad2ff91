package dev.ramsgate.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The failures of one channel, or of a common cause. Each share of the rate runs on its own, independently of the others. */
final class Fault {
    final double detectedRate;
    /** The settled chance that a detected failure awaits repair. */
    final double detected;

    private final HiddenFailures[] shares;

    /** A failure of depth d, from 0 to 1, is found by any test of {@code testedWith} whose coverage is d or more. */
    Fault(Channel.Rates rates, double wearShare, List<Channel> testedWith, Subsystem subsystem, Span span) {
        double down = rates.detected() * subsystem.repair().mttr();
        detectedRate = rates.detected();
        detected = down / (1 + down);
        TreeSet<Double> depths = new TreeSet<>(List.of(1.0));
        testedWith.forEach(channel -> channel.tests().forEach(test -> depths.add(test.coverage())));
        List<HiddenFailures> parts = new ArrayList<>();
        double above = 0;
        for (double depth : depths) {
            if (depth > above && (rates.undetected() > 0 || (wearShare > 0 && subsystem.wear() != null))) {
                Span own = span.settledBy(
                        shortest(testedWith, depth), subsystem.repair().mrt());
                parts.add(new HiddenFailures(
                        (depth - above) * rates.undetected(),
                        subsystem.wear(),
                        (depth - above) * wearShare,
                        own.from(),
                        tests(testedWith, depth, own),
                        subsystem.repair().mrt()));
            }
            above = depth;
        }
        shares = parts.toArray(HiddenFailures[]::new);
    }

    double hidden(double time) {
        double any = 0;
        for (HiddenFailures share : shares) {
            any += (1 - any) * share.probability(time);
        }
        return any;
    }

    double hiddenRate(double time) {
        double sum = 0;
        for (HiddenFailures share : shares) {
            sum += share.hazard(time);
        }
        return sum;
    }

    Stream<double[]> breaks() {
        return Arrays.stream(shares).map(HiddenFailures::breaks);
    }

    private static double shortest(List<Channel> channels, double depth) {
        double shortest = Double.POSITIVE_INFINITY;
        for (Channel channel : channels) {
            for (Channel.Test test : channel.tests()) {
                shortest = test.coverage() >= depth ? Math.min(shortest, test.interval()) : shortest;
            }
        }
        return shortest;
    }

    private static double[] tests(List<Channel> channels, double depth, Span span) {
        List<double[]> times = new ArrayList<>();
        for (Channel channel : channels) {
            for (Channel.Test test : channel.tests()) {
                if (test.coverage() >= depth) {
                    times.add(channel.times(test, span.from(), span.until()).toArray());
                }
            }
        }
        return span.merged(times, span.from());
    }
}
