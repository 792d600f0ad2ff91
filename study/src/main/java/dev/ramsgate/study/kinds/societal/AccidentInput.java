package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.risk.Footprint;
import dev.ramsgate.study.kinds.frequency.OccurrenceInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("An accident: how often, and whom it kills.")
record AccidentInput(
        @Embedded OccurrenceInput source,

        @Doc("The deaths in one such accident. They replace the count from the zones and the locations.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Double fatalities,

        @Doc("Its effect zones, which do not overlap.") @Default("[]")
        List<ZoneInput> zones,

        @Doc("Its source on the plan, east and north. Its zones are then rings.") @Nullable
        List<Double> at,

        @Doc("For a cloud that goes with the wind: the width of its sector, in degrees.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Integer spread,

        Origin origin) {

    @OneOf({"radius", "area", "people"})
    record ZoneInput(
            @Doc("Its outer radius. It begins where the next smaller one ends.") @Must(Must.Be.POSITIVE) @Nullable
            Double radius,

            @Doc("Its area in square metres, for one that is not on the plan.") @Must(Must.Be.POSITIVE) @Nullable
            Double area,

            @Doc("Its occupancy, if that is known outright.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
            Double people,

            @Doc("People on each square metre of it, besides those at the locations.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Nullable
            Double density,

            @Doc("The chance that a person in it dies.") @Must(Must.Be.SHARE)
            double vulnerability,

            Origin origin) {}

    void checkWithin(SocietalInput site, Problems problems) {
        String name = origin.name();
        SocietalInput.checkPoint(at, origin, problems);
        List<Double> radii =
                zones.stream().map(ZoneInput::radius).filter(Objects::nonNull).toList();
        if (fatalities == null
                && zones.isEmpty()
                && site.locations().values().stream()
                        .noneMatch(one -> one.vulnerability().containsKey(name))) {
            problems.add(origin.place(), name + " has no consequence; give it \"fatalities\" or \"zones\"");
        }
        if ((at != null || spread != null) && (zones.isEmpty() || radii.size() < zones.size())) {
            problems.add(
                    origin.of(at != null ? "at" : "spread"),
                    name + " has \"" + (at != null ? "at" : "spread")
                            + "\", so it needs zones that each have a \"radius\"");
        }
        if (Set.copyOf(radii).size() < radii.size()
                || radii.stream().anyMatch(radius -> radius > SocietalInput.LARGEST || radius < 0.01)) {
            problems.add(origin.of("zones"), "each zone needs a radius of its own, from 0.01 to 1e9 metres");
        }
        if (spread != null && spread >= Footprint.DEGREES) {
            problems.add(
                    origin.of("spread"),
                    "spread is " + spread + "; it must be below 360, or be left out for whole circles");
        } else if (spread != null && at != null && site.windTowards() == null) {
            problems.add(
                    origin.of("spread"),
                    name + " goes with the wind; give the analysis \"wind_towards\", as in [0.25, 0.25, 0.25, 0.25]");
        }
        if (fatalities != null && !zones.isEmpty() && at == null) {
            problems.add(
                    origin.of("zones"),
                    "zones have no effect beside \"fatalities\" unless they are placed with \"at\"; keep one");
        }
        boolean counted = at != null && !site.locations().isEmpty();
        for (ZoneInput zone : zones) {
            if (zone.density() != null && (zone.people() != null || fatalities != null)) {
                problems.add(
                        zone.origin().of("density"),
                        "density has no effect beside \"" + (fatalities != null ? "fatalities" : "people")
                                + "\"; keep one");
            } else if (fatalities == null
                    && zone.people() == null
                    && zone.density() == null
                    && site.density() == null
                    && !counted) {
                problems.add(
                        zone.origin().place(),
                        "nothing says who is in this zone of " + name
                                + "; give it a \"density\", or place it with \"at\" among some \"locations\"");
            }
        }
    }
}
