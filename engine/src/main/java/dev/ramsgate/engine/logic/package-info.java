/** Boolean models of failure: fault trees and whatever else reduces to one. */
@NullMarked
package dev.ramsgate.engine.logic;

import org.jspecify.annotations.NullMarked;
