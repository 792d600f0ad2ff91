/** The fault-tree kind. */
@NullMarked
package dev.ramsgate.study.kinds.tree;

import org.jspecify.annotations.NullMarked;
