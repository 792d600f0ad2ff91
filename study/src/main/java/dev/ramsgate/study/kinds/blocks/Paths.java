package dev.ramsgate.study.kinds.blocks;

import dev.ramsgate.data.problem.Dependencies;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The formula that holds when a network's sink is cut off. */
final class Paths {
    private record Arc(String from, String to, Formula broken) {}

    private Paths() {}

    /** {@code broken} gives the failure of a link's block. After a problem, the formula is a stand-in. */
    static Formula cut(DiagramInput.LinksInput network, Function<BlockInput, Formula> broken, Problems problems) {
        List<Arc> arcs = new ArrayList<>();
        for (DiagramInput.LinkInput link : network.links()) {
            Formula own = link.block() == null ? Formula.FALSE : broken.apply(link.block());
            arcs.add(new Arc(link.ends().get(0), link.ends().get(1), own));
            if (link.between() != null) {
                arcs.add(new Arc(link.ends().get(1), link.ends().get(0), own));
            }
        }
        arcs.removeIf(arc -> arc.to().equals(network.source()) || arc.from().equals(network.sink()));
        int before = problems.count();
        check(network, arcs, problems);
        if (problems.count() > before) {
            return Formula.TRUE;
        }
        return network.need().values().stream().allMatch(need -> need == 1)
                ? eliminated(network, arcs)
                : swept(network, arcs);
    }

    /** Takes out one junction after another, the least connected first, and joins the links into it to those out of it. */
    private static Formula eliminated(DiagramInput.LinksInput network, List<Arc> links) {
        Map<List<String>, Arc> arcs = new LinkedHashMap<>();
        Consumer<Arc> add = arc -> arcs.merge(
                List.of(arc.from(), arc.to()),
                arc,
                (one, other) -> new Arc(one.from(), one.to(), Formula.and(List.of(one.broken(), other.broken()))));
        links.forEach(add);
        Set<String> left = links.stream()
                .map(Arc::to)
                .filter(junction -> !junction.equals(network.sink()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        while (!left.isEmpty()) {
            Map<String, Long> degrees = arcs.keySet().stream()
                    .flatMap(List::stream)
                    .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
            String junction = Collections.min(left, Comparator.comparingLong(one -> degrees.getOrDefault(one, 0L)));
            List<Arc> in = arcs.values().stream()
                    .filter(arc -> arc.to().equals(junction))
                    .toList();
            List<Arc> out = arcs.values().stream()
                    .filter(arc -> arc.from().equals(junction))
                    .toList();
            left.remove(junction);
            arcs.keySet().removeIf(ends -> ends.contains(junction));
            in.forEach(first -> out.stream()
                    .filter(second -> !second.to().equals(first.from()))
                    .forEach(second -> add.accept(
                            new Arc(first.from(), second.to(), Formula.or(List.of(first.broken(), second.broken()))))));
        }
        return Objects.requireNonNull(arcs.get(List.of(network.source(), network.sink())))
                .broken();
    }

    /** A junction that counts its links cannot be taken out, so what is live is spread from the source. */
    private static Formula swept(DiagramInput.LinksInput network, List<Arc> arcs) {
        Map<String, List<Arc>> into = arcs.stream().collect(Collectors.groupingBy(Arc::to));
        List<String> order = Dependencies.ordered(
                List.of(network.sink()),
                junction -> into.getOrDefault(junction, List.of()).stream()
                        .map(Arc::from)
                        .toList(),
                circle -> {});
        // Nothing is reached at first. Each sweep follows a path through one more link that runs against the order, and
        // a
        // path comes to each junction once.
        long sweeps = 1
                + arcs.stream()
                        .filter(arc -> order.indexOf(arc.from()) > order.indexOf(arc.to()))
                        .map(Arc::to)
                        .distinct()
                        .count();
        Map<String, Formula> cut = new HashMap<>(Map.of(network.source(), Formula.FALSE));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (String junction : order) {
                List<Formula> dead = into.getOrDefault(junction, List.of()).stream()
                        .map(arc -> Formula.or(List.of(arc.broken(), cut.getOrDefault(arc.from(), Formula.TRUE))))
                        .toList();
                int need = network.need().getOrDefault(junction, 1);
                if (!dead.isEmpty()) {
                    cut.put(junction, need == 1 ? Formula.and(dead) : Formula.atLeast(dead.size() - need + 1, dead));
                }
            }
        }
        return Objects.requireNonNull(cut.get(network.sink()));
    }

    private static void check(DiagramInput.LinksInput network, List<Arc> arcs, Problems problems) {
        List<String> junctions = network.links().stream()
                .flatMap(link -> link.ends().stream())
                .distinct()
                .toList();
        Origin origin = network.origin();
        if (!junctions.containsAll(List.of(network.source(), network.sink()))
                || network.source().equals(network.sink())) {
            problems.add(
                    origin.place(),
                    "the links must lead from \"" + network.source() + "\" to another junction, \"" + network.sink()
                            + "\"; use these names, or set \"source\" and \"sink\"");
            return;
        }
        Set<String> fed = reached(network.source(), arcs, Arc::from, Arc::to);
        Set<String> feeding = reached(network.sink(), arcs, Arc::to, Arc::from);
        for (DiagramInput.LinkInput link : network.links()) {
            if (network.sink().equals(link.from()) || network.source().equals(link.to())) {
                problems.add(
                        link.origin().place(),
                        "this link leaves the sink or enters the source, and so carries nothing; turn it round, or remove it");
            }
            link.ends().stream()
                    .filter(end -> !fed.contains(end) || !feeding.contains(end) || isDeadEnd(end, network))
                    .findFirst()
                    .ifPresent(end -> problems.add(
                            link.origin().place(),
                            "\"" + end + "\" lies on no path from " + network.source() + " to " + network.sink()
                                    + "; check its spelling, and the directions of its links"));
        }
        network.need().forEach((junction, need) -> {
            long links = arcs.stream().filter(arc -> arc.to().equals(junction)).count();
            if (need > links) {
                problems.add(
                        origin.of("need", junction),
                        junctions.contains(junction)
                                ? junction + " needs " + need + " of the " + links
                                        + " links into it; add links, or need fewer"
                                : "no junction is named \"" + junction + "\"; " + Spelling.advice(junction, junctions));
            }
        });
    }

    /** A misspelt end of a two-way link can be reached and left, but leads nowhere. */
    private static boolean isDeadEnd(String junction, DiagramInput.LinksInput network) {
        return !junction.equals(network.source())
                && !junction.equals(network.sink())
                && network.links().stream()
                                .filter(link -> link.ends().contains(junction))
                                .flatMap(link -> link.ends().stream())
                                .distinct()
                                .count()
                        < 3;
    }

    private static Set<String> reached(
            String start, List<Arc> arcs, Function<Arc, String> tail, Function<Arc, String> head) {
        Set<String> reached = new HashSet<>(Set.of(start));
        for (int size = 0; size < reached.size(); ) {
            size = reached.size();
            arcs.stream()
                    .filter(arc -> reached.contains(tail.apply(arc)))
                    .map(head)
                    .forEachOrdered(reached::add);
        }
        return reached;
    }
}
