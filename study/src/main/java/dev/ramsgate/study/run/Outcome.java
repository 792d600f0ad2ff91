package dev.ramsgate.study.run;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.study.report.View;
import java.util.List;
import java.util.function.Supplier;

/**
 * What an analysis found.
 *
 * @param view built only if a report is wanted
 * @param supplies one object for each type that its kind says it supplies
 * @param missedTarget whether a target stated in the study was missed
 */
public record Outcome<R extends Record>(
        R result, List<Warning> warnings, Supplier<View> view, List<Object> supplies, boolean missedTarget) {}
