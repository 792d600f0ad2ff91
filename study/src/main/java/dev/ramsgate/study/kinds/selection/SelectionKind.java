package dev.ramsgate.study.kinds.selection;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.risk.SilSelection;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.safety.Requirement;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Applies each method that a study gives, and takes the highest level. */
public final class SelectionKind implements Kind<SelectionInput, SelectionOutput> {
    @Override
    public String name() {
        return "sil-selection";
    }

    @Override
    public Class<SelectionInput> input() {
        return SelectionInput.class;
    }

    @Override
    public Class<SelectionOutput> result() {
        return SelectionOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(Requirement.class);
    }

    @Override
    public Job<SelectionOutput> prepare(SelectionInput input, Workspace workspace) {
        if (!input.origin().sound()) {
            return Job.refused();
        }
        Yearly yearly = new Yearly(workspace.unit());
        accident(input, yearly, null);
        return context -> {
            SelectionOutput output = select(input, accident(input, yearly, context), yearly);
            SelectionOutput.MethodOutput strictest = output.strictest();
            return new Outcome<>(
                    output,
                    warnings(input, output),
                    () -> new SelectionView(input, output, yearly).view(),
                    List.of(new Requirement(output.sil(), strictest.isBand() ? Double.NaN : output.requiredPfd())),
                    false);
        };
    }

    private static double accident(SelectionInput input, Yearly yearly, @Nullable RunContext context) {
        return input.accident() == null ? Double.NaN : input.accident().value(input.age(), yearly.unit(), context);
    }

    private static SelectionOutput select(SelectionInput input, double accident, Yearly yearly) {
        Map<String, SelectionOutput.MethodOutput> methods = new LinkedHashMap<>();
        HazardMatrixInput matrix = input.hazardMatrix();
        if (matrix != null) {
            methods.put(
                    "hazard_matrix",
                    banded(
                            Words.of(matrix.severity()) + ", " + Words.of(matrix.classed()) + " likelihood"
                                    + (matrix.layers() == null
                                            ? ""
                                            : ", " + Digits.counted(matrix.layers(), "layer", "layers")),
                            matrix.levels()
                                    .get(RiskGraphInput.position(matrix.severity()))
                                    .get(RiskGraphInput.position(matrix.classed())),
                            matrix.table() == null));
        }
        RiskGraphInput graph = input.riskGraph();
        if (graph != null) {
            methods.put(
                    "risk_graph",
                    banded(
                            graph.path().words() + " W" + (graph.demandClass() + 1),
                            graph.levels(graph.path()).get(graph.demandClass()),
                            graph.own(graph.path()).isEmpty()));
        }
        SelectionInput.TargetInput target = input.frequencyTarget();
        if (target != null) {
            SelectionInput.Severity severity = target.severity();
            methods.put(
                    "frequency_target",
                    numeric(
                            input,
                            (severity == null ? "stated" : Words.of(severity))
                                    + (target.addLevel() ? ", with a level added" : ""),
                            accident,
                            target.rate().per(yearly.unit()),
                            target.addLevel(),
                            severity != null && !target.origin().has("table", Words.of(severity))));
        }
        BiConsumer<String, SelectionInput.CriterionInput> byCriterion = (key, risk) -> methods.put(
                key,
                numeric(
                        input,
                        yearly.text(risk.criterion().per(yearly.unit())) + ", PLL " + Digits.significant(risk.pll(), 3)
                                + ", aversion " + Digits.significant(risk.aversion(), 3),
                        accident,
                        SilSelection.tolerableFrequency(
                                risk.criterion().per(yearly.unit()), risk.pll(), risk.aversion()),
                        false,
                        false));
        Optional.ofNullable(input.individualRisk()).ifPresent(risk -> byCriterion.accept("individual_risk", risk));
        Optional.ofNullable(input.societalRisk()).ifPresent(risk -> byCriterion.accept("societal_risk", risk));
        int sil = methods.values().stream()
                .mapToInt(SelectionOutput.MethodOutput::sil)
                .max()
                .orElseThrow();
        return new SelectionOutput(
                sil,
                methods.values().stream()
                        .mapToDouble(SelectionOutput.MethodOutput::requiredPfd)
                        .min()
                        .orElseThrow(),
                methods.entrySet().stream()
                        .filter(method -> method.getValue().sil() == sil)
                        .map(Map.Entry::getKey)
                        .toList(),
                accident,
                methods);
    }

    private static SelectionOutput.MethodOutput banded(String basis, int sil, boolean unchecked) {
        return new SelectionOutput.MethodOutput(
                basis, sil, Sil.pfdLimit(sil), Double.NaN, Double.NaN, false, unchecked);
    }

    private static SelectionOutput.MethodOutput numeric(
            SelectionInput input,
            String basis,
            double accident,
            double tolerable,
            boolean addLevel,
            boolean unchecked) {
        Reduction needed = Reduction.of(accident == 0 ? 0 : accident / tolerable);
        int sil = Math.min(
                Sil.HIGHEST + 1,
                needed.sil()
                        + (needed.onEdge() && input.onEdge() == SelectionInput.Edge.HIGHER ? 1 : 0)
                        + (addLevel && needed.isNeeded() ? 1 : 0));
        return new SelectionOutput.MethodOutput(
                basis,
                sil,
                Math.min(needed.pfd(), Sil.pfdLimit(sil)),
                tolerable,
                needed.rrf(),
                needed.onEdge(),
                unchecked);
    }

    private static List<Warning> warnings(SelectionInput input, SelectionOutput output) {
        List<Warning> warnings = new ArrayList<>();
        output.methods().forEach((key, method) -> {
            if (method.onEdge() && method.sil() == Reduction.of(method.rrf()).sil() && method.sil() == output.sil()) {
                warnings.add(new Warning(
                        "band-edge",
                        Words.capitalised(SelectionView.named(key)) + ": "
                                + Reduction.of(method.rrf()).edgeWords()));
            }
        });
        List<String> unchecked = output.methods().entrySet().stream()
                .filter(method -> method.getValue().uncheckedTable())
                .map(method -> "the " + SelectionView.named(method.getKey()))
                .toList();
        if (!unchecked.isEmpty()) {
            warnings.add(
                    new Warning(
                            "unchecked-table",
                            "A default table is used for " + Words.listed(unchecked)
                                    + ". The defaults are not checked against IEC 61511-3, nor calibrated to your criteria: put your own under each method's \"table\"."));
        }
        int lowest = output.methods().values().stream()
                .mapToInt(SelectionOutput.MethodOutput::sil)
                .min()
                .orElseThrow();
        if (output.sil() - lowest > 1) {
            warnings.add(new Warning(
                    "methods-disagree",
                    "The methods range from " + Reduction.level(lowest) + " to " + Reduction.level(output.sil())
                            + ". Check that they describe the same accident, and that their criteria agree."));
        }
        SelectionInput.CriterionInput individual = input.individualRisk();
        if (individual != null && individual.pll() > 1) {
            warnings.add(
                    new Warning(
                            "pll-above-one",
                            "One person can die only once, so with a PLL above 1 the individual criterion is being applied to a group. That is stricter than it requires."));
        }
        if (output.accident() == 0) {
            warnings.add(new Warning(
                    "zero-frequency",
                    "The accident cannot happen as it is stated. Check the analysis that it comes from, and the age."));
        }
        return warnings;
    }
}
