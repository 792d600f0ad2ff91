package dev.ramsgate.study.kinds.status;

import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.function.FunctionModel;
import dev.ramsgate.study.kinds.function.Part;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One subsystem as its records show it. */
final class PartStatus {
    final Part part;
    /** By channel; empty if it names no tags. */
    final List<TagRecord> records;

    final Map<Integer, FunctionModel.Belief> beliefs = new TreeMap<>();
    final List<Double> designRates = new ArrayList<>();
    final Subsystem achieved;
    final List<StatusOutput.OverdueOutput> overdue = new ArrayList<>();

    private final Site site;

    PartStatus(Part part, Site site) {
        this.part = part;
        this.site = site;
        records = IntStream.range(0, part.tags().size())
                .mapToObj(channel -> site.record(part, channel))
                .toList();
        int count = part.subsystem().channels().size();
        for (int channel = 0; channel < count; channel++) {
            UpdatedRate update = part.updates().get(channel);
            double stated = part.rate(channel);
            designRates.add(update == null ? stated : update.design());
            if (update != null) {
                beliefs.put(channel, new FunctionModel.Belief(update.name(), site.estimate(update)));
            } else if (!records.isEmpty() && stated > 0) {
                List<TagRecord> alike = IntStream.range(0, count)
                        .filter(other -> !part.updates().containsKey(other) && part.rate(other) == stated)
                        .mapToObj(records::get)
                        .toList();
                beliefs.put(
                        channel, new FunctionModel.Belief(part.name() + " at " + stated, site.estimate(stated, alike)));
            }
        }
        Subsystem updated = part.withRates(channel -> Optional.ofNullable(beliefs.get(channel))
                .map(belief -> belief.estimate().quantile(UpdatedRate.CAUTION))
                .orElse(part.rate(channel)));
        achieved = records.isEmpty() ? updated : asTested(updated);
    }

    /** Every channel's proof test is stretched as far as the worst one's, since they may then be late together. */
    private Subsystem asTested(Subsystem planned) {
        double stretch = 1;
        for (int i = 0; i < records.size(); i++) {
            List<Channel.Test> tests = planned.channels().get(i).tests();
            for (int which = 0; which < tests.size(); which++) {
                double interval = site.seconds(tests.get(which).interval());
                records.get(i)
                        .overdue(interval, which > 0, site.input.grace().in(UnitOfTime.SECONDS))
                        .ifPresent(overdue::add);
                stretch = which > 0 ? stretch : Math.max(stretch, records.get(i).interval(interval, false) / interval);
            }
        }
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            Channel channel = planned.channels().get(i);
            List<Channel.Test> tests = new ArrayList<>();
            for (Channel.Test test : channel.tests()) {
                double interval = site.seconds(test.interval());
                double factor = tests.isEmpty() ? stretch : records.get(i).interval(interval, true) / interval;
                tests.add(new Channel.Test(factor * test.interval(), test.coverage(), test.lead()));
            }
            channels.add(new Channel(channel.dangerous(), channel.safe(), tests));
        }
        return planned.withChannels(channels);
    }

    /** Null if the rest cannot carry the vote. A channel that is out gives no vote to trip, and the vote is not changed. */
    @Nullable
    Subsystem without(Predicate<TagRecord> out) {
        List<Channel> left = IntStream.range(0, achieved.channels().size())
                .filter(channel -> records.isEmpty() || !out.test(records.get(channel)))
                .mapToObj(achieved.channels()::get)
                .toList();
        return left.size() < achieved.need() ? null : achieved.withChannels(left);
    }

    /** For each source of its rates, the failures expected at the design rate. */
    Map<FunctionModel.Belief, Double> expected() {
        Map<FunctionModel.Belief, Double> expected = new LinkedHashMap<>();
        beliefs.forEach((channel, belief) -> expected.put(
                belief, designRates.get(channel) * belief.estimate().exposure()));
        return expected;
    }

    static StatusOutput.CountOutput failures(Map<FunctionModel.Belief, Double> expected, double confidence) {
        return StatusOutput.CountOutput.of(
                expected.keySet().stream()
                        .mapToLong(belief -> belief.estimate().failures())
                        .sum(),
                expected.isEmpty()
                        ? Double.NaN
                        : expected.values().stream().mapToDouble(count -> count).sum(),
                confidence);
    }
}
