package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.Provenance;
import dev.ramsgate.engine.life.FailureLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the age of one tag's item through its records, and notes each stretch of a life that was watched. */
final class Lifeline {
    /** What happens at one instant happens in this order. */
    private enum Step {
        TEST,
        FAILURE,
        RENEWAL,
        SPELL_END,
        INSTALLATION,
        SURVEILLANCE,
        SPELL_START
    }

    private record Mark(double time, Step step, Runnable effect) {}

    private final Lifelines all;
    private final Population population;
    private final Tag tag;
    private final List<Spell> spells;
    private final List<Mark> marks = new ArrayList<>();

    private double now = Double.NEGATIVE_INFINITY;
    /** NaN while it is not known. */
    private double age = Double.NaN;

    private Lifelines.@Nullable AgeDoubt doubt;
    /** When its age was last certain. */
    private double knownAt = Double.NEGATIVE_INFINITY;

    private double utilisation;
    private boolean watching;
    private double from;
    private double entry;
    private double workedAt;
    private double workedOn;
    private String begunBy = "";
    private @Nullable Event lastPass;

    Lifeline(Lifelines all, Tag tag, List<Spell> spells) {
        this.all = all;
        this.population = all.population;
        this.tag = tag;
        this.spells = spells;
        utilisation = all.utilisation(spells.get(0));
    }

    void follow(List<Spell> watched) {
        markSurveillance();
        markSpells(watched);
        for (Entry fitted : tag.installations()) {
            double used = fitted.has(Field.AGE) ? 3600 * fitted.number(Field.AGE) : 0;
            double time = fitted.seconds(Field.INSTALLED);
            mark(time, Step.INSTALLATION, () -> {
                renew(used, time, "installation", fitted.provenance());
                if (all.isSecondHand(fitted)) {
                    mistrust(Lifelines.AgeDoubt.MOVED);
                    open("installation");
                }
            });
        }
        for (Failure failure : population.failuresOf(tag)) {
            Spell spell = spellNear(failure.start());
            if (population.wants(failure, spell)) {
                Optional<Failure> picked = population.picked(failure, spell);
                mark(failure.start(), Step.FAILURE, () -> fail(picked.orElse(failure), picked.isPresent()));
                failure.laterWork()
                        .filter(work -> failure.isTemporaryFix()
                                && work.type() == EventType.REPAIR
                                && !work.entry().text(Field.DISPOSITION).equals("temporary"))
                        .findFirst()
                        .ifPresent(this::markRenewal);
            }
        }
        for (Event event : tag.events()) {
            if (event.verifies()) {
                // A failed test has shown by now whether it was in this mode.
                mark(event.start(), event.finding().isFailure() ? Step.RENEWAL : Step.TEST, () -> pass(event));
            }
            if (all.renews(event, spellNear(event.start()))) {
                markRenewal(event);
            }
        }
        marks.sort(Comparator.comparingDouble(Mark::time).thenComparing(Mark::step));
        for (Mark mark : marks) {
            if (mark.time() > now) {
                age += (mark.time() - now) * utilisation;
                now = mark.time();
            }
            mark.effect().run();
        }
    }

    private void markRenewal(Event work) {
        mark(
                work.start(),
                Step.RENEWAL,
                () -> renew(0, work.back(), work.reference(), work.entry().provenance()));
    }

    /** An item may have been renewed at any time that was not under surveillance. */
    private void markSurveillance() {
        for (List<Spell> run : tag.isFromEvents() ? List.<List<Spell>>of() : Spell.runs(population.surveyed(tag))) {
            double start = run.get(0).start();
            mark(start, Step.SURVEILLANCE, () -> {
                double stated = population.selection().since();
                if (Double.isNaN(age) && all.assumeNew) {
                    boolean told = Double.isFinite(stated) && stated <= start;
                    age = told ? (start - stated) * utilisation : 0;
                    doubt = told ? null : Lifelines.AgeDoubt.UNDATED;
                } else if (start - knownAt > Proofs.GRACE) {
                    mistrust(Lifelines.AgeDoubt.UNWATCHED);
                }
            });
            mark(run.get(run.size() - 1).end(), Step.SPELL_END, () -> knownAt = now);
        }
    }

    private void mistrust(Lifelines.AgeDoubt why) {
        age = all.assumeNew ? age : Double.NaN;
        doubt = all.assumeNew ? why : null;
    }

    private void markSpells(List<Spell> watched) {
        for (int i = 0; i < watched.size(); i++) {
            Spell spell = watched.get(i);
            boolean continues = i > 0 && watched.get(i - 1).runsInto(spell);
            mark(spell.start(), Step.SPELL_START, () -> {
                utilisation = all.utilisation(spell);
                if (!continues) {
                    startWatching(spell);
                }
            });
            if (i + 1 == watched.size() || !spell.runsInto(watched.get(i + 1))) {
                mark(spell.end(), Step.SPELL_END, () -> {
                    suspend("removal or end of surveillance", spell.period().provenance());
                    watching = false;
                });
            }
        }
    }

    private void startWatching(Spell spell) {
        double stated = population.selection().since();
        if (Double.isNaN(age) && Double.isFinite(stated) && all.assumeNew) {
            age = Math.max(0, spell.start() - stated) * utilisation;
        }
        if (doubt != null) {
            all.ageDoubts.merge(doubt, 1, Integer::sum);
            doubt = null;
        }
        watching = true;
        open(age == 0 && !begunBy.isEmpty() ? begunBy : "start of surveillance");
    }

    private void pass(Event test) {
        workedAt = age;
        workedOn = now;
        lastPass = test;
    }

    private void fail(Failure failure, boolean counted) {
        Provenance source = failure.first().entry().provenance();
        if (!counted) {
            suspend("excluded: " + failure.references(), source);
        } else if (watching && age > entry) {
            double lower = population.isHidden() && workedAt < age ? workedAt : age;
            all.lives.add(new Life(
                    tag.name(), from, failure.start(), entry, lower, age, begunBy, failure.references(), source));
        } else if (watching && !Double.isNaN(age)) {
            all.adjustments.merge(
                    failure.start() < now ? FailureLog.Adjustment.OVERLAP : FailureLog.Adjustment.ZERO_LIFE,
                    1,
                    Integer::sum);
        }
        now = Math.max(now, failure.back());
        if (!failure.isTemporaryFix()) {
            restart(0);
        }
        open(failure.first().reference());
    }

    private void renew(double newAge, double back, String cause, Provenance source) {
        suspend(cause, source);
        now = Math.max(now, back);
        restart(newAge);
        open(cause);
    }

    private void restart(double newAge) {
        age = newAge;
        doubt = null;
        knownAt = now;
    }

    /** Of a hidden failure, nothing is known after the last test. */
    private void suspend(String cause, Provenance source) {
        Event test = population.isHidden() ? lastPass : null;
        double reached = population.isHidden() ? workedAt : age;
        if (watching && reached > entry) {
            all.lives.add(new Life(
                    tag.name(),
                    from,
                    test == null ? now : workedOn,
                    entry,
                    reached,
                    Double.POSITIVE_INFINITY,
                    begunBy,
                    test == null ? cause : test.reference(),
                    test == null ? source : test.entry().provenance()));
        }
    }

    private void open(String cause) {
        from = now;
        entry = age;
        workedAt = age;
        begunBy = cause;
    }

    private Spell spellNear(double time) {
        return spells.stream().filter(spell -> time <= spell.end()).findFirst().orElse(spells.get(spells.size() - 1));
    }

    private void mark(double time, Step step, Runnable effect) {
        marks.add(new Mark(time, step, effect));
    }
}
