package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The signs of a chain that is not what its author meant. */
final class ChainWarnings {
    private ChainWarnings() {}

    static List<Warning> of(ChainRun run) {
        ChainModel model = run.model;
        List<Warning> warnings = new ArrayList<>(run.unsolved);
        warnings.addAll(model.table.sheet.records().table().warnings());
        int[] distance = model.distances();
        int[] unreached = IntStream.range(0, distance.length)
                .filter(state -> distance[state] < 0)
                .toArray();
        if (unreached.length > 0) {
            warnings.add(new Warning(
                    "unreachable-states",
                    "Nothing leads from the start to " + model.states.listed(Arrays.stream(unreached))
                            + ", so the probability there is 0. Look for a misspelt state or a missing transition."));
        }
        if (model.down.stream().anyMatch(state -> model.start[state] > 0)) {
            warnings.add(new Warning(
                    "starts-down",
                    "The system may be down at time 0. That counts as a failure at once in the reliability and the"
                            + " MTTF, but not in the failure frequency."));
        }
        repeats(model).ifPresent(warnings::add);
        if (run.longRun != null) {
            closed(model, run.longRun.closedClasses(), warnings);
        }
        return warnings;
    }

    private static void closed(ChainModel model, List<List<Integer>> classes, List<Warning> warnings) {
        int[] safe = classes.stream()
                .filter(closed -> closed.stream().noneMatch(model.down::get))
                .flatMap(List::stream)
                .mapToInt(state -> state)
                .toArray();
        int[] lost = classes.stream()
                .filter(closed -> closed.stream().allMatch(model.down::get))
                .flatMap(List::stream)
                .mapToInt(state -> state)
                .toArray();
        if (safe.length > 0) {
            warnings.add(new Warning(
                    "never-fails",
                    "Once in " + model.states.listed(Arrays.stream(safe))
                            + ", the system is up for ever, which flatters its availability. Look for a misspelt state"
                            + " or a missing transition."));
        }
        if (lost.length > 0) {
            warnings.add(new Warning(
                    "never-repaired",
                    "Once in " + model.states.listed(Arrays.stream(lost))
                            + ", the system is down for ever, so the long run says only where it ends. Use the figures"
                            + " over time, or add the repair."));
        }
        if (classes.size() > 1) {
            warnings.add(new Warning(
                    "several-closed-classes",
                    "The chain ends in one of " + Digits.places(classes.size(), 0)
                            + " groups of states that it cannot leave. The long-run figures are weighted by the chance"
                            + " of each, depend on the initial state, and may describe no single plant."));
        }
    }

    private static Optional<Warning> repeats(ChainModel model) {
        Transitions table = model.table;
        long size = model.states.size();
        long[] pairs = IntStream.range(0, table.rate.length)
                .mapToLong(row -> table.from[row] * size + table.to[row])
                .sorted()
                .toArray();
        List<String> names = model.states.names();
        List<String> repeated = IntStream.range(1, pairs.length)
                .filter(i -> pairs[i] == pairs[i - 1])
                .mapToObj(i ->
                        "\"" + names.get((int) (pairs[i] / size)) + " -> " + names.get((int) (pairs[i] % size)) + "\"")
                .distinct()
                .toList();
        return repeated.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "repeated-transitions",
                        "Several rows give " + Words.listed(repeated)
                                + ". Their rates were added, as for separate causes; remove any that is a copy."));
    }
}
