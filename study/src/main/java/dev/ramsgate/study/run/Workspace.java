package dev.ramsgate.study.run;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.UnitOfTime;

/**
 * What a kind may use while it prepares an analysis.
 *
 * @param unit the unit of bare times and rates, and of the results
 */
public record Workspace(UnitOfTime unit, InputFiles files, Problems problems) {}
