package dev.ramsgate.study.kinds.function;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.safety.Architecture;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.OddIntervals;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the reader of a verification should know: its warnings, and each default that it rests on. */
record Caveats(Verification run) {
    /** How far the simplified figure may be from the exact one without remark. */
    private static final double APART = 0.1;

    /** No plant item is proved as good as this, by the hour. Nor does a safety device fail as often as the second. */
    private static final double TOO_GOOD = 1e-10;

    private static final double TOO_BAD = 1e-3;

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        FunctionOutput output = run.output;
        parted("PFD", output.pfdAvg(), Sil::ofPfd).ifPresent(warnings::add);
        if (run.input.demand() != FunctionInput.Demand.LOW) {
            parted("PFH", output.pfh(), Sil::ofPfh).ifPresent(warnings::add);
            if (output.pfdAvg().exact() > FunctionModel.OFTEN_FAILED) {
                warnings.add(
                        new Warning(
                                "often-failed",
                                "It is failed for "
                                        + Digits.places(100 * output.pfdAvg().exact(), 0)
                                        + " % of the time, and cannot fail again meanwhile. So its PFH is taken over the time for which it works."));
            }
        }
        where(part -> part.each().stream()
                        .anyMatch(one -> one.source() != null
                                && one.proofTest() != null
                                && one.proofTest().coverage() < 1))
                .map(
                        names -> new Warning(
                                "rate-from-imperfect-tests",
                                "The rate of " + names
                                        + " is updated as if tests found every failure, but its proof test has a coverage below 1."
                                        + " The rate may be too low by that share: multiply the exposure of the evidence by the coverage."))
                .ifPresent(warnings::add);
        where(part -> result(part).silArchitecture() == null)
                .map(names -> new Warning(
                        "architecture-not-assessed",
                        "Fault tolerance is not assessed, as there is no type (A or B) for " + names
                                + ". The SIL may be lower than shown."))
                .ifPresent(warnings::add);
        where(part -> result(part).systematicCapability() == null)
                .map(names -> new Warning(
                        "capability-not-assessed",
                        "There is no systematic_capability for " + names + ". The SIL may be lower than shown."))
                .ifPresent(warnings::add);
        where(part -> part.count() > part.need() && Objects.requireNonNullElse(part.beta(), 0.0) < 0.005)
                .map(
                        names -> new Warning(
                                "low-beta",
                                "Beta is below 0.5 % for " + names
                                        + ". Common causes usually decide a redundant subsystem's PFD, and so low a share is hard to defend."))
                .ifPresent(warnings::add);
        where(part -> result(part).lambdaDu().stream()
                        .map(rate -> FunctionModel.perHour(rate, run.model.unit()))
                        .anyMatch(rate -> (rate < TOO_GOOD && part.wearOut() == null) || rate > TOO_BAD))
                .map(names -> new Warning(
                        "odd-rate",
                        "lambda_du of " + names
                                + " is far from what safety equipment shows. Check its unit: a bare rate is per "
                                + run.model.unit().singular() + "."))
                .ifPresent(warnings::add);
        where(part -> part.each().stream().anyMatch(one -> one.sff() != null && one.source() != null))
                .map(names -> new Warning(
                        "stated-sff", "The sff of " + names + " is as stated, and does not follow its updated rate."))
                .ifPresent(warnings::add);
        where(part -> part.each().stream().anyMatch(this::overstatesSff))
                .map(
                        names -> new Warning(
                                "sff-above-rates",
                                "The sff of " + names
                                        + " is far above what its stated rates give, and it decides the hardware SIL. Correct the rates, or remove \"sff\" to have it worked out."))
                .ifPresent(warnings::add);
        oddIntervals().distinct().forEach(warnings::add);
        sharedTags(warnings);
        return warnings;
    }

    private void sharedTags(List<Warning> warnings) {
        List<String> shared = run.model.parts().stream()
                .flatMap(part -> part.tags().stream())
                .collect(Collectors.groupingBy(Text::fold, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .map(same -> same.get(0))
                .toList();
        if (!shared.isEmpty()) {
            warnings.add(
                    new Warning(
                            "shared-tag",
                            Words.listed(shared)
                                    + " stands in several subsystems, which are taken to fail independently. Its recorded failures count against each."));
        }
    }

    List<String> assumptions() {
        List<String> notes = new ArrayList<>();
        Time mission = run.input.missionTime();
        notes.add((mission == null
                        ? "Figures are for the long run."
                        : "Everything is new at the start, and again after "
                                + Digits.time(mission.in(run.model.unit()), run.model.unit()) + ".")
                + " Tests take no time and do no harm, and each failure has its own repairer.");
        note(
                notes,
                part -> part.each().stream()
                        .anyMatch(one ->
                                one.proofTest() != null && one.proofTest().coverage() == 1),
                "The proof test of %s finds every dangerous failure. Real tests often find 70 % to 95 %.");
        note(
                notes,
                part -> part.repair().amount() == 0,
                "What a test finds in %s is repaired at once, or with the process stopped.");
        note(
                notes,
                part -> part.each().stream().anyMatch(one -> one.lambdaDd() == null),
                "No dangerous detected failures are counted for %s.");
        note(
                notes,
                part -> part.betaD() == null && part.beta() != null && detects(part),
                "For %s, beta_d is taken as beta.");
        note(
                notes,
                part -> detects(part) && !part.isSwitching() && part.onDetection() == Subsystem.Response.STANDARD,
                "When detected failures defeat %s, the PFD has the process run on, and the PFH has it shut down, as IEC 61508-6 assumes.");
        note(
                notes,
                part -> part.isSwitching() && part.switchOver() == 1,
                "In %s the switch-over never fails, and the process shuts down when both channels are out.");
        note(
                notes,
                part -> part.count() > 1
                        && (part.staggered() || !part.channels().isEmpty()),
                "When a test of one channel of %s finds a common-cause failure, all its channels are checked and repaired.");
        note(
                notes,
                part -> part.count() > 1 && !part.channels().isEmpty(),
                "The common-cause rate of %s is beta times the geometric mean of the channels' rates.");
        note(
                notes,
                part -> part.each().stream().anyMatch(one -> one.source() != null),
                "The rate of %s is the 70th percentile of its posterior.");
        note(
                notes,
                part -> !part.each().stream().allMatch(ChannelInput::hasSafeRate),
                "There is no safe failure rate for %s, so there is no spurious trip rate, and a derived safe failure fraction counts only detected failures.");
        notes.add(
                "Fault tolerance is judged by route " + run.input.rule()
                        + (run.input.origin().has("architecture")
                                ? ", with the study's own table where it gives one."
                                : ".")
                        + " The built-in tables and the simplified equations have not been checked against the standards' text. This calculation is not a certification.");
        return notes;
    }

    /** Without a safe rate there is nothing to hold it against. */
    private boolean overstatesSff(ChannelInput channel) {
        if (channel.sff() == null || channel.source() != null || !channel.hasSafeRate()) {
            return false;
        }
        double derived = Architecture.safeFailureFraction(channel.channel(run.model.unit(), 0));
        return channel.sff() - derived > APART || 1 - channel.sff() < (1 - derived) / 2;
    }

    private Stream<Warning> oddIntervals() {
        UnitOfTime unit = run.model.unit();
        List<Warning> warnings = new ArrayList<>();
        run.input
                .subsystems()
                .forEach((name, part) -> part.each().forEach(channel -> {
                    if (channel.proofTest() != null
                            && OddIntervals.ofProofTest(channel.proofTest().every())) {
                        warnings.add(OddIntervals.warning(
                                "The proof-test interval of " + name,
                                channel.proofTest().every(),
                                unit));
                    }
                    if (channel.partialTest() != null
                            && channel.partialTest().every().in(UnitOfTime.DAYS) < 1) {
                        warnings.add(OddIntervals.warning(
                                "The partial-test interval of " + name,
                                channel.partialTest().every(),
                                unit));
                    }
                }));
        Time mission = run.input.missionTime();
        if (mission != null && mission.in(UnitOfTime.MONTHS) < 1) {
            warnings.add(OddIntervals.warning("The mission time", mission, unit));
        }
        return warnings.stream();
    }

    private static boolean detects(SubsystemInput part) {
        return part.each().stream().anyMatch(one -> ChannelInput.isPositive(one.lambdaDd()));
    }

    private Optional<Warning> parted(String name, FunctionOutput.MeasureOutput measure, DoubleToIntFunction band) {
        double exact = measure.exact();
        double simplified = measure.simplified();
        if (!Double.isFinite(simplified)) {
            return Optional.empty();
        }
        boolean bands = band.applyAsInt(simplified) != band.applyAsInt(exact);
        return !bands && Math.abs(simplified - exact) <= APART * exact
                ? Optional.empty()
                : Optional.of(new Warning(
                        "simplified-differs",
                        "The simplified " + name + ", " + Digits.significant(simplified, 3) + ", is "
                                + (simplified > exact ? "above" : "below")
                                + " the exact " + Digits.significant(exact, 3) + (bands ? ", and in another band" : "")
                                + ". The equations hold only while failures are rare within an interval, know nothing of staggering or wear, and treat"
                                + " repeated failures roughly. The exact figure decides here."));
    }

    private FunctionOutput.PartOutput result(SubsystemInput part) {
        return Objects.requireNonNull(run.output.subsystems().get(part.origin().name()));
    }

    private void note(List<String> notes, Predicate<SubsystemInput> applies, String sentence) {
        where(applies).ifPresent(names -> notes.add(sentence.replace("%s", names)));
    }

    private Optional<String> where(Predicate<SubsystemInput> applies) {
        List<String> names = run.input.subsystems().values().stream()
                .filter(applies)
                .map(part -> part.origin().name())
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Words.listed(names));
    }
}
