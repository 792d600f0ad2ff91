package dev.ramsgate.study.kinds.measure;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unit of time, or a measure of use such as cycles, which cannot be converted. */
public record LifeUnit(String name, @Nullable UnitOfTime time) {
    private static final Pattern USAGE = Pattern.compile(
            "(k|kilo|mega)?(cycles|miles|km|kilomet(er|re)s|revolutions|revs|starts|demands|operations|strokes|ton(ne)?s)|k(ilo)?h(ou)?rs|ms|milliseconds");

    public static LifeUnit of(UnitOfTime unit) {
        return new LifeUnit(unit.plural(), unit);
    }

    /** The unit that a header such as "Life (days)" or "kilocycles" names. */
    public static Optional<LifeUnit> inHeader(String header) {
        Optional<LifeUnit> named =
                words(header).stream().flatMap(word -> named(word).stream()).reduce((first, last) -> last);
        // "Hours (thousands)" is not in hours.
        return named.map(unit -> Text.fold(header).matches(".*(000|thousand|million|10\\^|1e\\d).*")
                ? new LifeUnit(header, null)
                : unit);
    }

    /** The header less its unit, in the form of {@link Text#key}. */
    public static String rest(String header) {
        return words(header).stream()
                .filter(word -> named(word).isEmpty() && !word.equals("in"))
                .collect(Collectors.joining());
    }

    /** Refuses ages with a unit of time, where the lives are in cycles or the like. */
    public void checkAges(Stream<Time> ages, String key, Origin origin, UnitOfTime bare) {
        if (time == null && ages.anyMatch(age -> age.unit() != bare)) {
            throw new BadInputException(
                    origin.of(key), "the lives are in " + name + "; give \"" + key + "\" as bare numbers of those");
        }
    }

    public String label() {
        return time == null ? name : Digits.label(time);
    }

    public String format(double life) {
        return time == null ? Cell.number(life).withUnit(name).text() : Digits.time(life, time);
    }

    private static Optional<LifeUnit> named(String word) {
        return USAGE.matcher(word).matches()
                ? Optional.of(new LifeUnit(word, null))
                : UnitOfTime.named(word).map(LifeUnit::of);
    }

    private static List<String> words(String header) {
        return List.of(Text.fold(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " "))
                .replaceAll("(?<=\\p{L})\\(s\\)|(?<=f)/(?=s)", "")
                .split("[^\\p{L}]+"));
    }
}
