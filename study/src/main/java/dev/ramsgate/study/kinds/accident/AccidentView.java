package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.TreePages;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** An accident's results for people. It leads with one outcome: the nearest to its limit, or the riskiest, or else the kind's choice. */
public final class AccidentView {
    private static final int MOST_CURVES = 4;
    private static final int MOST_TREES = 12;

    private final Assessment assessment;
    private final Accident accident;
    private final Quantities quantities;
    private final AccidentTables tables;
    private final String top;
    private final String focus;

    /** Why the focus was chosen, if nothing ranks the outcomes. */
    private final List<String> unranked;

    /** {@code noun} is what the kind calls an outcome, and {@code why} a clause on how it chose the {@code worst}. */
    public AccidentView(Assessment assessment, String top, String noun, String worst, String why) {
        this.assessment = assessment;
        this.top = top;
        accident = assessment.solver().accident();
        quantities = Quantities.of(assessment);
        String measure =
                assessment.common().risk().keySet().stream().findFirst().orElse("");
        Optional<String> ranked = highest(name -> {
                    LikelihoodOutput one = outcome(name);
                    return one.limit() == null ? 0 : one.peak() / one.limit().value();
                })
                .or(assessment.positions()::worst)
                .or(() -> highest(name -> outcome(name).average()
                        * assessment.input(name).losses().getOrDefault(measure, 0.0)));
        focus = ranked.orElse(worst);
        unranked = ranked.isPresent() || assessment.outcomes().size() == 1 || !assessment.hasValues()
                ? List.of()
                : List.of("Give the " + noun.toLowerCase(Locale.ROOT)
                        + "s losses, limits or severities to rank them. Until then, the advice is about \"" + worst
                        + "\", " + why + ".");
        tables = new AccidentTables(assessment, top, noun, focus);
    }

    /** The kind gives its own drawings, tables, advice and assumptions, and the formulas whose fault trees are drawn with the barriers'. */
    public View view(List<? extends Exhibit> own, List<Formula> causes, List<String> advice, String assumption) {
        List<Exhibit> exhibits = new ArrayList<>(figures());
        exhibits.addAll(tables.leading());
        exhibits.addAll(own);
        tables.bars().ifPresent(exhibits::add);
        chart().ifPresent(exhibits::add);
        exhibits.addAll(assessment.positions().exhibits());
        Stream.concat(causes.stream(), accident.barriers().values().stream())
                .filter(part -> part.events().size() > 1 && part.kind() == Formula.Kind.GATE)
                .distinct()
                .flatMap(gate -> TreePages.of(
                        "Behind " + gate.name(),
                        gate,
                        accident.model(),
                        name -> name.equals(gate.name())
                                ? new Quantities(accident.model().isFrequency(gate), assessment.unit())
                                        .text(assessment.solver().value(gate))
                                : eventValue(name))
                        .stream())
                .limit(MOST_TREES)
                .forEach(exhibits::add);
        exhibits.addAll(tables.trailing());
        exhibits.removeIf(exhibit -> exhibit instanceof Grid grid && grid.rows().isEmpty());
        return new View(
                new Headline(assessment, quantities, top).of(focus, unranked.isEmpty()),
                assessment.verdict(),
                Stream.of(unranked, tables.advice(), advice)
                        .flatMap(List::stream)
                        .toList(),
                exhibits,
                assumptions(assumption),
                true);
    }

    private Optional<String> highest(ToDoubleFunction<String> score) {
        return assessment.outcomes().keySet().stream()
                .filter(name -> score.applyAsDouble(name) > 0)
                .max(Comparator.comparingDouble(score));
    }

    private LikelihoodOutput outcome(String name) {
        return Objects.requireNonNull(assessment.outcomes().get(name));
    }

    private String eventValue(String name) {
        BasicEvent event = accident.model().events().get(name);
        double time = assessment.solver().time();
        return event == null
                ? ""
                : new Quantities(event.initiator(), assessment.unit())
                        .text(
                                event.initiator()
                                        ? event.model().frequency(time)
                                        : event.model().probability(time));
    }

