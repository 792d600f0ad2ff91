package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.testing.CrowAmsaa;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.KeptRows;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A test's failures on one clock of cumulative test time. */
final class FailureTable {
    private static final double MOST_IN_AN_INTERVAL = 1e9;

    private enum Event {
        FAILURE,
        START,
        END
    }

    final KeptRows sheet;
    final TimeScale scale;

    private final String timeColumn;
    private final double[] written;

    /** The rows of the failures or the intervals, in order of time. */
    private int[] rows = {};

    private double[] times = {};
    private long[] counts = {};
    private double end;
    private int systems = 1;
    private int unended;
    private GrowthOutput.Termination termination = GrowthOutput.Termination.FAILURE;

    private FailureTable(KeptRows sheet, UnitOfTime unit) {
        this.sheet = sheet;
        timeColumn = sheet.has("gap") && !sheet.has("time") ? "gap" : "time";
        boolean lone =
                !sheet.has(timeColumn) && sheet.records().table().columns().size() == 1;
        Column column = lone ? sheet.records().table().columns().get(0) : sheet.filled(timeColumn);
        if (column.looksLikeDates() && !column.isMissing(0)) {
            throw new BadInputException(
                    sheet.place(0), column.header() + " holds dates; give each failure's cumulative test time");
        }
        scale = TimeScale.of(column.header(), unit);
        written = sheet.times(column, scale);
        boolean unordered = sheet.has("system") || sheet.has("mode") || sheet.has("class");
        Map<String, Double> reached = new HashMap<>();
        for (int row = 0; row < written.length; row++) {
            if (timeColumn.equals("gap")) {
                written[row] = reached.merge(Text.fold(sheet.text("system", row)), written[row], Double::sum);
            } else if (row > 0 && written[row] < written[row - 1] && !unordered && event(row) == Event.FAILURE) {
                sheet.refuse(
                        column,
                        row,
                        "that is less than the row above, and times are cumulative; sort the rows, or if they are"
                                + " times between failures, head the column \"gap\"");
                break;
            }
            if (lone && sheet.text(column, row).isEmpty()) {
                sheet.refuse(column, row, "fill it in, or remove the row");
            } else if (event(row) == Event.FAILURE && written[row] == 0) {
                sheet.refuse(column, row, "the test time at a failure or at an interval's end must be above 0");
            } else if (event(row) == Event.START && written[row] > 0) {
                sheet.refuse(column, row, "growth needs every system watched from 0, with no gaps");
            }
        }
        sheet.throwIfFaulty();
    }

    static FailureTable read(KeptRows sheet, GrowthInput input, UnitOfTime unit) {
        FailureTable table = new FailureTable(sheet, unit);
        if (sheet.has("failures") || sheet.has("cumulative_failures")) {
            table.readIntervals();
        } else {
            table.readFailures();
        }
        sheet.throwIfFaulty();
        if (input.end() != null) {
            table.endAt(table.scale.stated(input.end(), "end", input.origin()), input.origin());
        }
        return table;
    }

    int row(int failure) {
        return rows[failure];
    }

    /** Of the failures, or of the intervals' ends. */
    double[] times() {
        return times;
    }

