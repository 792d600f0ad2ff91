package dev.ramsgate.study.kinds.bowtie;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.accident.Accident;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.EventInput;
import dev.ramsgate.study.kinds.safety.Guarded;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A bow tie as a scenario whose barriers can be found worse than designed.
 *
 * @param sources the analysis behind each barrier or event that has one
 */
record GuardedBowTie(String name, SolvedBowTie tie, Accident accident, Map<String, String> sources)
        implements Guarded, Guarded.Scenario {
    static GuardedBowTie of(BowTieInput input, SolvedBowTie tie, Accident accident) {
        Map<String, EventInput> written = new LinkedHashMap<>(input.events());
        input.barriers()
                .forEach((name, barrier) ->
                        written.merge(name, barrier.event(), (event, own) -> own.from() == null ? event : own));
        Map<String, String> sources = new LinkedHashMap<>();
        written.forEach((name, event) ->
                Optional.ofNullable(event.from()).ifPresent(from -> sources.put(name, from.analysis())));
        return new GuardedBowTie(input.origin().name(), tie, accident, sources);
    }

    @Override
    public List<Scenario> scenarios() {
        return List.of(this);
    }

    /** An event from another analysis counts as a barrier too, where it stands in a barrier's tree. */
    @Override
    public List<Barrier> barriers() {
        List<Barrier> barriers = new ArrayList<>();
        tie.barriers()
                .forEach((barrier, pfd) -> barriers.add(new Barrier(barrier, sources.get(barrier), pfd, Double.NaN)));
        sources.forEach((event, analysis) -> {
            if (!accident.barriers().containsKey(event) && !holding(event).isEmpty()) {
                barriers.add(new Barrier(event, analysis, probability(event), Double.NaN));
            }
        });
        return barriers;
    }

    @Override
    public List<Consequence> consequences(Map<String, Double> pfds) {
        Map<String, Double> designed = tie.barriers();
        Map<String, Double> overrides = new HashMap<>(pfds);
        // What the study itself has out of service stays out.
        overrides
                .keySet()
                .removeIf(barrier -> !designed.containsKey(barrier)
                        || accident.settings().outOfService().contains(barrier));
        pfds.forEach((event, pfd) -> {
            if (!designed.containsKey(event) && pfd > probability(event)) {
                // The event's new share fails the whole barrier: exact under an OR gate, and on the safe side under any
                // other.
                double spared = (1 - pfd) / (1 - probability(event));
                holding(event)
                        .forEach(barrier -> overrides.put(
                                barrier,
                                1
                                        - spared
                                                * (1
                                                        - overrides.getOrDefault(
                                                                barrier,
                                                                Objects.requireNonNull(designed.get(barrier))))));
            }
        });
        SolvedBowTie.Values values = tie.evaluate(tie.hasValues() ? overrides : Map.of());
        List<Consequence> consequences = new ArrayList<>();
        if (tie.topLimit().isPresent()) {
            consequences.add(judged(tie.top(), values.top(), tie.topLimit()));
        }
        tie.consequences()
                .forEach(one -> consequences.add(judged(
                        one.name(), Objects.requireNonNull(values.consequences().get(one.name())), one.limit())));
        return consequences;
    }

    private Consequence judged(String consequence, double value, OptionalDouble limit) {
        return new Consequence(
                consequence,
                value,
                tie.isFrequency(),
                limit.orElse(Double.NaN),
                (limit.isEmpty() || Double.isNaN(value)) ? null : Sil.isWithin(value, limit.getAsDouble()));
    }

    private List<String> holding(String event) {
        return accident.barriers().entrySet().stream()
                .filter(barrier -> barrier.getValue().events().contains(event))
                .map(Map.Entry::getKey)
                .toList();
    }

    private double probability(String event) {
        BasicEvent own = accident.model().events().get(event);
        return own == null ? Double.NaN : own.model().probability(tie.missionTime());
    }
}
