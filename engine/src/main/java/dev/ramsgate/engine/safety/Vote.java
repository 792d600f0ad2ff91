package dev.ramsgate.engine.safety;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Independent channels and a common cause, defeated when {@code fatal} channels have failed. Not for use by two threads. */
final class Vote {
    private final int fatal;
    private final Fault[] channels;
    private final Fault common;
    /** The rate of failures that defeat the vote alone and cause no shutdown, and their settled chance. */
    private final double strayRate;

    private final double stray;

    // By channels failed and, of those, detected: the probability, and its products with the working channels' rates.
    private final double[][] chance;
    private final double[][] hiddenRates;
    private final double[][] detectedRates;

    /** {@code rates} picks the failures that count, and {@code wears} is whether the subsystem's wear adds to them. */
    Vote(
            Subsystem subsystem,
            int fatal,
            Function<Channel, Channel.Rates> rates,
            boolean wears,
            double strayRate,
            Span span) {
        this.fatal = fatal;
        this.strayRate = strayRate;
        stray = strayRate
                * subsystem.repair().mttr()
                / (1 + strayRate * subsystem.repair().mttr());
        List<Channel> all = subsystem.channels();
        Subsystem.Beta beta = all.size() > 1 ? subsystem.beta() : Subsystem.Beta.NONE;
        Channel.Rates shock = new Channel.Rates(
                shock(beta.undetected(), all, channel -> rates.apply(channel).undetected()),
                shock(beta.detected(), all, channel -> rates.apply(channel).detected()));
        common = new Fault(
                shock, wears ? beta.undetected() : 0, all.stream().distinct().toList(), subsystem, span);
        channels = new Fault[all.size()];
        for (int i = 0; i < channels.length; i++) {
            Channel.Rates own = rates.apply(all.get(i));
            channels[i] = i > 0 && all.get(i).equals(all.get(i - 1))
                    ? channels[i - 1]
                    : new Fault(
                            new Channel.Rates(own.undetected() - shock.undetected(), own.detected() - shock.detected()),
                            wears ? 1 - beta.undetected() : 0,
                            List.of(all.get(i)),
                            subsystem,
                            span);
        }
        chance = new double[fatal + 1][fatal + 1];
        hiddenRates = new double[fatal][fatal];
        detectedRates = new double[fatal][fatal];
    }

    /** Of a subsystem's dangerous failures. */
    static Vote dangerous(Subsystem subsystem, Span span) {
        Subsystem.Diagnostics diagnostics = subsystem.diagnostics();
        if (!diagnostics.switching()) {
            return new Vote(subsystem, subsystem.faultTolerance() + 1, Channel::dangerous, true, 0, span);
        }
        double detected = subsystem.channels().stream()
                .mapToDouble(channel -> channel.dangerous().detected())
                .sum();
        return new Vote(
                subsystem,
                2,
                channel -> new Channel.Rates(channel.dangerous().undetected(), switchedOut(channel, diagnostics)),
                true,
                (1 - diagnostics.switchOver()) * detected,
                span);
    }

    /** The rate at which a channel of a 1oo2D is taken out of the vote. */
    static double switchedOut(Channel channel, Subsystem.Diagnostics diagnostics) {
        return diagnostics.switchOver() * channel.dangerous().detected()
                + channel.safe().detected();
    }

    List<double[]> breaks() {
        return Stream.concat(Stream.of(common), Arrays.stream(channels).distinct())
                .flatMap(Fault::breaks)
                .toList();
    }

    /** That it is defeated; with {@code shutdown}, other than by detected failures alone. */
    double probability(double time, boolean shutdown) {
        double shock = common.hidden(time);
        shock += (1 - shock) * stray;
        if (!shutdown) {
            shock += (1 - shock) * common.detected;
            return shock + (1 - shock) * defeated(time);
        }
        tally(time, true, false);
        double unseen = 0;
        for (int detected = 0; detected < fatal; detected++) {
            unseen += chance[fatal][detected];
        }
        return (1 - common.detected) * (shock * (1 - chance[fatal][fatal]) + (1 - shock) * unseen);
    }

