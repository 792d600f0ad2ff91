package dev.ramsgate.data.plant.catalogue;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a record says of a test's result outside the field of that name. Such columns are stored as attributes and read
 * here, so that a row is known by the same content whichever version imported it.
 */
public final class Results {
    private static final Pattern HEADER = Pattern.compile(
            "(test|prooftest|asfound|overall)?(pass(ed)?(or)?fail(ed)?|outcome|verdict)|pf|oknok|oknotok|results|(prooftest|asfound|overall)result|testresults");
    private static final Pattern PASSED = Pattern.compile(
            "p|pass(ed)?|ok|success(ful)?|sat(isfactory)?|accept(ed|able)|good|no (failure|fault)( found)?");
    private static final Pattern FAILED = Pattern.compile("f|fail.*|nok|not ok|unsuccessful|unsat(isfactory)?");
    private static final Pattern NOT_MADE = Pattern.compile(
            "\\b(deferred|postponed|skipped|rescheduled|not (yet )?(be )?(done|made|tested|performed|carried out|executed))\\b");

    private Results() {}

    /** Whether an attribute of this name holds the result of a test. */
    public static boolean isHeader(String attribute) {
        return HEADER.matcher(Text.key(attribute)).matches();
    }

    /** Passed, failed, unknown or empty. A failure in any column stands, and words that cannot be read never pass a test. */
    public static String of(Entry event) {
        String result = event.text(Field.RESULT);
        if (event.attributes().isEmpty()
                || EventType.of(event.text(Field.EVENT))
                        .filter(EventType::isChallenge)
                        .isEmpty()) {
            return result;
        }
        for (Map.Entry<String, String> attribute : event.attributes().entrySet()) {
            if (isHeader(attribute.getKey()) && !Text.isMissing(attribute.getValue())) {
                String word = Text.fold(attribute.getValue());
                if (FAILED.matcher(word).matches()) {
                    return "failed";
                }
                if (result.isEmpty()) {
                    result = PASSED.matcher(word).matches() ? "passed" : isProofTest(event) ? "unknown" : "";
                }
            }
        }
        return result;
    }

    /** Whether it is a proof test whose text says that it was put off. */
    public static boolean saysNotMade(Entry event) {
        return isProofTest(event)
                && Stream.concat(Stream.of(event.text(Field.DESCRIPTION)), event.attributes().values().stream())
                        .anyMatch(text -> NOT_MADE.matcher(Text.fold(text)).find());
    }

    public static boolean isProofTest(Entry event) {
        return event.text(Field.EVENT).equals(EventType.PROOF_TEST.words());
    }
}
