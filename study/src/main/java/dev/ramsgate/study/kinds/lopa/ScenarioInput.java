package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.OccurrenceInput;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.risk.HazardRows;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("One cause with one consequence.")
record ScenarioInput(
        @Doc(
                "A hazard study, whose `row` gives the cause, the frequency, the consequence and the severity. Keys given here replace the row's.")
        @Nullable
        From<HazardRows> from,

        @Doc("With `from`: the row's id.") @Nullable String row,

        @Doc("What happens if every layer fails.") @Example("The separator bursts") @Nullable
        String consequence,

        @Doc("What starts it.") @Example("{label: The outlet valve shuts, frequency: 0.2 /year}") @Nullable
        InitiatorInput initiator,

        @Doc(
                "The chance of each condition without which nothing starts, such as a share of time at risk. These lower the demands on the layers.")
        @Must(Must.Be.POSITIVE_SHARE)
        @Default("{}")
        Map<String, Double> enabling,

        @Doc("The chance of each step from the failure of every layer to the harm, such as ignition or presence.")
        @Must(Must.Be.POSITIVE_SHARE)
        @Default("{}")
        @Example("{ignition: 0.5}")
        Map<String, Double> modifiers,

        @Doc("The layers by name, in the order in which they are called on.") @Default("{}") @Example("""
                high pressure alarm: {pfd: 0.1, type: alarm, tags: [PT-101]}
                high pressure trip: {pfd: 0.02, type: sif, tags: [PT-102, XV-101]}
                relief valve: {pfd: 0.01, type: relief, tags: [PSV-101]}
                """)
        Map<String, LayerInput> layers,

        @Doc("The highest tolerable frequency of the consequence.")
        @Must(Must.Be.POSITIVE)
        @Example("1e-5 /year")
        @Nullable
        Rate target,

        @Doc("Its class on the risk matrix, so that it is judged by that too.") @Nullable
        String severity,

        @Doc("The deaths in one such accident.") @Must(Must.Be.POSITIVE) @Nullable
        Double fatalities,

        @Doc("The most deaths that may be expected in a unit of time, as in `1e-4 /year`.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Rate fatalityLimit,

        @Doc("Other sets of layers by name, to hold against the same target.") @Default("{}")
        Map<String, AlternativeInput> alternatives,

        @Doc("Spells with layers out of service, by name: may the plant run, and for how long?")
        @Default("{}")
        @Example("""
                trip bypassed:
                  out: high pressure trip
                  duration: 3 days
                  temporary: {second relief valve: {pfd: 0.01, type: relief}}
                """)
        Map<String, OutageInput> outages,

        Origin origin)
        implements Checked {

    enum Cause {
        EQUIPMENT,
        CONTROL,
        HUMAN,
        EXTERNAL
    }

    enum Rule {
        MOMENT,
        YEAR
    }

    record InitiatorInput(
            @Embedded(loosely = true) OccurrenceInput source,
            @Doc("What it is.") @Nullable String label,

            @Doc("`control` and `human` each use up a credit of that sort.") @Nullable
            Cause type,

            @Doc(
                    "The equipment, utilities and people whose failure it is. A layer that needs any of them is not independent.")
            @Default("[]")
            List<String> tags,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            List<String> given =
                    Stream.of("frequency", "hazard", "from").filter(origin::has).toList();
            if (given.size() > 1) {
                problems.add(
                        origin.of(given.get(1)),
                        "initiator has both \"" + given.get(0) + "\" and \"" + given.get(1) + "\"; keep one");
            }
        }
    }

    record AlternativeInput(
            @Doc("Further layers. One with the name of a present layer replaces it.") @Default("{}")
            Map<String, LayerInput> add,

            @Doc("Present layers to do without.") @Default("[]")
            List<String> remove,

            Origin origin) {}

    record OutageInput(
            @Doc("The layers that are out.") @Shorthand List<String> out,

            @Doc("For how long, from the plant's present age.") @Must(Must.Be.POSITIVE) @Nullable
            Time duration,

            @Doc("Layers that could stand in meanwhile.") @Default("{}")
            Map<String, LayerInput> temporary,

            @Doc("`moment`: the risk must be tolerable throughout. `year`: it is enough that the year's average is.")
            @Default("moment")
            Rule rule,

            @Doc("The severity meanwhile, if what is out would have limited the harm, as firewater does.") @Nullable
            String severity,

            @Doc("Likewise the deaths.") @Must(Must.Be.POSITIVE) @Nullable
            Double fatalities,

            Origin origin) {}

    @Override
    public void check(Problems problems) {
        Yearly.checkLimit(target, "target", origin, problems);
        Yearly.checkLimit(fatalityLimit, "fatality_limit", origin, problems);
    }

    /** The rules for a scenario that is really one, and not just the keys beside {@code scenarios}. */
    void checkWithin(ScenarioInput shared, Problems problems) {
        if ((from == null) != (row == null)) {
            problems.add(
                    origin.of(from == null ? "row" : "from"),
                    "\"from\" names a hazard study and \"row\" one of its rows; give both");
        } else if (from == null && (initiator == null || !initiator.source().isGiven())) {
            problems.add(
                    origin.of("initiator"),
                    origin.name()
                            + " needs an \"initiator\" with a frequency, a hazard or a \"from\", as in initiator: 0.1 /year");
        }
        if (fatalities == null && (fatalityLimit != null || shared.fatalityLimit() != null)) {
            problems.add(
                    origin.of("fatality_limit"),
                    origin.name() + " is held to a fatality_limit; give its \"fatalities\"");
        }
        alternatives.forEach((name, other) -> {
            known(other.remove(), other.origin().of("remove"), problems);
            if (other.add().isEmpty() && other.remove().isEmpty()) {
                problems.add(other.origin().place(), name + " changes nothing; give it \"add\" or \"remove\"");
            }
        });
        outages.forEach((name, outage) -> check(name, outage, problems));
    }

    private void check(String name, OutageInput outage, Problems problems) {
        Origin place = outage.origin();
        known(outage.out(), place.of("out"), problems);
        if (outage.out().isEmpty() && outage.severity() == null && outage.fatalities() == null) {
            problems.add(
                    place.of("out"),
                    name + " changes nothing; name a layer under \"out\", or give the \"severity\" meanwhile");
        }
        outage.temporary().keySet().stream()
                .filter(layers::containsKey)
                .forEach(layer -> problems.add(
                        place.of("temporary", layer),
                        layer + " is already a layer; give the temporary one another name"));
        if (outage.duration() == null
                ? outage.rule() == Rule.YEAR
                : outage.duration().in(UnitOfTime.YEARS) > 1) {
            problems.add(
                    place.of("duration"),
                    name + " needs a \"duration\" of at most a year; state a longer one under \"alternatives\"");
        }
        if (outage.fatalities() != null && fatalities == null) {
            problems.add(
                    place.of("fatalities"),
                    "the scenario has no \"fatalities\" for these to replace; give it some, or remove these");
        }
    }

    private void known(List<String> names, Place place, Problems problems) {
        names.stream()
                .filter(name -> !layers.containsKey(name))
                .forEach(name -> problems.add(
                        place,
                        "no layer is named \"" + name + "\"; "
                                + (layers.isEmpty()
                                        ? "this scenario has none"
                                        : Spelling.advice(name, layers.keySet()))));
    }
}
