package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.risk.HazardRow;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A LOPA for people. */
record LopaView(LopaInput input, List<Scenario> scenarios, LopaOutput output, Yearly yearly) {
    private static final int MOST_ADVISED = 6;

    /** A scenario with its result. */
    record Judged(Scenario scenario, LopaOutput.ScenarioOutput result) {
        Judgement judgement() {
            return result.judgement();
        }
    }

    View view() {
        List<Judged> all = scenarios.stream()
                .map(one -> new Judged(
                        one, Objects.requireNonNull(output.scenarios().get(one.name()))))
                .sorted(Comparator.comparingDouble(
                        one -> Double.isNaN(one.judgement().rrf())
                                ? 1
                                : -one.judgement().rrf()))
                .toList();
        Judged worst = all.get(0);
        List<Exhibit> exhibits = new ArrayList<>(figures(worst));
        exhibits.addAll(new LopaCharts(all, yearly).charts());
        exhibits.addAll(new LopaTables(all, yearly).tables());
        List<String> advice = all.stream()
                .flatMap(one -> advice(one).stream()
                        .map(line -> several() ? one.scenario().name() + ": " + line : line))
                .toList();
        return new View(
                answer(all),
                verdict(all),
                advice.size() <= MOST_ADVISED || !several()
                        ? advice
                        : Stream.concat(advice.stream().limit(MOST_ADVISED), Stream.of("The tables give the rest."))
                                .toList(),
                exhibits,
                assumptions(),
                true);
    }

    private boolean several() {
        return scenarios.size() > 1;
    }

    private View.@Nullable Verdict verdict(List<Judged> all) {
        if (output.shown() == null) {
            return null;
        }
        return all.stream().anyMatch(one -> Boolean.FALSE.equals(one.judgement().tolerable()))
                ? View.Verdict.MISSED
                : all.stream()
                                .allMatch(one -> one.judgement().passes()
                                        && one.scenario().defences().layers().stream()
                                                .noneMatch(Layer::isUnassessed))
                        ? View.Verdict.MET
                        : View.Verdict.UNPROVEN;
    }

    private String answer(List<Judged> all) {
        Judged worst = all.get(0);
        Judgement judgement = worst.judgement();
        Criteria criteria = worst.scenario().criteria();
        Rating rating = judgement.rating();
        String consequence = worst.result().consequence();
        return (!several()
                        ? consequence.isEmpty() ? "The consequence" : "\"" + consequence + "\""
                        : output.shown() == null
                                ? "None of the " + all.size() + " scenarios has a target. The first, \""
                                        + worst.scenario().name() + "\","
                                : "Of " + all.size() + " scenarios, "
                                        + Digits.counted(
                                                all.stream()
                                                        .filter(one ->
                                                                one.judgement().passes())
                                                        .count(),
                                                "is",
                                                "are")
                                        + " shown to be tolerable. The worst, \""
                                        + worst.scenario().name() + "\",")
                + " has a frequency of " + yearly.text(judgement.frequency())
                + (worst.scenario().defences().varies()
                        ? " at an age of " + years(worst.scenario().age())
                        : "")
                + (Double.isNaN(criteria.numeric())
                        ? "."
                        : ", against a limit of " + yearly.text(criteria.numeric()) + ".")
                + (rating == null
                        ? ""
                        : " The matrix rates it " + criteria.matrix().words(rating) + ".")
                + (judgement.isOverclaimed()
                        ? " With only the credit that the rules allow, it is "
                                + yearly.text(judgement.creditableFrequency()) + "."
                        : "");
    }

    private List<Exhibit.Figure> figures(Judged worst) {
        LopaOutput.ScenarioOutput result = worst.result();
        Judgement judgement = worst.judgement();
        List<Exhibit.Figure> figures = new ArrayList<>();
        figures.add(new Exhibit.Figure(
                several() ? "Worst scenario" : "Frequency",
                yearly.cell(judgement.frequency()).withUnit("/year"),
                yearly.text(result.unmitigated()) + " with no layers"));
        Reduction needed = result.requirement();
        if (needed != null) {
            figures.add(new Exhibit.Figure(
                    "Further reduction needed",
                    judgement.passes() ? Cell.text("none") : Cell.number(judgement.rrf()),
                    Double.isInfinite(result.limit())
                            ? "tolerable at any frequency"
                            : "to reach " + yearly.text(result.limit())));
            if (needed.isNeeded()) {
                figures.add(new Exhibit.Figure(
                        result.function() == null ? "A further layer needs" : "\"" + result.function() + "\" needs",
                        Cell.text(Reduction.level(needed.sil())),
                        "PFD " + needed.bound()));
            }
        }
        if (result.intolerable() != null) {
            figures.add(new Exhibit.Figure(
                    "Intolerable from age",
                    Cell.number(result.intolerable().age() / yearly.year()).withUnit("years"),
                    Objects.requireNonNullElse(result.intolerable().date(), "")));
        }
        if (several()) {
            figures.add(new Exhibit.Figure(
                    "All scenarios",
                    yearly.cell(output.totalFrequency()).withUnit("/year"),
                    "the sum of their frequencies"));
        }
        return figures;
    }

