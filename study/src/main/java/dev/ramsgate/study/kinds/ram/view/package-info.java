/** A forecast for people. */
@NullMarked
package dev.ramsgate.study.kinds.ram.view;

import org.jspecify.annotations.NullMarked;
