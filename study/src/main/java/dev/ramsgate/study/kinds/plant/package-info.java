/** What the kinds that read the plant database share: opening it, picking records, and mappings. */
@NullMarked
package dev.ramsgate.study.kinds.plant;

import org.jspecify.annotations.NullMarked;
