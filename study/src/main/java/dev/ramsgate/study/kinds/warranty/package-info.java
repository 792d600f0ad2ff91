/** The {@code warranty} kind: verdicts on a contract's targets, claims, and demonstration tests. */
@NullMarked
package dev.ramsgate.study.kinds.warranty;

import org.jspecify.annotations.NullMarked;
