/** What the analyses of the safety life cycle pass to one another. */
@NullMarked
package dev.ramsgate.study.kinds.safety;

import org.jspecify.annotations.NullMarked;
