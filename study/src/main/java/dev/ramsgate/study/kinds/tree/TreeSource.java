package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.data.openpsa.OpenPsaModel;
import dev.ramsgate.data.openpsa.Route;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.GateInput;
import dev.ramsgate.study.kinds.logic.LogicBuilder;
import dev.ramsgate.study.kinds.logic.LogicInput;
import dev.ramsgate.study.kinds.logic.LogicModel;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.run.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tree as it was read.
 *
 * @param top null for files that hold only event trees and the gates of their branches
 */
record TreeSource(LogicModel model, @Nullable Formula top, List<Route> routes) {
    static TreeSource ofXml(FaultTreeInput input, List<String> files, Workspace workspace) {
        Place place = input.origin().of("model");
        OpenPsaModel xml = new OpenPsaModel(
                files.stream()
                        .map(file -> workspace.files().read(file, place))
                        .distinct()
                        .toList(),
                workspace.unit().convert(1, UnitOfTime.HOURS));
        LogicModel model = LogicModel.of(xml);
        Formula top = input.top() != null
                ? model.formula(input.top(), input.origin().of("top"))
                : xml.roots().size() != 1 && !xml.routes().isEmpty()
                        ? null
                        : model.formula(onlyRoot(xml.roots(), place), place);
        return new TreeSource(model, top, xml.routes());
    }

    /** Without a context it only checks. */
    static TreeSource ofGates(
            FaultTreeInput input,
            LogicInput logic,
            @Nullable String topLabel,
            UnitOfTime unit,
            @Nullable RunContext context) {
        LogicBuilder builder = new LogicBuilder(logic, List.of(), unit, context);
        if (input.top() != null
                && !logic.gates().containsKey(input.top())
                && !input.events().containsKey(input.top())) {
            throw new BadInputException(
                    input.origin().of("top"),
                    "no gate is named \"" + input.top() + "\"; "
                            + Spelling.advice(input.top(), logic.gates().keySet()));
        }
        Set<String> used = logic.gates().values().stream()
                .flatMap(GateInput::all)
                .flatMap(gate -> Stream.ofNullable(gate.input()))
                .collect(Collectors.toSet());
        List<String> roots = logic.gates().keySet().stream()
                .filter(gate -> !used.contains(gate))
                .toList();
        // A circle leaves no root, and is the fault to report.
        builder.buildDynamic(List.of());
        String name = input.top() != null
                ? input.top()
                : onlyRoot(roots, input.origin().place());
        Optional.ofNullable(topLabel).ifPresent(label -> builder.label(name, label));
        Formula top = builder.named(name, input.origin().of("top"));
        return new TreeSource(
                builder.buildDynamic(List.of(top)).simulating(input.histories(), input.seed()), top, List.of());
    }

    private static String onlyRoot(List<String> roots, Place place) {
        if (roots.size() != 1) {
            throw new BadInputException(
                    place,
                    roots.isEmpty()
                            ? "the model defines no gate; add a fault tree"
                            : Words.listed(roots) + " could each be the top; choose with \"top\" in a study, or --top");
        }
        return roots.get(0);
    }
}
