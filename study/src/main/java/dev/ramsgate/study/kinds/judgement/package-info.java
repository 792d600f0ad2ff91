/** The {@code expert-judgement} kind: experts' answers, pooled and supplied to other analyses. */
@NullMarked
package dev.ramsgate.study.kinds.judgement;

import org.jspecify.annotations.NullMarked;
