/** The report as one HTML file, with its charts drawn in SVG. */
@NullMarked
package dev.ramsgate.study.report.html;

import org.jspecify.annotations.NullMarked;
