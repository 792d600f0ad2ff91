package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.engine.risk.FnCurve;
import dev.ramsgate.engine.risk.Footprint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One scenario with its numbers.
 *
 * @param stated its deaths; NaN if they are to be counted
 * @param footprint null if it is not on the plan
 */
record Hazard(
        String name,
        double frequency,
        double stated,
        @Nullable Footprint footprint,
        List<SocietalOutput.ZoneOutput> zones) {
    static Hazard of(String name, AccidentInput input, double frequency, SocietalInput site) {
        List<AccidentInput.ZoneInput> ordered = input.zones().stream()
                .sorted(Comparator.comparingDouble(
                        zone -> Objects.requireNonNullElse(zone.radius(), Double.POSITIVE_INFINITY)))
                .toList();
        List<Footprint.Ring> rings = ordered.stream()
                .filter(zone -> zone.radius() != null)
                .map(zone -> new Footprint.Ring(Objects.requireNonNull(zone.radius()), zone.vulnerability()))
                .toList();
        List<Double> at = Objects.requireNonNullElse(input.at(), List.of(0.0, 0.0));
        Footprint footprint = input.spread() == null
                ? Footprint.circles(at.get(0), at.get(1), rings)
                : Footprint.sectors(
                        at.get(0),
                        at.get(1),
                        rings,
                        input.spread(),
                        shares(Objects.requireNonNullElse(site.windTowards(), List.of(1.0))));
        List<SocietalOutput.ZoneOutput> zones = new ArrayList<>();
        for (AccidentInput.ZoneInput zone : ordered) {
            double area = zone.radius() != null
                    ? footprint.area(zones.size())
                    : Objects.requireNonNullElse(zone.area(), Double.NaN);
            double occupancy = input.fatalities() != null
                    ? Double.NaN
                    : zone.people() != null
                            ? zone.people()
                            : area
                                    * Objects.requireNonNullElse(
                                            zone.density(), Objects.requireNonNullElse(site.density(), 0.0));
            zones.add(new SocietalOutput.ZoneOutput(
                    Objects.requireNonNullElse(zone.radius(), Double.NaN),
                    area,
                    occupancy,
                    zone.vulnerability(),
                    occupancy * zone.vulnerability()));
        }
        return new Hazard(
                name,
                frequency,
                Objects.requireNonNullElse(input.fatalities(), Double.NaN),
                input.at() == null ? null : footprint,
                zones);
    }

    /** The chance that a person there dies; NaN if nothing says. */
    double vulnerability(SocietalInput.LocationInput location) {
        List<Double> at = location.at();
        return location.vulnerability()
                .getOrDefault(
                        name,
                        footprint != null && at != null ? footprint.vulnerability(at.get(0), at.get(1)) : Double.NaN);
    }

    /** Its deaths in each period and wind, with the share of its accidents that are so. Averaging first would hide the worst. */
    List<FnCurve.Point> outcomes(SocietalInput site) {
        if (!Double.isNaN(stated)) {
            return List.of(new FnCurve.Point(stated, 1));
        }
        List<String> periods = site.periods().isEmpty()
                ? List.of("")
                : List.copyOf(site.periods().keySet());
        List<Double> shares =
                site.periods().isEmpty() ? List.of(1.0) : shares(site.periods().values());
        double inZones =
                zones.stream().mapToDouble(SocietalOutput.ZoneOutput::pll).sum();
        List<FnCurve.Point> outcomes = new ArrayList<>();
        for (int period = 0; period < periods.size(); period++) {
            for (int heading = 0; heading < (footprint == null ? 1 : footprint.headings()); heading++) {
                double deaths = inZones;
                for (SocietalInput.LocationInput location : site.locations().values()) {
                    deaths += location.headcount(periods.get(period)) * dying(location, heading);
                }
                outcomes.add(new FnCurve.Point(
                        deaths, shares.get(period) * (footprint == null ? 1 : footprint.chanceOf(heading))));
            }
        }
        return outcomes;
    }

    private double dying(SocietalInput.LocationInput location, int heading) {
        List<Double> at = location.at();
        return location.vulnerability()
                .getOrDefault(
                        name,
                        footprint != null && at != null ? footprint.vulnerability(at.get(0), at.get(1), heading) : 0);
    }

    /** Shares that were rounded, made to sum to 1. */
    private static List<Double> shares(Collection<Double> written) {
        double sum = written.stream().mapToDouble(share -> share).sum();
        return written.stream().map(share -> share / sum).toList();
    }
}
