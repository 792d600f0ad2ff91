/** The quality of the plant's records. */
@NullMarked
package dev.ramsgate.study.kinds.quality;

import org.jspecify.annotations.NullMarked;
