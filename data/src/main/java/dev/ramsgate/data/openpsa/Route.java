package dev.ramsgate.data.openpsa;

import dev.ramsgate.engine.logic.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One way through an event tree.
 *
 * @param states each functional event that it meets, with the state that it takes
 * @param formula all that it collects. Each collected expression is an event of its own.
 * @param weighted whether its tree collects any expressions
 */
public record Route(String initiator, Map<String, String> states, Formula formula, String sequence, boolean weighted) {
    /**
     * For each name, formulas whose probabilities add. Routes that collect only formulas may overlap, so they are joined. Those
     * of a tree with expressions are not, since the events that stand for a fork's expressions do not exclude one another.
     */
    public static Map<String, List<Formula>> ways(List<Route> routes, Function<Route, String> name) {
        Map<String, List<Formula>> ways = new LinkedHashMap<>();
        routes.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, own) -> {
                    List<Formula> formulas = own.stream().map(Route::formula).toList();
                    ways.put(key, own.stream().anyMatch(Route::weighted) ? formulas : List.of(Formula.or(formulas)));
                });
        return ways;
    }
}
