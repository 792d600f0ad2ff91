package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Task;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plant's log. It also charges each loss to its causes, prices it, and keeps each replication's figures by span. */
final class Ledger extends Log {
    private static final int STOPPED = 0;
    private static final int SHORT = 1;
    private static final int LOST = 2;
    private static final int OUTAGES = 3;
    private static final int WIDTH = 4;

    /** The worth of the present shortfall, for each unit of time. */
    double lostWorth;

    private final Site site;
    private final Book bySpan;
    private final List<Planned> opportunists;
    private double attributed;
    private double unattributed;

    Ledger(Site site) {
        super(site.main, site.directory.plant);
        this.site = site;
        Directory directory = site.directory;
        bySpan = new Book(0, WIDTH, directory.schedule);
        opportunists = site.opportunists(Task.PLANT_OUTAGE);
        for (int span = 0; span < directory.schedule.overall(); span++) {
            directory.production.add(new Directory.Production(
                    column(span, STOPPED), column(span, SHORT), column(span, LOST), column(span, OUTAGES)));
        }
        directory.production.add(columns(directory, Directory.Role.HEADLINE));
        directory.attributedLoss = directory.column(Directory.Role.DETAIL, () -> attributed);
        directory.unattributedLoss = directory.column(Directory.Role.DETAIL, () -> unattributed);
    }

    private int column(int span, int cell) {
        return site.directory.column(Directory.Role.DETAIL, () -> bySpan.cells[span * WIDTH + cell]);
    }

    @Override
    void reset() {
        super.reset();
        Arrays.fill(bySpan.cells, 0);
        attributed = 0;
        unattributed = 0;
    }

    void begin(double unmet, double demand, double worth) {
        begin(unmet, unmet == demand);
        lostWorth = worth;
        if (site.recorder != null) {
            site.recorder.production(section.calendar.now, unmet == 0 ? 1 : 1 - unmet / demand);
        }
    }

    @Override
    void enter(double from, double lasted) {
        super.enter(from, lasted);
        bySpan.lasted(section, SHORT, from, 1);
        bySpan.lasted(section, LOST, from, shortfall);
        if (stopped) {
            bySpan.lasted(section, STOPPED, from, 1);
        }
        site.accounts.accrue(section, Cost.LOST_PRODUCTION, from, lostWorth);
        attributed += culprits.count > 0 ? shortfall * lasted : 0;
        unattributed += culprits.count > 0 ? 0 : shortfall * lasted;
        double share = 1.0 / culprits.count;
        for (int i = 0; i < culprits.count; i++) {
            Cause cause = culprits.causes[i];
            cause.productionLost += share * shortfall * lasted;
            cause.book.lasted(section, Cells.OfCause.LOSS, from, share * shortfall);
            if (stopped) {
                cause.book.lasted(section, Cells.OfCause.PLANT_DOWNTIME, from, share);
            }
        }
    }

    @Override
    void outageBegan(@Nullable Cause cause) {
        super.outageBegan(cause);
        bySpan.add(section.slice, OUTAGES, 1);
        if (cause != null) {
            cause.book.add(section.slice, Cells.OfCause.PLANT_OUTAGES, 1);
        }
        section.offer(opportunists);
    }
}
