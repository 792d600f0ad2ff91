/** Experts' answers as distributions, and the ways of pooling them. */
@NullMarked
package dev.ramsgate.engine.judgement;

import org.jspecify.annotations.NullMarked;
