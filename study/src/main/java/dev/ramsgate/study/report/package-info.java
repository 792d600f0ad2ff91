/** Results as neutral blocks. Kinds build them and renderers draw them, and neither knows the other. */
@NullMarked
package dev.ramsgate.study.report;

import org.jspecify.annotations.NullMarked;
