package dev.ramsgate.app.web.api;

import dev.ramsgate.app.web.runs.JsonObject;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.study.run.StudyOptions;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The body of a request to start a run. */
record RunRequest(String study, StudyOptions options, Duration patience) {
    private static final Place BODY = Place.of("the request");
    private static final List<String> KEYS = List.of("study", "set", "only", "seed", "replications", "wait");
    private static final int LONGEST_WAIT = 300;

    /** Throws {@link BadInputException} with all its problems. Those of the study itself fail the run instead. */
    static RunRequest read(byte[] body) {
        JsonObject json = JsonObject.read(body, BODY.source());
        Problems problems = new Problems();
        json.keys().stream()
                .filter(key -> !KEYS.contains(key))
                .forEach(key -> problems.add(BODY, "there is no key \"" + key + "\"; " + Spelling.advice(key, KEYS)));
        Map<String, String> everywhere = new LinkedHashMap<>();
        for (String key : List.of("seed", "replications")) {
            problems.attempt(() -> json.optional(key)).flatMap(value -> value).ifPresent(value -> {
                if (!value.matches("-?\\d{1,19}")) {
                    problems.add(BODY, key + " is " + value + "; it must be a whole number");
                }
                everywhere.put(key, value);
            });
        }
        RunRequest request = new RunRequest(
                problems.attempt(() -> json.text("study")).orElse(""),
                new StudyOptions(
                        problems.attempt(() -> json.texts("set")).orElse(List.of()),
                        problems.attempt(() -> json.texts("only")).orElse(List.of()),
                        everywhere),
                problems.attempt(() -> patience(json.optional("wait").orElse("")))
                        .orElse(Duration.ZERO));
        problems.throwIfAny();
        return request;
    }

    /** From a number of seconds, or "" for none. */
    static Duration patience(String written) {
        return Duration.ofSeconds(whole("wait", written, 0, LONGEST_WAIT));
    }

    static int whole(String name, String written, int usual, int most) {
        if (!written.isEmpty() && !(written.matches("\\d{1,9}") && Integer.parseInt(written) <= most)) {
            throw new BadInputException(
                    BODY, name + " is " + written + "; it must be a whole number from 0 to " + most);
        }
        return written.isEmpty() ? usual : Integer.parseInt(written);
    }
}
