package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.safety.RateBelief;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A gamma distribution for the rate of one item: two figures, several `sources`, or `jeffreys`.")
record PriorInput(
        @Embedded BeliefInput figures,

        @Doc("Sources by name. The prior has the mean and variance of their weighted mixture.") @Default("{}")
        Map<String, SourceInput> sources,

        @Doc("`jeffreys`, where nothing is known.") @Shorthand @Nullable
        Vague vague,

        Origin origin) {
    enum Vague {
        JEFFREYS
    }

    @Doc("Two figures, as for a whole prior, and a weight.")
    record SourceInput(
            @Embedded BeliefInput figures,

            @Doc("How far it is trusted, relative to the others.") @Must(Must.Be.POSITIVE) @Default("1")
            double weight) {}

    /** @param weight its share of all the weights */
    record Source(String name, double weight, RateBelief belief) {}

    /** @param optimistic whether it rests on manufacturers alone */
    record Prior(RateBelief belief, List<Source> sources, boolean optimistic) {}

    private static final Pattern MAKER =
            Pattern.compile("manufacturer|vendor|supplier|maker", Pattern.CASE_INSENSITIVE);

    Prior prior(UnitOfTime unit) {
        if (vague == null && sources.isEmpty()) {
            return new Prior(figures.belief(unit), List.of(), figures.source() == BeliefInput.Source.MANUFACTURER);
        }
        Problems problems = new Problems();
        Stream.concat(figures.given().stream(), Stream.of("sources").filter(key -> vague != null && origin.has(key)))
                .forEach(key -> problems.add(
                        origin.of(key),
                        key + " has no effect beside "
                                + (vague != null ? "jeffreys; remove one" : "sources; move it into a source")));
        double total =
                sources.values().stream().mapToDouble(SourceInput::weight).sum();
        List<Source> all = new ArrayList<>();
        sources.forEach((name, source) -> problems.attempt(
                        () -> source.figures().belief(unit))
                .ifPresent(belief -> all.add(new Source(name, source.weight() / total, belief))));
        problems.throwIfAny();
        if (vague != null) {
            return new Prior(RateBelief.JEFFREYS, List.of(), false);
        }
        return new Prior(
                RateBelief.pooled(
                        all.stream().map(Source::belief).toList(),
                        all.stream().mapToDouble(Source::weight).toArray()),
                all,
                sources.entrySet().stream()
                        .allMatch(source ->
                                isMaker(source.getKey(), source.getValue().figures())));
    }

    private static boolean isMaker(String name, BeliefInput figures) {
        return figures.source() == null
                ? MAKER.matcher(name).find()
                : figures.source() == BeliefInput.Source.MANUFACTURER;
    }
}
