package dev.ramsgate.study.kinds.blocks;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.kinds.logic.ModuleOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Figure;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Probabilities;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A block diagram's result for people. It leads with availability if anything is repaired. */
record DiagramView(DiagramRun run, DiagramOutput output, UnitOfTime unit) {
    View view() {
        DiagramOutput.AvailabilityOutput availability = output.availability();
        List<Exhibit> exhibits = new ArrayList<>(figures());
        exhibits.addAll(
                new DiagramPictures(run, importance(), availability == null ? output.modules() : availability.modules())
                        .all());
        if (!output.curve().isEmpty() && availability != null) {
            exhibits.add(
                    curve("Availability", "With repair, from new.", DiagramOutput.MomentOutput::availability, null));
        }
        if (!output.curve().isEmpty() && output.reliability() >= 0) {
            exhibits.add(curve(
                    "Reliability",
                    "With nothing repaired, from new.",
                    DiagramOutput.MomentOutput::reliability,
                    run.input.target() == null ? null : run.input.target().reliability()));
        }
        if (availability != null) {
            exhibits.add(ModuleOutput.grid("Standby and load sharing, with repair", availability.modules()));
            exhibits.add(importance("Importance with repair", "Availability", availability.importance()));
        }
        exhibits.add(ModuleOutput.grid("Standby and load sharing, without repair", output.modules()));
        exhibits.add(importance("Importance without repair", "Reliability", output.importance()));
        Optional.ofNullable(output.cutSets())
                .ifPresent(sets -> exhibits.add(
                        sets.grid("Minimal cut sets", Words.capitalised(loss()), run.main.value(run.time))));
        exhibits.add(moments(
                        new Columns<Map.Entry<String, DiagramOutput.MomentOutput>>().text("Block", Map.Entry::getKey),
                        Map.Entry::getValue)
                .grid("Named blocks", "At the mission time.", output.blocks().entrySet(), Grid.Reach.EVERYWHERE));
        exhibits.add(moments(
                        new Columns<DiagramOutput.MomentOutput>()
                                .number("Time (" + Digits.label(unit) + ")", DiagramOutput.MomentOutput::time),
                        moment -> moment)
                .grid("The system over time", "", output.at(), Grid.Reach.EVERYWHERE));
        exhibits.add(new Columns<String>()
                .text("Item", item -> item)
                .text("Model of its failure", this::described)
                .grid("Items", "", run.logic.top.events(), Grid.Reach.REPORT));
        exhibits.removeIf(exhibit -> exhibit instanceof Grid grid && grid.rows().isEmpty());
        return new View(
                answer() + run.cycle().map(cycle -> cycle.sentence(unit)).orElse(""),
                verdict(),
                advice(),
                exhibits,
                assumptions(),
                true);
    }

    static Cell chance(double value, double error) {
        return error > 0 ? Cell.number(value, error) : Probabilities.cell(value);
    }

    private static Cell share(double value, double error) {
        return error > 0 ? Cell.percent(value, error) : Cell.percent(value);
    }

    private static String doubt(double error) {
        return error > 0 ? " (simulated, standard error " + Digits.significant(error, 2) + ")" : "";
    }

    private String described(String item) {
        BasicEvent event = run.model.event(item);
        return event.model().varies()
                ? event.describe(unit)
                : "fixed probability of " + Digits.significant(event.model().probability(0), 3);
    }

    private String loss() {
        return run.repaired ? "unavailability" : "unreliability";
    }

    private Map<String, ImportanceOutput> importance() {
        return output.availability() == null
                ? output.importance()
                : output.availability().importance();
    }

