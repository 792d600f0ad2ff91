package dev.ramsgate.app.web.runs;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells whether what a run read is still the same.  */
final class Changes {
    private final Office office;

    Changes(Office office) {
        this.office = office;
    }

    /** As a sentence. */
    Optional<String> since(Run run) {
        List<String> changed = new ArrayList<>();
        for (Findings.Input input : run.findings().inputs()) {
            if (input.batches() != null) {
                if (!input.batches().equals(batches())) {
                    changed.add("the plant database");
                }
            } else if (!input.sha256().equals(office.folder().hash(input.path()))) {
                changed.add(input.path().equals(run.study()) ? "the study" : input.path());
            }
        }
        String subject = Words.listed(changed);
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of((subject.startsWith("the ") ? Words.capitalised(subject) : subject)
                        + (changed.size() == 1 ? " has" : " have") + " changed since this run.");
    }

    /** Empty if the database cannot be opened, which a study that reads it will report for itself. */
    String batches() {
        try {
            return office.plant().version();
        } catch (BadInputException unreachable) {
            return "";
        }
    }
}
