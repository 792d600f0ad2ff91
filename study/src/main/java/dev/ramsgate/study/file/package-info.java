/** A study file as a tree of text in which every value knows its line. */
@NullMarked
package dev.ramsgate.study.file;

import org.jspecify.annotations.NullMarked;
