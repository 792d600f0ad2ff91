package dev.ramsgate.study.kinds.function;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.Requirement;
import dev.ramsgate.study.run.RunContext;
import java.util.Objects;
import java.util.Optional;

/**
 * What a function is held against.
 *
 * @param sil 0 if only a PFD is asked for
 * @param limit what its measure must stay below, in the study's unit
 */
public record Target(int sil, double limit) {
    static Optional<Target> of(FunctionInput input, UnitOfTime unit, RunContext context) {
        if (input.targetSil() == null && input.targetPfd() == null && input.requiredBy() == null) {
            return Optional.empty();
        }
        int sil = Objects.requireNonNullElse(input.targetSil(), 0);
        double pfd = Objects.requireNonNullElse(input.targetPfd(), 1.0);
        if (input.requiredBy() != null) {
            Requirement required = context.supplied(input.requiredBy());
            sil = Math.max(sil, required.sil());
            pfd = required.pfd() < pfd ? required.pfd() : pfd;
        }
        sil = Math.max(sil, Sil.forReduction(1 / pfd));
        return Optional.of(new Target(
                sil,
                input.demand() == FunctionInput.Demand.LOW
                        ? Math.min(pfd, Sil.pfdLimit(sil))
                        : Sil.pfhLimit(sil) * unit.convert(1, UnitOfTime.HOURS)));
    }

    /** A figure on the limit does not meet it, as a band holds only its lower edge. */
    public boolean allows(double measure) {
        return Sil.isBelow(measure, limit);
    }
}
