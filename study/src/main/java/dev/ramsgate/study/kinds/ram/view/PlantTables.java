package dev.ramsgate.study.kinds.ram.view;

import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.kinds.ram.result.PlantOutput;
import dev.ramsgate.study.kinds.ram.result.RamOutput;
import dev.ramsgate.study.kinds.ram.result.StretchOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Exhibit.Grid.Reach;
import dev.ramsgate.study.report.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables about the plant as a whole: its scenarios, stretches, flows and resources. */
record PlantTables(Forecast forecast, RamOutput output) {
    List<Grid> all() {
        PlantOutput plant = output.plant();
        String time = " (" + Digits.label(forecast.spec().unit()) + ")";
        Map<String, StretchOutput> years = new LinkedHashMap<>();
        output.years().forEach(year -> years.put("Year " + (years.size() + 1), year));
        return List.of(
                scenarios(),
                wholeHorizon(),
                stretches("Windows and seasons", output.windows(), Reach.EVERYWHERE),
                stretches(
                        "By year", years, forecast.input().economics().rate() == null ? Reach.WORKBOOK : Reach.REPORT),
                shares("Product")
                        .grid(
                                "Products",
                                "Deliveries as a share of each product's demand.",
                                output.products().entrySet(),
                                Reach.EVERYWHERE),
                new Columns<Map.Entry<String, PlantOutput.TankUseOutput>>()
                        .text("Tank", Map.Entry::getKey)
                        .percent("Average level", tank -> tank.getValue().averageLevel())
                        .percent("Time empty", tank -> tank.getValue().empty())
                        .percent("Time full", tank -> tank.getValue().full())
                        .grid("Tanks", "", plant.tanks().entrySet(), Reach.REPORT),
                new Columns<PlantOutput.FlowOutput>()
                        .text("From", PlantOutput.FlowOutput::from)
                        .text("To", PlantOutput.FlowOutput::to)
                        .number("Normal", PlantOutput.FlowOutput::normal)
                        .number("Limit", PlantOutput.FlowOutput::limit)
                        .number("Mean", PlantOutput.FlowOutput::mean)
                        .grid("Streams", "Flows as shares of the nominal rate.", plant.streams(), Reach.WORKBOOK),
                new Columns<Map.Entry<String, PlantOutput.CrewUseOutput>>()
                        .text("Crew", Map.Entry::getKey)
                        .number("Jobs", crew -> crew.getValue().jobs())
                        .percent("Tied to a job", crew -> crew.getValue().utilisation())
                        .number("Mean wait" + time, crew -> crew.getValue().meanWait())
                        .grid(
                                "Crews",
                                "Means over the horizon. A wait for the next shift counts.",
                                plant.crews().entrySet(),
                                Reach.REPORT),
                new Columns<Map.Entry<String, PlantOutput.SpareUseOutput>>()
                        .text("Pool", Map.Entry::getKey)
                        .number("Average stock", pool -> pool.getValue().averageStock())
                        .number("Issued", pool -> pool.getValue().issued())
                        .number("Found empty", pool -> pool.getValue().stockOuts())
                        .number("Emergency purchases", pool -> pool.getValue().emergencyPurchases())
                        .number("Emergency time" + time, pool -> pool.getValue().emergencyTime())
                        .number("Mean lead time" + time, pool -> pool.getValue().meanRestockTime())
                        .number("Mean wait" + time, pool -> pool.getValue().meanWait())
                        .grid(
                                "Spares",
                                "Means over the horizon.",
                                plant.spares().entrySet(),
                                Reach.REPORT),
                new Columns<Map.Entry<String, Double>>()
                        .text("Cost", Map.Entry::getKey)
                        .number("Mean", Map.Entry::getValue)
                        .grid(
                                "Costs",
                                "Over the horizon.",
                                forecast.hasCosts() ? plant.costs().entrySet() : List.of(),
                                Reach.WORKBOOK),
                new Columns<RamOutput.StoppageOutput>()
                        .text("Item", RamOutput.StoppageOutput::item)
                        .text("Cause", RamOutput.StoppageOutput::cause)
                        .number("Start" + time, RamOutput.StoppageOutput::start)
                        .number("End" + time, RamOutput.StoppageOutput::end)
                        .percent("Capacity lost", RamOutput.StoppageOutput::loss)
                        .grid(
                                "Timeline",
                                "The first replication.",
                                output.timeline().stoppages(),
                                Reach.WORKBOOK));
    }

