package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.logic.CommonCauseGroup;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Like events that can fail together. What is given for each is its total, which the group splits.")
@OneOf({"beta", "mgl", "alpha"})
public record CauseGroupInput(
        @Doc("Its members, which must have the same model.") List<String> events,

        @Doc("The share that fails them all.") @Must(Must.Be.SHARE) @Nullable
        Double beta,

        @Doc("The multiple Greek letters β, γ, δ and so on.") @Must(Must.Be.SHARE) @Nullable
        List<Double> mgl,

        @Doc("The shares of failure events that take one member, two and so on, for tests that are not staggered.")
        @Must(Must.Be.SHARE)
        @Nullable
        List<Double> alpha,

        Origin origin) {

    public CommonCauseGroup group(String name) {
        try {
            return beta != null
                    ? CommonCauseGroup.betaFactor(name, events, beta)
                    : mgl != null
                            ? CommonCauseGroup.multipleGreekLetters(name, events, mgl)
                            : CommonCauseGroup.alphaFactors(name, events, Objects.requireNonNull(alpha));
        } catch (IllegalArgumentException impossible) {
            throw new BadInputException(origin.place(), "in " + name + ", " + impossible.getMessage());
        }
    }
}
