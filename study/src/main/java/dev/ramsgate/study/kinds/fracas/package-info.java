/** Failure reporting, analysis and corrective action. */
@NullMarked
package dev.ramsgate.study.kinds.fracas;

import org.jspecify.annotations.NullMarked;
