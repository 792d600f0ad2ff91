package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of the fields that take only some, and the usual ways of writing each. */
final class Codes {
    /** SAP's standard meanings, which a company may have changed. */
    static final Set<String> ASSUMED = Set.of("pm01", "pm02", "m2");

    private static final Map<String, String> FLAGS = synonyms("yes: y true 1 x", "no: n false 0", ": unknown ?");

    private static final Map<Field, Map<String, String>> BY_FIELD = Map.of(
            Field.EVENT,
                    synonyms(
                            "failure: failed fault breakdown corrective correctivemaintenance emergency malfunction cm em pm01 m2",
                            "loss of containment: loc release",
                            "startup: start",
                            "shutdown: stop outage",
                            "curtailment: derating",
                            "inspection: insp",
                            "proof test: test functiontest functionaltest",
                            "demand: processdemand",
                            "calibration: cal",
                            "bypass: bypassed override overridden inhibit inhibited",
                            "repair:",
                            "preventive: preventative preventivemaintenance preventativemaintenance planned overhaul pm pm02",
                            "condition based: conditionbasedmaintenance predictive cbm pdm"),
            Field.RESULT,
                    synonyms(
                            "passed: pass ok success successful satisfactory",
                            "failed: fail failure unsuccessful notok nok",
                            "unknown: nottested notdone deferred postponed inconclusive ?"),
            Field.DISPOSITION,
                    synonyms(
                            "as new: new asgoodasnew asnewcondition replaced renewed overhauled improved improvedcondition",
                            "repaired: returnedtoservice",
                            "temporary: temporaryfix temporaryrepair asbadasold",
                            "stored: storedininventory",
                            "scrapped:"),
            Field.OPERATING_MODE, synonyms("continuous: running duty", "cyclic: cyclical", "batch:", "standby:"),
            Field.STATUS, synonyms("applied: registered preregistered", "certified:", "suspended: decertified"),
            Field.SHEET, synonyms("inventory:", "event:"),
            Field.HOLDS, synonyms("number:", "flag:", "text:", "choice:"),
            Field.OUTCOME, synonyms("failed:", "passed:", "unchallenged:", "retired:"));

    private Codes() {}

    /** Our value by the {@link Text#key} of each way of writing it; "" stands for no value. */
    static Map<String, String> of(Field field) {
        return field.holds() == Field.Holds.FLAG ? FLAGS : BY_FIELD.getOrDefault(field, Map.of());
    }

    static Map<String, String> flags() {
        return FLAGS;
    }

    static List<String> values(Field field) {
        return of(field).values().stream()
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    private static Map<String, String> synonyms(String... lines) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String line : lines) {
            String value = line.substring(0, line.indexOf(':'));
            Arrays.stream((Text.key(value) + line.substring(value.length() + 1))
                            .strip()
                            .split(" ", -1))
                    .forEach(code -> values.put(code, value));
        }
        return values;
    }
}
