package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.study.kinds.frequency.OccurrenceInput;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out who is at risk from a site's accidents, and holds that against the criteria. */
public final class SocietalKind implements Kind<SocietalInput, SocietalOutput> {
    @Override
    public String name() {
        return "societal-risk";
    }

    @Override
    public Class<SocietalInput> input() {
        return SocietalInput.class;
    }

    @Override
    public Class<SocietalOutput> result() {
        return SocietalOutput.class;
    }

    @Override
    public Job<SocietalOutput> prepare(SocietalInput input, Workspace workspace) {
        if (!input.origin().sound()) {
            return Job.refused();
        }
        Problems problems = workspace.problems();
        Yearly yearly = new Yearly(workspace.unit());
        Optional<Listed<Map<String, Listed.Scenario>>> table = Optional.ofNullable(input.data())
                .flatMap(data -> problems.attempt(
                        () -> Listed.scenarios(data, input.scenarios().keySet(), workspace)));
        Optional<Listed<double[]>> losses = Optional.ofNullable(input.history())
                .flatMap(history -> problems.attempt(() -> Listed.losses(history.data(), workspace)));
        Map<String, Listed.Scenario> listed = table.map(Listed::rows).orElse(Map.of());
        if (input.data() == null || table.isPresent()) {
            checkNames(input, listed.keySet(), problems);
        }
        input.scenarios().values().stream()
                .map(AccidentInput::source)
                .filter(OccurrenceInput::isGiven)
                .forEach(source -> problems.attempt(() -> source.value(input.age(), yearly.unit(), null)));
        List<Listed<?>> read =
                Stream.<Listed<?>>concat(table.stream(), losses.stream()).toList();
        return context -> {
            List<Hazard> hazards = new ArrayList<>();
            Problems late = new Problems();
            input.scenarios()
                    .forEach((name, one) -> late.attempt(() -> one.source().value(input.age(), yearly.unit(), context))
                            .ifPresent(frequency -> hazards.add(Hazard.of(name, one, frequency, input))));
            late.throwIfAny();
            listed.forEach(
                    (name, one) -> hazards.add(new Hazard(name, one.frequency(), one.fatalities(), null, List.of())));
            SocietalRun run = new SocietalRun(input, hazards, yearly);
            SocietalOutput output = run.output(losses.map(Listed::rows).orElse(null));
            return new Outcome<>(
                    output,
                    Stream.concat(read.stream().flatMap(one -> one.warnings().stream()), run.warnings(output).stream())
                            .toList(),
                    () -> new SocietalView(
                                    run,
                                    output,
                                    read.stream().map(Listed::provenance).toList())
                            .view(),
                    List.of(),
                    output.region() == SocietalOutput.Region.INTOLERABLE);
        };
    }

    private static void checkNames(SocietalInput input, Set<String> listed, Problems problems) {
        List<String> known = Stream.concat(input.scenarios().keySet().stream(), listed.stream())
                .toList();
        input.locations()
                .values()
                .forEach(location -> location.vulnerability().keySet().stream()
                        .filter(name -> !known.contains(name))
                        .forEach(name -> problems.add(
                                location.origin().of("vulnerability", name),
                                "no scenario is named \"" + name + "\"; " + Spelling.advice(name, known))));
    }
}
