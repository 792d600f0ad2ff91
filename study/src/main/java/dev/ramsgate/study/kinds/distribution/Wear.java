package dev.ramsgate.study.kinds.distribution;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.ram.Restoration;
import dev.ramsgate.engine.repairable.RepairModel;
import java.util.Map;
import java.util.Optional;

/**
 * What comes with the life of a repairable item.
 *
 * @param items by tag in the form of {@link Text#fold}
 * @param growth the power law of the same records, whose cumulative hazard is the expected count
 */
public record Wear(Restoration restoration, Map<String, Standing> items, Distribution growth) {
    /** An item at the end of its records. */
    public record Standing(double age, RepairModel.State state) {}

    /** Records of a single item describe whichever item takes them. */
    public Optional<Standing> of(String tag) {
        return items.size() == 1 ? items.values().stream().findFirst() : Optional.ofNullable(items.get(Text.fold(tag)));
    }
}
