package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A figure that may change with time.")
public record ProfileInput(
        @Doc("Its value at the start, and outside any season.") @Shorthand @Must(Must.Be.NOT_NEGATIVE) @Default("1")
        double value,

        @Doc("Later values.") @Default("[]") List<ChangeInput> steps,

        @Doc("The whole pattern repeats at this interval.") @Must(Must.Be.POSITIVE) @Nullable
        Time every,

        @Doc("Its value in each named season, whatever the steps say.") @Must(Must.Be.NOT_NEGATIVE) @Default("{}")
        Map<String, Double> seasons,

        Origin origin) {

    public record ChangeInput(
            @Doc("The time from which it holds.") @Must(Must.Be.NOT_NEGATIVE)
            Time at,

            @Doc("The new value.") @Must(Must.Be.NOT_NEGATIVE)
            double value) {}
}
