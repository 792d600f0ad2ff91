package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("One clause of the contract.")
@OneOf({"reliability", "b_life", "mean_life", "failures", "availability", "mean_restore", "restore_within"})
record ClauseInput(
        @Doc("The least chance of lasting beyond the age `at`.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
        Double reliability,

        @Doc("The age for `reliability`.") @Must(Must.Be.POSITIVE) @Nullable
        Time at,

        @Doc("The least age by which the share `failed` may have failed.") @Must(Must.Be.POSITIVE) @Nullable
        Time bLife,

        @Doc("The share for `b_life`.") @Must(Must.Be.INNER_SHARE) @Default("10%")
        double failed,

        @Doc("The least mean life.") @Must(Must.Be.POSITIVE) @Nullable
        Time meanLife,

        @Doc("The most failures: in the whole record or, with `per`, for one item in that time.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Double failures,

        @Doc("The time for `failures`.") @Must(Must.Be.POSITIVE) @Nullable
        Time per,

        @Doc("The least share of an item's time that is not spent down after failures.")
        @Must(Must.Be.INNER_SHARE)
        @Nullable
        Double availability,

        @Doc("With `availability`: a mean time to restore to assume, where the record has too few repairs.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time mttr,

        @Doc("The longest mean time to restore.") @Must(Must.Be.POSITIVE) @Nullable
        Time meanRestore,

        @Doc("The time within which the `share` of repairs must end.") @Must(Must.Be.POSITIVE) @Nullable
        Time restoreWithin,

        @Doc("The share for `restore_within`.") @Must(Must.Be.POSITIVE_SHARE) @Default("100%")
        double share,

        @Doc(
                "`confidence` asks what the record shows of the long run; `record`, only what happened. The default is `confidence`,"
                        + " except for a total of failures, none at all, or every repair, which only the record can judge.")
        @Nullable
        Judge judge,

        @Doc("What a miss costs the vendor.") @Nullable PenaltyInput penalty,
        Origin origin)
        implements Checked {

    enum Index {
        RELIABILITY,
        B_LIFE,
        MEAN_LIFE,
        FAILURES,
        AVAILABILITY,
        MEAN_RESTORE,
        RESTORE_WITHIN;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isOfLives() {
            return this == RELIABILITY || this == B_LIFE || this == MEAN_LIFE;
        }

        boolean isCeiling() {
            return this == FAILURES || this == MEAN_RESTORE;
        }
    }

    enum Judge {
        CONFIDENCE,
        RECORD
    }

    record PenaltyInput(
            @Doc("A sum for the miss itself.") @Shorthand @Must(Must.Be.NOT_NEGATIVE) @Default("0")
            double fixed,

            @Doc("A sum for each failure, each hour of downtime or each late repair beyond what the target allows.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Default("0")
            double each,

            @Doc("The most that is payable.") @Must(Must.Be.POSITIVE) @Nullable
            Double cap,

            @Doc("A remedy in words, such as free replacement.") @Nullable
            String remedy) {

        double amount(double excess) {
            return Math.min(Objects.requireNonNullElse(cap, Double.MAX_VALUE), fixed + each * excess);
        }
    }

    Index index() {
        return Arrays.stream(Index.values())
                .filter(index -> origin.has(index.key()))
                .findFirst()
                .orElseThrow();
    }

    boolean onRecord() {
        return judge == Judge.RECORD || isAbsolute();
    }

    /** The figure that the clause names, with times in the study's unit. */
    double value(UnitOfTime unit) {
        return switch (index()) {
            case RELIABILITY -> Objects.requireNonNull(reliability);
            case B_LIFE -> Objects.requireNonNull(bLife).in(unit);
            case MEAN_LIFE -> Objects.requireNonNull(meanLife).in(unit);
            case FAILURES -> Objects.requireNonNull(failures);
            case AVAILABILITY -> Objects.requireNonNull(availability);
            case MEAN_RESTORE -> Objects.requireNonNull(meanRestore).in(unit);
            case RESTORE_WITHIN -> share;
        };
    }

    /** The age or span that it is about, if it has one. */
    Optional<Time> time() {
        return Stream.of(at, bLife, meanLife, per, meanRestore, restoreWithin)
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    public void check(Problems problems) {
        Index index = index();
        List.of(
                        Map.entry("at", Index.RELIABILITY),
                        Map.entry("failed", Index.B_LIFE),
                        Map.entry("per", Index.FAILURES),
                        Map.entry("mttr", Index.AVAILABILITY),
                        Map.entry("share", Index.RESTORE_WITHIN))
                .stream()
                .filter(pair -> origin.has(pair.getKey()) && pair.getValue() != index)
                .forEach(pair -> problems.add(
                        origin.of(pair.getKey()),
                        pair.getKey() + " goes with \"" + pair.getValue().key() + "\"; remove it"));
        if (reliability != null && reliability == 1) {
            problems.add(
                    origin.of("reliability"),
                    "no record can show a reliability of 100%; write failures: 0 if none is allowed");
        } else if (reliability != null && at == null) {
            problems.add(origin.of("reliability"), "a reliability needs an age; add \"at\"");
        }
        if (judge == Judge.RECORD && index.isOfLives()) {
            problems.add(
                    origin.of("judge"),
                    index.key()
                            + " is always judged at a confidence; remove \"judge\", or set a target on \"failures\"");
        } else if (judge == Judge.CONFIDENCE && isAbsolute()) {
            problems.add(
                    origin.of("judge"),
                    "only the record can judge this; remove \"judge\", or give "
                            + (index == Index.FAILURES ? "failures above 0 with \"per\"" : "a share below 100%"));
        } else if (judge == Judge.RECORD && mttr != null) {
            problems.add(origin.of("mttr"), "the record has its own downtime; remove \"mttr\" or \"judge\"");
        }
        if (penalty != null && penalty.each() > 0 && (index.isOfLives() || index == Index.MEAN_RESTORE)) {
            problems.add(
                    origin.of("penalty", "each"), index.key() + " has no excess to count; give a \"fixed\" penalty");
        }
    }

    private boolean isAbsolute() {
        return (failures != null && (per == null || failures == 0)) || (restoreWithin != null && share == 1);
    }
}
