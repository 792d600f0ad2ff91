/** Logic in which the order of failures matters, and items whose lives and repairs are not at constant rates. */
@NullMarked
package dev.ramsgate.engine.dynamic;

import org.jspecify.annotations.NullMarked;
