package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the scenarios that rest on a safety function by way of another analysis, through which its records do not reach them. */
final class Unfollowed {
    private static final Set<String> LINKS = Set.of("from", "transfer");

    private Unfollowed() {}

    static Optional<Warning> warning(
            Map<String, ? extends Node> analyses, Set<String> scenarios, Set<String> functions) {
        List<String> found = new ArrayList<>();
        for (String scenario : scenarios) {
            links(analyses.get(scenario))
                    .distinct()
                    .filter(link -> !functions.contains(link))
                    .forEach(link -> {
                        Set<String> reached = new LinkedHashSet<>();
                        follow(link, analyses, reached);
                        reached.retainAll(functions);
                        if (!reached.isEmpty()) {
                            found.add(scenario + " takes " + Words.listed(reached) + " through " + link);
                        }
                    });
        }
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "not-followed",
                        String.join("; ", found)
                                + ". Late tests and bypasses do not reach a scenario that way, so its figures may be too low."
                                + " Name the function in the scenario itself, with \"from\"."));
    }

    private static void follow(String name, Map<String, ? extends Node> analyses, Set<String> reached) {
        if (reached.add(name)) {
            links(analyses.get(name)).forEach(link -> follow(link, analyses, reached));
        }
    }

    private static Stream<String> links(@Nullable Node node) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().flatMap(Unfollowed::links);
        }
        return node instanceof Node.Mapping keys
                ? keys.entries().entrySet().stream()
                        .flatMap(key ->
                                LINKS.contains(key.getKey()) && key.getValue().value() instanceof Node.Scalar name
                                        ? Stream.of(name.text())
                                        : links(key.getValue().value()))
                : Stream.empty();
    }
}
