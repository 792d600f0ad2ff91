package dev.ramsgate.app.cli;

import dev.ramsgate.study.run.Progress;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One line that redraws itself. It appears only once an analysis has kept the user waiting. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long QUIET_MILLIS = 500;
    private static final long REDRAW_MILLIS = 100;
    private static final int CELLS = 30;

    private final PrintWriter err;
    private final LongSupplier millis;
    private @Nullable String current;
    private long started;
    private double doneAtStart;
    private long drawn;
    private int width;

    ProgressBar(PrintWriter err, LongSupplier millis) {
        this.err = err;
        this.millis = millis;
    }

    @Override
    public void report(String analysis, double done) {
        long now = millis.getAsLong();
        if (!analysis.equals(current)) {
            current = analysis;
            started = now;
            doneAtStart = done;
        }
        if (now - started < QUIET_MILLIS || now - drawn < REDRAW_MILLIS || done <= doneAtStart) {
            return;
        }
        drawn = now;
        int filled = (int) (Math.min(done, 1) * CELLS);
        long left = Math.round((now - started) / 1000.0 * (1 - done) / (done - doneAtStart));
        draw(String.format(
                Locale.ROOT,
                "%.24s [%s%s] %3.0f %%  %d:%02d left",
                analysis.replaceAll("\\p{Cc}", " "),
                "#".repeat(filled),
                "-".repeat(CELLS - filled),
                100 * done,
                left / 60,
                left % 60));
    }

    @Override
    public void close() {
        if (width > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        err.flush();
        width = line.length();
    }
}
