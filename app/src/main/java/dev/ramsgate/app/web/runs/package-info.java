/** Runs studies in the background, keeps their results, and shows and compares them. */
@NullMarked
package dev.ramsgate.app.web.runs;

import org.jspecify.annotations.NullMarked;
