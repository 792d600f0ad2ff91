package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.shape.Origin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dates written in a study, and dates shown in results. */
public final class Dates {
    private Dates() {}

    /** Since 1970; empty if the key is not given. */
    public static Optional<Double> seconds(@Nullable String written, String key, Origin origin) {
        try {
            return Optional.ofNullable(written)
                    .map(text -> Timestamp.parse(text).seconds());
        } catch (IllegalArgumentException unreadable) {
            throw new BadInputException(origin.of(key), key + ": " + unreadable.getMessage());
        }
    }

    /** To the minute; "" for NaN. */
    public static String text(double seconds) {
        return Double.isFinite(seconds)
                ? Timestamp.ofSeconds(seconds).toString().replaceFirst("(\\d\\d:\\d\\d):\\d\\d", "$1")
                : "";
    }

    public static String day(double seconds) {
        return text(Math.floor(seconds / 86_400) * 86_400);
    }
}
