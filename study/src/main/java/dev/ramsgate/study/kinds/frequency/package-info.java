/** How often an accident or its cause happens, as the risk analyses read it and show it. */
@NullMarked
package dev.ramsgate.study.kinds.frequency;

import org.jspecify.annotations.NullMarked;
