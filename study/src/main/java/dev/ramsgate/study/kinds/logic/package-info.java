/** What the logic kinds share: events, gates, their evaluation and their drawing. */
@NullMarked
package dev.ramsgate.study.kinds.logic;

import org.jspecify.annotations.NullMarked;
