package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.risk.Matrix;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Origin;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outcomes that have a severity, on the risk matrix. */
public final class Positions {
    private final Matrix matrix;
    private final UnitOfTime unit;
    private final Map<String, PositionOutput> positions = new LinkedHashMap<>();

    Positions(Settings settings, UnitOfTime unit) {
        this.matrix = settings.matrix().matrix();
        this.unit = unit;
    }

    /** {@code key} is the one that the outcomes stand under. */
    public static void check(Accident accident, String key, Map<String, OutcomeInput> outcomes, Problems problems) {
        Origin origin = accident.settings().origin();
        if (origin.has("matrix") && outcomes.values().stream().allMatch(outcome -> outcome.severity() == null)) {
            problems.add(
                    origin.of("matrix"),
                    "nothing is placed on this matrix; give one of the " + key + " a \"severity\", or remove it");
        }
        outcomes.forEach((name, outcome) -> Optional.ofNullable(outcome.severity())
                .ifPresent(severity -> {
                    Place place = origin.of(key, name, "severity");
                    problems.attempt(() -> accident.settings().matrix().matrix().severity(severity, place));
                    if (accident.isProbability(accident.top())) {
                        problems.add(
                                place,
                                "a matrix rates frequencies, and the results are probabilities; start from a \"frequency\" or a \"hazard\"");
                    }
                }));
    }

    /** {@code crossing} holds the outcome against a limit. */
    void add(
            String name,
            String written,
            LikelihoodOutput outcome,
            Origin origin,
            Function<OutcomeInput.Limit, LikelihoodOutput.Crossing> crossing) {
        if (Double.isNaN(outcome.value())) {
            throw new BadInputException(
                    origin.place(),
                    name + " has a severity, but no frequency to go with it; give every event a number");
        }
        String severity = matrix.severity(written, origin.place());
        DoubleFunction<Rating> rate = value -> matrix.rate(severity, value * UnitOfTime.YEARS.convert(1, unit));
        OptionalDouble limit = matrix.intolerableAbove(severity);
        positions.put(
                name,
                new PositionOutput(
                        rate.apply(outcome.value()),
                        rate.apply(outcome.peak()),
                        outcome.at().stream()
                                .map(age -> new PositionOutput.RatingAtAge(age.time(), rate.apply(age.value())))
                                .toList(),
                        limit.isEmpty()
                                ? null
                                : crossing.apply(new OutcomeInput.Limit(
                                        null, new Rate(limit.getAsDouble(), UnitOfTime.YEARS), origin))));
    }

    Map<String, PositionOutput> all() {
        return positions;
    }

    Optional<String> worst() {
        return positions.keySet().stream().max(Comparator.comparing(name -> at(name).peak(), matrix.order()));
    }

    List<Warning> warnings() {
        return positions.isEmpty() ? List.of() : matrix.warnings();
    }

    /** To follow the answer. */
    String sentence() {
        List<String> intolerable = positions.keySet().stream()
                .filter(name -> !at(name).isTolerable())
                .map(name -> "\"" + name + "\"")
                .toList();
        return positions.isEmpty()
                ? ""
                : intolerable.isEmpty()
                        ? " Nothing that has a severity is intolerable on the risk matrix during the mission."
                        : " On the risk matrix, " + Words.listed(intolerable)
                                + (intolerable.size() == 1 ? " is" : " are") + " intolerable during the mission.";
    }

    List<Exhibit> exhibits() {
        if (positions.isEmpty()) {
            return List.of();
        }
        List<String> names = List.copyOf(positions.keySet());
        Function<String, String> number = name -> String.valueOf(names.indexOf(name) + 1);
        Columns<String> columns = new Columns<String>()
                .text("Mark", number)
                .text("Name", name -> name)
                .text("At mission time", name -> text(at(name).rating()))
                .text("At peak", name -> text(at(name).peak()));
        List<PositionOutput.RatingAtAge> ages = at(names.get(0)).at();
        IntStream.range(0, ages.size())
                .forEach(i -> columns.text(
                        "At " + Digits.time(ages.get(i).time(), unit),
                        name -> text(at(name).at().get(i).rating())));
        columns.text("Intolerable from", name -> onset(at(name).intolerable()));
        return List.of(
                matrix.chart(
                        "Risk matrix",
                        "At the highest frequency in the mission; the marks are those of the table of positions.",
                        names.stream()
                                .map(name -> new Matrix.Mark(number.apply(name), at(name).peak()))
                                .toList()),
                columns.grid(
                        "Positions on the matrix",
                        "Severity, frequency class and risk. " + matrix.legend(),
                        names,
                        Exhibit.Grid.Reach.EVERYWHERE));
    }

    List<String> assumptions(Collection<String> outcomes) {
        List<String> without =
                outcomes.stream().filter(name -> !positions.containsKey(name)).toList();
        return positions.isEmpty()
                ? List.of()
                : List.of(matrix.assumption()
                        + (without.isEmpty()
                                ? ""
                                : " Not placed on it, for want of a severity: " + Words.listed(without) + "."));
    }

    private String onset(LikelihoodOutput.@Nullable Crossing crossing) {
        if (crossing == null || Double.isNaN(crossing.time())) {
            return "not reached";
        }
        return crossing.time() == 0
                ? "the start"
                : Digits.time(crossing.time(), unit) + (crossing.date() == null ? "" : ", " + crossing.date());
    }

    private static String text(Rating rating) {
        return rating.severity() + "/" + rating.frequency() + " " + rating.risk();
    }

    private PositionOutput at(String name) {
        return Objects.requireNonNull(positions.get(name));
    }
}
