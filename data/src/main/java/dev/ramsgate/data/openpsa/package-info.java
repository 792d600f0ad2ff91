/** The Open-PSA Model Exchange Format, in and out. */
@NullMarked
package dev.ramsgate.data.openpsa;

import org.jspecify.annotations.NullMarked;
