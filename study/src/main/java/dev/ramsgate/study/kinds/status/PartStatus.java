package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.plant.history.Failure;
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
import java.util.Set;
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

    /** With the updated rates and the planned tests. */
    final Subsystem updated;

    final Subsystem achieved;
    final List<StatusOutput.OverdueOutput> overdue = new ArrayList<>();

    private final Site site;

    PartStatus(Part part, Site site, Map<String, Set<Failure>> overlooked) {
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
                beliefs.put(
                        channel,
                        new FunctionModel.Belief(
                                update.name(),
                                site.estimate(update)
                                        .plus(overlooked
                                                .getOrDefault(update.name(), Set.of())
                                                .size())));
            } else if (!records.isEmpty()) {
                Map<TagRecord, Double> alike = new LinkedHashMap<>();
                IntStream.range(0, count)
                        .filter(other -> !part.updates().containsKey(other) && part.rate(other) == stated)
                        .forEach(other -> alike.put(records.get(other), part.coverage(other)));
                int own = channel;
                site.estimate(stated, alike)
                        .ifPresent(found ->
                                beliefs.put(own, new FunctionModel.Belief(part.name() + " at " + stated, found)));
            }
        }
        updated = part.withRates(channel -> Optional.ofNullable(beliefs.get(channel))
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
                stretch = which > 0
                        ? stretch
                        : Math.max(stretch, records.get(i).interval(interval, false, interval) / interval);
            }
        }
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            channels.add(asTested(planned.channels().get(i), records.get(i), stretch));
        }
        return planned.withChannels(channels);
    }

    private Channel asTested(Channel channel, TagRecord record, double stretch) {
        if (channel.tests().isEmpty()) {
            return channel;
        }
        Channel.Test proof = channel.tests().get(0);
        double round = site.seconds(stretch * proof.interval());
        // Staggering is worth only as much as the last tests were apart.
        double apart = (records.get(0).lastProved() - record.lastProved()) / round;
        double lead = proof.lead() > 0 ? (apart - Math.floor(apart)) % 1 : 0;
        List<Channel.Test> tests =
                new ArrayList<>(List.of(new Channel.Test(stretch * proof.interval(), proof.coverage(), lead)));
        for (Channel.Test partial : channel.tests().subList(1, channel.tests().size())) {
            double planned = site.seconds(partial.interval());
            double factor = record.interval(planned, true, site.seconds(proof.interval())) / planned;
            if (record.marks(true).size() > record.marks(false).size()) {
                tests.add(new Channel.Test(factor * partial.interval(), partial.coverage(), partial.lead()));
            }
        }
        return new Channel(channel.dangerous(), channel.safe(), tests);
    }

    /** The longest that a failure can have lain hidden in one of its channels, or that one has aged. */
    double unproved() {
        return IntStream.range(0, records.size())
                .filter(i -> achieved.wear() != null
                        || achieved.channels().get(i).dangerous().undetected() > 0)
                .mapToDouble(i -> site.time(site.asOf
                        - (achieved.needsMission()
                                ? records.get(i).lastNew()
                                : records.get(i).lastProved())))
                .max()
                .orElse(0);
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
