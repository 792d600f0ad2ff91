/** A user's file as bytes, and as text in whatever encoding it was saved. */
@NullMarked
package dev.ramsgate.data.text;

import org.jspecify.annotations.NullMarked;
