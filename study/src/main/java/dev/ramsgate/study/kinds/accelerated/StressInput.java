package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.testing.Stress;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Names;
import dev.ramsgate.study.shape.Origin;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc(
        "Temperature-humidity is `arrhenius` with `humidity`, and thermal-nonthermal is `arrhenius` with `power`. Any mix is the general log-linear model.")
record StressInput(
        @Doc(
                "ln life is linear in 1/S for `arrhenius`, `humidity` and `reciprocal`; in ln S for `power` and `coffin_manson`; and in S for `linear`."
                        + " `eyring` also divides the life by S. A `category`, such as a make, has a factor for each value.")
        Relation model,

        @Doc("The level in use, in the table's unit.") String use,

        @Doc("Of a temperature. It is needed for `arrhenius` and `eyring`, unless the header names it.") @Nullable
        Degrees unit,

        @Doc("2 or 3 adds polynomial terms.") @Must(Must.Be.POSITIVE) @Default("1")
        int degree,

        Origin origin)
        implements Checked {

    enum Relation {
        ARRHENIUS(Stress.Law.RECIPROCAL),
        EYRING(Stress.Law.EYRING),
        POWER(Stress.Law.LOGARITHMIC),
        COFFIN_MANSON(Stress.Law.LOGARITHMIC),
        HUMIDITY(Stress.Law.RECIPROCAL),
        RECIPROCAL(Stress.Law.RECIPROCAL),
        LINEAR(Stress.Law.LINEAR),
        CATEGORY(Stress.Law.LINEAR);

        private final Stress.Law law;

        Relation(Stress.Law law) {
            this.law = law;
        }

        Stress.Law law() {
            return law;
        }

        boolean isThermal() {
            return this == ARRHENIUS || this == EYRING;
        }
    }

    enum Degrees {
        CELSIUS,
        KELVIN,
        FAHRENHEIT;

        static Optional<Degrees> inHeader(String header) {
            String words = " " + Text.fold(header).replaceAll("\\P{L}+", " ") + " ";
            return Arrays.stream(values())
                    .filter(scale -> words.matches(".* (" + Names.of(scale) + "|(deg)?"
                            + Names.of(scale).charAt(0) + ") .*"))
                    .findFirst();
        }

        double absolute(double level) {
            return switch (this) {
                case CELSIUS -> level + 273.15;
                case KELVIN -> level;
                case FAHRENHEIT -> (level + 459.67) / 1.8;
            };
        }
    }

    @Override
    public void check(Problems problems) {
        if (degree > 3 || (degree > 1 && model == Relation.CATEGORY)) {
            problems.add(origin.of("degree"), "degree is " + degree + "; it must be 1, 2 or 3, and 1 for a category");
        }
        if (model != Relation.CATEGORY && !use.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            problems.add(
                    origin.of("use"), "use is \"" + use + "\"; it must be a bare number, in the unit of the table");
        }
        if (unit != null && model == Relation.COFFIN_MANSON) {
            problems.add(
                    origin.of("unit"),
                    "a range of temperature needs no unit, so long as use is in the table's; remove it");
        }
    }
}
