package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.distribution.Weibull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Plays a subsystem's failures, tests and repairs one by one. It shares no formula with the code that it checks. */
final class Histories {
    private record Change(double time, int channel, boolean detected, int step) {}

    /** A mean with its standard error. */
    record Mean(double value, double error) {}

    private final Subsystem subsystem;
    private final double mission;
    private final SplittableRandom random = new SplittableRandom(7);
    private final List<Change> changes = new ArrayList<>();
    /** Each adds one source's failures and repairs to a history. */
    private final List<Runnable> sources = new ArrayList<>();

    private final double[] down;
    private final double[] entries;

    Histories(Subsystem subsystem, double mission, boolean shutdown, int count) {
        this.subsystem = subsystem;
        this.mission = mission;
        down = new double[count];
        entries = new double[count];
        findSources();
        for (int history = 0; history < count; history++) {
            changes.clear();
            sources.forEach(Runnable::run);
            changes.sort(Comparator.comparingDouble(Change::time));
            sweep(history, shutdown);
        }
    }

    Mean pfd() {
        return mean(down);
    }

    Mean pfh() {
        return mean(entries);
    }

    private Mean mean(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares =
                Arrays.stream(values).map(one -> (one - mean) * (one - mean)).sum();
        return new Mean(mean / mission, Math.sqrt(squares) / values.length / mission);
    }

    private void findSources() {
        List<Channel> all = subsystem.channels();
        boolean switching = subsystem.diagnostics().switching();
        double works = subsystem.diagnostics().switchOver();
        ToDoubleFunction<Channel> seen = one ->
                works * one.dangerous().detected() + (switching ? one.safe().detected() : 0);
        double beta = subsystem.beta().undetected();
        double shock = beta * geometric(all, one -> one.dangerous().undetected());
        double seenShock = subsystem.beta().detected() * geometric(all, seen);
        hidden(-1, shock, beta, all);
        detected(-1, seenShock, true);
        detected(
                -1,
                (1 - works)
                        * all.stream()
                                .mapToDouble(one -> one.dangerous().detected())
                                .sum(),
                false);
        for (int i = 0; i < all.size(); i++) {
            hidden(i, all.get(i).dangerous().undetected() - shock, 1 - beta, List.of(all.get(i)));
            detected(i, seen.applyAsDouble(all.get(i)) - seenShock, true);
        }
    }

    private static double geometric(List<Channel> all, ToDoubleFunction<Channel> rate) {
        return Math.pow(all.stream().mapToDouble(rate).reduce(1, (one, other) -> one * other), 1.0 / all.size());
    }

    /** Started long before, as diagnostics settle within hours. */
    private void detected(int channel, double rate, boolean announced) {
        double mttr = subsystem.repair().mttr();
        sources.add(() -> {
            double time = -20 * mttr;
            while (rate > 0 && (time += random.nextExponential() / rate) < mission) {
                changes.add(new Change(time, channel, announced, 1));
                time += mttr * random.nextExponential();
                changes.add(new Change(time, channel, announced, -1));
            }
        });
    }

    private void hidden(int channel, double rate, double wearShare, List<Channel> testers) {
        double above = 0;
        for (double depth : new double[] {0.5, 0.6, 0.8, 0.9, 1}) {
            if (depth < 1
                    && testers.stream()
                            .flatMap(one -> one.tests().stream())
                            .noneMatch(test -> test.coverage() == depth)) {
                continue;
            }
            double share = depth - above;
            sources.add(() -> {
                double time = 0;
                while ((time = nextFailure(time, share * rate, share * wearShare)) < mission) {
                    changes.add(new Change(time, channel, false, 1));
                    time = nextTest(time, depth, testers) + subsystem.repair().mrt();
                    changes.add(new Change(time, channel, false, -1));
                }
            });
            above = depth;
        }
    }

    private double nextFailure(double time, double rate, double wearShare) {
        double next = time + random.nextExponential() / rate;
        Subsystem.Wear wear = subsystem.wear();
        if (wear == null || wearShare == 0) {
            return next;
        }
        Weibull life = (Weibull) wear.life();
        double reached =
                Math.pow((wear.age() + time) / life.scale(), life.shape()) + random.nextExponential() / wearShare;
        return Math.min(next, life.scale() * Math.pow(reached, 1 / life.shape()) - wear.age());
    }

    private static double nextTest(double time, double depth, List<Channel> testers) {
        double next = Double.POSITIVE_INFINITY;
        for (Channel tester : testers) {
            for (Channel.Test test : tester.tests()) {
                double due = (Math.floor(time / test.interval() + test.lead()) + 1 - test.lead()) * test.interval();
                next = test.coverage() >= depth ? Math.min(next, due) : next;
            }
        }
        return next;
    }

    private void sweep(int history, boolean shutdown) {
        int count = subsystem.channels().size();
        int[] faults = new int[count];
        int[] alarms = new int[count];
        boolean defeated = false;
        boolean dangerous = false;
        double since = 0;
        for (Change change : changes) {
            double now = Math.max(0, Math.min(mission, change.time()));
            down[history] += dangerous ? now - since : 0;
            since = now;
            int failed = 0;
            int alarmed = 0;
            for (int i = 0; i < count; i++) {
                int step = change.channel() == i || change.channel() < 0 ? change.step() : 0;
                faults[i] += step;
                alarms[i] += change.detected() ? step : 0;
                failed += faults[i] > 0 ? 1 : 0;
                alarmed += alarms[i] > 0 ? 1 : 0;
            }
            boolean before = defeated;
            defeated = count - failed < subsystem.need();
            dangerous = defeated && !(shutdown && count - alarmed < subsystem.need());
            entries[history] += dangerous && !before && now > 0 && now < mission ? 1 : 0;
        }
    }
}