    private List<String> advice(Judged one) {
        LopaOutput.ScenarioOutput result = one.result();
        Reduction needed = result.requirement();
        List<String> advice = new ArrayList<>();
        if (needed != null && !one.judgement().passes()) {
            advice.add(remedy(result, needed));
            List<String> enough = result.alternatives().entrySet().stream()
                    .filter(other -> other.getValue().passes())
                    .map(other -> "\"" + other.getKey() + "\"")
                    .toList();
            if (!result.alternatives().isEmpty()) {
                advice.add(
                        enough.isEmpty()
                                ? "None of the alternatives is enough."
                                : "Of the alternatives, " + Words.listed(enough) + " would be enough.");
            }
        } else if (result.intolerable() != null) {
            advice.add("Inspect, test or renew what ages before " + when(result.intolerable())
                    + ", when the risk becomes intolerable.");
        }
        if (needed != null
                && needed.onEdge()
                && (result.function() != null || !one.judgement().passes())) {
            advice.add(needed.edgeWords());
        }
        result.outages()
                .forEach((name, outage) -> advice.add(outage(
                        name,
                        Objects.requireNonNull(one.scenario().outages().get(name))
                                .input(),
                        outage)));
        return advice;
    }

    private String remedy(LopaOutput.ScenarioOutput result, Reduction needed) {
        Reduction further = Reduction.of(result.judgement().rrf());
        if (Double.isInfinite(further.rrf())) {
            return "The matrix tolerates this severity at no frequency: change the design to lessen the consequence.";
        }
        // Improving a function is no remedy if it earns no credit, or could not be made good enough.
        boolean improvable = result.function() != null
                && needed.sil() <= Sil.HIGHEST
                && Objects.requireNonNull(result.layers().get(result.function()))
                                .dependence()
                        == null;
        return (result.judgement().isOverclaimed() ? "Settle the warnings on credit, or add" : "Add")
                + (further.sil() > Sil.HIGHEST
                        ? " several independent layers, or change the design: together they need "
                        : " an independent layer with ")
                + further.words()
                + (improvable ? "; or bring \"" + result.function() + "\" to " + needed.words() : "") + ".";
    }

    private String outage(String name, ScenarioInput.OutageInput written, LopaOutput.OutageOutput outage) {
        String risk = "the risk, at " + yearly.text(outage.judgement().creditableFrequency()) + ", is ";
        String temporary = Words.listed(written.temporary().keySet().stream()
                .map(layer -> "\"" + layer + "\"")
                .toList());
        Judgement compensated = outage.compensated();
        return "During \"" + name + "\", " + risk
                + switch (outage.decision()) {
                    case CONTINUE ->
                        outage.judgement().passes()
                                ? "tolerable: continue."
                                        + (outage.latest() == null
                                                ? ""
                                                : " That holds only until " + when(outage.latest()) + ".")
                                : "not tolerable, but the year's average is: continue, for no more than "
                                        + LopaTables.length(outage.longest(), yearly) + ".";
                    case COMPENSATE ->
                        "not tolerable: run only with " + temporary + " in place"
                                + (compensated != null && compensated.passes()
                                        ? "."
                                        : ", and for no more than "
                                                + LopaTables.length(outage.longestCompensated(), yearly) + ".");
                    case SHUT_DOWN ->
                        "not tolerable" + (compensated == null ? "" : ", nor is it with " + temporary) + ": shut down"
                                + (Double.isInfinite(outage.judgement().rrf())
                                        ? "."
                                        : ", unless temporary layers give "
                                                + Reduction.of(outage.judgement()
                                                                .rrf())
                                                        .words() + ".");
                };
    }

    private String years(double age) {
        String number = Digits.significant(age / yearly.year(), 3);
        return number + (number.equals("1") ? " year" : " years");
    }

    private String when(LopaOutput.OnsetOutput onset) {
        return "an age of " + years(onset.age()) + (onset.date() == null ? "" : " (" + onset.date() + ")");
    }

    private List<String> assumptions() {
        CreditInput credit = input.credit();
        List<String> lines = new ArrayList<>();
        lines.add(
                "Independence is checked only through the tags, the types and the analyses that are given. A layer with no \"type\" has the one that its name suggests. Average PFDs are multiplied, which understates layers that are tested together.");
        lines.add(
                "The best PFD that a layer may claim is "
                        + Arrays.stream(LayerType.values())
                                .map(type -> Digits.significant(credit.best(type), 3) + " for " + Words.of(type))
                                .collect(Collectors.joining(", "))
                        + ". The control system may count " + Digits.counted(credit.controlCredits(), "time", "times")
                        + " in a scenario, and the operator "
                        + Digits.counted(credit.operatorCredits(), "time", "times")
                        + ". These limits are not checked against IEC 61511 or any other standard: put your own under \"credit\". Requirements, ages and decisions use the creditable frequency.");
        if (output.shown() != null) {
            lines.add(
                    "The longest outage is that which keeps the coming year's average within the limit, if it starts now and is that year's only one. The risk meanwhile may be far above the limit, which some companies forbid. A frequency equal to a numeric limit meets it.");
        }
        if (!Double.isNaN(output.age())) {
            lines.add(
                    "Everything was new at age 0, and what has a life is not renewed. The search for an intolerable age runs "
                            + years(input.lookAhead().in(yearly.unit())) + " ahead.");
        }
        if (several()) {
            lines.add(
                    "Each scenario is held to its limit alone. Where several causes have one consequence, share its limit among them.");
        }
        for (Scenario scenario : scenarios) {
            HazardRow row = scenario.row();
            if (row != null) {
                lines.add("\"" + scenario.name() + "\" is row " + row.id() + " of \""
                        + Objects.requireNonNull(scenario.input().from()).analysis()
                        + "\". A frequency class gives its most frequent edge, and the severity is the row's worst."
                        + (row.safeguards().isEmpty()
                                ? ""
                                : " Its safeguards (" + String.join("; ", row.safeguards())
                                        + ") count only where they are stated as layers."));
            }
        }
        scenarios.stream()
                .map(Scenario::criteria)
                .filter(criteria -> criteria.severity() != null)
                .map(criteria -> criteria.matrix().assumption())
                .distinct()
                .forEach(lines::add);
        return lines;
    }
}
