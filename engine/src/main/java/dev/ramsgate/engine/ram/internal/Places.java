package dev.ramsgate.engine.ram.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where one item stands in the diagram. */
final class Places {
    /** The standby groups that it can serve, if it serves one at a time. */
    final List<StandbyGroup> services = new ArrayList<>();

    final List<VoteGroup> loadSharers = new ArrayList<>();

    @Nullable
    StandbyGroup claimant;

    /** The first of its leaves, each of which leads to the next. */
    private @Nullable Leaf first;

    private final Set<Part> holders = new HashSet<>();
    private final List<Part> tops = new ArrayList<>();

    Leaf add(Leaf leaf) {
        leaf.twin = first;
        first = leaf;
        return leaf;
    }

    boolean isEmpty() {
        return first == null;
    }

    void carry(long capacity) {
        for (Leaf leaf = first; leaf != null; leaf = leaf.twin) {
            leaf.carry(capacity);
        }
    }

    /** How much faster than normal its load makes it age. */
    double pace() {
        double pace = 1;
        for (int i = 0; i < loadSharers.size(); i++) {
            pace *= loadSharers.get(i).pace;
        }
        return pace;
    }

    boolean wouldStopWithoutThem() {
        if (holders.isEmpty()) {
            for (Leaf leaf = first; leaf != null; leaf = leaf.twin) {
                for (Part part = leaf; part != null && holders.add(part); part = part.parent) {
                    if (part.parent == null) {
                        tops.add(part);
                    }
                }
            }
        }
        for (int i = 0; i < tops.size(); i++) {
            if (tops.get(i).capacity > 0 && !tops.get(i).survives(holders)) {
                return true;
            }
        }
        return false;
    }
}