    /** The failures up to each of the times. */
    double[] cumulative() {
        double[] sums = Arrays.stream(counts).asDoubleStream().toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    double end() {
        return end;
    }

    GrowthOutput.Termination termination() {
        return termination;
    }

    CrowAmsaa crowAmsaa() {
        return switch (termination) {
            case TIME -> CrowAmsaa.timeTerminated(times, end);
            case FAILURE -> CrowAmsaa.failureTerminated(times);
            case GROUPED -> CrowAmsaa.grouped(times, counts);
        };
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(sheet.records().table().warnings());
        if (systems > 1 && unended > 0) {
            warnings.add(new Warning(
                    "no-end",
                    unended + " of the " + systems + " systems have no End row, and are taken to stop at their last"
                            + " failure. Time that they ran after it is lost, which understates the MTBF."));
        }
        return warnings;
    }

    List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of(
                sheet.provenance(),
                switch (termination) {
                    case TIME -> "The test ran to " + scale.format(end) + ", a time that its failures did not decide.";
                    case FAILURE -> "The test stopped at its last failure. If it ran on, state \"end\".";
                    case GROUPED -> "Each row counts the failures since the row above; the first interval starts at 0.";
                }));
        if (systems > 1) {
            assumptions.add("The " + systems + " systems ran side by side and had each fix at the same age. A failure's"
                    + " test time is the sum of all their ages at that moment; the MTBF is that of one system.");
        }
        if (!scale.isTime()) {
            assumptions.add("Test time is in " + scale.label() + ", and is not converted.");
        }
        return assumptions;
    }

    private void readIntervals() {
        if (sheet.has("system") || sheet.has("event")) {
            throw new BadInputException(
                    sheet.records().table().headerPlace(),
                    "counts of failures cannot be split by system or event; give one row for each interval of the"
                            + " total test time, or one row for each failure");
        }
        boolean running = !sheet.has("failures");
        String ours = running ? "cumulative_failures" : "failures";
        double[] values = sheet.numbers(sheet.filled(ours));
        sheet.throwIfFaulty();
        counts = new long[values.length];
        for (int row = 0; row < values.length; row++) {
            double count = values[row] - (running && row > 0 ? values[row - 1] : 0);
            if (!(count >= 0 && count <= MOST_IN_AN_INTERVAL && count == Math.rint(count))) {
                sheet.refuse(
                        ours,
                        row,
                        running
                                ? "it must be a whole number, and no less than the row above"
                                : "it must be a whole number from 0 to 1e9");
            }
            if (row > 0 && written[row] <= written[row - 1]) {
                sheet.refuse(timeColumn, row, "each interval must end after the one above");
            }
            counts[row] = (long) count;
        }
        rows = IntStream.range(0, values.length).toArray();
        times = written;
        end = times[times.length - 1];
        termination = GrowthOutput.Termination.GROUPED;
    }

    private void readFailures() {
        if (sheet.has("system")) {
            sheet.filled("system");
        }
        Map<String, String> names = new HashMap<>();
        Map<String, Double> ends = new HashMap<>();
        Map<String, Double> reached = new HashMap<>();
        for (int row = 0; row < written.length; row++) {
            String system = sheet.name("system", row, names);
            reached.merge(system, written[row], Math::max);
            if (event(row) == Event.END && ends.putIfAbsent(system, written[row]) != null) {
                sheet.refuse("event", row, "this system has ended already; keep one End row for each \"system\"");
            }
        }
        rows = IntStream.range(0, written.length)
                .filter(row -> event(row) == Event.FAILURE)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> written[row]))
                .mapToInt(row -> row)
                .toArray();
        double[] lasts =
                reached.values().stream().mapToDouble(age -> age).sorted().toArray();
        end = Arrays.stream(lasts).sum();
        times = new double[rows.length];
        double finished = 0;
        int done = 0;
        for (int i = 0; i < rows.length; i++) {
            double age = written[rows[i]];
            if (age > ends.getOrDefault(sheet.name("system", rows[i], names), age)) {
                sheet.refuse(timeColumn, rows[i], "that is after its system's End row; correct one of them");
            }
            while (lasts[done] < age) {
                finished += lasts[done++];
            }
            times[i] = Math.min(end, finished + age * (lasts.length - done));
        }
        counts = LongStream.generate(() -> 1).limit(rows.length).toArray();
        systems = lasts.length;
        unended = systems - ends.size();
        if (rows.length > 0 && times[rows.length - 1] < end * (1 - 1e-12)) {
            termination = GrowthOutput.Termination.TIME;
        }
    }

    private void endAt(double stated, Origin origin) {
        if (termination == GrowthOutput.Termination.GROUPED || systems > 1 || unended == 0) {
            throw new BadInputException(
                    origin.of("end"),
                    "the table sets the end of this test, by its last interval or by an End row for each system;"
                            + " remove \"end\"");
        }
        if (stated < end * (1 - 1e-12)) {
            throw new BadInputException(
                    origin.of("end"),
                    "end is " + scale.format(stated) + ", before the last failure at " + scale.format(end)
                            + "; give the cumulative test time, with its unit");
        }
        if (stated > end * (1 + 1e-12)) {
            end = stated;
            termination = GrowthOutput.Termination.TIME;
        }
    }

    private Event event(int row) {
        if (!sheet.has("event")) {
            return Event.FAILURE;
        }
        return switch (Text.key(sheet.text("event", row))) {
            case "f", "fail", "failed", "failure", "1" -> Event.FAILURE;
            case "start" -> Event.START;
            case "s" -> written[row] == 0 ? Event.START : Event.END;
            case "end", "e", "suspended", "censored", "0" -> Event.END;
            default -> {
                sheet.refuse("event", row, "it must be Failure, Start or End");
                yield Event.FAILURE;
            }
        };
    }
}