    private Grid wholeHorizon() {
        Map<String, Estimate> measures = new LinkedHashMap<>();
        Arrays.stream(Measure.values())
                .forEach(measure ->
                        measures.put(Words.heading(measure), forecast.overall().measure(measure)));
        return shares("Figure")
                .grid(
                        "Whole horizon",
                        "Availability is the share of time with any production, full availability the share with all of it,"
                                + " and production efficiency the share of demand met.",
                        measures.entrySet(),
                        Reach.REPORT);
    }

    private Grid scenarios() {
        Measure measure = forecast.measure();
        Columns<Forecast.Scenario> columns = new Columns<Forecast.Scenario>()
                .text("Scenario", Forecast.Scenario::name)
                .add(
                        Words.heading(measure),
                        scenario -> Cell.percent(
                                scenario.forecast().overall().measure(measure).mean(),
                                forecast.overall().measure(measure).se()))
                .add(
                        "Gain (points)",
                        scenario -> Cell.number(
                                100 * scenario.difference().measure(measure).mean(),
                                100 * scenario.difference().measure(measure).se()))
                .add(
                        "Its error",
                        scenario -> Cell.error(
                                100 * scenario.difference().measure(measure).se()));
        if (forecast.hasCosts()) {
            columns.add(
                            ("Worth " + forecast.spec().currency()).strip(),
                            scenario -> Cell.money(scenario.worth().mean()))
                    .add("Its error", scenario -> Cell.money(scenario.worth().se()));
        }
        return columns.grid(
                "Scenarios",
                "Each against the plant as it is, on the same random numbers. A gain or worth within two standard errors of zero is not shown to be real.",
                forecast.scenarios(),
                Reach.EVERYWHERE);
    }

    private Grid stretches(String title, Map<String, StretchOutput> stretches, Reach reach) {
        Function<Map.Entry<String, StretchOutput>, PlantOutput> plant =
                stretch -> stretch.getValue().plant();
        ToDoubleFunction<Map.Entry<String, StretchOutput>> error =
                stretch -> plant.apply(stretch).production().se();
        Columns<Map.Entry<String, StretchOutput>> columns = new Columns<Map.Entry<String, StretchOutput>>()
                .text("Stretch", Map.Entry::getKey)
                .add("Efficiency", stretch -> share(plant.apply(stretch).productionEfficiency()))
                .add("Availability", stretch -> share(plant.apply(stretch).availability()))
                .percent(
                        "Chance of a failure",
                        stretch -> 1 - plant.apply(stretch).sheet().reliability())
                .add(
                        "Production, P90",
                        stretch -> Cell.number(plant.apply(stretch).production().q10(), error.applyAsDouble(stretch)))
                .add(
                        "P50",
                        stretch -> Cell.number(plant.apply(stretch).production().q50(), error.applyAsDouble(stretch)))
                .add(
                        "P10",
                        stretch -> Cell.number(plant.apply(stretch).production().q90(), error.applyAsDouble(stretch)));
        if (forecast.hasCosts() && reach != Reach.EVERYWHERE) {
            columns.add(
                    "Cost", stretch -> Cell.money(plant.apply(stretch).sheet().cost()));
        }
        return columns.grid(
                title,
                "Production is in " + forecast.spec().productUnit()
                        + "; P90 is exceeded in nine histories of ten. The chance is of a failure that stops the plant"
                        + (reach == Reach.EVERYWHERE ? ", for a season in any one year." : "."),
                stretches.entrySet(),
                reach);
    }

    private static Columns<Map.Entry<String, Estimate>> shares(String first) {
        return new Columns<Map.Entry<String, Estimate>>()
                .text(first, Map.Entry::getKey)
                .add("Mean", row -> share(row.getValue()))
                .add(
                        "Standard error",
                        row -> Cell.percent(row.getValue().se(), row.getValue().se() / 4))
                .add(
                        "10th percentile",
                        row -> Cell.percent(
                                row.getValue().q10(), 2 * row.getValue().se()))
                .add(
                        "Median",
                        row -> Cell.percent(
                                row.getValue().q50(), 2 * row.getValue().se()))
                .add(
                        "90th percentile",
                        row -> Cell.percent(
                                row.getValue().q90(), 2 * row.getValue().se()));
    }

    static Cell share(Estimate estimate) {
        return Cell.percent(estimate.mean(), estimate.se());
    }
}
