/** The one register of actions, whether they come from a worksheet or from the plant database. */
@NullMarked
package dev.ramsgate.study.kinds.actions;

import org.jspecify.annotations.NullMarked;
