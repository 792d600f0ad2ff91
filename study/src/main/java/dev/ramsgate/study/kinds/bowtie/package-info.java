/** The bow-tie analysis. */
@NullMarked
package dev.ramsgate.study.kinds.bowtie;

import org.jspecify.annotations.NullMarked;
