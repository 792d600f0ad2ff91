/** What a {@code ram} analysis found, and its part of the results document. */
@NullMarked
package dev.ramsgate.study.kinds.ram.result;

import org.jspecify.annotations.NullMarked;
