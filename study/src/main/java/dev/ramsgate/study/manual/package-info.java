/** The schema, starter studies and reference pages, all generated from the kinds' records. */
@NullMarked
package dev.ramsgate.study.manual;

import org.jspecify.annotations.NullMarked;
