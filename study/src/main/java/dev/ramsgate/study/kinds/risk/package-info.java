/** The risk matrix that every kind rates against, and the rows that a hazard study hands on. */
@NullMarked
package dev.ramsgate.study.kinds.risk;

import org.jspecify.annotations.NullMarked;
