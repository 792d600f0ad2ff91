package dev.ramsgate.study.kinds.bayes;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.bayes.BayesianNetwork;
import dev.ramsgate.engine.bayes.Beliefs;
import dev.ramsgate.engine.bayes.NodeState;
import dev.ramsgate.engine.bayes.TooLargeException;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.shape.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's network with its names resolved and its tables read. */
final class NetworkModel {
    final NetworkInput input;
    final Map<String, Variable> nodes = new LinkedHashMap<>();
    final Map<Variable, ConditionalTable> tables = new LinkedHashMap<>();
    final Map<Variable, Set<Integer>> evidence = new LinkedHashMap<>();
    final @Nullable Event query;

    private final Map<Variable, List<Variable>> parents = new HashMap<>();
    private final Map<Variable, List<Event>> causes = new HashMap<>();
    private final Map<Variable, Integer> numbers = new HashMap<>();
    private final BayesianNetwork network;

    NetworkModel(NetworkInput input, InputFiles files) {
        this.input = input;
        Problems problems = new Problems();
        input.nodes().forEach((name, node) -> nodes.put(name, Variable.of(name, node)));
        nodes.values().forEach(node -> read(node, files, problems));
        input.evidence().forEach((name, states) -> problems.attempt(() -> observe(name, states)));
        String asked = input.query();
        query = asked == null
                ? null
                : problems.attempt(() -> Event.read(asked, nodes, input.origin().of("query")))
                        .orElse(null);
        List<Variable> order = problems.attempt(this::parentsFirst).orElse(List.of());
        problems.throwIfAny();
        BayesianNetwork.Builder builder = BayesianNetwork.builder();
        order.forEach(node -> numbers.put(node, add(node, builder)));
        try {
            network = builder.build();
        } catch (TooLargeException dense) {
            throw new BadInputException(
                    input.origin().of("nodes"),
                    dense.getMessage() + "; remove weak links, merge states, or split the network");
        }
    }

    NetworkInput.NodeInput definition(Variable node) {
        return Objects.requireNonNull(input.nodes().get(node.name()));
    }

    List<Variable> parents(Variable node) {
        return parents.getOrDefault(node, List.of());
    }

    List<Event> causes(Variable node) {
        return causes.getOrDefault(node, List.of());
    }

    NodeState numbered(Event event) {
        return new NodeState(number(event.node()), event.state());
    }

    Optional<Beliefs> given(Map<Variable, Set<Integer>> known) {
        return network.given(known.entrySet().stream()
                .collect(Collectors.toMap(entry -> number(entry.getKey()), Map.Entry::getValue)));
    }

    /** As in "workload is high". */
    String observation(Variable node) {
        return node.name() + " is "
                + Spelling.choices(evidence.getOrDefault(node, Set.of()).stream()
                        .map(node.states()::get)
                        .toList());
    }

    private int number(Variable node) {
        return Objects.requireNonNull(numbers.get(node));
    }

    private Variable observe(String name, List<String> states) {
        Place place = input.origin().of("evidence", name);
        Variable node = Event.node(name, nodes, place);
        if (states.isEmpty()) {
            throw new BadInputException(place, name + " has no state; give it " + Spelling.choices(node.states()));
        }
        evidence.put(
                node,
                states.stream().map(state -> node.state(state, place)).collect(Collectors.toCollection(TreeSet::new)));
        return node;
    }

    private void read(Variable node, InputFiles files, Problems problems) {
        NetworkInput.NodeInput written = definition(node);
        Origin origin = written.origin();
        int before = problems.count();
        Place listed = origin.of(Stream.of("parents", "or", "and", "of")
                .filter(origin::has)
                .findFirst()
                .orElse("noisy_or"));
        List<Event> events = written.causes().stream()
                .flatMap(cause -> problems.attempt(() -> Event.read(cause, nodes, listed)).stream())
                .toList();
        List<Variable> above = written.parents().stream()
                .flatMap(parent -> problems.attempt(() -> Event.node(parent, nodes, listed)).stream())
                .toList();
        if (Set.copyOf(events).size() < events.size() || Set.copyOf(above).size() < above.size()) {
            problems.add(listed, node.name() + " lists one of its causes twice; list each once");
        }
        causes.put(node, events);
        parents.put(
                node,
                Stream.concat(above.stream(), events.stream().map(Event::node))
                        .distinct()
                        .toList());
        TableInput table = written.table();
        if (table != null && problems.count() == before) {
            problems.attempt(() -> new ConditionalTable(node, above, table, files))
                    .ifPresent(read -> tables.put(node, read));
        }
    }

    private List<Variable> parentsFirst() {
        Set<Variable> placed = new LinkedHashSet<>();
        for (Variable root : nodes.values()) {
            List<Variable> path = new ArrayList<>(List.of(root));
            Set<Variable> open = new HashSet<>(path);
            while (!path.isEmpty()) {
                Variable node = path.get(path.size() - 1);
                Variable next = parents(node).stream()
                        .filter(parent -> !placed.contains(parent))
                        .findFirst()
                        .orElse(null);
                if (next == null) {
                    placed.add(path.remove(path.size() - 1));
                } else if (open.add(next)) {
                    path.add(next);
                } else {
                    throw new BadInputException(
                            definition(next).origin().place(),
                            next.name() + " depends on "
                                    + Stream.concat(path.stream().skip(path.indexOf(next) + 1), Stream.of(next))
                                            .map(Variable::name)
                                            .collect(Collectors.joining(", which depends on "))
                                    + "; a network has no loops, so remove one of these links");
                }
            }
        }
        return List.copyOf(placed);
    }

    private int add(Variable node, BayesianNetwork.Builder builder) {
        NetworkInput.NodeInput written = definition(node);
        ConditionalTable table = tables.get(node);
        if (table != null) {
            return builder.table(table.parents.stream().map(this::number).toList(), table.rows);
        }
        if (written.probability() != null) {
            return builder.table(List.of(), new double[] {
                written.probability(),
                BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(written.probability()))
                        .doubleValue()
            });
        }
        if (written.probabilities() != null) {
            return builder.table(
                    List.of(),
                    written.probabilities().values().stream()
                            .mapToDouble(share -> share)
                            .toArray());
        }
        List<NodeState> inputs = causes(node).stream().map(this::numbered).toList();
        if (written.noisyOr() != null) {
            return builder.noisyOr(inputs, List.copyOf(written.noisyOr().values()), written.leak());
        }
        return builder.atLeast(
                written.atleast() != null ? written.atleast() : written.and() != null ? inputs.size() : 1, inputs);
    }
}
