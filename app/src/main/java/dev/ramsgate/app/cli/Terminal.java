package dev.ramsgate.app.cli;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching the error stream
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    static Terminal ofThisProcess(PrintWriter out, PrintWriter err) {
        return new Terminal(out, err, errorStreamIsTerminal());
    }

    /** Java's console covers input and output only, so the launcher tells us about the error stream. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorStreamIsTerminal() {
        String told = System.getProperty("ramsgate.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }
}
