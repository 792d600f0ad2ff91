package dev.ramsgate.study.shape;

import dev.ramsgate.data.problem.Problems;

/** An input record with rules that span its keys. They are checked once each key is right on its own. */
public interface Checked {
    void check(Problems problems);
}
