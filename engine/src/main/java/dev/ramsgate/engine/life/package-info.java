/** Life data analysis: from lives or a failure log to fitted distributions. Times are plain numbers in one unit. */
@NullMarked
package dev.ramsgate.engine.life;

import org.jspecify.annotations.NullMarked;
