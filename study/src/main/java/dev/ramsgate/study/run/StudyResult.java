package dev.ramsgate.study.run;

import java.util.List;

/** The outcomes of a study's analyses, in the order in which the file gives them. */
public record StudyResult(Study study, List<Entry> entries) {
    public record Entry(Analysis analysis, Outcome<?> outcome, double seconds) {}

    public boolean missedTarget() {
        return entries.stream().anyMatch(entry -> entry.outcome().missedTarget());
    }
}
