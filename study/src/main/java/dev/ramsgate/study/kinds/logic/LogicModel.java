package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.openpsa.OpenPsaModel;
import dev.ramsgate.data.openpsa.OpenPsaWriter;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gates and events, however they were written.
 *
 * @param formulas by name, each gate and event, with common causes expanded
 * @param events those that have numbers
 * @param inhibits the AND formulas that were written as inhibit gates
 * @param dynamics what some formulas mean beyond their Boolean outline; only a {@link Solution} allows for it
 */
public record LogicModel(
        Map<String, Formula> formulas,
        Map<String, BasicEvent> events,
        Map<String, String> labels,
        Set<Formula> inhibits,
        Dynamics dynamics,
        List<Warning> warnings) {

    private record Drawn(Map<String, EventModel> events) {}

    public static LogicModel of(OpenPsaModel xml) {
        boolean uncertain = xml.hasDeviates();
        Map<String, BasicEvent> events = new LinkedHashMap<>();
        xml.events(null)
                .forEach((name, model) -> events.put(
                        name,
                        new BasicEvent(
                                model,
                                false,
                                uncertain
                                        ? sample -> Objects.requireNonNull(
                                                sample.once(xml, Drawn.class, random -> new Drawn(xml.events(random)))
                                                        .events()
                                                        .get(name))
                                        : null)));
        return new LogicModel(xml.gates(), events, xml.labels(), Set.of(), Dynamics.none(), List.of());
    }

    public Formula formula(String name, Place place) {
        Formula found = formulas.get(name);
        if (found == null) {
            throw new BadInputException(
                    place, "no gate or event is named \"" + name + "\"; " + Spelling.advice(name, formulas.keySet()));
        }
        return found;
    }

    /** One of its own, or a dynamic module that a solution has put in a formula. */
    public BasicEvent event(String name) {
        BasicEvent own = events.get(name);
        return own != null ? own : Objects.requireNonNull(dynamics.module(name));
    }

    /** With these settings for any dynamic gates that must be simulated. */
    public LogicModel simulating(int histories, long seed) {
        return new LogicModel(formulas, events, labels, inhibits, dynamics.simulating(histories, seed), warnings);
    }

    /** As it would be without repair. An event of which that is not known loses its number. */
    LogicModel unrepaired() {
        Map<String, BasicEvent> kept = new LinkedHashMap<>();
        events.forEach((name, event) -> event.model()
                .unrepaired()
                .ifPresent(model -> kept.put(name, new BasicEvent(model, event.initiator(), null))));
        return new LogicModel(formulas, kept, labels, inhibits, dynamics.afresh(), warnings);
    }

    /** The same, with further events. */
    public LogicModel with(Map<String, BasicEvent> more) {
        Map<String, BasicEvent> all = new LinkedHashMap<>(events);
        all.putAll(more);
        return new LogicModel(formulas, all, labels, inhibits, dynamics.afresh(), warnings);
    }

    public String label(String name) {
        return labels.getOrDefault(name, "");
    }

    /** Whether it needs an initiator, and so has a frequency. */
    public boolean isFrequency(Formula formula) {
        return formula.events().stream().map(events::get).anyMatch(event -> event != null && event.initiator());
    }

    public OpenPsaWriter writer(UnitOfTime unit, Place place) {
        Problems problems = new Problems();
        dynamics.gates()
                .forEach(gate -> problems.add(
                        gate.place(),
                        "Open-PSA has no " + gate.word() + " gate; replace it with static gates to export this model"));
        problems.throwIfAny();
        Map<String, EventModel> models = new HashMap<>();
        events.forEach((name, event) -> models.put(name, event.model()));
        return new OpenPsaWriter(models, labels, unit.convert(1, UnitOfTime.HOURS), place);
    }
}
