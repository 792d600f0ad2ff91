package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.logic.Namesakes;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("What an outcome costs, and how likely it may be.")
public record OutcomeInput(
        @Doc("What is lost each time, in measures of your choice, as in `{fatalities: 2, USD: 5e6}`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("{}")
        Map<String, Double> losses,

        @Doc("What it must stay below throughout the mission.") @Nullable
        Limit limit,

        @Doc("Its class on the `matrix`, where it must not be intolerable during the mission.") @Nullable
        String severity) {

    public static final OutcomeInput PLAIN = new OutcomeInput(Map.of(), null, null);

    /** Refuses outcomes, and measures of loss, that differ only in letter case. {@code key} is the one that they stand under. */
    public static void checkNames(String key, Map<String, OutcomeInput> outcomes, Origin origin, Problems problems) {
        Map<String, Place> measures = new LinkedHashMap<>();
        outcomes.forEach((name, outcome) -> outcome.losses()
                .keySet()
                .forEach(measure -> measures.putIfAbsent(measure, origin.of(key, name, "losses", measure))));
        Namesakes.refuse(key, outcomes.keySet().stream(), name -> origin.of(key, name), problems);
        Namesakes.refuse(
                "losses", measures.keySet().stream(), name -> measures.getOrDefault(name, origin.place()), problems);
    }

    @OneOf({"probability", "frequency"})
    public record Limit(
            @Doc("If the results are probabilities.") @Shorthand @Must(Must.Be.INNER_SHARE) @Nullable
            Double probability,

            @Doc("If they are frequencies.") @Must(Must.Be.POSITIVE) @Nullable
            Rate frequency,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            Yearly.checkLimit(frequency, "frequency", origin, problems);
        }

        public double in(UnitOfTime unit) {
            return frequency != null ? frequency.per(unit) : Objects.requireNonNull(probability);
        }
    }
}
