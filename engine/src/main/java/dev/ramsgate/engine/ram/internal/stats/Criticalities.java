package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.internal.Cells;
import dev.ramsgate.engine.ram.internal.Directory;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Criticality;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the criticality indexes of one span. */
final class Criticalities {
    private record Indexes(
            double lossShare,
            double downtimeShare,
            double failureShare,
            double stoppingFailureShare,
            double outageShare,
            int availabilityRank,
            double reliabilityImportance,
            double availabilityImportance,
            double utilisation)
            implements Criticality {}

    private final Sheets sheets;
    private final double[] totals;
    /** For each level, its subjects' downtimes in rising order. */
    private final Map<Class<?>, double[]> downtimes = new HashMap<>();

    private final ToDoubleFunction<Subject> reliabilityImportance;
    private final ToDoubleFunction<Subject> availabilityImportance;
    private final Directory directory;

    Criticalities(Directory directory, Sheets sheets, Structure structure) {
        this.directory = directory;
        this.sheets = sheets;
        List<Directory.Cause> all = sheets.causes(Subject.PLANT);
        totals = sums(all);
        downtimes.put(
                Subject.OfCause.class,
                all.stream()
                        .mapToDouble(cause -> sheets.mean(cause.book(), Cells.OfCause.DOWNTIME))
                        .sorted()
                        .toArray());
        downtimes.put(
                Subject.OfItem.class,
                directory.items.values().stream()
                        .mapToDouble(item -> sheets.sum(item.causes(), Cells.OfCause.DOWNTIME))
                        .sorted()
                        .toArray());
        downtimes.put(
                Subject.OfBlock.class,
                directory.blocks.values().stream()
                        .mapToDouble(block -> sheets.mean(block.book(), Cells.OfBlock.STOPPED))
                        .sorted()
                        .toArray());
        reliabilityImportance = structure.importance(item -> others(item, "", this::reliability));
        availabilityImportance = structure.importance(item -> sheets.uptime(item) / sheets.length);
    }

    Criticality of(Subject subject) {
        List<Directory.Cause> causes = sheets.causes(subject);
        List<Directory.ItemEntry> items = sheets.items(subject);
        double[] own = sums(causes);
        double[] shares = IntStream.range(0, own.length)
                .mapToDouble(i -> totals[i] == 0 ? 0 : own[i] / totals[i])
                .toArray();
        double downtime = subject instanceof Subject.OfBlock block
                ? sheets.mean(Span.entry(directory.blocks, block.name()).book(), Cells.OfBlock.STOPPED)
                : sheets.sum(causes, Cells.OfCause.DOWNTIME);
        double reliability = reliabilityImportance.applyAsDouble(subject);
        double availability = availabilityImportance.applyAsDouble(subject);
        if (subject instanceof Subject.OfCause cause) {
            // An item's causes are in series.
            Subject item = new Subject.OfItem(cause.item());
            reliability = !causes.get(0).stopping()
                    ? 0
                    : reliabilityImportance.applyAsDouble(item) * others(items.get(0), cause.name(), this::reliability);
            availability = availabilityImportance.applyAsDouble(item)
                    * others(
                            items.get(0),
                            cause.name(),
                            other -> 1 - sheets.mean(other.book(), Cells.OfCause.DOWNTIME) / sheets.length);
        }
        return new Indexes(
                shares[0],
                shares[1],
                shares[2],
                shares[3],
                shares[4],
                rank(downtimes.getOrDefault(subject.getClass(), new double[0]), downtime),
                reliability,
                availability,
                Math.min(
                        1,
                        items.stream().mapToDouble(sheets::running).sum()
                                / items.stream().mapToDouble(sheets::uptime).sum()));
    }

    private double[] sums(List<Directory.Cause> causes) {
        List<Directory.Cause> failures = Sheets.of(Category.CORRECTIVE, causes);
        return new double[] {
            sheets.sum(causes, Cells.OfCause.LOSS),
            sheets.sum(causes, Cells.OfCause.PLANT_DOWNTIME),
            sheets.sum(failures, Cells.OfCause.COUNT),
            sheets.sum(failures, Cells.OfCause.PLANT_OUTAGES),
            sheets.sum(causes, Cells.OfCause.PLANT_OUTAGES)
        };
    }

    private double reliability(Directory.Cause cause) {
        return cause.stopping() ? sheets.reliability(cause.book()) : 1;
    }

    private static double others(Directory.ItemEntry item, String except, ToDoubleFunction<Directory.Cause> chance) {
        return item.causes().stream()
                .filter(cause -> !cause.name().equals(except))
                .mapToDouble(chance)
                .reduce(1, (a, b) -> a * b);
    }

    /** One more than the number of greater values. */
    private static int rank(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return rising.length - low + 1;
    }
}
