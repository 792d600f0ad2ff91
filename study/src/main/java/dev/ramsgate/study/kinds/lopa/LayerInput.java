package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.kinds.logic.EventInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "A layer of protection: a bare PFD, `pfd`, or any basic event that has a probability. `from` may name a safety function.")
record LayerInput(
        @Doc("Its probability of failure on demand.") @Must(Must.Be.SHARE) @Nullable
        Double pfd,

        @Embedded EventInput event,

        @Doc(
                "What sort it is, for the checks on credit. By default `sif` for a safety function, or what its name suggests, or `other`.")
        @Nullable
        LayerType type,

        @Doc("The equipment, utilities and people that it needs. A safety function brings its own.") @Default("[]")
        List<String> tags,

        Origin origin)
        implements Checked {
    @Override
    public void check(Problems problems) {
        Stream.of("frequency", "hazard")
                .filter(origin::has)
                .forEach(key -> problems.add(
                        origin.of(key),
                        origin.name() + " has a " + key
                                + ", but a layer has a probability; give it a \"pfd\", a \"rate\" or a \"life\""));
        Stream.of("error_factor", "source")
                .filter(origin::has)
                .forEach(key -> problems.add(
                        origin.of(key), key + " has no effect in a LOPA, which draws no samples; remove it"));
        boolean modelled = Stream.of(
                        event.probability(),
                        event.rate(),
                        event.life(),
                        event.from(),
                        event.house(),
                        event.frequency(),
                        event.hazard())
                .anyMatch(Objects::nonNull);
        if (modelled == (pfd != null)) {
            problems.add(
                    origin.of("pfd"),
                    origin.name()
                            + (modelled
                                    ? " has a \"pfd\" and another number; keep one"
                                    : " has no number; give it a \"pfd\", a \"rate\", a \"life\" or a \"from\""));
        }
    }
}
