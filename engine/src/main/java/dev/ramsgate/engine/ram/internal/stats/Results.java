package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.engine.ram.Share;
import dev.ramsgate.engine.ram.internal.Layout;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The {@link RamResult} of a {@link Collector}'s replications. */
public record Results(
        int replications,
        long events,
        double designCapacity,
        Performance overall,
        List<Performance> periods,
        Map<String, ItemResult> items,
        double unattributedLoss)
        implements RamResult {

    private record Span(
            double start,
            double end,
            Estimate availability,
            Estimate fullAvailability,
            Estimate productionEfficiency,
            Estimate outages)
            implements Performance {}

    private record OfItem(
            Estimate failures,
            Estimate availability,
            double utilisation,
            Share lossShare,
            Map<String, ModeResult> modes)
            implements ItemResult {}

    private record OfMode(Estimate failures, Share lossShare) implements ModeResult {}

    public static RamResult of(Collector collector) {
        Layout layout = collector.layout;
        RamModel model = layout.model();
        List<Performance> periods = IntStream.range(0, layout.periods())
                .mapToObj(period ->
                        span(collector, layout.period(period), period * model.period(), layout.periodEnd(period)))
                .toList();
        Map<String, ItemResult> items = new LinkedHashMap<>();
        for (int item = 0; item < model.items().size(); item++) {
            items.put(model.items().get(item).name(), item(collector, item));
        }
        return new Results(
                collector.replications(),
                collector.events,
                layout.designCapacity(),
                span(collector, Layout.OVERALL, 0, model.horizon()),
                periods,
                Collections.unmodifiableMap(items),
                collector.unattributedLoss());
    }

    private static Performance span(Collector collector, int at, double start, double end) {
        return new Span(
                start,
                end,
                collector.remainder(at + Layout.STOPPED, end - start),
                collector.remainder(at + Layout.SHORT, end - start),
                collector.remainder(at + Layout.LOST, end - start),
                collector.estimate(at + Layout.OUTAGES));
    }

    private static ItemResult item(Collector collector, int item) {
        Layout layout = collector.layout;
        List<FailureMode> defined = layout.model().items().get(item).modes();
        Map<String, ModeResult> modes = new LinkedHashMap<>();
        for (int mode = 0; mode < defined.size(); mode++) {
            int at = layout.mode(item, mode);
            modes.put(
                    defined.get(mode).name(),
                    new OfMode(collector.estimate(at + Layout.FAILURES), collector.lossShare(at + Layout.LOSS)));
        }
        int at = layout.item(item);
        Estimate availability =
                collector.remainder(at + Layout.DOWNTIME, layout.model().horizon());
        double running =
                collector.estimate(at + Layout.RUNNING).mean() / layout.model().horizon();
        return new OfItem(
                collector.estimate(at + Layout.FAILURES),
                availability,
                Math.min(1, running / availability.mean()),
                collector.lossShare(at + Layout.LOSS),
                Collections.unmodifiableMap(modes));
    }
}
