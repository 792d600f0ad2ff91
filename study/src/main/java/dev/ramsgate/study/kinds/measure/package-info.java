/** What the kinds that follow a quantity through time share: its measure, its figures and its curves. */
@NullMarked
package dev.ramsgate.study.kinds.measure;

import org.jspecify.annotations.NullMarked;
