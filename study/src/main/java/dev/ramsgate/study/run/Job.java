package dev.ramsgate.study.run;

/** An analysis that is checked and ready to run. */
@FunctionalInterface
public interface Job<R extends Record> {
    /** Throws {@link BadInputException} for a fault that shows only now, such as data that nothing fits. */
    Outcome<R> run(RunContext context);

    /** What a kind prepares from input that it has reported as wrong. */
    static <R extends Record> Job<R> refused() {
        return context -> {
            throw new IllegalStateException("an analysis with problems was run");
        };
    }
}
