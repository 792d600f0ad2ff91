/** The kind hazard-study: PHA, HAZID and HAZOP worksheets, rated on the risk matrix. */
@NullMarked
package dev.ramsgate.study.kinds.hazard;

import org.jspecify.annotations.NullMarked;
