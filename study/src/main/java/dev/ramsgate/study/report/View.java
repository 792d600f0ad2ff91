package dev.ramsgate.study.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analysis's result for people.
 *
 * @param answer the result in a sentence or two
 * @param advice what to do about it
 * @param conclusive whether it is what a study is for, as a forecast is, and so comes before the fits that feed it
 */
public record View(
        String answer,
        @Nullable Verdict verdict,
        List<String> advice,
        List<Exhibit> exhibits,
        List<String> assumptions,
        boolean conclusive) {

    public enum Verdict {
        MET("Target met"),
        MISSED("Target missed"),
        CLOSE("Too close to call"),
        UNPROVEN("Not shown");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** With the user's own assumptions before those of the method. */
    public View assuming(List<String> own) {
        return new View(
                answer,
                verdict,
                advice,
                exhibits,
                Stream.concat(own.stream(), assumptions.stream()).toList(),
                conclusive);
    }

    public <T extends Exhibit> List<T> all(Class<T> type) {
        return exhibits.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
