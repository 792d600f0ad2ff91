/** Quick fit: from two columns pasted out of a spreadsheet to the plot and the ranking. */
@NullMarked
package dev.ramsgate.app.web.fit;

import org.jspecify.annotations.NullMarked;
