/** Loads a study, orders its analyses by their {@code from:} and runs them. It knows no kind of analysis. */
@NullMarked
package dev.ramsgate.study.run;

import org.jspecify.annotations.NullMarked;
