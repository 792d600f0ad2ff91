package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.safety.TestScreen;
import dev.ramsgate.study.shape.Binder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the dangerous undetected failures from the rest, and full tests from partial ones. */
public final class Screening implements TestScreen {
    /** Modes that do not stop an item from acting on demand, unless the pick list marks them hidden for its type. */
    private static final Set<String> SAFE = Set.of(
            "spurious operation", "external leakage", "utility leakage", "seat leakage", "noise", "high vibration");

    private static final Set<String> DEGRADED = Set.of("degraded", "incipient");
    private static final Pattern PARTIAL =
            Pattern.compile("^partial$|partial\\W?(stroke|stroking|test|proof)|\\bpv?st\\b", Pattern.CASE_INSENSITIVE);

    private final EvidenceInput input;
    private final Plant plant;
    private final List<String> modes;
    private final List<String> revealed;

    Screening(EvidenceInput input, List<String> modes, List<String> revealed, Plant plant) {
        this.input = input;
        this.modes = modes;
        this.revealed = revealed;
        this.plant = plant;
    }

    /** With every key of the evidence at its default. */
    public static TestScreen usual(Plant plant) {
        Node.Entry none = new Node.Entry(plant.place(), Node.Mapping.empty(plant.place()));
        return new Screening(
                new Binder(UnitOfTime.HOURS, new Problems()).bind(EvidenceInput.class, "evidence", none),
                List.of(),
                List.of(),
                plant);
    }

    @Override
    public boolean counts(Failure failure) {
        return objection(failure).isEmpty();
    }

    /** Why it does not count, if it does not. */
    Optional<String> objection(Failure failure) {
        if (failure.modes().isEmpty() && !input.unclassified()) {
            return Optional.of("no mode");
        }
        if (!failure.modes().isEmpty() && failure.modes().stream().noneMatch(mode -> isDangerous(mode, failure))) {
            return Optional.of(modes.isEmpty() ? "a safe or evident mode" : "not a chosen mode");
        }
        if (!input.degraded() && DEGRADED.contains(Text.fold(failure.named("severity")))) {
            return Optional.of("degraded");
        }
        return !wasHidden(failure)
                        && input.detectedBy().stream()
                                .map(Text::fold)
                                .anyMatch(Text.fold(failure.named("detection"))::equals)
                ? Optional.of("detected")
                : Optional.empty();
    }

    boolean isRevealed(Failure failure) {
        return revealed.stream().map(failure.tag()::mode).anyMatch(failure.modes()::contains);
    }

    @Override
    public boolean isPartial(Event event) {
        Entry entry = event.entry();
        return PARTIAL.matcher(event.type().words()).find()
                || (event.type() != EventType.DEMAND
                        && (event.type().isChallenge() || event.finding().isFailure())
                        && Stream.concat(Stream.of(entry.text(Field.DESCRIPTION)), entry.attributes().values().stream())
                                .anyMatch(text -> PARTIAL.matcher(text).find()))
                || input.partial().entrySet().stream().anyMatch(mark -> has(entry, mark.getKey(), mark.getValue()));
    }

    static boolean has(Entry entry, String attribute, List<String> values) {
        return values.stream().map(Text::fold).anyMatch(Text.fold(entry.named(Text.key(attribute)))::equals);
    }

    @Override
    public boolean proves(Event event) {
        if (!isPartial(event)) {
            return event.verifies();
        }
        // Only a recorded result is believed of a partial test.
        return partialTestsProve()
                && (event.verifies()
                        || event.finding().isFailure()
                        || event.finding().outcome() == Finding.Outcome.PASSED);
    }

    /** A failure that came to light in any way but a partial test is taken as a demand. */
    boolean proves(Failure failure) {
        return partialTestsProve() || !isPartial(failure.first());
    }

    /** For the report's assumptions. */
    List<String> notes() {
        return List.of(
                (modes.isEmpty()
                                ? "No dangerous modes were chosen, so every failure counts unless its mode is safe (spurious operation, external or utility leakage, noise,"
                                        + " vibration, or seat leakage that the pick list does not mark hidden), or is evident and showed outside a test or demand."
                                : "The dangerous modes are " + String.join(", ", modes) + ".")
                        + " Failures with no mode " + (input.unclassified() ? "count" : "do not count")
                        + ". Degraded failures "
                        + (input.degraded() ? "count" : "do not count") + "."
                        + (input.detectedBy().isEmpty()
                                ? ""
                                : " Failures detected by " + String.join(" or ", input.detectedBy()) + " do not."),
                partialTestsProve()
                        ? "The partial test reveals every dangerous mode, so it adds exposure as a proof test does."
                        : "A partial test adds no exposure, but a failure that it finds counts.");
    }

    private boolean partialTestsProve() {
        return !modes.isEmpty()
                && !revealed.isEmpty()
                && modes.stream()
                        .map(this::anyTypes)
                        .allMatch(mode -> revealed.stream().map(this::anyTypes).anyMatch(mode::equals));
    }

    private String anyTypes(String mode) {
        return plant.catalogue().mode("", mode);
    }

    private boolean wasHidden(Failure failure) {
        return failure.first().type().isChallenge()
                || isPartial(failure.first())
                || Set.of("test", "demand").contains(Text.fold(failure.named("detection")));
    }

    private boolean isDangerous(String mode, Failure failure) {
        if (!modes.isEmpty()) {
            return modes.stream().map(failure.tag()::mode).anyMatch(mode::equals);
        }
        return plant.catalogue().isHidden(failure.tag().type(), mode).orElse(true)
                || (!SAFE.contains(mode)
                        && (wasHidden(failure) || mode.equals("other") || mode.equals("fails to start")));
    }
}
