package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the orders that were never carried out, by the status that their export gives them. */
public final class Cancellation {
    public static final String CANCELLED = "cancelled";

    /** Maximo's status, and SAP's deletion flag, deletion and "not completed". */
    private static final Pattern CALLED_OFF = Pattern.compile("\\b(can|cancell?ed|dlfl|dlt|ncmp)\\b");

    private static final Pattern NOT_STARTED = Pattern.compile("\\b(crtd|wappr|appr|wsch|wmatl|wpcond)\\b");

    private Cancellation() {}

    /** A failure has happened even while its repair is still waiting. */
    public static boolean isVoid(Entry event) {
        if (event.attributes().isEmpty()) {
            return false;
        }
        String status = Text.fold(event.named("status") + " " + event.named("systemstatus"));
        return Set.of(Entry.YES, "y", "true", "1", "x").contains(Text.fold(event.named(CANCELLED)))
                || CALLED_OFF.matcher(status).find()
                || (!event.text(Field.EVENT).equals(EventType.FAILURE.words())
                        && NOT_STARTED.matcher(status).find());
    }
}
