package dev.ramsgate.data.table;

import dev.ramsgate.data.table.TableSettings.DateOrder;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A written date, split into fields whose order may still be in doubt. */
final class DateForm {
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? (?:at )?)(\\d\\d?):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))? ?(?:([ap])\\.?m\\.?)? ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/.]) ?(\\d\\d?)\\2 ?(\\d{1,4})\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)()(\\d\\d)(\\d\\d)");
    private static final Pattern NAMED = Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:"
            + "(?<before>\\d{1,4})(?:st|nd|rd|th)?[-/. ]*(?:de |of )?(?<month>[a-z]{3,10})[-/., ]*(?:de )?(?<after>\\d{1,4})"
            + "|(?<first>[a-z]{3,10})[-/. ]*(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(?<year>\\d{2,4}))");
    /** English, German, French, Spanish, Portuguese, Italian, Dutch and Scandinavian, by their first letters. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|ene|gen",
                    "feb|fev",
                    "mar|maa|mrz|mrt",
                    "apr|avr|abr",
                    "may|mai|mag|mei|maj",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|aou|ago",
                    "sep|set",
                    "oct|okt|out|ott",
                    "nov",
                    "dec|dez|dic|des")
            .map(Pattern::compile)
            .toList();

    /** The fields as written or, when {@code settled}, as year, month and day. */
    private final int[] fields;

    private final boolean settled;
    private final String separator;
    private double seconds;
    private boolean timed;
    private boolean zoned;

    private DateForm(boolean settled, String separator, int... fields) {
        this.settled = settled;
        this.separator = separator;
        this.fields = fields;
    }

    static LocalDateTime ofSerial(double days) {
        return LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(days * 86_400));
    }

    static Optional<DateForm> parse(String written) {
        if (written.length() > 60 || written.length() < 5) {
            return Optional.empty();
        }
        DateForm usual = usual(written);
        if (usual != null) {
            return Optional.of(usual);
        }
        String text = Text.fold(written);
        Matcher time = TIME.matcher(text);
        boolean timed = text.indexOf(':') >= 0 && time.find();
        Optional<DateForm> date = day(timed ? text.substring(0, time.start()) : text);
        return timed ? date.filter(form -> form.setTime(time)) : date;
    }

    /** Whether the form itself allows the order: dots mean day first, and only hyphens put a short year first. */
    boolean suggests(DateOrder order) {
        return switch (order) {
            case DMY -> true;
            case MDY -> !separator.equals(".");
            case YMD -> separator.equals("-");
        };
    }

    /** The commonest forms, such as 2024-01-31 14:30:00 or 31.01.2024, read without the cost of a pattern. */
    private static @Nullable DateForm usual(String text) {
        int[] numbers = new int[6];
        char separator = 0;
        int count = 0;
        int at = 0;
        int leading = 0;
        while (true) {
            int start = at;
            for (; at < text.length() && at - start < 4 && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
                numbers[count] = 10 * numbers[count] + text.charAt(at) - '0';
            }
            int digits = at - start;
            leading = count == 0 ? digits : leading;
            if (digits == 0
                    || (count != 0 && count != 2 && digits > 2)
                    || (count > 3 && (digits < 2 || numbers[count] > 59))) {
                return null;
            }
            count++;
            if (at == text.length()) {
                break;
            }
            char next = text.charAt(at++);
            separator = count == 1 && "-/.".indexOf(next) >= 0 ? next : separator;
            if (count == 6
                    || !(count < 3 ? next == separator : count == 3 ? next == ' ' || next == 'T' : next == ':')) {
                return null;
            }
        }
        if (count < 3 || count == 4 || numbers[3] > 23) {
            return null;
        }
        DateForm form = new DateForm(leading == 4, separator == '-' ? "-" : separator == '.' ? "." : "/", numbers);
        form.timed = count > 3;
        form.seconds = 3600.0 * numbers[3] + 60 * numbers[4] + numbers[5];
        return form;
    }

    /** The same for all forms with these three fields. */
    long day() {
        return (fields[0] * 10_000L + fields[1]) * 10_000 + fields[2];
    }

    boolean isMidnight() {
        return seconds % 86_400 == 0;
    }

    boolean isSettled() {
        return settled;
    }

    boolean isZoned() {
        return zoned;
    }

    /** Empty if no such day exists. */
    Optional<Timestamp> read(DateOrder order) {
        try {
            LocalDate day = settled || order == DateOrder.YMD
                    ? date(fields[0], fields[1], fields[2])
                    : order == DateOrder.DMY
                            ? date(fields[2], fields[1], fields[0])
                            : date(fields[2], fields[0], fields[1]);
            return Optional.of(
                    new Timestamp(day.atStartOfDay().plusNanos(Math.round(seconds * 1000) * 1_000_000), timed));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private static LocalDate date(int year, int month, int day) {
        if (year >= 100 && (year < 1800 || year > 2200)) {
            throw new DateTimeException("a slip, or a stand-in such as 9999-12-31");
        }
        return LocalDate.of(year < 50 ? year + 2000 : year < 100 ? year + 1900 : year, month, day);
    }

    private static Optional<DateForm> day(String text) {
        Matcher numeric =
                (text.length() == 8 && text.chars().allMatch(Character::isDigit) ? COMPACT : NUMERIC).matcher(text);
        if (numeric.matches()) {
            return Optional.of(new DateForm(
                    numeric.group(1).length() == 4,
                    numeric.group(2),
                    Integer.parseInt(numeric.group(1)),
                    Integer.parseInt(numeric.group(3)),
                    Integer.parseInt(numeric.group(4))));
        }
        Matcher named =
                NAMED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
        if (!named.matches()) {
            return Optional.empty();
        }
        boolean monthFirst = named.group("first") != null;
        boolean yearFirst = !monthFirst && named.group("before").length() == 4;
        String name = named.group(monthFirst ? "first" : "month");
        int year = Integer.parseInt(named.group(monthFirst ? "year" : yearFirst ? "before" : "after"));
        int day = Integer.parseInt(named.group(monthFirst ? "day" : yearFirst ? "after" : "before"));
        return IntStream.range(0, 12)
                .filter(month -> MONTHS.get(month).matcher(name).lookingAt())
                .mapToObj(month -> new DateForm(true, "", year, month + 1, day))
                .findFirst();
    }

    private boolean setTime(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        String half = time.group(4);
        seconds = 3600.0 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                + 60 * Integer.parseInt(time.group(2))
                + Double.parseDouble(
                        Objects.requireNonNullElse(time.group(3), "0").replace(',', '.'));
        timed = true;
        zoned = time.group(5) != null;
        // SAP writes the end of a day as 24:00:00.
        boolean possible = seconds <= 86_400 && (half == null || hour <= 12);
        try {
            seconds -= zoned && !Character.isLetter(time.group(5).charAt(0))
                    ? ZoneOffset.of(time.group(5)).getTotalSeconds()
                    : 0;
            return possible;
        } catch (DateTimeException impossible) {
            return false;
        }
    }
}
