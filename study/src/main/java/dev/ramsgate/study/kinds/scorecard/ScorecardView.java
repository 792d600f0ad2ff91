package dev.ramsgate.study.kinds.scorecard;

import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.kinds.scorecard.ScorecardOutput.DriverOutput;
import dev.ramsgate.study.kinds.scorecard.ScorecardOutput.ShareOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Dashboard;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid.Reach;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scorecard for people. */
record ScorecardView(Card card, ScorecardOutput output, List<String> notes) {
    private static final int MOST_TRAILS = 5;
    private static final int MOST_DRAWN = 40;
    private static final int MOST_CHARTS = 8;
    private static final double YEAR = 365.2425 * 86_400;

    View view() {
        List<Exhibit> exhibits = new ArrayList<>();
        if (!output.perspectives().isEmpty()) {
            exhibits.add(new Dashboard(
                    "Perspectives",
                    "The weighted share of targets met; a range, while some are undecided.",
                    output.perspectives().entrySet().stream()
                            .sorted(Comparator.comparingDouble(
                                    one -> one.getValue().scoreAtMost()))
                            .map(one -> tile(one.getKey(), one.getValue()))
                            .toList(),
                    false));
        }
        if (card.kpis().size() <= MOST_DRAWN
                && card.kpis().stream().anyMatch(one -> one.kpi().depth() > 0)) {
            exhibits.add(hierarchy());
        }
        card.kpis().stream()
                .filter(one -> one.output().history().size() > 1)
                .limit(MOST_CHARTS)
                .forEach(one -> exhibits.add(trend(one)));
        exhibits.add(kpis());
        exhibits.add(behind());
        exhibits.add(new Columns<Map.Entry<String, ShareOutput>>()
                .text("Objective", Map.Entry::getKey)
                .text("Targets met, by weight", row -> share(row.getValue()))
                .grid("Objectives", "", output.objectives().entrySet(), Reach.REPORT));
        exhibits.add(new Columns<Map.Entry<String, ScorecardOutput.LevelOutput>>()
                .text("Level", row -> Words.capitalised(row.getKey()))
                .text("Targets", row -> standing(row.getValue().targets()))
                .text("Controls", row -> standing(row.getValue().controls()))
                .text("Verifies", row -> standing(row.getValue().verifies()))
                .grid(
                        "Who watches what",
                        "A level's target is its superior's control index, and its control index is its superior's verification index.",
                        output.levels().entrySet(),
                        Reach.REPORT));
        exhibits.add(new Columns<Judged>()
                .text("KPI", one -> one.kpi().name())
                .text("Taken from", one -> one.output().source())
                .text("What it is", Judged::meaning)
                .text(
                        "Range",
                        one -> one.output().bounds() == null
                                ? "none given"
                                : Words.of(one.output().basis()))
                .grid(
                        "Sources",
                        "",
                        card.kpis().stream()
                                .filter(one -> !one.output().source().isEmpty())
                                .toList(),
                        Reach.REPORT));
        exhibits.removeIf(
                exhibit -> exhibit instanceof Exhibit.Grid grid && grid.rows().isEmpty());
        return new View(answer(), verdict(card.kpis()).orElse(null), advice(), exhibits, assumptions(), true);
    }

    private String answer() {
        long targets =
                card.kpis().stream().filter(one -> one.part().isPresent()).count();
        if (targets == 0) {
            return "No KPI has a target, so nothing is scored.";
        }
        StringBuilder answer = new StringBuilder("Targets met: "
                + card.with(View.Verdict.MET).size() + " of " + targets
                + (Double.isNaN(output.overall().score())
                        ? "."
                        : ", or " + share(output.overall()) + " by the weights of the perspectives."));
        for (View.Verdict verdict : List.of(View.Verdict.MISSED, View.Verdict.CLOSE, View.Verdict.UNPROVEN)) {
            List<Judged> those = card.with(verdict);
            if (!those.isEmpty()) {
                answer.append(' ')
                        .append(Words.capitalised(those.get(0).status()))
                        .append(": ")
                        .append(Words.listed(Card.names(those)))
                        .append('.');
            }
        }
        return answer.toString();
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        card.trails().stream().limit(MOST_TRAILS).forEach(trail -> advice.add(followed(trail)));
        List<Judged> close = card.with(View.Verdict.CLOSE);
        if (!close.isEmpty()) {
            advice.add("The target lies within the range of the actual for " + Words.listed(Card.names(close))
                    + ". More records, or more replications, would narrow it.");
        }
        Optional.ofNullable(output.approach()).ifPresent(advice::add);
        return advice;
    }

