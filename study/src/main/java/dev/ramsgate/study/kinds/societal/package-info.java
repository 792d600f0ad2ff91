/** The risk of death to individuals and to groups, from accident scenarios and from the record of past accidents. */
@NullMarked
package dev.ramsgate.study.kinds.societal;

import org.jspecify.annotations.NullMarked;
