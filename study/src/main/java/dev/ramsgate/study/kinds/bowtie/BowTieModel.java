package dev.ramsgate.study.kinds.bowtie;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.accident.Accident;
import dev.ramsgate.study.kinds.accident.PartInput;
import dev.ramsgate.study.kinds.accident.Parts;
import dev.ramsgate.study.kinds.accident.Positions;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bow tie as logic.
 *
 * @param causes each threat by itself
 * @param lines each threat with all its barriers failed
 * @param contained the ways in which the top event has no consequence
 */
record BowTieModel(
        Accident accident, Map<String, Formula> causes, Map<String, Formula> lines, List<Formula> contained) {

    /** Without a context it only checks. */
    static BowTieModel of(BowTieInput input, UnitOfTime unit, @Nullable RunContext context) {
        Map<String, PartInput> threats = new LinkedHashMap<>();
        input.threats().forEach((name, threat) -> threats.put(name, threat.cause()));
        Parts parts = new Parts(input.settings(), input.events(), threats, input.barriers(), List.of(), unit, context);
        Map<String, Formula> causes = new LinkedHashMap<>();
        Map<String, Formula> lines = new LinkedHashMap<>();
        input.threats().forEach((name, threat) -> {
            Origin origin = threat.cause().origin();
            Formula cause = parts.logic().named(name, origin.place());
            causes.put(name, cause);
            lines.put(name, Formula.and(List.of(cause, allFail(threat.barriers(), origin.of("barriers"), parts))));
        });
        Formula top = Formula.gate(input.top(), Formula.or(List.copyOf(lines.values())));
        Formula recovery = allFail(input.recovery(), input.origin().of("recovery"), parts);
        List<String> names = List.copyOf(input.consequences().keySet());
        List<@Nullable Double> written = new ArrayList<>();
        List<Formula> escapes = new ArrayList<>();
        for (BowTieInput.ConsequenceInput consequence : input.consequences().values()) {
            Place place = consequence.origin().of("barriers");
            consequence.barriers().stream()
                    .filter(input.recovery()::contains)
                    .forEach(name -> parts.problems().add(place, twice(name)));
            written.add(consequence.share());
            escapes.add(Formula.and(List.of(recovery, allFail(consequence.barriers(), place, parts))));
        }
        boolean exclusive = written.stream().anyMatch(Objects::nonNull);
        List<Formula> shares = exclusive
                ? parts.shares(
                        names.stream().map(name -> "share of " + name).toList(),
                        written,
                        input.origin().of("consequences"))
                : Collections.nCopies(names.size(), Formula.TRUE);
        Map<String, List<Formula>> outcomes = new LinkedHashMap<>();
        List<Formula> contained = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            outcomes.put(names.get(i), List.of(Formula.and(List.of(top, shares.get(i), escapes.get(i)))));
            contained.add(Formula.and(List.of(top, shares.get(i), Formula.not(escapes.get(i)))));
        }
        Accident accident = parts.build(top, outcomes);
        check(input, accident, causes);
        return new BowTieModel(
                accident,
                causes,
                lines,
                exclusive ? contained : List.of(Formula.and(List.of(top, Formula.not(Formula.or(escapes))))));
    }

    private static Formula allFail(List<String> barriers, Place place, Parts parts) {
        barriers.stream()
                .filter(name -> Collections.frequency(barriers, name) > 1)
                .forEach(name -> parts.problems().add(place, twice(name)));
        return Formula.and(
                barriers.stream().map(name -> parts.barrier(name, place)).toList());
    }

    private static String twice(String barrier) {
        return barrier
                + " stands twice on one line, where it can count only once; remove one, or give a second barrier its own name";
    }

    private static void check(BowTieInput input, Accident accident, Map<String, Formula> causes) {
        Problems problems = new Problems();
        causes.forEach((name, cause) -> {
            if (accident.isFrequency() && accident.isProbability(cause)) {
                problems.add(
                        input.origin().of("threats", name),
                        name
                                + " is a probability, and cannot be added to threats that are frequencies; give it a \"frequency\" or a \"hazard\"");
            }
        });
        accident.check(input.limit(), problems);
        input.consequences()
                .values()
                .forEach(consequence -> accident.check(consequence.outcome().limit(), problems));
        Positions.check(accident, "consequences", input.outcomes(), problems);
        problems.throwIfAny();
    }
}
