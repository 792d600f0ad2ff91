package dev.ramsgate.study.kinds.function;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A subsystem with its name and the sources of its numbers.
 *
 * @param updates by channel, where a {@code rate-update} gives its rate
 * @param tags by channel; empty if none are given
 * @param assessed whether its fault tolerance and systematic capability are known
 */
public record Part(
        String name,
        String vote,
        Subsystem subsystem,
        Map<Integer, UpdatedRate> updates,
        List<String> tags,
        boolean assessed,
        Origin origin) {
    static Part of(String name, SubsystemInput input, UnitOfTime unit, RunContext context) {
        List<Channel> channels = new ArrayList<>();
        Map<Integer, UpdatedRate> updates = new TreeMap<>();
        for (ChannelInput written : input.each()) {
            Channel channel = written.channel(unit, input.staggered() ? (double) channels.size() / input.count() : 0);
            From<UpdatedRate> source = written.source();
            if (source != null) {
                UpdatedRate update = context.supplied(source);
                updates.put(channels.size(), update);
                channel = channel.withLambdaDu(
                        update.asOf(Double.POSITIVE_INFINITY).quantile(UpdatedRate.CAUTION));
            }
            channels.add(channel);
        }
        double beta = Objects.requireNonNullElse(input.beta(), 0.0);
        Subsystem subsystem = new Subsystem(
                input.need(),
                channels,
                new Subsystem.Beta(beta, Objects.requireNonNullElse(input.betaD(), beta)),
                new Subsystem.Repair(
                        input.mttr() == null ? 0 : input.mttr().in(unit),
                        input.repair().in(unit)),
                input.isSwitching()
                        ? Subsystem.Diagnostics.switching(input.switchOver())
                        : Subsystem.Diagnostics.of(input.onDetection()),
                wear(input, unit, context));
        return new Part(name, input.voteName(), subsystem, updates, input.tags(), false, input.origin());
    }

    Part asAssessed() {
        return new Part(name, vote, subsystem, updates, tags, true, origin);
    }

    /** With each channel's dangerous undetected rate given by its position. */
    public Subsystem withRates(IntToDoubleFunction rate) {
        return subsystem.withChannels(IntStream.range(0, subsystem.channels().size())
                .mapToObj(channel -> subsystem.channels().get(channel).withLambdaDu(rate.applyAsDouble(channel)))
                .toList());
    }

    /** The share of a channel's failures that its proof test finds; 1 if only demands try it. */
    public double coverage(int channel) {
        List<Channel.Test> tests = subsystem.channels().get(channel).tests();
        return tests.isEmpty() ? 1 : tests.get(0).coverage();
    }

    public double rate(int channel) {
        return subsystem.channels().get(channel).dangerous().undetected();
    }

    private static Subsystem.@Nullable Wear wear(SubsystemInput input, UnitOfTime unit, RunContext context) {
        DistributionInput written = input.wearOut();
        if (written == null) {
            return null;
        }
        Place place = input.origin().of("wear_out");
        Distribution life = written.stated(unit)
                .orElseGet(() -> written.models(context)
                        .model(FittedModels.Role.FAILURE, written.distribution(), place)
                        .distribution());
        if (!Double.isFinite(life.cumulativeHazard(input.age().in(unit)))) {
            throw new BadInputException(place, "no item lives to this \"age\" under wear_out; check both");
        }
        return new Subsystem.Wear(life, input.age().in(unit));
    }
}
