/** The one mechanism under every worksheet: a team's rows are read, filled down and checked, and written out with their ratings. */
@NullMarked
package dev.ramsgate.study.kinds.worksheet;

import org.jspecify.annotations.NullMarked;
