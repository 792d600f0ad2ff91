package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.function.FunctionModel;
import dev.ramsgate.study.kinds.function.FunctionView;
import dev.ramsgate.study.kinds.function.Target;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.status.StatusOutput.PartStatusOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What is amiss with a function, and what to do about it, in words. */
record Findings(
        FunctionStatus function,
        Site site,
        Map<String, PartStatusOutput> subsystems,
        StatusOutput.CountOutput demands) {
    /** The record of like items is no advice for a function in trouble, and never overrules what its own target allows. */
    List<String> intervalAdvice() {
        return function.parts.stream()
                .flatMap(part -> part.beliefs.values().stream()
                        .filter(belief -> !belief.estimate().advice().isEmpty()
                                && function.meets(function.achieved)
                                && !function.overlooked.containsKey(belief.source()))
                        .map(belief -> intervalAdvice(part.part.name(), belief)))
                .distinct()
                .toList();
    }

    private String intervalAdvice(String part, FunctionModel.Belief belief) {
        double longest = Objects.requireNonNull(subsystems.get(part)).longestInterval();
        String own = Double.isFinite(longest)
                ? " Its own limit is reached with tests " + FunctionView.interval(longest, site.unit) + " apart."
                : "";
        return belief.estimate().stricter() && function.model.target() != null
                ? "Taken as a group, equipment like that in \"" + part
                        + "\" calls for shorter tests (see the analysis \"" + belief.source()
                        + "\"), but this function meets its target as it is tested." + own
                : "For equipment like that in \"" + part + "\", taken as a group: "
                        + belief.estimate().advice() + own;
    }

    /** What keeps it from being shown sound, whatever its records. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (function.model.target() == null) {
            gaps.add("Give it a target: there is nothing to hold its figures against.");
        }
        if (!function.model.assessed()) {
            gaps.add("Assess its fault tolerance and systematic capability, which may allow a lower SIL.");
        }
        return gaps;
    }

    /** The failures of its own tags, where a rate from other items could hide them. */
    private List<String> ownFailures() {
        List<String> concerns = new ArrayList<>();
        function.overlooked.forEach((update, failures) -> concerns.add("The evidence of " + update + " does not list "
                + Digits.counted(failures.size(), "dangerous failure", "dangerous failures") + " of "
                + Words.listed(failures.stream()
                        .map(failure -> failure.tag().name())
                        .distinct()
                        .toList()) + ", added to the rate here. Make its evidence pick this function's tags."));
        for (PartStatus part : function.parts) {
            for (int channel = 0; channel < part.records.size(); channel++) {
                TagRecord record = part.records.get(channel);
                StatusOutput.CountOutput own = StatusOutput.CountOutput.of(
                        record.dangerous().count(),
                        part.updated.channels().get(channel).dangerous().undetected()
                                * site.time(site.asOf - record.since),
                        site.input.confidence());
                if (part.part.updates().containsKey(channel) && own.found() > 1 && own.above()) {
                    concerns.add("Find why " + record.tag.name() + " fails more often than its like: " + own.found()
                            + " times, against " + Digits.significant(own.expected(), 2)
                            + " expected. The shared rate is too low for it.");
                }
            }
        }
        return concerns;
    }

    /** Most urgent first. */
    List<String> concerns() {
        List<String> concerns = new ArrayList<>();
        List<String> out = subsystems.values().stream()
                .flatMap(part -> part.out().stream())
                .distinct()
                .toList();
        if (!out.isEmpty()) {
            concerns.add("Put " + Words.listed(out) + " back in service"
                    + (function.isDefeated()
                            ? ", or stop or compensate: the function cannot act."
                            : function.meets(function.today)
                                    ? "; the function runs with less redundancy."
                                    : "; the function misses its target meanwhile.")
                    + (function.meets(function.achieved) ? "" : " That alone will not restore its target."));
        }
        function.parts.stream()
                .flatMap(part -> part.records.stream())
                .flatMap(record -> record.unmended().stream())
                .map(
                        failure -> failure.tag().name() + " failed on " + Dates.day(failure.start())
                                + ", and no repair is recorded. It counts as out until an end, a repair or a passed test is recorded.")
                .distinct()
                .forEach(concerns::add);
        function.records.forEach(record -> record.laterThatDay()
                .filter(event ->
                        event.type() == EventType.BYPASS || event.finding().isFailure())
                .forEach(event ->
                        concerns.add(record.tag.name() + (event.type() == EventType.BYPASS ? " is bypassed" : " fails")
                                + " later that day, which these figures leave out.")));
        function.overdue().stream()
                .collect(Collectors.groupingBy(
                        StatusOutput.OverdueOutput::test, LinkedHashMap::new, Collectors.toList()))
                .forEach((test, late) -> concerns.add("Make the " + test + " of "
                        + Words.listed(late.stream()
                                .map(StatusOutput.OverdueOutput::tag)
                                .distinct()
                                .toList()) + ", overdue by " + (late.size() > 1 ? "up to " : "")
                        + Digits.counted(late.get(0).days(), "day", "days") + "."));
        double mission = function.model.function().mission();
        function.parts.stream()
                .filter(part -> part.unproved() > mission)
                .forEach(part -> concerns.add("Overhaul " + part.part.name()
                        + ", or record that as \"as new\": it has run for " + Digits.time(part.unproved(), site.unit)
                        + ", and its mission time is " + Digits.time(mission, site.unit) + "."));
        if (!function.meets(function.achieved)) {
            concerns.add(remedy());
        }
        if (function.model.measure() == SafetyFunction.Measure.PFH
                && !function.isDefeated()
                && function.wasDefeated()) {
            concerns.add(
                    "Bypasses left it unable to act for a time, which its PFH does not show. Check what stood in for it.");
        }
        concerns.addAll(ofEvidence());
        return concerns;
    }

    /** Failures, demands and actions, and what the records leave unsaid. */
    private List<String> ofEvidence() {
        List<String> concerns = new ArrayList<>(ownFailures());
        List<String> unstated = function.records.stream()
                .filter(record -> record.withoutResult().anyMatch(test -> test.start() == record.lastProved()))
                .map(record -> record.tag.name())
                .distinct()
                .toList();
        if (!unstated.isEmpty()) {
            concerns.add("Record the result of the last proof test of " + Words.listed(unstated)
                    + ", which is only assumed to have passed.");
        }
        subsystems.forEach((name, part) -> {
            if (part.failures().above()) {
                concerns.add("Find why equipment like that in \"" + name + "\" fails so often: "
                        + Digits.counted(part.failures().found(), "dangerous failure", "dangerous failures")
                        + ", against "
                        + Digits.significant(part.failures().expected(), 2) + " expected.");
            }
        });
        if (demands.above()) {
            concerns.add("Revise its scenarios: it has had " + Digits.counted(demands.found(), "demand", "demands")
                    + ", against " + Digits.significant(demands.expected(), 2) + " assumed.");
        }
        if (function.model.measure() == SafetyFunction.Measure.PFD && function.yearlyDemands(demands.found()) > 1) {
            concerns.add("It is called on more than once a year, so verify it in high demand.");
        }
        if (!function.actions.isEmpty()) {
            concerns.add("Close what is overdue in the register of actions: "
                    + Words.listed(function.actions.stream().map(Action::id).toList()) + ".");
        }
        List<String> unwatched = function.parts.stream()
                .filter(part -> part.records.isEmpty())
                .map(part -> part.part.name())
                .toList();
        if (!unwatched.isEmpty()) {
            concerns.add("Give the tags of " + Words.listed(unwatched)
                    + ". Until then their tests are taken as made on time.");
        }
        return concerns;
    }

    private String remedy() {
        Target target = Objects.requireNonNull(function.model.target());
        if (function.model.ceiling() < target.sil()) {
            return "Its architecture or systematic capability allows only "
                    + FunctionView.level(function.model.ceiling()) + "; change the design.";
        }
        if (target.allows(function.intact)) {
            return "Cut its time in bypass, which alone takes it past its target.";
        }
        Map.Entry<String, PartStatusOutput> worst = Collections.max(
                subsystems.entrySet(),
                Comparator.comparingDouble(part -> part.getValue().achieved()));
        double longest = worst.getValue().longestInterval();
        if (Double.isFinite(longest)) {
            return longest >= worst.getValue().plannedInterval()
                    ? "Keep to the planned tests of " + worst.getKey() + ", which restores the target."
                    : "Proof-test " + worst.getKey() + " at least every " + FunctionView.interval(longest, site.unit)
                            + " to restore the target"
                            + (hindrances(worst.getKey()).isEmpty()
                                    ? "."
                                    : ", allowing for " + String.join(" and ", hindrances(worst.getKey())) + ".");
        }
        Optional<String> otherwise = unhindered(worst.getKey());
        if (otherwise.isPresent()) {
            return otherwise.get();
        }
        return "No test interval for " + worst.getKey()
                + " alone restores the target. Verify the design again with the updated rates.";
    }

    /** What the function's own analysis does not know of, and no test of this subsystem makes up for. */
    private List<String> hindrances(String worst) {
        List<String> hindrances = new ArrayList<>();
        if (function.achieved > function.intact) {
            hindrances.add("its time in bypass");
        }
        List<String> late = function.parts.stream()
                .filter(part -> !part.part.name().equals(worst)
                        && !part.achieved.channels().equals(part.updated.channels()))
                .map(part -> part.part.name())
                .toList();
        if (!late.isEmpty()) {
            hindrances.add("the late tests of " + Words.listed(late));
        }
        if (function.tested.mission() > function.model.function().mission()) {
            hindrances.add("the overdue overhaul");
        }
        return hindrances;
    }

    /** The interval that would do with everything else as planned, which is the one that its own analysis gives. */
    private Optional<String> unhindered(String worst) {
        FunctionModel model = function.model;
        SafetyFunction planned = new SafetyFunction(
                function.parts.stream().map(part -> part.updated).toList(),
                model.function().mission());
        int at = List.copyOf(subsystems.keySet()).indexOf(worst);
        double others = IntStream.range(0, function.parts.size())
                .filter(i -> i != at)
                .mapToDouble(i -> model.judged(planned.only(i)))
                .sum();
        double alone = model.longestInterval(planned, at, others);
        double longest = Double.isNaN(alone) ? model.longestInterval(planned) : alone;
        List<String> hindrances = hindrances(worst);
        if (Double.isNaN(longest) || (hindrances.isEmpty() && Double.isInfinite(longest))) {
            return Optional.empty();
        }
        String tests = (Double.isNaN(alone) ? "every subsystem" : worst)
                + (Double.isInfinite(longest)
                        ? " as planned"
                        : " at least every " + FunctionView.interval(longest, site.unit));
        return Optional.of(
                hindrances.isEmpty()
                        ? "Proof-test " + tests + " to restore the target."
                        : "No test interval for " + worst + " alone restores the target, because of "
                                + String.join(" and ", hindrances) + ". But for that, testing " + tests + " would.");
    }
}
