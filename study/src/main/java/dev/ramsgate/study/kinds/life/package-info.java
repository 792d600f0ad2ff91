/** The {@code life-data} kind: distributions fitted to lives or to a failure log. */
@NullMarked
package dev.ramsgate.study.kinds.life;

import org.jspecify.annotations.NullMarked;
