package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.risk.FnCurve;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import org.jspecify.annotations.Nullable;

@Doc("The limits of the ALARP region. A risk on a limit is within it.")
record CriteriaInput(
        @Doc("A worker's risk above this is intolerable.") @Must(Must.Be.POSITIVE) @Default("1e-4 /year")
        Rate worker,

        @Doc("Likewise for a location in the community.") @Must(Must.Be.POSITIVE) @Default("1e-6 /year")
        Rate community,

        @Doc("An individual risk up to this is broadly acceptable.") @Must(Must.Be.POSITIVE) @Default("1e-6 /year")
        Rate acceptable,

        @Doc("An F–N curve that rises above this line is intolerable.")
        @Default("{frequency: 1e-5 /year, deaths: 100, slope: 1}")
        LineInput upperLine,

        @Doc("One that stays under this is broadly acceptable. By default a hundredth of the upper line.") @Nullable
        LineInput lowerLine,

        Origin origin)
        implements Checked {

    private static final double ALARP_WIDTH = 100;

    record LineInput(
            @Doc("How often `deaths` or more may die at once.") @Must(Must.Be.POSITIVE)
            Rate frequency,

            @Doc("Where the line is anchored.") @Must(Must.Be.POSITIVE)
            double deaths,

            @Doc("The line falls as N^−slope: 1 is neutral, and 2 is averse to large accidents.")
            @Must(Must.Be.NOT_NEGATIVE)
            double slope,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            Yearly.checkLimit(frequency, "frequency", origin, problems);
            if (slope > 5) {
                problems.add(origin.of("slope"), "slope is " + slope + "; it must be from 0 to 5");
            }
        }

        FnCurve.Line in(UnitOfTime unit) {
            return new FnCurve.Line(deaths, frequency.per(unit), slope);
        }
    }

    @Override
    public void check(Problems problems) {
        Yearly.checkLimit(worker, "worker", origin, problems);
        Yearly.checkLimit(community, "community", origin, problems);
        Yearly.checkLimit(acceptable, "acceptable", origin, problems);
        UnitOfTime unit = UnitOfTime.YEARS;
        if (!Sil.isWithin(acceptable.per(unit), worker.per(unit))) {
            problems.add(
                    origin.of("acceptable"), "acceptable is above the limit for a worker; it must be at most that");
        }
        if (!Sil.isWithin(lower(unit).at(1), upperLine.in(unit).at(1))) {
            problems.add(origin.of("lower_line"), "lower_line is above upper_line at one death; it must lie under it");
        }
    }

    FnCurve.Line lower(UnitOfTime unit) {
        return lowerLine != null
                ? lowerLine.in(unit)
                : new FnCurve.Line(
                        upperLine.deaths(), upperLine.frequency().per(unit) / ALARP_WIDTH, upperLine.slope());
    }
}
