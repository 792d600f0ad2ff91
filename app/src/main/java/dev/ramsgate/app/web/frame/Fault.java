package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.problem.Problem;
import java.util.List;

/** A refusal as JSON. */
public record Fault(String error, List<Located> problems) {
    /** {@code line} is 0 for a whole file. */
    public record Located(String source, int line, String message) {
        public static Located of(Problem problem) {
            return new Located(problem.place().source(), problem.place().line(), problem.message());
        }
    }
}
