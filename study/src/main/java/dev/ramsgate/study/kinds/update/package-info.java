/** The kind {@code rate-update}: a dangerous undetected failure rate from a prior and the test record, and the test interval that follows. */
@NullMarked
package dev.ramsgate.study.kinds.update;

import org.jspecify.annotations.NullMarked;
