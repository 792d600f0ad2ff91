package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record RamOutput(
        @Doc("The time simulated.") double horizon,
        @Doc("How many histories were simulated.") int replications,
        @Doc("The seed used.") long seed,

        @Doc("Failures plus completed repairs, over all replications.")
        long events,

        @Doc("The share of time with any production.") Estimate availability,
        @Doc("The share of time with full production.") Estimate fullAvailability,
        @Doc("Production as a share of demand.") Estimate productionEfficiency,
        @Doc("Falls to no production, within the horizon.") Estimate outages,

        @Doc("The forecast against the study's `target`.") @Nullable
        TargetResultOutput target,

        @Doc("Each year of the horizon; the last may be short. Empty beyond 200 years.")
        List<YearOutput> years,

        @Doc("Each item.") Map<String, ItemResultOutput> items,
        @Doc("The fits that `from` took.") List<SourceOutput> sources) {

    record TargetResultOutput(
            @Doc("The key of the figure held against the target.")
            String measure,

            @Doc("The target.") double value,
            @Doc("Whether the figure's mean reaches it.") boolean met,

            @Doc("Whether the mean is more than two standard errors from it.")
            boolean clear) {}

    record YearOutput(
            @Doc("When it starts.") double start,
            @Doc("When it ends.") double end,
            @Doc("As above, for this year.") Estimate availability,
            @Doc("As above, for this year.") Estimate fullAvailability,
            @Doc("As above, for this year.") Estimate productionEfficiency,
            @Doc("Those that begin in this year.") Estimate outages) {}

    record ItemResultOutput(
            @Doc("Its failures within the horizon.") Estimate failures,

            @Doc("The share of time in which it is neither failed nor under maintenance.")
            Estimate availability,

            @Doc("The share of its available time in which it runs.")
            double utilisation,

            @Doc(
                    "Its part of the production lost through items. The shares sum to 1, or are all 0 if nothing was lost.")
            double lossShare,

            @Doc("The standard error of `loss_share`.") double lossShareSe,

            @Doc("Each failure mode; empty for an item without `modes`.")
            Map<String, ModeResultOutput> modes) {}

    record ModeResultOutput(
            @Doc("Its failures within the horizon.") Estimate failures,

            @Doc("Its part of the production lost through items.")
            double lossShare) {}

    record SourceOutput(
            @Doc("The analysis that supplied it.") String analysis,
            @Doc("What it was used for.") FittedModels.Role role,
            @Doc("Its family.") Family distribution) {}

    static RamOutput of(RamRun run) {
        RamResult result = run.result();
        RamResult.Performance overall = result.overall();
        Map<String, ItemResultOutput> items = new LinkedHashMap<>();
        result.items().forEach((name, item) -> items.put(name, item(item, run.hasNamedModes(name))));
        List<YearOutput> years = run.years().stream()
                .map(year -> new YearOutput(
                        year.start(),
                        year.end(),
                        year.availability(),
                        year.fullAvailability(),
                        year.productionEfficiency(),
                        year.outages()))
                .toList();
        List<SourceOutput> sources = run.plant().borrowed().stream()
                .map(use ->
                        new SourceOutput(use.analysis(), use.role(), use.model().family()))
                .distinct()
                .toList();
        return new RamOutput(
                overall.end(),
                result.replications(),
                run.input().seed(),
                result.events(),
                overall.availability(),
                overall.fullAvailability(),
                overall.productionEfficiency(),
                overall.outages(),
                run.target()
                        .map(target -> new TargetResultOutput(
                                Names.of(target.measure()),
                                target.value(),
                                target.isMet(overall),
                                target.isClear(overall)))
                        .orElse(null),
                years,
                items,
                sources);
    }

    private static ItemResultOutput item(RamResult.ItemResult item, boolean namedModes) {
        Map<String, ModeResultOutput> modes = new LinkedHashMap<>();
        if (namedModes) {
            item.modes()
                    .forEach((name, mode) -> modes.put(
                            name,
                            new ModeResultOutput(
                                    mode.failures(), mode.lossShare().value())));
        }
        return new ItemResultOutput(
                item.failures(),
                item.availability(),
                item.utilisation(),
                item.lossShare().value(),
                item.lossShare().se(),
                modes);
    }
}