    private static String followed(List<Judged> trail) {
        Judged last = trail.get(trail.size() - 1);
        String chain = trail.stream()
                .filter(one -> one.output().fallsShort())
                .map(one -> one.kpi().name() + " is " + one.actual() + " against " + one.target())
                .collect(Collectors.joining("; under it, "));
        String start = trail.stream()
                .filter(one -> !one.output().behind().isEmpty())
                .reduce((upper, lower) -> lower)
                .map(one -> {
                    DriverOutput first = one.output().behind().get(0);
                    return " Start with " + first.label()
                            + (first.causes().isEmpty() ? "" : " (" + Words.listed(first.causes()) + ")")
                            + (Double.isNaN(first.without())
                                    ? "."
                                    : ": without "
                                            + (Double.isNaN(first.modeShare()) || first.modeShare() == first.share()
                                                    ? "it"
                                                    : first.name())
                                            + ", " + one.kpi().name() + " would be about "
                                            + one.cell(first.without()).text() + ".");
                })
                .orElse("");
        return Words.capitalised(chain) + "." + start
                + (last.kpi().owner().isEmpty()
                        ? " Give " + last.kpi().name() + " an owner."
                        : " Owner: " + last.kpi().owner() + ".");
    }

    private Dashboard.Tile tile(String perspective, ShareOutput share) {
        List<Judged> own = card.kpis().stream()
                .filter(one -> one.kpi().perspective().equals(perspective))
                .toList();
        View.Verdict verdict = verdict(own).orElseThrow();
        return new Dashboard.Tile(
                Words.capitalised(perspective),
                verdict,
                verdict.words(),
                List.of(new Exhibit.Figure("Met, by weight", Cell.text(share(share)), "")),
                own.stream()
                        .filter(one -> one.part().isPresent() && one.output().verdict() != View.Verdict.MET)
                        .limit(MOST_TRAILS)
                        .map(one -> one.kpi().name() + ": " + one.status())
                        .toList());
    }

    private static Optional<View.Verdict> verdict(List<Judged> kpis) {
        return Stream.of(View.Verdict.MISSED, View.Verdict.CLOSE, View.Verdict.UNPROVEN, View.Verdict.MET)
                .filter(verdict -> kpis.stream().anyMatch(one -> one.output().verdict() == verdict))
                .findFirst();
    }

    private Exhibit.Graph hierarchy() {
        List<String> names = Card.names(card.kpis());
        return new Exhibit.Graph(
                "The hierarchy",
                "Each arrow leads to a KPI that serves the one it leaves.",
                card.kpis().stream()
                        .map(one -> new Exhibit.Diagram.Box(
                                one.kpi().name(),
                                one.status(),
                                one.output().verdict() == View.Verdict.MISSED
                                        ? 1
                                        : one.output().verdict() == View.Verdict.CLOSE ? 0.4 : 0))
                        .toList(),
                card.kpis().stream()
                        .filter(one -> one.kpi().depth() > 0)
                        .map(one -> new Exhibit.Graph.Arrow(
                                names.indexOf(one.output().parent()),
                                names.indexOf(one.kpi().name()),
                                ""))
                        .toList());
    }

