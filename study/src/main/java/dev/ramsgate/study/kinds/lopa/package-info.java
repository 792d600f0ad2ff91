/** Layer of protection analysis: whether a scenario's layers are enough, now, with age, and with one out of service. */
@NullMarked
package dev.ramsgate.study.kinds.lopa;

import org.jspecify.annotations.NullMarked;
