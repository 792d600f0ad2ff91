package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.TreePages;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /** {@code noun} is what the kind calls an outcome. */
    public AccidentView(Assessment assessment, String top, String noun, String worst) {
        this.assessment = assessment;
        this.top = top;
        accident = assessment.solver().accident();
        quantities = Quantities.of(assessment);
        String measure =
                assessment.common().risk().keySet().stream().findFirst().orElse("");
        focus = highest(one ->
                        one.limit() == null ? 0 : one.peak() / one.limit().value())
                .or(assessment.positions()::worst)
                .or(() -> highest(one -> one.risk().getOrDefault(measure, 0.0)))
                .orElse(worst);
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
                answer() + assessment.positions().sentence(),
                assessment.verdict(),
                Stream.concat(tables.advice().stream(), advice.stream()).toList(),
                exhibits,
                assumptions(assumption),
                true);
    }

    private Optional<String> highest(ToDoubleFunction<LikelihoodOutput> score) {
        return assessment.outcomes().keySet().stream()
                .filter(name -> score.applyAsDouble(outcome(name)) > 0)
                .max(Comparator.comparingDouble(name -> score.applyAsDouble(outcome(name))));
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

    private String answer() {
        LikelihoodOutput lead = outcome(focus);
        String name = "\"" + focus + "\" ";
        if (Double.isNaN(lead.value())) {
            return name
                    + (lead.cutSets() == null
                            ? "has no value"
                            : "can come about in "
                                    + Digits.significant(lead.cutSets().count().doubleValue(), 12)
                                    + (lead.cutSets().count().equals(BigInteger.ONE) ? " minimal way" : " minimal ways")
                                    + ". It has no value")
                    + ", since events lack numbers.";
        }
        List<String> out = assessment.common().outOfService();
        return (out.isEmpty() ? "" : "With " + Words.listed(out) + " out of service, ")
                + name + quantities.happens(lead.value())
                + (lead.curve().isEmpty()
                        ? ""
                        : " at an age of " + Digits.time(assessment.solver().time(), assessment.unit()))
                + (out.isEmpty() ? "" : ", against " + quantities.text(lead.inService()) + " in normal service")
                + "." + crossing("It", lead.limit())
                + crossing("\"" + top + "\"", assessment.top().limit());
    }

    private String crossing(String subject, LikelihoodOutput.@Nullable Crossing limit) {
        if (limit == null) {
            return "";
        }
        String stated = " its limit of " + quantities.text(limit.value());
        return " " + subject
                + (Double.isNaN(limit.time())
                        ? " stays within" + stated
                        : limit.time() == 0
                                ? " is above" + stated + " from the start"
                                : (limit.met() ? " is within" + stated + ", and would exceed it" : " exceeds" + stated)
                                        + " after " + Digits.time(limit.time(), assessment.unit())
                                        + (limit.date() == null ? "" : ", on " + limit.date()))
                + ".";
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
        assessment
                .common()
                .risk()
                .forEach((measure, risk) -> figures.add(
                        new Exhibit.Figure("Risk", Cell.money(quantities.shown(risk)), quantities.risk(measure))));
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
