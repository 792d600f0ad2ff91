package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.internal.Batch;
import dev.ramsgate.engine.ram.internal.Book;
import dev.ramsgate.engine.ram.internal.Directory;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.engine.ram.result.Share;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers replications, in their order, into a tally or a ratio for each column and a sum for each cell. */
public final class Collector {
    private static final int KEPT_FOR_THE_PLANT = 1_000_000;
    private static final int KEPT_FOR_ALL_DETAILS = 1_000_000;
    private static final int FEWEST_KEPT = 250;
    /** With fewer replications that lost anything, the standard error is itself too rough to stop on. */
    private static final int FEWEST_LOSSES = 30;

    final Directory directory;
    final Directory.Production overall;
    /** By span. */
    final double[] demand;

    long events;

    private final double[] sums;
    private final @Nullable Tally[] tallies;
    private final @Nullable Ratio[] lossShares;
    private final Map<Integer, Headline> headlines = new TreeMap<>();
    private final Ratio unattributed = new Ratio();
    private int replications;

    public Collector(Directory directory) {
        this.directory = directory;
        overall = directory.production.get(directory.schedule.overall());
        sums = new double[directory.cells()];
        int width = directory.roles.size();
        tallies = new Tally[width];
        lossShares = new Ratio[width];
        for (int column = 0; column < width; column++) {
            switch (directory.roles.get(column)) {
                case LOSS -> lossShares[column] = new Ratio();
                case DETAIL -> tallies[column] = new Tally(Math.max(FEWEST_KEPT, KEPT_FOR_ALL_DETAILS / width));
                case HEADLINE -> {
                    tallies[column] = new Tally(KEPT_FOR_THE_PLANT);
                    headlines.put(column, new Headline(KEPT_FOR_THE_PLANT));
                }
            }
        }
        List<double[]> demands = (directory.products.isEmpty()
                        ? Stream.of(directory.model.demand())
                        : directory.products.values().stream().map(Directory.Product::demand))
                .map(directory.schedule::integrals)
                .toList();
        demand = IntStream.rangeClosed(0, directory.schedule.overall())
                .mapToDouble(
                        span -> demands.stream().mapToDouble(one -> one[span]).sum())
                .toArray();
    }

    public void add(Batch batch) {
        events += batch.events();
        replications += batch.rows().size();
        double[][] rows = batch.rows().toArray(double[][]::new);
        for (double[] row : rows) {
            unattributed.add(
                    row[directory.unattributedLoss], row[directory.unattributedLoss] + row[directory.attributedLoss]);
        }
        for (int column = 0; column < tallies.length; column++) {
            Tally tally = tallies[column];
            Ratio share = lossShares[column];
            for (double[] row : rows) {
                if (tally != null) {
                    tally.add(row[column]);
                } else if (share != null) {
                    share.add(row[column], row[directory.attributedLoss]);
                }
            }
        }
        headlines.forEach((column, headline) -> IntStream.range(0, rows.length)
                .forEach(i -> headline.add(
                        rows[i][column],
                        batch.twins().isEmpty() ? Double.NaN : batch.twins().get(i)[column])));
        double[] more = batch.sums();
        for (int cell = 0; cell < sums.length; cell++) {
            sums[cell] += more[cell];
        }
    }

    public int replications() {
        return replications;
    }

    /** How many replications, on the evidence so far, would bring the measure's standard error down to {@code error}. */
    public double replicationsFor(Measure measure, double error) {
        int column = column(overall, measure);
        double se = tally(column).standardError() / whole(directory.schedule.overall(), measure);
        double needed = Double.isNaN(se) ? 2 : replications * (se / error) * (se / error);
        int losses = headline(column).aboveZero();
        // A loss that was not seen in n replications has a chance below 3/n.
        return losses >= FEWEST_LOSSES
                ? needed
                : Math.max(needed, Math.min(3 / error, (double) replications * FEWEST_LOSSES / Math.max(1, losses)));
    }

    static int column(Directory.Production production, Measure measure) {
        return switch (measure) {
            case AVAILABILITY -> production.stopped();
            case FULL_AVAILABILITY -> production.shortOfDemand();
            case PRODUCTION_EFFICIENCY -> production.lost();
        };
    }

    /** What a measure of the plant is a share of. */
    double whole(int span, Measure measure) {
        return measure == Measure.PRODUCTION_EFFICIENCY ? demand[span] : directory.schedule.length(span);
    }

    Estimate estimate(int column) {
        return tally(column).estimate();
    }

    /** For a column of time or production lost, the share of {@code whole} that was not. */
    Estimate remainder(int column, double whole) {
        Estimate lost = estimate(column);
        DoubleUnaryOperator left = time -> Math.max(0, 1 - time / whole);
        return new Estimate(
                left.applyAsDouble(lost.mean()),
                lost.se() / whole,
                left.applyAsDouble(lost.q90()),
                left.applyAsDouble(lost.q50()),
                left.applyAsDouble(lost.q10()));
    }

    Share lossShare(int column) {
        return Objects.requireNonNull(lossShares[column]).share();
    }

    Headline headline(int column) {
        return Objects.requireNonNull(headlines.get(column));
    }

    double unattributedLoss() {
        return unattributed.share().value();
    }

    /** A cell's mean over the replications, for a figure that adds up over periods. */
    double mean(Book book, int span, int cell) {
        if (span != directory.schedule.overall()) {
            return own(book, span, cell);
        }
        double sum = 0;
        for (int period = 0; period < directory.schedule.periods(); period++) {
            sum += own(book, period, cell);
        }
        return sum;
    }

    /** The same for one that does not. */
    double own(Book book, int span, int cell) {
        return sums[book.offset + span * book.width + cell] / replications;
    }

    private Tally tally(int column) {
        return Objects.requireNonNull(tallies[column]);
    }
}
