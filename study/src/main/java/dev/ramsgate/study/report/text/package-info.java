/** The summary that a run prints. */
@NullMarked
package dev.ramsgate.study.report.text;

import org.jspecify.annotations.NullMarked;
