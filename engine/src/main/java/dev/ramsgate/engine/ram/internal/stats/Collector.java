package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.Share;
import dev.ramsgate.engine.ram.internal.Batch;
import dev.ramsgate.engine.ram.internal.Layout;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers replications, in their order, into a tally or a ratio for each figure that is reported. */
public final class Collector {
    private static final int KEPT_FOR_THE_PLANT = 1_000_000;
    private static final int KEPT_FOR_ALL_DETAILS = 1_000_000;
    private static final int FEWEST_KEPT = 500;

    final Layout layout;
    long events;

    private final @Nullable Tally[] tallies;
    private final @Nullable Ratio[] lossShares;
    private final Ratio unattributed = new Ratio();
    private int replications;

    public Collector(Layout layout) {
        this.layout = layout;
        tallies = new Tally[layout.width()];
        lossShares = new Ratio[layout.width()];
        List<Item> items = layout.model().items();
        for (int item = 0; item < items.size(); item++) {
            lossShares[layout.item(item) + Layout.LOSS] = new Ratio();
            for (int mode = 0; mode < items.get(item).modes().size(); mode++) {
                lossShares[layout.mode(item, mode) + Layout.LOSS] = new Ratio();
            }
        }
        int keptForDetail = Math.max(FEWEST_KEPT, KEPT_FOR_ALL_DETAILS / layout.width());
        for (int column = Layout.OVERALL; column < tallies.length; column++) {
            if (lossShares[column] == null) {
                tallies[column] = new Tally(column < layout.period(0) ? KEPT_FOR_THE_PLANT : keptForDetail);
            }
        }
    }

    public void add(Batch batch) {
        events += batch.events();
        replications += batch.rows().size();
        double[][] rows = batch.rows().toArray(double[][]::new);
        for (double[] row : rows) {
            unattributed.add(row[Layout.UNATTRIBUTED], row[Layout.UNATTRIBUTED] + row[Layout.ATTRIBUTED]);
        }
        for (int column = Layout.OVERALL; column < tallies.length; column++) {
            Tally tally = tallies[column];
            Ratio share = lossShares[column];
            for (double[] row : rows) {
                if (tally != null) {
                    tally.add(row[column]);
                } else if (share != null) {
                    share.add(row[column], row[Layout.ATTRIBUTED]);
                }
            }
        }
    }

    public int replications() {
        return replications;
    }

    Estimate estimate(int column) {
        return Objects.requireNonNull(tallies[column]).estimate();
    }

    /** For a column of time lost, the share of {@code length} that was not. */
    Estimate remainder(int column, double length) {
        Estimate lost = estimate(column);
        DoubleUnaryOperator left = time -> Math.max(0, 1 - time / length);
        return new Estimate(
                left.applyAsDouble(lost.mean()),
                lost.se() / length,
                left.applyAsDouble(lost.q90()),
                left.applyAsDouble(lost.q50()),
                left.applyAsDouble(lost.q10()));
    }

    Share lossShare(int column) {
        return Objects.requireNonNull(lossShares[column]).share();
    }

    double unattributedLoss() {
        return unattributed.share().value();
    }
}
