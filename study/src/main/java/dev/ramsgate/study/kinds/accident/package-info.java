/** What event trees and bow ties share: barriers, outcomes, and their exact values. */
@NullMarked
package dev.ramsgate.study.kinds.accident;

import org.jspecify.annotations.NullMarked;
