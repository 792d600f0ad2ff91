package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.Window;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the commonest block: a few items in a vote, each of which simply runs, fails and is repaired. It needs
 * no agenda, and gives the history that a {@link BlockOutpost} would in half the time.
 */
final class VoteOutpost extends Outpost {
    private static final int MOST_MEMBERS = 8;

    private final Site site;
    private final Mode[] modes;
    private final double[] due;
    private final double[] downSince;
    private final int tolerated;
    private final long whole;
    /** One bit for each member that is down. */
    private int down;

    private long sum;

    VoteOutpost(Site site, Section remote, List<Unit> units, int need, long enough) {
        super(
                site.main,
                remote,
                Math.min(enough, units.stream().mapToLong(unit -> unit.nominal).sum()));
        this.site = site;
        modes = units.stream().map(unit -> unit.equipment.modes[0]).toArray(Mode[]::new);
        due = new double[modes.length];
        downSince = new double[modes.length];
        tolerated = modes.length - need;
        whole = units.stream().mapToLong(unit -> unit.nominal).sum();
    }

    /** For a block that already stands alone. */
    static boolean suits(Block block, Function<String, @Nullable Item> items, RamModel model) {
        return (block.type() == Block.Type.VOTE || block.type() == Block.Type.PARALLEL)
                && block.loadExponent() == 0
                && block.members().size() <= MOST_MEMBERS
                && block.itemNames().distinct().count() == block.members().size()
                && block.members().stream()
                        .allMatch(member -> member.type() == Block.Type.ITEM
                                && isPlain(Objects.requireNonNull(items.apply(member.item()))))
                && block.all()
                        .allMatch(any -> any.name().isEmpty()
                                && any.needs().isEmpty()
                                && any.restartDelay().isEmpty())
                && model.windows().stream().noneMatch(Window::holdsRepairs);
    }

    private static boolean isPlain(Item item) {
        return item.tasks().isEmpty()
                && item.modes().size() == 1
                && item.modes().stream()
                        .allMatch(mode -> mode.life().isPresent()
                                && mode.loss() == 1
                                && !mode.isHidden()
                                && mode.dormantLife().isEmpty()
                                && mode.repair().delay().isEmpty()
                                && mode.repair().loss().isEmpty()
                                && mode.repair().cost() == 0);
    }

    @Override
    void open() {
        down = 0;
        sum = whole;
        for (int member = 0; member < modes.length; member++) {
            due[member] = modes[member].drawnLife - modes[member].definition.runSince();
        }
    }

    @Override
    long remoteCapacity() {
        return Integer.bitCount(down) > tolerated ? 0 : sum;
    }

    @Override
    void listCulprits() {
        for (int rest = down; rest != 0; rest &= rest - 1) {
            culprits.add(modes[Integer.numberOfTrailingZeros(rest)]);
        }
    }

    @Override
    boolean runAhead(boolean isShort) {
        while (true) {
            int member = soonest();
            double now = due[member];
            if (now >= remote.horizon) {
                return false;
            }
            Mode mode = modes[member];
            remote.moveCalendar(now);
            remote.counted(mode.unit);
            down ^= 1 << member;
            if ((down & (1 << member)) != 0) {
                due[member] = now + mode.duration.draw();
                downSince[member] = now;
                sum -= mode.unit.nominal;
                mode.bookFailure();
            } else {
                due[member] = now + mode.drawnLife;
                sum += mode.unit.nominal;
                mode.repairs++;
                bookDowntime(member);
            }
            if (isShort || remoteCapacity() < nominal) {
                remote.trigger = mode;
                return true;
            }
        }
    }

    @Override
    void close() {
        super.close();
        for (int rest = down; rest != 0; rest &= rest - 1) {
            bookDowntime(Integer.numberOfTrailingZeros(rest));
        }
    }

    /** At one instant, repairs come first. */
    private int soonest() {
        int soonest = 0;
        long least = Double.doubleToRawLongBits(Agenda.NEVER);
        for (int member = 0; member < due.length; member++) {
            long lead = (Double.doubleToRawLongBits(due[member]) - (down >> member & 1)) - least;
            least += lead & lead >> 63;
            soonest ^= (soonest ^ member) & (int) (lead >> 63);
        }
        return soonest;
    }

    private void bookDowntime(int member) {
        Mode mode = modes[member];
        mode.unit.downtime += remote.calendar.now - downSince[member];
        mode.book.wasDown(remote, Cells.OfCause.DOWNTIME, downSince[member]);
        if (site.recorder != null) {
            site.recorder.stoppage(mode, downSince[member], remote.calendar.now, 1);
        }
    }
}
