package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import java.util.Arrays;
import java.util.Optional;

/** An item that is as good as new after each repair, with any life and any time to repair. Its probability is that of being down. */
public final class Renewal implements EventModel {
    /** After so many cycles it has settled. */
    private static final double SETTLED = 1e4;

    private final Distribution life;
    private final Distribution repair;
    private final double up;
    private final double down;
    private final Curve curve = new Curve(this::nodes);

    private Renewal(Distribution life, Distribution repair) {
        this.life = life;
        this.repair = repair;
        up = mean(life);
        down = mean(repair);
    }

    /** By the closed form if both rates are constant, and otherwise by the renewal equation. The life must not be fixed or empirical. */
    public static EventModel of(Distribution life, Distribution repair) {
        if (Component.isLumpy(life)) {
            throw new IllegalArgumentException(
                    "a life that is repaired must be continuous, and not fixed or empirical");
        }
        return Double.isNaN(Component.rate(life) + Component.rate(repair))
                ? new Renewal(life, repair)
                : new EventModels.Repairable(Component.rate(life), Component.rate(repair), 0);
    }

    public Distribution life() {
        return life;
    }

    public Distribution repair() {
        return repair;
    }

    @Override
    public double probability(double time) {
        return time <= 0 || down == 0 ? 0 : time > SETTLED * (up + down) ? limit() : curve.at(time);
    }

    @Override
    public double frequency(double time) {
        return Double.NaN;
    }

    @Override
    public double limit() {
        return down == 0 ? 0 : 1 / (1 + up / down);
    }

    @Override
    public Optional<EventModel> unrepaired() {
        return Optional.of(new EventModels.Unrepaired(life));
    }

    /** Starts a = δ + g∗w and failures w = f∗a. It is down at t if a failure at t − x is still under repair: U = w∗(1 − G). */
    private double[] nodes(double step, int cells) {
        double[] lives = Curve.masses(new EventModels.Unrepaired(life)::probability, step, cells);
        EventModel repaired = new EventModels.Unrepaired(repair);
        double[][] open = Curve.means(time -> 1 - repaired.probability(time), step, cells);
        double[] repairs = new double[cells + 1];
        double[] weights = new double[cells + 1];
        Arrays.setAll(repairs, i -> (i == 0 ? 1 : open[i - 1][0]) - open[i][0]);
        Arrays.setAll(weights, i -> open[i][0] - open[i][1] + (i == 0 ? 0 : open[i - 1][1]));
        double[] starts = new double[cells + 1];
        double[] failures = new double[cells + 1];
        double[] nodes = new double[cells + 1];
        for (int n = 0; n <= cells; n++) {
            double started = (n == 0 ? 1 : 0) + Curve.folded(failures, repairs, n, n);
            failures[n] = (Curve.folded(starts, lives, n, n) + lives[0] * started) / (1 - lives[0] * repairs[0]);
            starts[n] = started + repairs[0] * failures[n];
            nodes[n] = Curve.folded(failures, weights, n, n + 1);
        }
        return nodes;
    }

    /** Of the times above zero. */
    private static double mean(Distribution time) {
        return time.cumulativeHazard(0) == 0 ? time.mean() : time.meanRemaining(0);
    }
}
