package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Shorthand;
import org.jspecify.annotations.Nullable;

@Doc("Like teams, each of which does one job at a time.")
public record CrewInput(
        @Doc("How many jobs it can do at once.") @Shorthand @Must(Must.Be.POSITIVE)
        int teams,

        @Doc("Its working hours. By default, round the clock.") @Nullable
        ShiftInput shift,

        @Doc("The time from a team's taking up a job to its starting on it.") @Nullable
        DistributionInput callOut,

        @Doc("The charge for each job.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        double callOutCost,

        @Doc("The charge for active time, as in `120 /h`.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        Rate labour,

        @Doc("The cost of keeping each team, busy or not, as in `200000 /year`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("0")
        Rate retainer) {

    public record ShiftInput(
            @Doc("The time of day at which it starts, as in `7 h`.") @Must(Must.Be.NOT_NEGATIVE)
            Time start,

            @Doc("Its length.") @Must(Must.Be.POSITIVE) Time lasts,

            @Doc("Days a week, counted from Monday.") @Must(Must.Be.POSITIVE) @Default("7")
            int days) {}
}
