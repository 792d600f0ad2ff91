package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.kinds.logic.LimitWords;
import dev.ramsgate.study.kinds.logic.LogicModel;
import dev.ramsgate.study.kinds.logic.ModuleOutput;
import dev.ramsgate.study.kinds.logic.Solution;
import dev.ramsgate.study.kinds.logic.TestCycle;
import dev.ramsgate.study.kinds.logic.TreePages;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fault tree's result for people. */
record FaultTreeView(
        FaultTreeOutput output,
        Solution top,
        LogicModel model,
        UnitOfTime unit,
        @Nullable TestCycle cycle,
        boolean bareLimit) {
    View view() {
        List<Exhibit> exhibits = new ArrayList<>(figures());
        if (output.importance().values().stream().anyMatch(event -> event.fussellVesely() > 0)) {
            exhibits.add(ImportanceOutput.bars(output.importance()));
        }
        if (!output.course().curve().isEmpty()) {
            exhibits.add(curve());
        }
        if (output.top() != null) {
            exhibits.addAll(TreePages.of("Fault tree", top.formula(), model, this::shown));
        }
        exhibits.add(ModuleOutput.grid("Dynamic modules", output.modules()));
        Optional.ofNullable(output.cutSets())
                .ifPresent(sets -> exhibits.add(sets.grid("Minimal cut sets", quantity(), value(), scale())));
        exhibits.add(ImportanceOutput.grid(output.importance(), model, unit));
        exhibits.add(new Columns<CourseOutput.PointOutput>()
                .number("Time (" + Digits.label(unit) + ")", CourseOutput.PointOutput::time)
                .number(quantity(), point -> scale() * point.value())
                .grid("The top over time", "", output.at(), Grid.Reach.EVERYWHERE));
        exhibits.add(new Columns<Map.Entry<String, Double>>()
                .text("Sequence", Map.Entry::getKey)
                .number("Probability", Map.Entry::getValue)
                .grid(
                        "Sequences",
                        "Given the initiator. Events that the branches share are allowed for exactly.",
                        output.sequences().entrySet(),
                        Grid.Reach.EVERYWHERE));
        exhibits.removeIf(exhibit -> exhibit instanceof Grid grid && grid.rows().isEmpty());
        FaultTreeOutput.LimitOutput limit = output.limit();
        return new View(
                answer() + crossing() + (cycle == null ? "" : cycle.sentence(unit)),
                limit == null
                        ? null
                        : isClose(limit)
                                ? View.Verdict.CLOSE
                                : !limit.met()
                                        ? View.Verdict.MISSED
                                        : cycle != null || bareLimit ? View.Verdict.UNPROVEN : View.Verdict.MET,
                advice(),
                exhibits,
                assumptions(),
                true);
    }

    private List<String> assumptions() {
        List<String> all = new ArrayList<>(List.of(
                "Basic events are independent, apart from common-cause groups, and everything is new at the start. Each repair has a crew, and each test is perfect.",
                "The tree is solved by binary decision diagrams, with no cut-off and no rare-event approximation."));
        if (!model.dynamics().gates().isEmpty()) {
            all.add(
                    "Under dynamic gates, events depend on one another. A spare takes over at once and without fail, and inputs that happen together count as in order.");
        }
        return all;
    }

    /** Whether the error of a simulation could put the top on the other side of the limit. */
    private boolean isClose(FaultTreeOutput.LimitOutput limit) {
        return limit.ofTop()
                && Math.abs((top.isFrequency() ? value() : output.course().peak()) - limit.value()) < 2 * output.se();
    }

    private double value() {
        return top.isFrequency() ? output.course().frequency() : output.probability();
    }

    private String quantity() {
        return top.isFrequency() ? "Times a year" : "Probability";
    }

    /** From the top's values to those that are shown. */
    private double scale() {
        return top.isFrequency() ? UnitOfTime.YEARS.convert(1, unit) : 1;
    }

    private String perYear(double frequency) {
        return Digits.significant(frequency * UnitOfTime.YEARS.convert(1, unit), 3);
    }

    private String shown(String name) {
        boolean event = model.events().containsKey(name) && !output.gates().containsKey(name);
        double value = event
                ? model.dynamics().affects(name) ? Double.NaN : top.of(name, output.missionTime())
                : name.equals(output.top()) ? value() : output.gates().getOrDefault(name, Double.NaN);
        boolean frequency = event
                ? model.event(name).initiator()
                : model.formulas().containsKey(name)
                        && value >= 0
                        && top.isFrequency()
                        && model.isFrequency(model.formula(name, Place.of("")));
        return Double.isNaN(value) ? "" : frequency ? perYear(value) + " a year" : Digits.significant(value, 3);
    }

    private String answer() {
        String name = "\"" + output.top() + "\"";
        String when =
                top.unquantified().isEmpty() && top.varies() ? " at " + Digits.time(output.missionTime(), unit) : "";
        if (output.top() == null) {
            return "The model has " + Digits.counted(output.sequences().size(), "sequence", "sequences")
                    + " in its event trees.";
        } else if (output.bounds() != null) {
            return "The tree is too large to solve exactly. " + name + when + " certainly lies between "
                    + outward(output.bounds().lower(), RoundingMode.FLOOR) + " and "
                    + outward(output.bounds().upper(), RoundingMode.CEILING) + ".";
        } else if (output.method().equals(FaultTreeOutput.QUALITATIVE)) {
            return name
                    + (output.cutSets() == null
                            ? " has no numbers."
                            : " can come about in "
                                    + Digits.significant(
                                            output.cutSets().count().doubleValue(), 12)
                                    + " minimal ways. It has no probability, since events lack numbers.");
        }
        return top.isFrequency()
                ? name + " happens " + perYear(value()) + " times a year" + when
                        + (value() > 0
                                ? ", or once in " + Digits.significant(unit.convert(1 / value(), UnitOfTime.YEARS), 3)
                                        + " years."
                                : ".")
                        + (isTested()
                                ? " It averages " + perYear(output.course().averageFrequency())
                                        + " a year, and peaks at "
                                        + perYear(output.course().highest()) + "."
                                : "")
                : "The probability of " + name + when + " is "
                        + (output.se() > 0
                                ? Digits.supported(value(), output.se()) + " (simulated, standard error "
                                        + Digits.significant(output.se(), 2) + ")"
                                : Digits.significant(value(), 3))
                        + (isTested()
                                ? ". It averages "
                                        + Digits.significant(output.course().average(), 3) + ", and peaks at "
                                        + Digits.significant(output.course().peak(), 3)
                                : "")
                        + ".";
    }

    private boolean isTested() {
        return cycle != null
                || top.jumps(output.missionTime() * 1.001).findAny().isPresent();
    }

    private static String outward(double bound, RoundingMode mode) {
        return Digits.significant(
                Double.isFinite(bound)
                        ? BigDecimal.valueOf(bound)
                                .round(new MathContext(4, mode))
                                .doubleValue()
                        : bound,
                4);
    }

    private String crossing() {
        FaultTreeOutput.LimitOutput limit = output.limit();
        if (limit == null) {
            return "";
        }
        String stated = top.isFrequency() || !limit.ofTop()
                ? perYear(limit.value()) + " a year"
                : Digits.significant(limit.value(), 6);
        return (limit.ofTop() ? " It" : " Its frequency")
                + LimitWords.of(stated, limit.met(), limit.time(), limit.date(), unit)
                + (Double.isNaN(limit.time()) && output.se() > 0 ? " throughout the mission." : ".");
    }

    private List<Exhibit.Figure> figures() {
        List<Exhibit.Figure> figures = new ArrayList<>();
        CourseOutput course = output.course();
        if (output.probability() >= 0) {
            figures.add(new Exhibit.Figure(
                    "Probability",
                    output.se() > 0
                            ? Cell.number(output.probability(), output.se())
                            : Cell.number(output.probability()),
                    course.curve().isEmpty() ? "exact" : "at " + Digits.time(output.missionTime(), unit)));
        }
        if (!course.curve().isEmpty() && !top.isFrequency()) {
            figures.add(new Exhibit.Figure(
                    "Average", Cell.number(course.average()), "peak " + Digits.significant(course.peak(), 3)));
        }
        if (course.frequency() >= 0) {
            figures.add(new Exhibit.Figure(
                    "Times a year",
                    Cell.number(course.frequency() * UnitOfTime.YEARS.convert(1, unit)),
                    perYear(course.averageFrequency()) + " on average"));
        }
        Optional.ofNullable(output.uncertainty())
                .ifPresent(spread -> figures.add(new Exhibit.Figure(
                        "Mean over the doubt",
                        Cell.number(spread.mean(), spread.se()),
                        "90 % from " + Digits.significant(spread.q05(), 2) + " to "
                                + Digits.significant(spread.q95(), 2))));
        Optional.ofNullable(output.cutSets())
                .ifPresent(sets -> figures.add(new Exhibit.Figure(
                        "Minimal cut sets",
                        new Cell(
                                Digits.significant(
                                        sets.count().doubleValue(), sets.count().bitLength() < 40 ? 12 : 3),
                                sets.count().doubleValue(),
                                Cell.Style.NUMBER),
                        Digits.places(sets.byOrder().get(0), 0)
                                + (output.modules().isEmpty()
                                        ? " of a single event"
                                        : " of a single event or module"))));
        return figures;
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        ImportanceOutput.start(ImportanceOutput.shares(output.importance()), "the top", "could not happen")
                .ifPresent(advice::add);
        List<String> single = Stream.ofNullable(output.cutSets())
                .flatMap(sets -> sets.mostLikely().stream())
                .filter(set -> set.events().size() == 1)
                .map(set -> set.events().get(0))
                .filter(event -> model.dynamics().gates().isEmpty()
                        || top.formula().events().contains(event))
                .toList();
        if (!single.isEmpty()) {
            advice.add("Each of these is enough by itself: " + Words.listed(single) + ".");
        }
        return advice;
    }

    private Chart curve() {
        List<Series> series = new ArrayList<>(List.of(new Series(
                "The top",
                Mark.LINE,
                0,
                output.course().curve().stream()
                        .filter(point -> Double.isFinite(point.value()))
                        .map(point -> new Point(point.time(), scale() * point.value()))
                        .toList())));
        if (output.course().average() >= 0) {
            series.add(new Series(
                    "Average",
                    Mark.LEVEL,
                    4,
                    List.of(new Point(Double.NaN, output.course().average()))));
        }
        Optional.ofNullable(output.limit())
                .filter(limit -> limit.ofTop())
                .ifPresent(limit -> series.add(Series.level("Limit", scale() * limit.value())));
        return new Chart(
                "The top over time",
                "From new.",
                Axis.of("Time (" + unit.plural() + ")", Scale.LINEAR, 0.0),
                Axis.of(quantity(), Scale.LINEAR, 0.0),
                series);
    }
}
