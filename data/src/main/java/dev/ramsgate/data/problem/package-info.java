/** What is wrong with a user's input, and where. */
@NullMarked
package dev.ramsgate.data.problem;

import org.jspecify.annotations.NullMarked;
