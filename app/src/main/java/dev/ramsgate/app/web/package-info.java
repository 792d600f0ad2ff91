/** The workbench: a web application over a folder of studies and its plant database. */
@NullMarked
package dev.ramsgate.app.web;

import org.jspecify.annotations.NullMarked;
