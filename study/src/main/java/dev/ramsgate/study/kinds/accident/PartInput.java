package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.kinds.logic.EventInput;
import dev.ramsgate.study.kinds.logic.GateInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Origin;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "A barrier: the chance that it fails, written as a basic event is, or the `gate` that fails it. `{}` takes the gate or event of the same name, or else has no number.")
public record PartInput(
        @Embedded EventInput event,

        @Doc("The fault tree behind it: a name, a gate written in place, or `{transfer: ANALYSIS}`.") @Nullable
        GateInput gate,

        Origin origin)
        implements Checked {

    boolean hasModel() {
        return Stream.of(
                        event.probability(),
                        event.rate(),
                        event.life(),
                        event.from(),
                        event.frequency(),
                        event.hazard(),
                        event.house())
                .anyMatch(Objects::nonNull);
    }

    @Override
    public void check(Problems problems) {
        event.checkUnit(problems);
        if (gate != null && hasModel()) {
            problems.add(origin.of("gate"), origin.name() + " has both a gate and a number of its own; keep one");
        } else if (!hasModel() && (event.errorFactor() != null || event.source() != null)) {
            problems.add(
                    origin.place(), "error_factor and source go with a number; give them to the events that have one");
        }
    }
}
