package dev.ramsgate.study.kinds.halt;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Finds operating and destruct limits and margins from the steps of a HALT, and sets a HASS profile within them.")
record HaltInput(
        @Doc("Each stress that was stepped, with the levels that the product must work at.") @Example("""
                        temperature: {unit: °C, ambient: 20, lower: -20, upper: 60, margin: 20}
                        vibration: {unit: Grms, upper: 5, margin: 10}
                        """)
        Map<String, StressInput> stresses,

        @Doc("A table of the steps in order: `stress`, `level` and `result` (pass; soft, if it recovered; or hard),"
                + " and optionally `specimen`, `mode`, `cause`, `action` and `fixed`.")
        @Example("""
                        - [stress, level, result, mode, cause, action, fixed]
                        - [temperature, -20, pass]
                        - [temperature, -40, pass]
                        - [temperature, -50, pass]
                        - [temperature, -60, soft, Display blanks, Oscillator stalls]
                        - [temperature, -70, soft, Display blanks, Oscillator stalls]
                        - [temperature, 60, pass]
                        - [temperature, 80, soft, Output drifts, Regulator overheats, Add a heat sink, yes]
                        - [temperature, 80, pass]
                        - [temperature, 100, pass]
                        - [temperature, 110, soft, Resets, Processor overheats]
                        - [temperature, 120, soft, Resets, Processor overheats]
                        - [temperature, 130, hard, No output, Capacitor vents]
                        - [vibration, 10, pass]
                        - [vibration, 20, pass]
                        - [vibration, 30, soft, Signal drops out, Connector frets]
                        - [vibration, 40, hard, No output, Inductor lead cracks]
                        """)
        TableInput steps,

        @Doc("The timing of the screen.") @Default("{}") ScreenInput hass,
        Origin origin)
        implements Checked {

    record StressInput(
            @Doc("What its levels are measured in, for the report.") @Nullable
            String unit,

            @Doc("The level from which the steps set out. It is needed with `lower`, and is otherwise 0.") @Nullable
            Double ambient,

            @Doc("The lowest level in the specification.") @Nullable
            Double lower,

            @Doc("The highest.") @Nullable Double upper,

            @Doc("How far beyond the specification the product should still work.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Default("0")
            double margin,

            @Doc(
                    "The precipitation screen's share of the way from ambient to the destruct limit. By default 0.8, or 0.5 for vibration.")
            @Must(Must.Be.INNER_SHARE)
            @Nullable
            Double precipitation,

            @Doc("The detection screen's share of the way to the operating limit.")
            @Must(Must.Be.INNER_SHARE)
            @Default("0.8")
            double detection,

            Origin origin)
            implements Checked {

        double rest() {
            return Objects.requireNonNullElse(ambient, 0.0);
        }

        boolean isVibration() {
            return Text.key(origin.name() + " " + Objects.requireNonNullElse(unit, ""))
                    .matches(".*(vib|grms).*");
        }

        /** As in "60 °C". */
        String format(double level) {
            return Digits.significant(level, 4) + (unit == null ? "" : " " + unit);
        }

        @Override
        public void check(Problems problems) {
            if (lower == null && upper == null) {
                problems.add(
                        origin.place(), origin.name() + " has no specification; give \"upper\", \"lower\" or both");
            } else if (ambient == null
                    && (lower != null || Text.key(origin.name()).matches(".*(temp|hot|heat).*"))) {
                problems.add(
                        origin.place(), origin.name() + " needs \"ambient\", the level from which the steps set out");
            } else if (lower != null && lower >= rest()) {
                problems.add(origin.of("lower"), "lower is " + format(lower) + "; it must be below ambient");
            } else if (upper != null && upper <= rest()) {
                problems.add(origin.of("upper"), "upper is " + format(upper) + "; it must be above ambient");
            }
            Stream.of(ambient, lower, upper)
                    .filter(level -> level != null && Math.abs(level) > StepsTable.LARGEST)
                    .forEach(level -> problems.add(origin.place(), "a level is out of range; keep it within ±1e15"));
        }
    }

    record ScreenInput(
            @Doc("How many precipitation cycles come before the one for detection.")
            @Must(Must.Be.POSITIVE)
            @Default("3")
            int cycles,

            @Doc("The time at each extreme.") @Must(Must.Be.POSITIVE) @Default("10 min")
            Time dwell,

            @Doc("The time to move from one level to the next.") @Must(Must.Be.POSITIVE) @Default("3 min")
            Time ramp) {}

    @Override
    public void check(Problems problems) {
        if (stresses.isEmpty()
                || stresses.keySet().stream().map(Text::key).distinct().count() < stresses.size()) {
            problems.add(origin.of("stresses"), "stresses must name each stress that was stepped, once");
        }
        if (hass.cycles() > 100) {
            problems.add(origin.of("hass", "cycles"), "cycles is " + hass.cycles() + "; a screen has 100 at most");
        }
    }
}
