/** The command line. */
@NullMarked
package dev.ramsgate.app.cli;

import org.jspecify.annotations.NullMarked;
