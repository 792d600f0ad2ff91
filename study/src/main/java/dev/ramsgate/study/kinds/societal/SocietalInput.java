package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc(
        "The risk of death from a site's accidents: probable loss of life, individual risk with its contours, and the F–N curve against ALARP lines. Lengths are in metres.")
record SocietalInput(
        @Doc("The accidents that could happen, by name.") @Default("{}") @Example("""
                pool fire:
                  frequency: 4e-5 /year
                  at: [0, 0]
                  zones: [{radius: 35, vulnerability: 1}, {radius: 70, vulnerability: 0.1}]
                toxic cloud:
                  frequency: 3e-5 /year
                  at: [40, 20]
                  spread: 40
                  zones: [{radius: 120, vulnerability: 0.8}, {radius: 320, vulnerability: 0.1}]
                """)
        Map<String, AccidentInput> scenarios,

        @Doc(
                "More of them, as a table with `scenario`, `frequency` and `fatalities`. Its frequencies are per year, unless the header names another unit.")
        @Nullable
        TableInput data,

        @Doc("Where people are, by name.") @Default("{}") @Example("""
                control room: {at: [90, -30], during: {day: 12, night: 3}, presence: 0.25}
                workshop: {at: [-45, 30], during: {day: 8, night: 0}, presence: 0.2}
                village: {at: [310, 160], people: 150, community: true}
                """)
        Map<String, LocationInput> locations,

        @Doc("The share of the time in each period, such as day and night. They sum to 1.")
        @Must(Must.Be.POSITIVE_SHARE)
        @Default("{}")
        @Example("{day: 0.4, night: 0.6}")
        Map<String, Double> periods,

        @Doc(
                "The share of the time that the wind blows towards each of 4, 8 or 12 points of the compass, clockwise from north. They sum to 1.")
        @Must(Must.Be.SHARE)
        @Example("[0.1, 0.3, 0.2, 0.1, 0.05, 0.1, 0.1, 0.05]")
        @Nullable
        List<Double> windTowards,

        @Doc("People on each square metre, besides those at the locations, for zones with no density of their own.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Double density,

        @Doc("The plant's age, if a frequency changes with it.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Time age,

        @Doc("What the risks are held to. The defaults are not checked against any regulator's.") @Default("{}")
        CriteriaInput criteria,

        @Doc(
                "The levels of individual risk to draw. By default each power of ten from 1e-3 to 1e-8 a year that is reached.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        List<Rate> contours,

        @Doc("A record of past accidents, for their average loss.") @Nullable
        HistoryInput history,

        Origin origin)
        implements Checked {

    /** Beyond these, a figure is a slip, and its powers would overflow. */
    static final double LARGEST = 1e9;

    record LocationInput(
            @Doc("East and north on the plan, as in `[90, -30]`.") @Nullable
            List<Double> at,

            @Doc("How many are always there. 0 for a place where only the individual risk is wanted.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Nullable
            Double people,

            @Doc("In place of `people`: how many are there in each of the `periods`.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Nullable
            Map<String, Double> during,

            @Doc("The share of the time that its most exposed person is there.")
            @Must(Must.Be.POSITIVE_SHARE)
            @Default("1")
            double presence,

            @Doc("Whether these are members of the public, who have a stricter limit.") @Default("false")
            boolean community,

            @Doc("By scenario, the chance that a person here dies. It replaces what the zones give, as for a shelter.")
            @Must(Must.Be.SHARE)
            @Default("{}")
            Map<String, Double> vulnerability,

            Origin origin) {
        double headcount(String period) {
            return during != null ? Objects.requireNonNull(during.get(period)) : Objects.requireNonNull(people);
        }
    }

    record HistoryInput(
            @Doc("A table with each accident's `loss`. Include those that cost nothing.")
            TableInput data,

            @Doc("What the loss is counted in, such as `deaths` or `USD`.")
            String measure,

            @Doc("The time over which they were recorded, summed over the sites, as in `400 years`.")
            @Must(Must.Be.POSITIVE)
            @Nullable
            Time exposure,

            @Doc("Of the bounds, which are two-sided.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
            double confidence) {}

    @Override
    public void check(Problems problems) {
        if (scenarios.isEmpty() && data == null) {
            if (history == null) {
                problems.add(
                        origin.place(),
                        origin.name()
                                + " has no accidents; give it \"scenarios\", a table as its \"data\", or a \"history\"");
            }
            unused(true, "criteria", "there are no scenarios", problems);
            unused(true, "locations", "there are no scenarios", problems);
        }
        checkShares(periods.values(), "periods", problems);
        if (windTowards != null) {
            checkShares(windTowards, "wind_towards", problems);
            if (!Set.of(4, 8, 12).contains(windTowards.size())) {
                problems.add(
                        origin.of("wind_towards"),
                        "wind_towards has " + windTowards.size() + " shares; give 4, 8 or 12, clockwise from north");
            }
        }
        Collection<AccidentInput> all = scenarios.values();
        unused(
                locations.values().stream().allMatch(one -> one.during() == null),
                "periods",
                "no location has \"during\"",
                problems);
        unused(
                all.stream().allMatch(one -> one.spread() == null),
                "wind_towards",
                "no scenario has a \"spread\"",
                problems);
        unused(
                all.stream().allMatch(one -> one.at() == null),
                "contours",
                "no scenario is placed with \"at\"",
                problems);
        unused(
                all.stream().allMatch(one -> one.source().frequency() != null),
                "age",
                "no frequency changes with it",
                problems);
        unused(
                all.stream()
                        .filter(one -> one.fatalities() == null)
                        .flatMap(one -> one.zones().stream())
                        .allMatch(zone -> zone.people() != null || zone.density() != null),
                "density",
                "no zone draws on it",
                problems);
        Yearly.checkLimits(Objects.requireNonNullElse(contours, List.of()), "contours", origin, problems);
        scenarios.forEach((name, one) -> one.checkWithin(this, problems));
        locations.forEach((name, one) -> check(name, one, problems));
    }

    private void check(String name, LocationInput location, Problems problems) {
        Origin place = location.origin();
        checkPoint(location.at(), place, problems);
        if ((location.people() == null) == (location.during() == null)) {
            problems.add(
                    place.place(),
                    name
                            + " needs either \"people\" or \"during\"; write people: 0 if only the individual risk is wanted");
        } else if (location.during() != null
                && (periods.isEmpty() || !location.during().keySet().equals(periods.keySet()))) {
            problems.add(
                    place.of("during"),
                    periods.isEmpty()
                            ? "during needs \"periods\", as in periods: {day: 0.4, night: 0.6}"
                            : "during must give the people in each period, and in no other: "
                                    + Words.listed(periods.keySet()));
        }
        if (location.at() == null && location.vulnerability().isEmpty()) {
            problems.add(
                    place.place(),
                    "nothing can reach " + name
                            + "; place it with \"at\", or give its \"vulnerability\" to each scenario");
        }
    }

    static void checkPoint(@Nullable List<Double> at, Origin origin, Problems problems) {
        if (at != null && (at.size() != 2 || at.stream().anyMatch(length -> Math.abs(length) > LARGEST))) {
            problems.add(origin.of("at"), "at must be two lengths in metres, east and north, as in [90, -30]");
        }
    }

    private void checkShares(Collection<Double> shares, String key, Problems problems) {
        double sum = shares.stream().mapToDouble(share -> share).sum();
        if (!shares.isEmpty() && Math.abs(sum - 1) > 0.002) {
            problems.add(
                    origin.of(key),
                    "the shares under " + key + " sum to " + Digits.significant(sum, 4) + "; they must sum to 1");
        }
    }

    private void unused(boolean idle, String key, String reason, Problems problems) {
        if (idle && origin.has(key)) {
            problems.add(origin.of(key), key + " has no effect, since " + reason + "; remove it");
        }
    }
}