    private List<Exhibit> figures() {
        if (!assessment.hasValues()) {
            return List.of();
        }
        BiFunction<String, LikelihoodOutput, Exhibit> figure = (name, one) -> new Exhibit.Figure(
                Words.capitalised(name),
                quantities.cell(one.value()),
                quantities.heading().toLowerCase(Locale.ROOT)
                        + (one.curve().isEmpty()
                                ? ""
                                : "; " + quantities.cell(one.average()).text() + " on average"));
        List<Exhibit> figures =
                new ArrayList<>(List.of(figure.apply(top, assessment.top()), figure.apply(focus, outcome(focus))));
        boolean varies = assessment.outcomes().values().stream()
                .anyMatch(one -> !one.curve().isEmpty());
        assessment
                .common()
                .averageRisk()
                .forEach((measure, risk) -> figures.add(new Exhibit.Figure(
                        "Risk",
                        Cell.money(quantities.shown(
                                quantities.frequency()
                                        ? risk
                                        : assessment.common().risk().getOrDefault(measure, risk))),
                        quantities.risk(measure)
                                + (!varies
                                        ? ""
                                        : quantities.frequency()
                                                ? " on average; "
                                                        + Cell.money(quantities.shown(assessment
                                                                        .common()
                                                                        .risk()
                                                                        .getOrDefault(measure, risk)))
                                                                .text()
                                                        + " at the end"
                                                : " at the end; "
                                                        + Cell.money(risk).text() + " on average"))));
        return figures;
    }

    private Optional<Chart> chart() {
        List<String> names = Stream.concat(
                        Stream.of(focus),
                        assessment.outcomes().keySet().stream()
                                .sorted(Comparator.comparing(
                                        name -> outcome(name).limit() == null)))
                .distinct()
                .filter(name -> !outcome(name).curve().isEmpty())
                .limit(MOST_CURVES)
                .toList();
        // A curve that starts from zero would stretch the logarithmic axis without end.
        List<Chart.Series> series = new ArrayList<>();
        for (String name : names) {
            LikelihoodOutput own = outcome(name);
            series.add(new Chart.Series(
                    name,
                    Chart.Mark.LINE,
                    series.isEmpty() ? 0 : series.size() + 1,
                    own.curve().stream()
                            .filter(point -> Double.isFinite(point.value()))
                            .filter(point -> point.value() > 1e-3 * own.value() || point.value() == own.peak())
                            .map(point -> new Chart.Point(
                                    assessment.unit().convert(point.time(), UnitOfTime.YEARS),
                                    quantities.shown(point.value())))
                            .toList()));
        }
        series.removeIf(one -> one.points().isEmpty());
        if (series.isEmpty()) {
            return Optional.empty();
        }
        Optional.ofNullable(outcome(focus).limit())
                .ifPresent(
                        limit -> series.add(Chart.Series.level("Limit of " + focus, quantities.shown(limit.value()))));
        return Optional.of(new Chart(
                "Over age",
                "From new. Values below a thousandth of the last are left out.",
                Chart.Axis.of("Age (years)", Chart.Scale.LINEAR, 0.0),
                Chart.Axis.of(quantities.heading(), Chart.Scale.LOG),
                series));
    }

    private List<String> assumptions(String own) {
        List<String> all = new ArrayList<>(
                List.of(
                        own,
                        "Basic events are independent, apart from common-cause groups. An event that stands in several places is one event, and is allowed for exactly."));
        if (assessment.outcomes().values().stream().anyMatch(one -> !one.curve().isEmpty())) {
            all.add("Everything is new at the start, and each test is perfect. Every event is taken at the same age"
                    + (quantities.frequency() ? "." : ", whichever of them happened first."));
        }
        assessment.common().risk().keySet().forEach(measure -> {
            List<String> without = assessment.outcomes().keySet().stream()
                    .filter(name -> !outcome(name).risk().containsKey(measure))
                    .toList();
            if (!without.isEmpty()) {
                all.add("No loss in " + measure + " is counted for " + Words.listed(without) + ".");
            }
        });
        all.addAll(assessment.positions().assumptions(assessment.outcomes().keySet()));
        return all;
    }
}
