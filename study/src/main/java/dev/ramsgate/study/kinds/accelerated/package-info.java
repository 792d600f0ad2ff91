/** The accelerated-test kind: life against stress. */
@NullMarked
package dev.ramsgate.study.kinds.accelerated;

import org.jspecify.annotations.NullMarked;
