package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.Crew;
import dev.ramsgate.engine.ram.internal.Book;
import dev.ramsgate.engine.ram.internal.Cells;
import dev.ramsgate.engine.ram.internal.Directory;
import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.engine.ram.result.Criticality;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The results of one period or window, or of the whole horizon, read from the books on demand. */
final class Span implements Performance {
    private record Spares(
            double averageStock,
            double issued,
            double stockOuts,
            double emergencyPurchases,
            double meanRestockTime,
            double meanWait,
            double emergencyTime)
            implements SpareUse {}

    private record Teams(double jobs, double utilisation, double meanWait) implements CrewUse {}

    private record Stock(double averageLevel, double shareOfTimeEmpty, double shareOfTimeFull) implements TankUse {}

    private final Collector collector;
    private final Directory directory;
    private final int span;
    private final Sheets sheets;
    private final Structure structure;
    private @Nullable Criticalities criticalities;

    Span(Collector collector, int span, Structure structure) {
        this.collector = collector;
        this.directory = collector.directory;
        this.span = span;
        this.structure = structure;
        this.sheets = new Sheets(collector, span);
    }

    static <K, V> V entry(Map<K, V> entries, K name) {
        V entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("the model has no " + name);
        }
        return entry;
    }

    @Override
    public double start() {
        return directory.schedule.start(span);
    }

    @Override
    public double end() {
        return directory.schedule.end(span);
    }

    @Override
    public double length() {
        return sheets.length;
    }

    @Override
    public double demand() {
        return collector.demand[span];
    }

    @Override
    public Estimate measure(Measure measure) {
        return collector.remainder(
                Collector.column(directory.production.get(span), measure), collector.whole(span, measure));
    }

    @Override
    public Estimate outages() {
        return collector.estimate(directory.production.get(span).outages());
    }

    @Override
    public Sheet sheet(Subject subject) {
        return sheets.of(subject);
    }

    @Override
    public synchronized Criticality criticality(Subject subject) {
        if (criticalities == null) {
            criticalities = new Criticalities(directory, sheets, structure);
        }
        return criticalities.of(subject);
    }

    @Override
    public double cost(Cost cost) {
        return sheets.mean(directory.costs, Cells.of(cost));
    }

    @Override
    public SpareUse spare(String pool) {
        IntToDoubleFunction mean = cell -> sheets.mean(entry(directory.spares, pool), cell);
        double issued = mean.applyAsDouble(Cells.OfSpares.ISSUED);
        double emergencies = mean.applyAsDouble(Cells.OfSpares.EMERGENCIES);
        double emergencyTime = mean.applyAsDouble(Cells.OfSpares.EMERGENCY_TIME);
        return new Spares(
                mean.applyAsDouble(Cells.OfSpares.STOCK_TIME) / length(),
                issued,
                mean.applyAsDouble(Cells.OfSpares.STOCK_OUTS),
                emergencies,
                mean.applyAsDouble(Cells.OfSpares.LEAD_TIME) / mean.applyAsDouble(Cells.OfSpares.ORDERS),
                (mean.applyAsDouble(Cells.OfSpares.WAIT) + emergencyTime) / (issued + emergencies),
                emergencyTime);
    }

    @Override
    public CrewUse crew(String crew) {
        Book book = entry(directory.crews, crew);
        int teams = directory.model.crews().stream()
                .filter(defined -> defined.name().equals(crew))
                .mapToInt(Crew::teams)
                .sum();
        double jobs = sheets.mean(book, Cells.OfCrew.JOBS);
        return new Teams(
                jobs,
                sheets.mean(book, Cells.OfCrew.BUSY) / (teams * length()),
                sheets.mean(book, Cells.OfCrew.WAIT) / jobs);
    }

    @Override
    public double productEfficiency(String node) {
        Directory.Product product = entry(directory.products, node);
        return 1 - sheets.mean(product.book(), 0) / directory.schedule.integrals(product.demand())[span];
    }

    @Override
    public double flow(String from, String to) {
        return sheets.mean(entry(directory.links, List.of(from, to)).book(), 0) / length();
    }

    @Override
    public TankUse tank(String node) {
        Book book = entry(directory.tanks, node);
        return new Stock(
                sheets.mean(book, Cells.OfTank.LEVEL_TIME) / length(),
                sheets.mean(book, Cells.OfTank.EMPTY) / length(),
                sheets.mean(book, Cells.OfTank.FULL) / length());
    }
}
