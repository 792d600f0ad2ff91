/** The home page: how the plant stands, and the way into an empty folder. */
@NullMarked
package dev.ramsgate.app.web.home;

import org.jspecify.annotations.NullMarked;
