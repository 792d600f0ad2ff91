/** The likelihood, its maximiser and the nonparametric estimators. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.life.internal;

import org.jspecify.annotations.NullMarked;
