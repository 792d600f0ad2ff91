package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Ageing;
import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Figure;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A forecast for people. */
final class RamView {
    private final RamRun run;
    private final RamResult.Performance overall;

    RamView(RamRun run) {
        this.run = run;
        this.overall = run.result().overall();
    }

    View view() {
        List<Exhibit> exhibits = new ArrayList<>(figures());
        exhibits.addAll(new RamCharts(run).all());
        exhibits.add(new BlockDiagram(run).exhibit());
        exhibits.addAll(new RamTables(run).all());
        View.Verdict verdict = run.target()
                .map(target -> !target.isClear(overall)
                        ? View.Verdict.CLOSE
                        : target.isMet(overall) ? View.Verdict.MET : View.Verdict.MISSED)
                .orElse(null);
        return new View(answer(), verdict, advice(), exhibits, assumptions(), true);
    }

    private String answer() {
        Estimate reached = run.measure().of(overall);
        String horizon = run.horizonInYears() >= 1
                ? Digits.significant(run.horizonInYears(), 3) + (run.horizonInYears() == 1 ? " year" : " years")
                : Digits.time(overall.end(), run.unit());
        return "Expect " + run.measure().words() + " of " + Digits.percent(reached.mean(), reached.se()) + " over "
                + horizon
                + run.target()
                        .map(target -> ", against a target of " + Digits.exactPercent(target.value()))
                        .orElse("") + "."
                + run.culprits().stream()
                        .findFirst()
                        .map(worst -> " " + worst.getKey() + " causes the most lost production: "
                                + Digits.percent(
                                        worst.getValue().lossShare().value(),
                                        worst.getValue().lossShare().se())
                                + ".")
                        .orElse("");
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (Measure measure : run.measures()) {
            Estimate share = measure.of(overall);
            figures.add(new Figure(
                    measure.heading(),
                    Cell.percent(share.mean(), share.se()),
                    "standard error " + Digits.significant(100 * share.se(), 2) + " points"));
        }
        Estimate spread = run.measure().of(overall);
        figures.add(new Figure(
                "Nine histories in ten reach",
                Cell.percent(spread.q10(), 2 * spread.se()),
                "and one in ten " + Digits.percent(spread.q90(), 2 * spread.se())));
        double years = run.horizonInYears();
        Estimate outages = overall.outages();
        figures.add(new Figure(
                "Outages a year",
                Cell.number(outages.mean() / years, outages.se() / years),
                outages.mean() == 0
                        ? "none seen"
                        : "of "
                                + Digits.time(
                                        (1 - overall.availability().mean()) * overall.end() / outages.mean(),
                                        run.unit())
                                + " on average"));
        figures.add(new Figure(
                "Production lost a year",
                Cell.number(lostHours(), 8760 * overall.productionEfficiency().se())
                        .withUnit("h"),
                "at the full rate"));
        return figures;
    }

    private double lostHours() {
        return 8760 * (1 - overall.productionEfficiency().mean());
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        run.target().ifPresent(target -> {
            double reached = target.measure().of(overall).mean();
            if (!target.isClear(overall)) {
                advice.add(
                        "The gap to the target is within the simulation's error. Run more replications before deciding.");
            } else if (!target.isMet(overall)) {
                advice.add("To reach the target, cut the losses by "
                        + Digits.percent((target.value() - reached) / (1 - reached), 0.05) + ".");
            }
        });
        List<String> worst = new ArrayList<>();
        double share = 0;
        for (Map.Entry<String, RamResult.ItemResult> item : run.culprits()) {
            if (share < 0.5 && worst.size() < 4) {
                worst.add(item.getKey());
                share += item.getValue().lossShare().value();
            }
        }
        if (!worst.isEmpty()) {
            advice.add(
                    "Start with " + Words.listed(worst) + ": " + Digits.percent(share, 0.05) + " of the loss, or about "
                            + Digits.significant(share * (1 - run.result().unattributedLoss()) * lostHours(), 2)
                            + " h of production a year. Fewer failures, quicker repairs or a spare there would gain the most.");
        }
        return advice;
    }

    private List<String> assumptions() {
        List<String> assumptions = new ArrayList<>();
        assumptions.add(
                run.input().ageing() == Ageing.OPERATING
                        ? "An item ages only while it runs: not on standby, nor while the system or its own branch is stopped."
                        : "An item ages whenever it is neither under repair nor on standby, even while the system is stopped.");
        assumptions.add(
                "Items start working, and new unless given an age. A repair leaves its failure mode as good as new unless a restoration is given."
                        + (run.input().crews().isEmpty() ? " No repair waits for a crew." : ""));
        assumptions.add(
                Digits.counted(run.result().replications(), "history was", "histories were") + " simulated from seed "
                        + run.input().seed()
                        + ". Standard errors show the simulation's own noise, and percentiles the luck of one history. Neither covers doubt about the lives and repair times.");
        return assumptions;
    }
}
