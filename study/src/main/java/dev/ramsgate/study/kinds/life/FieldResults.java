package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.FailureLog;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lives and times to restore as other kinds see them, in the study's unit. No failure is dropped for having zero length. */
public final class FieldResults {
    /** The length that stands for none, as a share of the longest life. */
    private static final double INSTANT = 1e-15;

    private final Lives read;
    private final Lives.@Nullable Log log;
    private final long unlisted;
    private final boolean counted;

    FieldResults(Lives read) {
        this(read, 0, false);
    }

    private FieldResults(Lives read, long unlisted, boolean counted) {
        this.read = read;
        this.log = read.log();
        this.unlisted = unlisted;
        this.counted = counted;
    }

    /** With the items that a log table leaves out because they never failed, to make {@code units} in all. */
    public FieldResults among(long units, Place place) {
        if (log == null || Double.isNaN(log.extent().span())) {
            throw new BadInputException(
                    place,
                    "units adds the items that a log table leaves out; use it only with such a log, with \"since\" and \"until\" and no meter");
        }
        if (units < log.extent().tags()) {
            throw new BadInputException(
                    place,
                    "units is " + units + ", but the log has " + log.extent().tags()
                            + " tags; count every item in service");
        }
        return new FieldResults(read, units - log.extent().tags(), true);
    }

    /** Every life. One of zero length is a failure at a vanishing age. */
    public LifeData lives() {
        return withInstants(measurableLives(), FailureLog.Adjustment.ZERO_LIFE);
    }

    /** Those that a family can be fitted to. */
    public LifeData measurableLives() {
        return log == null || unlisted == 0
                ? read.data()
                : copy(read.data()).suspension(log.extent().span(), unlisted).build();
    }

    /** Empty without a log that has ends. */
    public LifeData restores() {
        return log == null || log.timesToRestore().units() == 0
                ? LifeData.builder().build()
                : withInstants(log.timesToRestore(), FailureLog.Adjustment.ZERO_RESTORATION);
    }

    /** Every failure on record, those that end no known life included. */
    public long failures() {
        return Math.max(
                lives().failures(),
                log == null
                        ? 0
                        : log.timesToRestore().units()
                                + log.extent().count(FailureLog.Adjustment.ZERO_RESTORATION)
                                + log.extent().count(FailureLog.Adjustment.NO_END));
    }

    /** Whether the lives make up all the time in which the failures were recorded. */
    public boolean isComplete() {
        return log == null || (log.extent().dated() && failures() == lives().failures());
    }

    public boolean isLog() {
        return log != null;
    }

    /** Whether idle spells were taken out of the lives. */
    public boolean isRunningTime() {
        return log != null && !log.calendarTime();
    }

    /** False for cycles or miles. */
    public boolean isInTime() {
        return read.measure().time() != null;
    }

    /** What the lives are counted in, for an axis. */
    public String label() {
        return read.measure().label();
    }

    public String format(double life) {
        return read.measure().format(life);
    }

    /** The greatest age in the lives. */
    public double oldest() {
        return oldest(measurableLives());
    }

    /** Where to report a fault of the data as a whole. */
    public Place place() {
        return read.place();
    }

    /** How they were read, for a report's assumptions. */
    public List<String> notes() {
        return unlisted == 0
                ? read.notes()
                : Stream.concat(
                                read.notes().stream(),
                                Stream.of("Not in the log, and so taken to have run throughout: "
                                        + Digits.counted(unlisted, "item", "items") + "."))
                        .toList();
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(read.warnings());
        if (log == null) {
            return warnings;
        }
        warnings.removeIf(warning -> warning.code().matches("zero-(lives|repairs)"));
        int instant = log.extent().count(FailureLog.Adjustment.ZERO_LIFE);
        if (instant > 0) {
            warnings.add(new Warning(
                    "zero-lives",
                    "Came after no running time: " + Digits.counted(instant, "failure", "failures")
                            + ". They count against the targets, but a fitted family leaves them out."));
        }
        if (log.extent().tags() > 0 && !counted) {
            warnings.add(
                    new Warning(
                            "only-logged-items",
                            "The log knows of " + Digits.counted(log.extent().tags(), "item", "items")
                                    + ". If others ran without failing, every figure is too harsh: give the number in service as \"units\"."));
        }
        if (!log.extent().dated()) {
            warnings.add(
                    new Warning(
                            "undated-log",
                            "The log lacks \"since\" or \"until\", so the time before the first failures or after the last is left out, which is usually too harsh. Give both."));
        }
        log.trend()
                .laplace()
                .filter(laplace -> laplace.pValue() < 0.05)
                .ifPresent(laplace -> warnings.add(new Warning(
                        "trend",
                        "Failures come " + (laplace.z() > 0 ? "more" : "less") + " often as time goes on (Laplace p = "
                                + Digits.significant(laplace.pValue(), 2)
                                + "). The figures describe the average past, and may misjudge the future.")));
        return warnings;
    }

    private LifeData withInstants(LifeData data, FailureLog.Adjustment which) {
        int count = log == null ? 0 : log.extent().count(which);
        return count == 0 || data.rows() == 0
                ? data
                : copy(data).failure(INSTANT * oldest(data), count).build();
    }

    private static double oldest(LifeData data) {
        return IntStream.range(0, data.rows())
                .mapToDouble(row -> Double.isFinite(data.upper(row)) ? data.upper(row) : data.lower(row))
                .max()
                .orElse(0);
    }

    private static LifeData.Builder copy(LifeData data) {
        LifeData.Builder copy = LifeData.builder();
        for (int row = 0; row < data.rows(); row++) {
            if (data.censoring(row) == Censoring.RIGHT) {
                copy.suspension(data.lower(row), data.count(row), data.entry(row));
            } else {
                copy.failureBetween(data.lower(row), data.upper(row), data.count(row), data.entry(row));
            }
        }
        return copy;
    }
}