    private String answer() {
        DiagramOutput.AvailabilityOutput availability = output.availability();
        String span = output.curve().isEmpty() ? "" : " over " + Digits.time(output.missionTime(), unit);
        DiagramInput.GoalInput target = run.input.target();
        return Stream.of(
                        availability == null
                                ? ""
                                : "With repair, the system's " + (span.isEmpty() ? "" : "mean ") + "availability" + span
                                        + " is "
                                        + share(availability.mean(), availability.meanSe())
                                                .text() + doubt(availability.meanSe()) + ".",
                        Double.isNaN(output.reliability())
                                ? ""
                                : (availability == null ? "The system's" : "With nothing repaired, its")
                                        + " reliability" + span + " is "
                                        + chance(output.reliability(), output.se())
                                                .text() + doubt(output.se()) + ".",
                        target == null
                                ? ""
                                : target.reliability() != null
                                        ? "The target is a reliability of "
                                                + Digits.significant(target.reliability(), 12) + "."
                                        : "The target is an availability of "
                                                + Digits.exactPercent(Objects.requireNonNull(target.availability()))
                                                + ".")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private View.@Nullable Verdict verdict() {
        DiagramInput.GoalInput target = run.input.target();
        DiagramOutput.AvailabilityOutput availability = output.availability();
        if (target == null) {
            return null;
        }
        boolean close = (target.availability() != null && availability != null)
                ? Math.abs(availability.mean() - target.availability()) < 2 * availability.meanSe()
                : Math.abs(output.reliability() - Objects.requireNonNull(target.reliability())) < 2 * output.se();
        return close
                ? View.Verdict.CLOSE
                : Objects.equals(output.targetMet(), true)
                        ? target.availability() != null && run.cycle().isPresent()
                                ? View.Verdict.UNPROVEN
                                : View.Verdict.MET
                        : View.Verdict.MISSED;
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        DiagramOutput.AvailabilityOutput availability = output.availability();
        if (availability != null) {
            figures.add(new Figure(
                    output.curve().isEmpty() ? "Availability" : "Mean availability",
                    share(availability.mean(), availability.meanSe()),
                    "unavailability "
                            + Digits.significant(
                                    availability.meanUnavailability(), availability.meanSe() > 0 ? 2 : 3)));
            if (availability.steady() >= 0 && !output.curve().isEmpty()) {
                figures.add(new Figure(
                        "In the long run",
                        Cell.percent(availability.steady()),
                        share(availability.point(), availability.se()).text() + " at the mission time"));
            }
        }
        if (output.reliability() >= 0) {
            figures.add(new Figure("Reliability", chance(output.reliability(), output.se()), "without repair"));
        }
        if (Double.isFinite(output.mttf())) {
            figures.add(new Figure(
                    "MTTF",
                    (output.mttfSe() > 0 ? Cell.number(output.mttf(), output.mttfSe()) : Cell.number(output.mttf()))
                            .withUnit(Digits.label(unit)),
                    "without repair"));
        }
        return figures;
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (importance().size() > 1) {
            ImportanceOutput.start(ImportanceOutput.shares(importance()), "the " + loss(), "could not fail")
                    .ifPresent(advice::add);
        }
        List<String> single = Stream.ofNullable(output.cutSets())
                .flatMap(sets -> sets.mostLikely().stream())
                .filter(set -> set.events().size() == 1)
                .map(set -> set.events().get(0))
                .filter(run.model.events()::containsKey)
                .toList();
        if (!single.isEmpty()) {
            advice.add("Each of these stops the system by itself: " + Words.listed(single) + ".");
        }
        return advice;
    }

    private List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of(
                "Everything is new at the start. Items fail independently, apart from standby and load sharing, and an item named twice is one item.",
                "Reliability and MTTF count no repair, not even that of a redundant item while the system runs on."));
        if (run.repaired) {
            assumptions.add(
                    "For availability, each repair starts at once and makes the item as good as new. Items go on ageing while the system is down.");
        }
        if (run.input.blocks().anyMatch(block -> block.standby() != null)) {
            assumptions.add(
                    "A spare takes over at once and without fail. It cannot fail while it waits, unless it has a dormant life or is also needed elsewhere.");
        }
        return assumptions;
    }

    private Chart curve(
            String title, String caption, ToDoubleFunction<DiagramOutput.MomentOutput> value, @Nullable Double target) {
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "The system",
                Chart.Mark.LINE,
                0,
                output.curve().stream()
                        .map(moment -> new Chart.Point(moment.time(), value.applyAsDouble(moment)))
                        .toList())));
        if (target != null) {
            series.add(Chart.Series.level("Target", target));
        }
        return new Chart(
                title + " over time",
                caption,
                Axis.of("Time (" + unit.plural() + ")", Scale.LINEAR, 0.0),
                Axis.of(title, Scale.PERCENT, 1.0),
                series);
    }

    private static Grid importance(String title, String quantity, Map<String, ImportanceOutput> all) {
        return new Columns<Map.Entry<String, ImportanceOutput>>()
                .text("Item", Map.Entry::getKey)
                .add(quantity, item -> Probabilities.cell(1 - item.getValue().probability()))
                .number("Fussell-Vesely", item -> item.getValue().fussellVesely())
                .number("Birnbaum", item -> item.getValue().birnbaum())
                .number("RAW", item -> item.getValue().raw())
                .number("RRW", item -> item.getValue().rrw())
                .grid(
                        title,
                        "At the mission time. RAW is how many times likelier the system is to be down once the item is, and RRW how many times less likely if it cannot fail.",
                        all.entrySet(),
                        Grid.Reach.REPORT);
    }

    private <T> Columns<T> moments(Columns<T> columns, Function<T, DiagramOutput.MomentOutput> moment) {
        columns.add(
                "Reliability without repair",
                row -> Probabilities.cell(moment.apply(row).reliability()));
        return run.repaired
                ? columns.percent(
                        "Availability with repair", row -> moment.apply(row).availability())
                : columns;
    }
}
