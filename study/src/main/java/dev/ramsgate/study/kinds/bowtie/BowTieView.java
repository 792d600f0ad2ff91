package dev.ramsgate.study.kinds.bowtie;

import dev.ramsgate.study.kinds.accident.AccidentView;
import dev.ramsgate.study.kinds.accident.Assessment;
import dev.ramsgate.study.kinds.accident.LikelihoodOutput;
import dev.ramsgate.study.kinds.accident.Quantities;
import dev.ramsgate.study.kinds.bowtie.BowTieOutput.ContributionOutput;
import dev.ramsgate.study.report.BowTie;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Probabilities;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bow tie's result for people. */
record BowTieView(BowTieInput input, BowTieModel model, Assessment assessment, BowTieOutput output) {
    private static final int MOST_LINES = 8;

    /** Of barriers across a page. */
    private static final int MOST_COLUMNS = 7;

    View view() {
        Quantities quantities = Quantities.of(assessment);
        List<Exhibit> exhibits = new ArrayList<>(pages(quantities));
        List<String> advice = new ArrayList<>();
        if (assessment.hasValues()) {
            exhibits.add(new Columns<Map.Entry<String, ContributionOutput>>()
                    .text("Threat", Map.Entry::getKey)
                    .add(
                            quantities.heading(),
                            threat -> quantities.cell(threat.getValue().value()))
                    .add(
                            "Past its barriers",
                            threat -> quantities.cell(threat.getValue().contribution()))
                    .add(
                            "Of the top event",
                            threat -> Cell.roughPercent(threat.getValue().share()))
                    .grid(
                            "Threats",
                            quantities.frequency() ? "" : "Probabilities overlap, so the shares can sum to over 100 %.",
                            output.threats().entrySet(),
                            Exhibit.Grid.Reach.EVERYWHERE));
            double most = output.threats().values().stream()
                    .mapToDouble(ContributionOutput::share)
                    .max()
                    .orElse(0);
            List<String> main = output.threats().entrySet().stream()
                    .filter(threat -> threat.getValue().share() >= most * (1 - 1e-9))
                    .map(Map.Entry::getKey)
                    .toList();
            if (output.threats().size() > 1 && most > 0) {
                advice.add((main.size() == 1 ? "The main threat is " : "The main threats are ") + Words.listed(main)
                        + (main.size() == 1 ? ", with " : ", each with ") + Digits.percent(most)
                        + " of the top event.");
            }
        }
        List<String> bare = input.threats().entrySet().stream()
                .filter(threat -> input.settings()
                        .outOfService()
                        .containsAll(threat.getValue().barriers()))
                .map(Map.Entry::getKey)
                .toList();
        if (!bare.isEmpty()) {
            advice.add("No barrier in service stands between " + Words.listed(bare) + " and the top event.");
        }
        String likeliest = Collections.max(
                        output.consequences().entrySet(),
                        Comparator.comparingDouble(one -> one.getValue().value()))
                .getKey();
        boolean exclusive = input.consequences().values().stream().anyMatch(one -> one.share() != null);
        return new AccidentView(assessment, input.top(), "Consequence", likeliest, "which is the likeliest")
                .view(
                        exhibits,
                        List.copyOf(model.causes().values()),
                        advice,
                        "A line is open only if all its barriers fail. "
                                + (exclusive
                                        ? "Each top event heads for one consequence, by the shares."
                                        : "No shares are given, so each consequence follows every top event that its barriers do not stop."));
    }

    /** Both sides together if they fit, and otherwise each by itself. */
    private List<BowTie> pages(Quantities quantities) {
        List<BowTie.Line> threats = input.threats().entrySet().stream()
                .map(threat -> line(
                        threat.getKey(),
                        model.accident().model().label(threat.getKey()),
                        quantities.text(Objects.requireNonNull(output.threats().get(threat.getKey()))
                                .value()),
                        threat.getValue().barriers()))
                .toList();
        List<BowTie.Line> consequences = input.consequences().entrySet().stream()
                .map(one -> {
                    LikelihoodOutput own =
                            Objects.requireNonNull(output.consequences().get(one.getKey()));
                    Double share = one.getValue().share();
                    return line(
                            one.getKey(),
                            Stream.of(
                                            share == null ? "" : "share " + Digits.significant(share, 3),
                                            own.limit() == null || own.limit().met() ? "" : "limit missed")
                                    .filter(note -> !note.isEmpty())
                                    .collect(Collectors.joining(", ")),
                            quantities.text(own.value()),
                            input.barriersOf(one.getValue()));
                })
                .toList();
        List<List<List<BowTie.Line>>> sides = new ArrayList<>();
        boolean together = BowTie.columns(threats) + BowTie.columns(consequences) <= MOST_COLUMNS;
        for (int first = 0; first < Math.max(threats.size(), together ? consequences.size() : 0); first += MOST_LINES) {
            sides.add(List.of(some(threats, first), together ? some(consequences, first) : List.of()));
        }
        for (int first = 0; !together && first < consequences.size(); first += MOST_LINES) {
            sides.add(List.of(List.of(), some(consequences, first)));
        }
        return IntStream.range(0, sides.size())
                .mapToObj(i -> new BowTie(
                        "Bow tie" + (sides.size() > 1 ? ", page " + (i + 1) + " of " + sides.size() : ""),
                        caption(sides.get(i).get(0), sides.get(i).get(1)),
                        Objects.requireNonNullElse(input.hazard(), ""),
                        input.top(),
                        quantities.text(output.top().value()),
                        sides.get(i).get(0),
                        sides.get(i).get(1)))
                .toList();
    }

    private String caption(List<BowTie.Line> threats, List<BowTie.Line> consequences) {
        return (consequences.isEmpty()
                        ? "Threats lead from the left to the top event."
                        : threats.isEmpty()
                                ? "Consequences follow from the top event to the right."
                                : "Threats are on the left, and consequences on the right.")
                + (BowTie.columns(threats) + BowTie.columns(consequences) == 0
                        ? ""
                        : " Each bar is a barrier"
                                + (assessment.hasValues() ? ", under the chance that it fails." : "."));
    }

    private static List<BowTie.Line> some(List<BowTie.Line> lines, int first) {
        return lines.stream().skip(first).limit(MOST_LINES).toList();
    }

    /** Barriers past the width of a page are folded into one. */
    private BowTie.Line line(String name, String note, String value, List<String> barriers) {
        int shown = barriers.size() > MOST_COLUMNS + 1 ? MOST_COLUMNS : barriers.size();
        List<BowTie.Barrier> bars = new ArrayList<>();
        for (String barrier : barriers.subList(0, shown)) {
            double chance = Objects.requireNonNull(output.common().barriers().get(barrier))
                    .probability();
            bars.add(new BowTie.Barrier(
                    barrier,
                    Double.isNaN(chance) ? "" : Probabilities.cell(chance).text(),
                    input.settings().outOfService().contains(barrier)));
        }
        if (shown < barriers.size()) {
            bars.add(new BowTie.Barrier((barriers.size() - shown) + " more barriers", "", false));
        }
        return new BowTie.Line(name, note, value, bars);
    }
}
