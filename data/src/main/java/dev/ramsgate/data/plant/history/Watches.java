package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.engine.distribution.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns one tag's picked spells into what was seen in them. */
record Watches(Population population, Tag tag) {
    List<Watch> of(List<Spell> picked) {
        List<Failure> all = population.failuresOf(tag);
        List<Interval> downtime = Watch.merged(Stream.concat(
                        tag.events().stream().map(event -> new Interval(event.start(), event.back())),
                        all.stream().flatMap(Failure::outages))
                .filter(down -> down.upper() > down.lower()));
        List<List<Spell>> surveyed = Spell.runs(population.surveyed(tag));
        List<Watch> watches = new ArrayList<>();
        for (List<Spell> run : Spell.runs(picked)) {
            double start = run.get(0).start();
            Proofs tested = Proofs.of(
                    run,
                    surveyed.stream()
                            .mapToDouble(whole -> whole.get(0).start())
                            .filter(time -> time <= start)
                            .max()
                            .orElse(start),
                    population);
            List<List<Failure>> failures = run.stream()
                    .map(spell -> all.stream()
                            .filter(failure -> spell.holds(failure.start()))
                            .flatMap(failure -> population.picked(failure, spell).stream())
                            .toList())
                    .toList();
            Proofs proofs = population.isHidden()
                    ? tested.with(failures.stream().flatMap(List::stream).toList())
                    : tested;
            for (int i = 0; i < run.size(); i++) {
                Spell spell = run.get(i);
                double from = i == 0 ? proofs.from() : spell.start();
                watches.add(new Watch(
                        spell,
                        failures.get(i),
                        tag.events().stream()
                                .filter(event -> spell.holds(event.start()))
                                .toList(),
                        downtime.stream()
                                .filter(down -> down.upper() > from && down.lower() < spell.end())
                                .toList(),
                        proofs));
            }
        }
        return watches;
    }

    /** Where failures soon after maintenance are left out, so must the time be in which they could have come. */
    List<Spell> lessTimeAfterRepairs(List<Spell> spells) {
        List<Interval> blind = Watch.merged(tag.events().stream()
                .filter(event -> event.type().isMaintenance() || event.type() == EventType.FAILURE)
                .map(event -> new Interval(
                        event.back(), event.back() + population.selection().afterRepair())));
        List<Spell> kept = new ArrayList<>();
        for (Spell spell : spells) {
            Spell rest = spell;
            for (Interval gap : blind) {
                if (gap.upper() > rest.start() && gap.lower() < rest.end()) {
                    kept.add(rest.endingAt(gap.lower()));
                    rest = rest.after(gap.upper());
                }
            }
            kept.add(rest);
        }
        kept.removeIf(spell -> spell.end() <= spell.start());
        return kept;
    }
}
