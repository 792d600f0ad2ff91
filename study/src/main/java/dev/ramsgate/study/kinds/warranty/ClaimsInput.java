package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.warranty.Cover;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A replacement gets only the rest of the original warranty.")
record ClaimsInput(
        @Doc("The age at which a unit's warranty ends, on the same clock as the lives.") @Must(Must.Be.POSITIVE)
        Time period,

        @Doc("The units, by age.") @Default("[]") List<CohortInput> fleet,

        @Doc("Adds the suspensions in the table of lives to the fleet, as units that still run.") @Default("false")
        boolean survivors,

        @Doc("`replace` fits a new unit, `repair` leaves it as bad as old, and `refund` ends its cover.")
        @Default("replace")
        Cover.Remedy remedy,

        @Doc("The cost of one claim.") @Must(Must.Be.POSITIVE) @Nullable
        Double cost,

        @Doc("A life to use in place of the field results: the vendor's, or one `from` another analysis.") @Nullable
        DistributionInput life,

        Origin origin)
        implements Checked {

    record CohortInput(
            @Doc("How many.") @Shorthand @Must(Must.Be.POSITIVE)
            int units,

            @Doc("Their age today; 0 for units that are entering warranty.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
            Time age) {}

    @Override
    public void check(Problems problems) {
        if (fleet.isEmpty() && !survivors) {
            problems.add(origin.place(), "claims has no units; give \"fleet\", or survivors: true");
        }
        if (life != null && (life.fixed() != null || life.empirical() != null)) {
            problems.add(origin.of("life"), "claims need a continuous life; give a family such as weibull");
        }
    }
}
