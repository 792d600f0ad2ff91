/** Block diagrams and fault trees, edited on their drawing. */
@NullMarked
package dev.ramsgate.app.web.diagram;

import org.jspecify.annotations.NullMarked;
