package dev.ramsgate.study.kinds.status;

import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.function.FunctionModel;
import dev.ramsgate.study.kinds.function.Target;
import dev.ramsgate.study.kinds.status.StatusOutput.BypassOutput;
import dev.ramsgate.study.kinds.status.StatusOutput.CountOutput;
import dev.ramsgate.study.kinds.status.StatusOutput.OverdueOutput;
import dev.ramsgate.study.kinds.status.StatusOutput.PartStatusOutput;
import dev.ramsgate.study.kinds.status.StatusOutput.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One function as its records show it. Its figures are in its own measure, in the study's unit. */
final class FunctionStatus {
    /** Demands on a function's tags this close together are one. */
    private static final double ONE_DEMAND = 3600;

    final FunctionModel model;
    final List<PartStatus> parts;
    final SafetyFunction tested;
    final double design;
    /** With no channel out. */
    final double intact;

    final double achieved;
    final double today;
    final List<Action> actions;
    final List<TagRecord> records;
    final Map<String, Set<Failure>> overlooked;
    final StatusOutput.FunctionStatusOutput output;

    /** Its figures, or those of one subsystem. {@code verified} is the PFD that its own analysis gives to others. */
    record Figures(double verified, double design, double intact, double achieved, double today) {}

    private final Site site;

    /** {@code assumedDemands} is NaN if no scenario gives a rate. */
    FunctionStatus(FunctionModel model, double assumedDemands, Site site) {
        this.model = model;
        this.site = site;
        overlooked = site.overlooked(model);
        parts = model.parts().stream()
                .map(part -> new PartStatus(part, site, overlooked))
                .toList();
        records = parts.stream().flatMap(part -> part.records.stream()).toList();
        // What is not overhauled when its mission ends goes on getting worse.
        tested = new SafetyFunction(
                parts.stream().map(part -> part.achieved).toList(),
                parts.stream()
                        .mapToDouble(PartStatus::unproved)
                        .reduce(model.function().mission(), Math::max));
        Figures whole = figures(parts, model.pfd());
        design = whole.design();
        intact = whole.intact();
        achieved = whole.achieved();
        today = whole.today();
        actions = site.overdueOn(
                Stream.concat(Stream.of(model.name()), model.tags().stream()).toList());
        Map<FunctionModel.Belief, Double> expected = new LinkedHashMap<>();
        parts.forEach(part -> expected.putAll(part.expected()));
        Target target = model.target();
        Findings findings = new Findings(this, site, subsystems(), demands(assumedDemands));
        output = new StatusOutput.FunctionStatusOutput(
                status(findings),
                isShown(),
                model.measure(),
                target == null ? Double.NaN : model.shown(target.limit()),
                model.shown(design),
                model.shown(achieved),
                model.shown(today),
                target == null ? null : target.sil(),
                Math.min(model.ceiling(), model.band(achieved)),
                expected.isEmpty()
                        ? Double.NaN
                        : model.chanceOfTarget(
                                tested, parts.stream().map(part -> part.beliefs).toList(), achieved - intact),
                PartStatus.failures(expected, site.input.confidence()),
                findings.demands(),
                overdue(),
                bypasses(),
                actions.stream().map(Action::id).toList(),
                findings.subsystems(),
                Stream.concat(findings.concerns().stream(), findings.gaps().stream())
                        .toList(),
                findings.intervalAdvice());
    }

