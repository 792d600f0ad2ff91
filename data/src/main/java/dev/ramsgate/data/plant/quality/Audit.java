package dev.ramsgate.data.plant.quality;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.intake.SourceReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Runs every check. */
public final class Audit {
    private Audit() {}

    /**
     * The deviations of some tags and of the registers, the gravest first.
     *
     * @param imports if the records come straight from tables, what became of those
     * @param asOf the time at which dates fall due
     */
    public static List<Deviation> of(Plant plant, List<Tag> tags, List<SourceReport> imports, double asOf) {
        List<Deviation> found = new ArrayList<>();
        SheetChecks sheets = new SheetChecks(plant.catalogue(), found::add);
        LedgerChecks ledger = new LedgerChecks(plant, found::add);
        if (imports.isEmpty()) {
            ledger.checkSkippedRows();
        }
        imports.forEach(report -> report.rejections()
                .forEach(row -> found.add(new Deviation(
                        Check.REJECTED_ROW,
                        report.source().target().key() + " line " + row.place().line(),
                        "",
                        row.reason(),
                        row.place()))));
        new InventoryChecks(plant, sheets, found::add).check(tags);
        tags.forEach(new EventChecks(plant, sheets, found::add)::check);
        ledger.checkSilences(tags);
        ledger.checkPeriods();
        ledger.checkRegisters(asOf);
        found.sort(Comparator.comparing(Deviation::check));
        return found;
    }
}
