package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Confidence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a study asks of a life, with times in the study's unit. {@code age} is null unless it asks of a unit in service. */
public record Questions(
        Confidence confidence, List<Double> at, @Nullable Double age, List<Double> missions) {
    public Questions(Confidence confidence, List<Double> at) {
        this(confidence, at, null, List.of());
    }
}