    /** Of the subsystem with this name, or else of the whole. */
    Figures figures(@Nullable String subsystem) {
        return IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).part.name().equals(subsystem))
                .mapToObj(i ->
                        figures(List.of(parts.get(i)), model.function().only(i).exact(model.measure())))
                .findFirst()
                .orElseGet(() -> new Figures(model.pfd(), design, intact, achieved, today));
    }

    private Figures figures(List<PartStatus> some, double verified) {
        double usual = without(some, record -> false);
        return new Figures(
                verified,
                design(some),
                usual,
                usual + bypassed(some, usual),
                records.stream().anyMatch(TagRecord::isOut) ? without(some, TagRecord::isOut) : usual);
    }

    /** Whether bypasses left it unable to act at some time in the window. */
    boolean wasDefeated() {
        return Arrays.stream(edges())
                .anyMatch(time ->
                        parts.stream().anyMatch(part -> part.without(record -> record.isBypassed(time)) == null));
    }

    boolean isDefeated() {
        return parts.stream().anyMatch(part -> part.without(TagRecord::isOut) == null);
    }

    boolean meets(double value) {
        Target target = model.target();
        return target == null || (target.allows(value) && model.ceiling() >= target.sil());
    }

    List<OverdueOutput> overdue() {
        return parts.stream()
                .flatMap(part -> part.overdue.stream())
                .distinct()
                .sorted(Comparator.comparingLong(test -> -test.days()))
                .toList();
    }

    List<BypassOutput> bypasses() {
        return records.stream()
                .flatMap(record -> record.bypassesAfter(windowStart(), site.unit))
                .distinct()
                .toList();
    }

    /** Demands in a year, as found; 0 until there is a year of records. */
    double yearlyDemands(long found) {
        double years = UnitOfTime.SECONDS.convert(watched(), UnitOfTime.YEARS);
        return years >= 1 ? found / years : 0;
    }

    private Status status(Findings findings) {
        return isDefeated()
                ? Status.OUT_OF_SERVICE
                : !meets(achieved) || !meets(today)
                        ? Status.TARGET_MISSED
                        : records.isEmpty()
                                ? Status.NO_RECORDS
                                : !findings.concerns().isEmpty()
                                        ? Status.NEEDS_ATTENTION
                                        : isShown() ? Status.SOUND : Status.NOT_SHOWN;
    }

    private boolean isShown() {
        return model.target() != null && model.assessed();
    }

    private double design(List<PartStatus> some) {
        return some.stream().flatMap(part -> part.designRates.stream()).anyMatch(rate -> rate.isNaN())
                ? Double.NaN
                : model.judged(new SafetyFunction(
                        some.stream()
                                .map(part -> part.part.withRates(part.designRates::get))
                                .toList(),
                        model.function().mission()));
    }

    private double without(List<PartStatus> some, Predicate<TagRecord> out) {
        List<Subsystem> left = some.stream()
                .flatMap(part -> Stream.ofNullable(part.without(out)))
                .toList();
        return left.size() == some.size()
                ? model.judged(new SafetyFunction(left, tested.mission()))
                : model.measure() == SafetyFunction.Measure.PFD ? 1 : Double.POSITIVE_INFINITY;
    }

    /** What the window's bypasses add, each state weighted by its time. A defeated function has no PFH to add. */
    private double bypassed(List<PartStatus> some, double usual) {
        double from = windowStart();
        double[] edges = edges();
        Map<List<TagRecord>, Double> states = new HashMap<>(Map.of(List.of(), usual));
        double added = 0;
        for (int i = 1; i < edges.length; i++) {
            double start = edges[i - 1];
            double value = states.computeIfAbsent(
                    records.stream().filter(record -> record.isBypassed(start)).toList(),
                    out -> without(some, out::contains));
            added += Double.isFinite(value) ? (value - usual) * (edges[i] - start) / (site.asOf - from) : 0;
        }
        return Math.max(0, added);
    }

    /** The window's ends, and each time within it at which a bypass begins or ends. */
    private double[] edges() {
        double from = windowStart();
        return DoubleStream.concat(
                        DoubleStream.of(from, site.asOf),
                        records.stream()
                                .flatMap(record -> record.bypasses().stream())
                                .flatMapToDouble(one -> DoubleStream.of(one.lower(), one.upper())))
                .filter(time -> time >= from && time <= site.asOf)
                .sorted()
                .distinct()
                .toArray();
    }

    private double windowStart() {
        return site.windowStart(records);
    }

    private double watched() {
        return site.asOf
                - records.stream().mapToDouble(record -> record.since).min().orElse(site.asOf);
    }

    private CountOutput demands(double assumed) {
        long found = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (double time : records.stream()
                .flatMapToDouble(record -> record.demands(model.name()))
                .sorted()
                .toArray()) {
            found += time - last > ONE_DEMAND ? 1 : 0;
            last = time;
        }
        return CountOutput.of(
                found, records.isEmpty() ? Double.NaN : assumed * site.time(watched()), site.input.confidence());
    }

    private Map<String, PartStatusOutput> subsystems() {
        double[] own = IntStream.range(0, parts.size())
                .mapToDouble(i -> model.judged(tested.only(i)))
                .toArray();
        double sum = Arrays.stream(own).sum() + achieved - intact;
        Map<String, PartStatusOutput> outputs = new LinkedHashMap<>();
        for (int i = 0; i < own.length; i++) {
            PartStatus part = parts.get(i);
            outputs.put(
                    part.part.name(),
                    new PartStatusOutput(
                            part.designRates,
                            part.achieved.channels().stream()
                                    .map(channel -> channel.dangerous().undetected())
                                    .toList(),
                            longest(part.part.subsystem()),
                            longest(part.achieved),
                            model.longestInterval(tested, i, sum - own[i]),
                            model.shown(own[i]),
                            PartStatus.failures(part.expected(), site.input.confidence()),
                            part.records.stream()
                                    .filter(TagRecord::isOut)
                                    .map(record -> record.tag.name())
                                    .toList()));
        }
        return outputs;
    }

    private static double longest(Subsystem subsystem) {
        return subsystem.channels().stream()
                .mapToDouble(Channel::proofInterval)
                .max()
                .orElseThrow();
    }
}
