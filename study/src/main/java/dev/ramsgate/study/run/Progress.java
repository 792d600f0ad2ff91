package dev.ramsgate.study.run;

/** Hears how far a long analysis has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (analysis, done) -> {};

    /** {@code done} runs from 0 to 1. */
    void report(String analysis, double done);
}
