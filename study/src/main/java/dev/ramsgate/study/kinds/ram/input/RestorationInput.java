package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.ram.Restoration;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import org.jspecify.annotations.Nullable;

@Doc(
        "After running for x from the virtual age v, Kijima 1 leaves v + q·x and Kijima 2 leaves q·(v + x). So Kijima 1 never removes an item's initial `age`, even with q = 0.")
public record RestorationInput(
        @Doc("1 or 2.") int kijima,

        @Doc("The share of wear that stays: 0, the default, is as good as new, and 1 as bad as old.")
        @Must(Must.Be.SHARE)
        @Nullable
        Double q,

        @Doc("The share of wear that is removed, 1 − q, in place of `q`.") @Must(Must.Be.SHARE) @Nullable
        Double restorationFactor,

        Origin origin)
        implements Checked {

    @Override
    public void check(Problems problems) {
        if (kijima != 1 && kijima != 2) {
            problems.add(origin.of("kijima"), "kijima is " + kijima + "; it must be 1 or 2");
        }
        if (q != null && restorationFactor != null) {
            problems.add(
                    origin.of("restoration_factor"),
                    "restoration has both \"q\" and \"restoration_factor\", which is 1 − q; keep one");
        }
    }

    public Restoration restoration() {
        return new Restoration(kijima, q != null ? q : restorationFactor != null ? 1 - restorationFactor : 0);
    }
}
