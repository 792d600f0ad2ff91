package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.engine.logic.Importance;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Doc;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** With P the top's value, and P₁ and P₀ the same given that the event has and has not happened. */
public record ImportanceOutput(
        @Doc("The event's own probability, or an initiator's frequency.")
        double probability,

        @Doc("P₁ − P₀.") double birnbaum,

        @Doc("1 − P₀/P: the share of the top that would go if the event could not happen.")
        double fussellVesely,

        @Doc("Birnbaum's times the event's probability, over P. For independent events it equals the last.")
        double criticality,

        @Doc("The risk achievement worth, P₁/P. Null for an initiator.")
        double raw,

        @Doc("The risk reduction worth, P/P₀.") double rrw) {

    /** The most important first. */
    public static Map<String, ImportanceOutput> all(Solution solution, double time) {
        Map<String, ImportanceOutput> all = new LinkedHashMap<>();
        solution.importance(time).entrySet().stream()
                .sorted(Comparator.comparingDouble(event -> -event.getValue().fussellVesely()))
                .forEachOrdered(event -> {
                    Importance own = event.getValue();
                    all.put(
                            event.getKey(),
                            new ImportanceOutput(
                                    solution.of(event.getKey(), time),
                                    own.birnbaum(),
                                    own.fussellVesely(),
                                    own.criticality(),
                                    own.raw(),
                                    own.rrw()));
                });
        return all;
    }

    /** Where to start, from shares that are in falling order. {@code never} is what would have to hold of one, as in "never failed". */
    public static Optional<String> start(Map<String, Double> shares, String whole, String never) {
        double most = shares.values().stream().findFirst().orElse(0.0);
        List<String> tied = shares.keySet().stream()
                .filter(name -> Math.abs(shares.getOrDefault(name, 0.0) - most) <= 1e-9 * most)
                .toList();
        return Optional.of((tied.size() == 1 ? "Start with " : "Start with any of ") + Words.listed(tied)
                        + (tied.size() == 1 ? ": " : ", which tie: ") + Digits.percent(most) + " of " + whole
                        + " would go if " + (tied.size() == 1 ? "it " : "one of them ") + never + ".")
                .filter(any -> most > 0);
    }

    public static Map<String, Double> shares(Map<String, ImportanceOutput> all) {
        Map<String, Double> shares = new LinkedHashMap<>();
        all.forEach((event, own) -> shares.put(event, own.fussellVesely()));
        return shares;
    }

    public static Exhibit.Bars bars(Map<String, ImportanceOutput> all) {
        return new Exhibit.Bars(
                "What matters most",
                "Fussell-Vesely importance: the share of the top that would go if the event could not happen. The shares overlap.",
                all.entrySet().stream()
                        .filter(event -> event.getValue().fussellVesely() > 0)
                        .limit(10)
                        .map(event -> new Exhibit.Bars.Bar(
                                event.getKey(),
                                event.getValue().fussellVesely(),
                                0,
                                Digits.percent(event.getValue().fussellVesely())))
                        .toList(),
                false);
    }

    public static Grid grid(Map<String, ImportanceOutput> all, LogicModel model, UnitOfTime unit) {
        double year = UnitOfTime.YEARS.convert(1, unit);
        Predicate<String> initiator = event -> model.event(event).initiator();
        boolean frequency = all.keySet().stream().anyMatch(initiator);
        return new Columns<Map.Entry<String, ImportanceOutput>>()
                .text("Event", Map.Entry::getKey)
                .text("Model", event -> model.event(event.getKey()).describe(unit))
                .number("Value", event -> event.getValue().probability() * (initiator.test(event.getKey()) ? year : 1))
                .number("Fussell-Vesely", event -> event.getValue().fussellVesely())
                .number(
                        "Birnbaum",
                        event ->
                                event.getValue().birnbaum() * (frequency && !initiator.test(event.getKey()) ? year : 1))
                .number("RAW", event -> event.getValue().raw())
                .number("RRW", event -> event.getValue().rrw())
                .grid(
                        "Importance",
                        "RAW is how many times likelier the top is once the event has happened, and RRW how many times less likely if it cannot."
                                + (frequency ? " Frequencies are by the year." : ""),
                        all.entrySet(),
                        Grid.Reach.REPORT);
    }
}
