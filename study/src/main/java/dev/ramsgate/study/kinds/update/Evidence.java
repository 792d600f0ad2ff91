package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.safety.TestScreen;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What tests and demands have shown, piece by piece, so that it can be summed up to any date.
 *
 * @param counted the failures behind it, and {@code leftOut} the others, where there are records to show
 */
record Evidence(
        List<Piece> pieces,
        List<RateUpdateOutput.FailureOutput> counted,
        List<RateUpdateOutput.FailureOutput> leftOut,
        List<Warning> warnings,
        List<String> notes,
        @Nullable TestScreen screen) {
    /**
     * @param date when it became known, in seconds since 1970; minus infinity if it has no date
     * @param revealed those of its failures that are in a mode that the partial test reveals
     */
    record Piece(
            double date, String period, Map<String, String> group, long failures, long revealed, double exposure) {}

    record Tally(long failures, long revealed, double exposure) {
        static Tally of(List<Piece> pieces) {
            return new Tally(
                    pieces.stream().mapToLong(Piece::failures).sum(),
                    pieces.stream().mapToLong(Piece::revealed).sum(),
                    pieces.stream().mapToDouble(Piece::exposure).sum());
        }
    }

    /** From a total or a list of periods. */
    static Evidence stated(EvidenceInput input, UnitOfTime unit) {
        List<Piece> pieces = new ArrayList<>();
        if (input.failures() != null && input.exposure() != null) {
            pieces.add(new Piece(
                    Double.NEGATIVE_INFINITY,
                    "all",
                    Map.of(),
                    input.failures(),
                    0,
                    input.exposure().in(unit)));
        }
        Problems problems = new Problems();
        Set<String> names = new HashSet<>();
        double latest = Double.NEGATIVE_INFINITY;
        for (EvidenceInput.PeriodInput period : input.periods()) {
            Origin origin = period.origin();
            double date = problems.attempt(() -> Dates.seconds(period.until(), "until", origin))
                    .flatMap(read -> read)
                    .orElse(Double.NEGATIVE_INFINITY);
            String name = Objects.requireNonNullElse(
                    period.name(), Objects.requireNonNullElse(period.until(), String.valueOf(pieces.size() + 1)));
            if (!names.add(name)) {
                problems.add(
                        origin.place(), "the period \"" + name + "\" is listed twice; remove one, or name them apart");
            } else if ((period.until() == null && latest > date) || (Double.isFinite(date) && date < latest)) {
                problems.add(
                        origin.of("until"),
                        "this period follows a dated one; give it a later \"until\", or move it up");
            }
            latest = Math.max(latest, date);
            pieces.add(new Piece(
                    date,
                    name,
                    Map.of(),
                    period.failures(),
                    0,
                    period.exposure().in(unit)));
        }
        problems.throwIfAny();
        return new Evidence(
                pieces,
                List.of(),
                List.of(),
                List.of(),
                List.of(
                        "The failures stated are taken as dangerous and undetected, and the exposure as ending at each item's last proof test or demand."),
                null);
    }

    Tally until(double date) {
        return Tally.of(pieces.stream().filter(piece -> piece.date() <= date).toList());
    }

    /** In order of first appearance. */
    <K> Map<K, Tally> by(Function<Piece, K> key) {
        return pieces.stream()
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), Tally::of)));
    }
}
