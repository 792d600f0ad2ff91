package dev.ramsgate.study.kinds.function;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.safety.Assurance;
import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.ProtectiveFunction;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A verified function, with all that is needed to judge it again in operation.
 *
 * @param ceiling the highest SIL that its architecture and systematic capability allow, so far as they are known
 * @param pfd the exact average
 */
public record FunctionModel(
        String name,
        List<Part> parts,
        SafetyFunction function,
        SafetyFunction.Measure measure,
        @Nullable Target target,
        int ceiling,
        int sil,
        double pfd,
        UnitOfTime unit)
        implements ProtectiveFunction {
    /** Above this average PFD, a PFH is low only because the function has failed already. */
    static final double OFTEN_FAILED = 0.1;

    private static final double LEAST_WORKING = 1e-9;
    private static final Time SHORTEST = new Time(1, UnitOfTime.DAYS);
    private static final Time LONGEST = new Time(30, UnitOfTime.YEARS);

    /** Once it is known that all that goes into its ceiling was given. */
    FunctionModel asAssessed() {
        return new FunctionModel(
                name,
                parts.stream().map(Part::asAssessed).toList(),
                function,
                measure,
                target,
                ceiling,
                sil,
                pfd,
                unit);
    }

    @Override
    public boolean assessed() {
        return parts.stream().allMatch(Part::assessed);
    }

    @Override
    public double limit() {
        return target == null ? Double.NaN : target.limit();
    }

    @Override
    public EventModel chance(@Nullable String part, Place place) {
        if (measure != SafetyFunction.Measure.PFD) {
            throw new BadInputException(
                    place,
                    name
                            + " is in high or continuous demand, so its PFD cannot be credited; use its PFH as an initiator's frequency");
        }
        List<String> names = parts.stream().map(Part::name).toList();
        if (part != null && !names.contains(part)) {
            throw new BadInputException(
                    place, name + " has no subsystem \"" + part + "\"; " + Spelling.advice(part, names));
        }
        return new EventModels.Constant(
                part == null ? pfd : function.only(names.indexOf(part)).exact(measure));
    }

    @Override
    public double proofInterval() {
        return function.subsystems().stream()
                .flatMap(subsystem -> subsystem.channels().stream())
                .filter(channel -> channel.dangerous().undetected() > 0)
                .mapToDouble(channel -> Math.min(channel.proofInterval(), function.mission()))
                .max()
                .orElse(0);
    }

    @Override
    public Set<String> tags() {
        return parts.stream()
                .flatMap(part -> part.tags().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The exact measure of a variant of it. */
    public double judged(SafetyFunction variant) {

        double pfd = variant.exact(SafetyFunction.Measure.PFD);
        return measure == SafetyFunction.Measure.PFD ? pfd : pfh(variant, pfd);
    }

    /** What has failed cannot fail again, so the PFH of a function that is often failed is taken over its working time alone. */
    static double pfh(SafetyFunction variant, double pfd) {
        double pfh = variant.exact(SafetyFunction.Measure.PFH);
        // To be failed it must have failed once, even if it wore out too abruptly for that to show as a rate.
        return pfd > OFTEN_FAILED ? Math.max(pfh, pfd / variant.mission()) / Math.max(LEAST_WORKING, 1 - pfd) : pfh;
    }

    /** The band of a value of its measure. */
    public int band(double value) {
        return band(measure, value, unit);
    }

    static int band(SafetyFunction.Measure measure, double value, UnitOfTime unit) {
        return measure == SafetyFunction.Measure.PFD ? Sil.ofPfd(value) : Sil.ofPfh(perHour(value, unit));
    }

    static double perHour(double rate, UnitOfTime unit) {
        return rate / unit.convert(1, UnitOfTime.HOURS);
    }

    /** A value of its measure as results give it: a PFH is by the hour, whatever the study's unit. */
    public double shown(double value) {
        return measure == SafetyFunction.Measure.PFD ? value : perHour(value, unit);
    }

    /** For all the proof tests of a variant of it together. NaN if no interval meets the target, or there is none. */
    public double longestInterval(SafetyFunction variant) {
        return target == null ? Double.NaN : longest(variant, target.limit());
    }

    /** For one subsystem, with the others as they are. Their measures are added, which errs a little on the safe side. */
    public double longestInterval(SafetyFunction variant, int subsystem, double others) {
        return target == null || others >= target.limit()
                ? Double.NaN
                : longest(variant.only(subsystem), target.limit() - others);
    }

    private double longest(SafetyFunction variant, double limit) {
        double repair = variant.subsystems().stream()
                .mapToDouble(one -> one.repair().mrt())
                .max()
                .orElse(0);
        double shortest = Math.max(SHORTEST.in(unit), repair);
        double most = LONGEST.in(unit);
        double found = variant.longestInterval(measure, limit, shortest, most).orElse(Double.NaN);
        if (measure == SafetyFunction.Measure.PFD
                || Double.isNaN(found)
                || judged(variant.testedEvery(Math.min(found, most))) < limit) {
            return found;
        }
        // It passed only by being failed for so long. Seek among the intervals at which it is not.
        double working = Math.min(
                most,
                variant.longestInterval(SafetyFunction.Measure.PFD, OFTEN_FAILED, shortest, most)
                        .orElse(shortest));
        double within = Math.min(
                working,
                variant.longestInterval(measure, limit, shortest, working).orElse(Double.NaN));
        return !Double.isNaN(within) && judged(variant.testedEvery(within)) < limit ? within : Double.NaN;
    }

    /** What is known of a rate. All the channels that have one {@code source} have one true rate. */
    public record Belief(String source, UpdatedRate.Estimate estimate) {}

    /**
     * The chance that the true rates meet the target. Subsystems that share a source of doubt move together.
     *
     * @param beliefs by subsystem and channel, for the rates that are in doubt
     * @param added to its measure, whatever the rates
     */
    public double chanceOfTarget(SafetyFunction variant, List<Map<Integer, Belief>> beliefs, double added) {
        if (target == null || ceiling < target.sil()) {
            return target == null ? Double.NaN : 0;
        }
        List<List<Integer>> linked = new ArrayList<>();
        for (int i = 0; i < beliefs.size(); i++) {
            Collection<Belief> own = beliefs.get(i).values();
            List<Integer> group = new ArrayList<>(List.of(i));
            linked.removeIf(other -> other.stream()
                            .anyMatch(member -> !Collections.disjoint(
                                    own, beliefs.get(member).values()))
                    && group.addAll(other));
            linked.add(group);
        }
        return Assurance.below(
                target.limit() - added,
                linked.stream()
                        .<DoubleUnaryOperator>map(group -> share -> judged(new SafetyFunction(
                                group.stream()
                                        .map(i -> at(variant.subsystems().get(i), beliefs.get(i), share))
                                        .toList(),
                                variant.mission())))
                        .toList());
    }

    private static Subsystem at(Subsystem subsystem, Map<Integer, Belief> beliefs, double share) {
        List<Channel> channels = new ArrayList<>(subsystem.channels());
        Map<Belief, Double> rates = new HashMap<>();
        beliefs.forEach((channel, belief) -> channels.set(
                channel,
                channels.get(channel)
                        .withLambdaDu(rates.computeIfAbsent(
                                belief, any -> belief.estimate().quantile(share)))));
        return subsystem.withChannels(channels);
    }
}
