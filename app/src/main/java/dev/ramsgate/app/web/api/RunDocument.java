package dev.ramsgate.app.web.api;

import dev.ramsgate.app.web.frame.Fault;
import dev.ramsgate.app.web.runs.Run;
import dev.ramsgate.study.report.View;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run as scripts see it. Its keys are promised, whatever becomes of {@link Run}. */
record RunDocument(
        String id,
        String study,
        Run.State state,
        double progress,
        String user,
        Instant queued,
        @Nullable Instant started,
        @Nullable Instant ended,
        List<String> set,
        List<String> only,
        @Nullable BigInteger seed,
        @Nullable BigInteger replications,
        List<Fault.Located> problems,
        List<Input> inputs,
        List<Answer> analyses,
        List<String> files) {
    record Input(String path, String sha256) {}

    record Answer(
            String name, String kind, String title, View.@Nullable Verdict verdict, String answer, int warnings) {}

    static RunDocument of(Run run) {
        Run.Status status = run.status();
        return new RunDocument(
                run.id(),
                run.study(),
                run.state(),
                status.progress(),
                run.user(),
                status.queued(),
                status.started(),
                status.ended(),
                run.options().assignments(),
                run.options().only(),
                number(run, "seed"),
                number(run, "replications"),
                run.problems(),
                run.findings().inputs().stream()
                        .map(input -> new Input(input.path(), input.sha256()))
                        .toList(),
                run.analyses().stream()
                        .map(one -> new Answer(
                                one.name(), one.kind(), one.title(), one.verdict(), one.answer(), one.warnings()))
                        .toList(),
                run.findings().files());
    }

    private static @Nullable BigInteger number(Run run, String key) {
        String written = run.options().everywhere().get(key);
        return written == null ? null : new BigInteger(written);
    }
}
