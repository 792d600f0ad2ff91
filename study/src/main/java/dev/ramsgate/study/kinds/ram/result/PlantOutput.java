package dev.ramsgate.study.kinds.ram.result;

import dev.ramsgate.engine.ram.Crew;
import dev.ramsgate.engine.ram.FlowNode;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.SparePool;
import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.shape.Doc;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The plant's figures in one stretch of time. */
public record PlantOutput(
        @Doc("The share of time with any production.") Estimate availability,
        @Doc("The share of time with full production.") Estimate fullAvailability,
        @Doc("Production as a share of demand.") Estimate productionEfficiency,
        @Doc("Falls to no production.") Estimate outages,

        @Doc("What was delivered, in the units of `rate`, or else as time at the nominal rate.")
        Estimate production,

        @Doc("The plant's result sheet.") SheetOutput sheet,
        @Doc("Mean costs by what they went on.") Map<String, Double> costs,
        @Doc("The indexes by equipment type.") Map<String, CriticalityOutput> types,
        @Doc("The indexes by supplier.") Map<String, CriticalityOutput> suppliers,
        @Doc("Each pool of spares.") Map<String, SpareUseOutput> spares,
        @Doc("Each crew.") Map<String, CrewUseOutput> crews,

        @Doc("Each product's deliveries as a share of its demand.")
        Map<String, Double> productEfficiencies,

        @Doc("Each link of a network.") List<FlowOutput> streams,
        @Doc("Each tank.") Map<String, TankUseOutput> tanks) {

    public record SpareUseOutput(
            @Doc("Weighted by time.") double averageStock,
            @Doc("Parts issued from the shelf.") double issued,
            @Doc("Requests that found the shelf empty.") double stockOuts,
            @Doc("Parts bought in an emergency.") double emergencyPurchases,
            @Doc("The total time spent waiting for those.") double emergencyTime,
            @Doc("The mean lead time of ordinary orders.") double meanRestockTime,
            @Doc("The mean wait of all requests.") double meanWait) {}

    public record CrewUseOutput(
            @Doc("Jobs taken up.") double jobs,

            @Doc("The share of calendar time for which a team is tied to a job.")
            double utilisation,

            @Doc("The mean time in the queue.") double meanWait) {}

    public record FlowOutput(
            @Doc("The node that sends.") String from,
            @Doc("The node that receives.") String to,

            @Doc("The flow at the start with everything working, as a share of the nominal rate.")
            double normal,

            @Doc("The link's limit.") double limit,
            @Doc("The mean flow.") double mean) {}

    public record TankUseOutput(
            @Doc("As a share of its volume.") double averageLevel,
            @Doc("The share of time empty.") double empty,
            @Doc("The share of time full.") double full) {}

    static PlantOutput of(Forecast forecast, Performance span) {
        RamModel model = forecast.plant().model();
        Estimate efficiency = span.productionEfficiency();
        double demand = span.demand() * forecast.spec().rate();
        Estimate production = demand == 0
                ? new Estimate(0, 0, 0, 0, 0)
                : new Estimate(
                        demand * efficiency.mean(),
                        demand * efficiency.se(),
                        demand * efficiency.q10(),
                        demand * efficiency.q50(),
                        demand * efficiency.q90());
        return new PlantOutput(
                span.availability(),
                span.fullAvailability(),
                efficiency,
                span.outages(),
                production,
                SheetOutput.of(forecast, span.sheet(Subject.PLANT), span.availability(), span.outages()),
                SheetOutput.byName(Cost.values(), span::cost),
                CriticalityOutput.byAttribute(forecast, span, ItemInput::type),
                CriticalityOutput.byAttribute(forecast, span, ItemInput::supplier),
                each(model.spares().stream().map(SparePool::name), name -> {
                    Performance.SpareUse use = span.spare(name);
                    return new SpareUseOutput(
                            use.averageStock(),
                            use.issued(),
                            use.stockOuts(),
                            use.emergencyPurchases(),
                            use.emergencyTime(),
                            use.meanRestockTime(),
                            use.meanWait());
                }),
                each(
                        model.crews().stream().map(Crew::name),
                        name -> new CrewUseOutput(
                                span.crew(name).jobs(),
                                span.crew(name).utilisation(),
                                span.crew(name).meanWait())),
                each(forecast.result().products().keySet().stream(), span::productEfficiency),
                model.network().stream()
                        .flatMap(node -> node.links().stream()
                                .map(link -> new FlowOutput(
                                        node.name(),
                                        link.target(),
                                        forecast.result().normalFlow(node.name(), link.target()),
                                        link.limit(),
                                        span.flow(node.name(), link.target()))))
                        .toList(),
                each(
                        model.network().stream()
                                .filter(node -> node.tank().isPresent())
                                .map(FlowNode::name),
                        name -> new TankUseOutput(
                                span.tank(name).averageLevel(),
                                span.tank(name).shareOfTimeEmpty(),
                                span.tank(name).shareOfTimeFull())));
    }

    static <T> Map<String, T> each(Stream<String> names, Function<String, T> figures) {
        Map<String, T> outputs = new LinkedHashMap<>();
        names.forEach(name -> outputs.put(name, figures.apply(name)));
        return outputs;
    }
}
