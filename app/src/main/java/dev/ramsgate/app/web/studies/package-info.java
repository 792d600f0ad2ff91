/** The list of studies, and their editing in forms or as text. */
@NullMarked
package dev.ramsgate.app.web.studies;

import org.jspecify.annotations.NullMarked;
