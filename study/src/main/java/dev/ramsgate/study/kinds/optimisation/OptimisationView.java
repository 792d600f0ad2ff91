package dev.ramsgate.study.kinds.optimisation;

import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.study.kinds.optimisation.OptimisationOutput.PolicyOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.List;
import java.util.stream.Collectors;

/** An optimisation for people. */
record OptimisationView(OptimisationInput input, OptimisationOutput output, String currency) {
    static String label(PolicyOutput policy) {
        return policy.choices().entrySet().stream()
                .map(choice -> choice.getKey() + " = " + choice.getValue())
                .collect(Collectors.joining(", "));
    }

    View view() {
        PolicyOutput best = output.best();
        Measure measure = input.target().measure();
        String goal =
                Words.of(measure) + " of " + Digits.exactPercent(input.target().value());
        Cell achieved = Cell.percent(best.achieved().mean(), best.achieved().se());
        Cell cost = Cell.money(best.cost().mean());
        String answer = (output.target().met()
                        ? "The cheapest policy found for " + goal + " has "
                        : "No policy tried reaches " + goal + ". The nearest has ")
                + label(best) + ". It gives " + achieved.text() + " at a life-cycle cost of "
                + cost.withUnit(currency).text() + ".";
        Chart front = new Chart(
                "Cost against " + Words.of(measure),
                "Each point is a policy. Nothing tried is both cheaper and better than those on the front.",
                Chart.Axis.of(
                        "Life-cycle cost" + (scale() == 1 ? "" : ", millions")
                                + (currency.isEmpty() ? "" : " (" + currency + ")"),
                        Chart.Scale.LINEAR),
                Chart.Axis.of(
                        Words.heading(measure),
                        Chart.Scale.PERCENT,
                        input.target().value()),
                List.of(
                        new Chart.Series("Policies", Chart.Mark.POINTS, 4, points(output.all())),
                        new Chart.Series("Front", Chart.Mark.MARKED_LINE, 0, points(output.front())),
                        new Chart.Series("Chosen, confirmed", Chart.Mark.POINTS, 1, points(List.of(best))),
                        Chart.Series.level("Target", input.target().value())));
        return new View(
                answer,
                input.target().verdict(best.achieved()),
                List.of(),
                List.of(
                        new Exhibit.Figure(
                                Words.heading(measure),
                                achieved,
                                "standard error "
                                        + Digits.significant(
                                                100 * best.achieved().se(), 2) + " points"),
                        new Exhibit.Figure(
                                "Life-cycle cost",
                                cost,
                                "standard error "
                                        + Cell.money(best.cost().se())
                                                .withUnit(currency)
                                                .text()),
                        new Exhibit.Figure(
                                "Policies tried",
                                Cell.count(output.evaluated()),
                                "of " + Digits.significant(output.policies(), 6)),
                        front,
                        columns()
                                .grid(
                                        "Front",
                                        "From the search, cheapest first.",
                                        output.front(),
                                        Exhibit.Grid.Reach.EVERYWHERE),
                        columns()
                                .grid(
                                        "All policies",
                                        "From the search, cheapest first.",
                                        output.all(),
                                        Exhibit.Grid.Reach.WORKBOOK)),
                List.of(
                        "Each policy was simulated " + input.replications()
                                + " times on the same random numbers. The headline figures come from a longer run of the chosen one on fresh numbers."),
                true);
    }

    private double scale() {
        return output.best().cost().mean() >= 1e6 ? 1e6 : 1;
    }

    private List<Chart.Point> points(List<PolicyOutput> policies) {
        return policies.stream()
                .map(policy -> new Chart.Point(
                        policy.cost().mean() / scale(), policy.achieved().mean()))
                .toList();
    }

    private Columns<PolicyOutput> columns() {
        Columns<PolicyOutput> columns = new Columns<>();
        input.choices()
                .keySet()
                .forEach(name -> columns.text(
                        Words.capitalised(name), policy -> policy.choices().getOrDefault(name, "")));
        return columns.add(
                        Words.heading(input.target().measure()),
                        policy -> Cell.percent(
                                policy.achieved().mean(), policy.achieved().se()))
                .add("Cost", policy -> Cell.money(policy.cost().mean()))
                .add("Its error", policy -> Cell.money(policy.cost().se()));
    }
}