    private static Chart trend(Judged one) {
        List<ScorecardOutput.PastOutput> history = one.output().history();
        double first = Timestamp.ofStored(history.get(0).date()).seconds();
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "Actual",
                Chart.Mark.MARKED_LINE,
                0,
                history.stream()
                        .map(past -> new Chart.Point(
                                12 * (Timestamp.ofStored(past.date()).seconds() - first) / YEAR,
                                one.cell(past.value()).number()))
                        .toList())));
        if (one.kpi().target() != null) {
            series.add(Chart.Series.level(
                    "Target, " + one.target(), one.cell(one.output().target()).number()));
        }
        return new Chart(
                Words.capitalised(one.kpi().name()),
                "The latest actual is that of "
                        + history.get(history.size() - 1).date() + ".",
                Chart.Axis.of("Months from " + history.get(0).date(), Chart.Scale.LINEAR),
                Chart.Axis.of(
                        one.suffix().isEmpty() ? "Actual" : "Actual (" + one.suffix() + ")",
                        one.form().sort() == Amount.Sort.PERCENTAGE ? Chart.Scale.PERCENT : Chart.Scale.LINEAR),
                series);
    }

    private Exhibit.Grid kpis() {
        return new Columns<Judged>()
                .text("KPI", one -> "› ".repeat(one.kpi().depth()) + one.kpi().name())
                .text("Target", Judged::target)
                .add("Actual", one -> one.cell(one.output().value()))
                .text("Range", Judged::range)
                .text("Status", Judged::status)
                .text("Owner", one -> one.kpi().owner())
                .text("Perspective", one -> one.kpi().perspective())
                .add(
                        "Weight",
                        one -> one.part().isEmpty()
                                ? Cell.NONE
                                : Cell.places(one.kpi().input().weight(), 1))
                .grid("KPIs", "Each stands under the one that it serves.", card.kpis(), Reach.EVERYWHERE);
    }

    private Exhibit.Grid behind() {
        List<Map.Entry<Judged, DriverOutput>> rows = card.kpis().stream()
                .flatMap(one -> one.output().behind().stream().map(driver -> Map.entry(one, driver)))
                .toList();
        Columns<Map.Entry<Judged, DriverOutput>> columns = new Columns<Map.Entry<Judged, DriverOutput>>()
                .text("KPI", row -> row.getKey().kpi().name())
                .text("Behind it", row -> contributor(row.getValue()))
                .add("Share", row -> Cell.roughPercent(row.getValue().share()))
                .add("The mode's share", row -> Cell.roughPercent(row.getValue().modeShare()))
                .add(
                        "Without it, about",
                        row -> row.getKey().cell(row.getValue().without()));
        if (rows.stream().anyMatch(row -> !row.getValue().causes().isEmpty())) {
            columns.text(
                    "Causes in the FMEA",
                    row -> String.join("; ", row.getValue().causes()));
        }
        return columns.grid(
                "Behind the shortfalls",
                "The largest contributors, in the analysis that gave each actual. The figure without one takes its share away and changes nothing else; with redundancy, a scenario tells better.",
                rows,
                Reach.REPORT);
    }

    /** The share and the figure without it are the whole item's, so a mode that is only a part of it stands aside. */
    private static String contributor(DriverOutput driver) {
        return driver.modeShare() < driver.share() && !driver.name().isEmpty()
                ? String.join(
                                " > ",
                                Stream.concat(driver.within().stream(), Stream.of(driver.name()))
                                        .toList()) + " (chiefly " + driver.mode() + ")"
                : driver.label();
    }

    private String standing(List<String> names) {
        return card.kpis().stream()
                .filter(one -> names.contains(one.kpi().name()))
                .map(one -> one.kpi().name() + " (" + one.status() + ")")
                .collect(Collectors.joining("; "));
    }

    private static String share(ShareOutput share) {
        String least = Digits.places(100 * share.score(), 0);
        String most = Digits.places(100 * share.scoreAtMost(), 0);
        return Double.isNaN(share.score()) ? "no weight" : (least.equals(most) ? least : least + " to " + most) + " %";
    }

    private List<String> assumptions() {
        List<String> all = new ArrayList<>(
                List.of(
                        "A target is met or missed only if the whole range of its actual is on one side of it. An actual with no range is taken as exact.",
                        "A perspective's score is the weighted share of its targets that are met, and the overall score weighs the perspectives. Neither says by how much a target is missed."));
        List<String> empty = card.input().perspectives().keySet().stream()
                .filter(name -> !output.perspectives().containsKey(name))
                .toList();
        if (!empty.isEmpty()) {
            all.add("These perspectives have no weighted target, and are left out of the score: " + Words.listed(empty)
                    + ".");
        }
        all.addAll(notes);
        return all;
    }
}
