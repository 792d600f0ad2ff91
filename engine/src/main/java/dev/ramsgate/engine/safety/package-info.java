/** Safety instrumented functions: their failure measures, integrity levels and architecture. */
@NullMarked
package dev.ramsgate.engine.safety;

import org.jspecify.annotations.NullMarked;
