/** What every page of the workbench stands on: guards, routes, layout, the folder and the database. */
@NullMarked
package dev.ramsgate.app.web.frame;

import org.jspecify.annotations.NullMarked;
