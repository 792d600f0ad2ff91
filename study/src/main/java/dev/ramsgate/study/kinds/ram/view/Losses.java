package dev.ramsgate.study.kinds.ram.view;

import dev.ramsgate.engine.ram.result.Share;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Bars;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Who loses the production. A turnaround stands on its own, though the results spread it over the items that it stops. */
record Losses(Forecast forecast) {
    private static final int MOST_BARS = 11;

    /** Worst first, and by cause if asked. */
    List<Bars.Bar> ranked(boolean byCause) {
        Map<String, Share> shares = new LinkedHashMap<>();
        BiConsumer<String, Share> add = (label, share) ->
                shares.merge(label, share, (a, b) -> new Share(a.value() + b.value(), Math.hypot(a.se(), b.se())));
        forecast.result()
                .items()
                .forEach((name, item) -> item.causes()
                        .forEach((cause, result) -> add.accept(
                                forecast.input().turnarounds().containsKey(cause)
                                        ? Words.capitalised(cause)
                                        : byCause && !cause.equals(ItemInput.ONLY_MODE) ? name + ", " + cause : name,
                                result.lossShare())));
        return shares.entrySet().stream()
                .filter(share -> share.getValue().value() > 0)
                .map(share -> new Bars.Bar(
                        share.getKey(),
                        share.getValue().value(),
                        2 * share.getValue().se(),
                        Digits.percent(
                                share.getValue().value(),
                                Math.max(0.002, share.getValue().se()))))
                .sorted(Comparator.comparingDouble(bar -> -bar.share()))
                .toList();
    }

    Optional<Bars> pareto() {
        List<Bars.Bar> all = ranked(ranked(true).size() <= 2 * MOST_BARS);
        List<Bars.Bar> bars = new ArrayList<>(all.subList(0, all.size() > MOST_BARS ? MOST_BARS - 1 : all.size()));
        double rest =
                all.stream().skip(bars.size()).mapToDouble(Bars.Bar::share).sum();
        if (rest > 0) {
            bars.add(new Bars.Bar(all.size() - bars.size() + " others", rest, 0, Digits.percent(rest)));
        }
        return bars.isEmpty()
                ? Optional.empty()
                : Optional.of(new Bars(
                        "Where production is lost", "Shares of the loss, with whiskers of two standard errors.", bars));
    }

    /** An item's share, turnarounds apart. */
    double of(String item) {
        return forecast.item(item).causes().entrySet().stream()
                .filter(cause -> !forecast.input().turnarounds().containsKey(cause.getKey()))
                .mapToDouble(cause -> cause.getValue().lossShare().value())
                .sum();
    }
}