    /** The rate at which failures bring that about. */
    double frequency(double time, boolean shutdown) {
        return (1 - common.hidden(time)) * (1 - stray) * (1 - common.detected) * rate(time, shutdown) * standing();
    }

    /** The same, given that it is not defeated yet. */
    double rate(double time, boolean shutdown) {
        tally(time, shutdown, true);
        double last = 0;
        for (int detected = 0; detected < fatal; detected++) {
            last += hiddenRates[fatal - 1][detected]
                    + (shutdown && detected == fatal - 1 ? 0 : detectedRates[fatal - 1][detected]);
        }
        return (last > 0 ? last / standing() : 0)
                + common.hiddenRate(time)
                + strayRate
                + (shutdown ? 0 : common.detectedRate);
    }

    /** As {@link #tally}, where it does not matter which failures are detected. */
    private double defeated(double time) {
        double[] counts = chance[0];
        counts[0] = 1;
        double own = 0;
        for (int i = 0; i < channels.length; i++) {
            if (i == 0 || !channels[i].equals(channels[i - 1])) {
                own = channels[i].hidden(time);
                own += (1 - own) * channels[i].detected;
            }
            int most = Math.min(i + 1, fatal);
            counts[most] = (most > i ? 0 : counts[most]) + counts[most - 1] * own;
            for (int failed = most - 1; failed >= 0; failed--) {
                counts[failed] = counts[failed] * (1 - own) + (failed > 0 ? counts[failed - 1] * own : 0);
            }
        }
        return counts[fatal];
    }

    /** How many channels must fail. */
    int order() {
        return fatal;
    }

    private double standing() {
        double sum = 0;
        for (int failed = 0; failed < fatal; failed++) {
            for (double share : chance[failed]) {
                sum += share;
            }
        }
        return sum;
    }

    /** Adds one channel at a time, in sums of positive terms. Counts stop at {@code fatal}. */
    private void tally(double time, boolean apart, boolean withRates) {
        for (int failed = 0; failed <= fatal; failed++) {
            Arrays.fill(chance[failed], 0);
            if (withRates && failed < fatal) {
                Arrays.fill(hiddenRates[failed], 0);
                Arrays.fill(detectedRates[failed], 0);
            }
        }
        chance[0][0] = 1;
        double own = 0;
        for (int i = 0; i < channels.length; i++) {
            Fault channel = channels[i];
            own = i > 0 && channel.equals(channels[i - 1]) ? own : channel.hidden(time);
            double works = (1 - own) * (1 - channel.detected);
            double hidden = own * (1 - channel.detected) + (apart ? 0 : channel.detected);
            double detected = apart ? channel.detected : 0;
            if (withRates) {
                add(hiddenRates, works, hidden, detected, works > 0 ? works * channel.hiddenRate(time) : 0);
                add(detectedRates, works, hidden, detected, works * channel.detectedRate);
            }
            for (int failed = Math.min(i, fatal); failed >= 0; failed--) {
                for (int seen = apart ? failed : 0; seen >= 0; seen--) {
                    double before = chance[failed][seen];
                    int more = Math.min(fatal, failed + 1);
                    chance[failed][seen] = before * works;
                    chance[more][seen] += before * hidden;
                    chance[more][Math.min(fatal, seen + 1)] += before * detected;
                }
            }
        }
    }

    private void add(double[][] rates, double works, double hidden, double detected, double own) {
        for (int failed = fatal - 1; failed >= 0; failed--) {
            for (int seen = failed; seen >= 0; seen--) {
                rates[failed][seen] = rates[failed][seen] * works
                        + chance[failed][seen] * own
                        + (failed > 0 ? rates[failed - 1][seen] * hidden : 0)
                        + (seen > 0 ? rates[failed - 1][seen - 1] * detected : 0);
            }
        }
    }

    private static double shock(double beta, List<Channel> channels, ToDoubleFunction<Channel> rate) {
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        double logs = 0;
        for (Channel channel : channels) {
            rates.accept(rate.applyAsDouble(channel));
            logs += Math.log(rate.applyAsDouble(channel));
        }
        return Math.min(rates.getMin(), beta * Math.exp(logs / channels.size()));
    }
}
