/** Input records as a description of what a study may say, and the binding of YAML to them. */
@NullMarked
package dev.ramsgate.study.shape;

import org.jspecify.annotations.NullMarked;
