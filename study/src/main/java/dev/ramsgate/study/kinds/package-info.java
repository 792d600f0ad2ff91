/** The kinds of analysis, each in a package of its own. */
@NullMarked
package dev.ramsgate.study.kinds;

import org.jspecify.annotations.NullMarked;
