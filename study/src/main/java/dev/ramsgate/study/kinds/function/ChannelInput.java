package dev.ramsgate.study.kinds.function;

import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("One channel. Whatever it leaves out is taken from its subsystem.")
record ChannelInput(
        @Doc("The rate of dangerous failures that stay hidden until a test.") @Nullable
        RateInput lambdaDu,

        @Doc("Of dangerous failures that diagnostics find at once. By default 0.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Rate lambdaDd,

        @Doc("Of safe failures that diagnostics miss. Each is a vote to trip.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Rate lambdaSu,

        @Doc("Of safe failures that they find.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Rate lambdaSd,

        @Doc("The full test.") @Nullable ProofInput proofTest,

        @Doc("A test between proof tests, such as a partial stroke.") @Nullable
        PartialInput partialTest,

        @Doc("`A` for a simple element whose failures are all known, and `B` for any other.") @Nullable
        Type type,

        @Doc("The safe failure fraction. By default it is worked out from the rates.") @Must(Must.Be.SHARE) @Nullable
        Double sff,

        @Doc("The SIL that its design and manufacture are fit for, from 0 to 4.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Integer systematicCapability,

        Origin origin) {
    enum Type {
        A,
        B
    }

    @Doc("A rate, or the analysis that gives it.")
    @OneOf({"rate", "from"})
    record RateInput(
            @Doc("As stated.") @Shorthand @Must(Must.Be.NOT_NEGATIVE) @Nullable
            Rate rate,

            @Doc("A `rate-update` analysis, whose 70 % value is taken.") @Nullable
            From<UpdatedRate> from) {}

    record ProofInput(
            @Doc("The interval.") @Shorthand @Must(Must.Be.POSITIVE)
            Time every,

            @Doc("The share of `lambda_du` that it finds. The rest stays until the mission ends.")
            @Must(Must.Be.SHARE)
            @Default("1")
            double coverage) {}

    record PartialInput(
            @Doc("The interval, counted from each proof test.") @Must(Must.Be.POSITIVE)
            Time every,

            @Doc("The share of `lambda_du` that it finds.") @Must(Must.Be.SHARE)
            double coverage) {}

    ChannelInput over(ChannelInput shared) {
        return new ChannelInput(
                lambdaDu != null ? lambdaDu : shared.lambdaDu,
                lambdaDd != null ? lambdaDd : shared.lambdaDd,
                lambdaSu != null ? lambdaSu : shared.lambdaSu,
                lambdaSd != null ? lambdaSd : shared.lambdaSd,
                proofTest != null ? proofTest : shared.proofTest,
                partialTest != null ? partialTest : shared.partialTest,
                type != null ? type : shared.type,
                sff != null ? sff : shared.sff,
                systematicCapability != null ? systematicCapability : shared.systematicCapability,
                origin);
    }

    boolean hasSafeRate() {
        return lambdaSu != null || lambdaSd != null;
    }

    @Nullable
    From<UpdatedRate> source() {
        return lambdaDu == null ? null : lambdaDu.from();
    }

    /** A rate that another analysis gives is left at 0. */
    Channel channel(UnitOfTime unit, double lead) {
        List<Channel.Test> tests = new ArrayList<>();
        if (proofTest != null) {
            tests.add(new Channel.Test(proofTest.every().in(unit), proofTest.coverage(), lead));
        }
        if (partialTest != null) {
            tests.add(new Channel.Test(partialTest.every().in(unit), partialTest.coverage(), 0));
        }
        return new Channel(
                new Channel.Rates(per(lambdaDu == null ? null : lambdaDu.rate(), unit), per(lambdaDd, unit)),
                new Channel.Rates(per(lambdaSu, unit), per(lambdaSd, unit)),
                tests);
    }

    static boolean isPositive(@Nullable Rate rate) {
        return rate != null && rate.amount() > 0;
    }

    private static double per(@Nullable Rate rate, UnitOfTime unit) {
        return rate == null ? 0 : rate.per(unit);
    }
}
