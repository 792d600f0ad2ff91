/** What the analyses of events and their logic share. */
@NullMarked
package dev.ramsgate.study.kinds.logic;

import org.jspecify.annotations.NullMarked;
