package dev.ramsgate.study.kinds.status;

import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.study.kinds.actions.Action;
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
import java.util.stream.Collectors;

/** What is amiss with a function, and what to do about it, in words. */
record Findings(
        FunctionStatus function,
        Site site,
        Map<String, PartStatusOutput> subsystems,
        StatusOutput.CountOutput demands) {
    /** A longer interval that the record of like items would allow is no advice for a function in trouble. */
    List<String> intervalAdvice() {
        return function.parts.stream()
                .flatMap(part -> part.beliefs.values().stream()
                        .map(belief -> belief.estimate().advice())
                        .filter(text -> !text.isEmpty() && function.meets(function.achieved))
                        .map(text -> "By the record of all items like its " + part.part.name() + ": " + text))
                .distinct()
                .toList();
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
                                    : "; the function misses its target meanwhile."));
        }
        function.parts.stream()
                .flatMap(part -> part.records.stream())
                .flatMap(record -> record.unmended().stream())
                .map(failure -> failure.tag().name() + " failed on " + Dates.day(failure.start())
                        + ", and no repair is recorded. It is counted as working; confirm that it is.")
                .distinct()
                .forEach(concerns::add);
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
        subsystems.forEach((name, part) -> {
            if (part.failures().above()) {
                concerns.add("Find why items like " + name + " fail so often: "
                        + part.failures().found() + " dangerous failures, against "
                        + Digits.significant(part.failures().expected(), 2) + " expected.");
            }
        });
        if (demands.above()) {
            concerns.add("Revise its scenarios: there were " + demands.found() + " demands, against "
                    + Digits.significant(demands.expected(), 2) + " assumed.");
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
                            + " to restore the target.";
        }
        return "No test interval for " + worst.getKey()
                + " alone restores the target. Verify the design again with the updated rates.";
    }
}
