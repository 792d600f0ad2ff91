/** An import from start to finish, as the command line, the pages and the API all run it. */
@NullMarked
package dev.ramsgate.app.importing;

import org.jspecify.annotations.NullMarked;
