/** The {@code allocation} kind: availability targets for subsystems. */
@NullMarked
package dev.ramsgate.study.kinds.allocation;

import org.jspecify.annotations.NullMarked;
