package dev.ramsgate.study.kinds.ram.result;

import dev.ramsgate.engine.ram.result.Criticality;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.shape.Doc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

@Doc("How much something matters to the plant. For a type or a supplier, shares and importances are its items' sums.")
public record CriticalityOutput(
        @Doc("Its share of the production lost through items.")
        double lossShare,

        @Doc("Its share of the plant's time without production.")
        double downtimeShare,

        @Doc("Its share of all failures.") double failureShare,

        @Doc("Its share of the failures that stopped the plant.")
        double stoppingFailureShare,

        @Doc("Its share of the plant's outages, by the event that began each: the downing event criticality.")
        double outageShare,

        @Doc("Its place among its like, 1 for the least available. It says nothing of redundancy.")
        int availabilityRank,

        @Doc("∂R(plant)/∂R(this), at the end of the stretch.")
        double reliabilityImportance,

        @Doc("∂A(plant)/∂A(this).") double availabilityImportance,
        @Doc("Running time over available time.") double utilisation) {

    static CriticalityOutput of(Criticality index) {
        return new CriticalityOutput(
                index.lossShare(),
                index.downtimeShare(),
                index.failureShare(),
                index.stoppingFailureShare(),
                index.outageShare(),
                index.availabilityRank(),
                index.reliabilityImportance(),
                index.availabilityImportance(),
                index.utilisation());
    }

    /** For each value of an attribute, such as the type, over the items that have it. */
    static Map<String, CriticalityOutput> byAttribute(
            Forecast forecast, Performance span, Function<ItemInput, @Nullable String> attribute) {
        Map<String, List<Subject>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        forecast.input()
                .items()
                .forEach((name, item) -> Optional.ofNullable(attribute.apply(item))
                        .ifPresent(value -> groups.computeIfAbsent(value, added -> new ArrayList<>())
                                .add(new Subject.OfItem(name))));
        ToDoubleFunction<List<Subject>> availability = items -> items.stream()
                .mapToDouble(item -> span.sheet(item).availability())
                .average()
                .orElseThrow();
        double[] all = groups.values().stream().mapToDouble(availability).toArray();
        Map<String, CriticalityOutput> outputs = new LinkedHashMap<>();
        groups.forEach((value, items) -> {
            List<Criticality> indexes = items.stream().map(span::criticality).toList();
            ToDoubleFunction<ToDoubleFunction<Criticality>> sum =
                    index -> indexes.stream().mapToDouble(index).sum();
            double own = all[outputs.size()];
            outputs.put(
                    value,
                    new CriticalityOutput(
                            sum.applyAsDouble(Criticality::lossShare),
                            sum.applyAsDouble(Criticality::downtimeShare),
                            sum.applyAsDouble(Criticality::failureShare),
                            sum.applyAsDouble(Criticality::stoppingFailureShare),
                            sum.applyAsDouble(Criticality::outageShare),
                            1
                                    + (int) Arrays.stream(all)
                                            .filter(other -> other < own)
                                            .count(),
                            sum.applyAsDouble(Criticality::reliabilityImportance),
                            sum.applyAsDouble(Criticality::availabilityImportance),
                            sum.applyAsDouble(Criticality::utilisation) / items.size()));
        });
        return outputs;
    }
}
