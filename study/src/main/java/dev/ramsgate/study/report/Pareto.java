package dev.ramsgate.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Builds a Pareto chart of the largest parts of a whole, with the rest in one bar. */
public final class Pareto {
    private static final int MOST_BARS = 10;

    private Pareto() {}

    /** The parts come largest first. */
    public static <T> Exhibit.Bars of(
            String title,
            String caption,
            List<T> parts,
            Function<T, String> name,
            ToDoubleFunction<T> size,
            DoubleFunction<String> text) {
        double whole = parts.stream().mapToDouble(size).sum();
        int shown = parts.size() > MOST_BARS + 1 ? MOST_BARS : parts.size();
        List<Exhibit.Bars.Bar> bars = new ArrayList<>();
        parts.subList(0, shown)
                .forEach(part -> bars.add(new Exhibit.Bars.Bar(
                        name.apply(part), size.applyAsDouble(part) / whole, 0, text.apply(size.applyAsDouble(part)))));
        if (shown < parts.size()) {
            double rest = parts.subList(shown, parts.size()).stream()
                    .mapToDouble(size)
                    .sum();
            bars.add(new Exhibit.Bars.Bar((parts.size() - shown) + " others", rest / whole, 0, text.apply(rest)));
        }
        return new Exhibit.Bars(title, caption, bars);
    }
}
