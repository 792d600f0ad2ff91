package dev.ramsgate.data.plant.store;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A pool's register of companies, with the terms of CCPS (1998). */
public record Subscribers(List<Entry> entries, Place place) {
    public static final int YEARS_BETWEEN_CERTIFICATIONS = 3;
    public static final int YEARS_BETWEEN_AUDITS = 2;

    public boolean isPool() {
        return !entries.isEmpty();
    }

    /** The id as the register spells it. Throws {@link BadInputException} unless it may submit and retrieve on that day. */
    public String certified(String id, LocalDate day) {
        Entry subscriber = entries.stream()
                .filter(entry -> Text.fold(entry.text(Field.ID)).equals(Text.fold(id)))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                place,
                                "\"" + id
                                        + "\" is not in the register of subscribers; check the id, or import it with --subscribers"));
        String status = subscriber.text(Field.STATUS);
        if (!status.equals("certified")) {
            throw new BadInputException(
                    place,
                    "subscriber " + id + " is " + (status.equals("applied") ? "not yet certified" : status)
                            + ", and can neither submit nor retrieve; once it is certified, update the register");
        }
        LocalDate due = recertification(subscriber).orElseThrow();
        if (day.isAfter(due)) {
            throw new BadInputException(
                    place,
                    "the certification of subscriber " + id + " ran out on " + due
                            + "; once it is recertified, update the register");
        }
        return subscriber.text(Field.ID);
    }

    public static Optional<LocalDate> recertification(Entry subscriber) {
        return day(subscriber, Field.CERTIFIED).map(day -> day.plusYears(YEARS_BETWEEN_CERTIFICATIONS));
    }

    /** Certification counts as the first audit. */
    public static Optional<LocalDate> nextAudit(Entry subscriber) {
        return day(subscriber, Field.AUDITED)
                .or(() -> day(subscriber, Field.CERTIFIED))
                .map(day -> day.plusYears(YEARS_BETWEEN_AUDITS));
    }

    private static Optional<LocalDate> day(Entry subscriber, Field field) {
        return Optional.ofNullable(subscriber.date(field))
                .map(date -> date.time().toLocalDate());
    }
}
