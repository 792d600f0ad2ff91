package dev.ramsgate.data.plant.catalogue;

import dev.ramsgate.data.plant.catalogue.Finding.Outcome;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The latest version of each rule, applied when the records are read, so that a correction is never left stale. */
public final class Rules {
    private static final String UNKNOWN = "unknown";
    private static final Set<String> NO_MODE = Set.of("ok", "pass", "passed", "no failure", "no fault found");

    private record Rule(
            String label, Set<String> types, Set<String> events, Criterion criterion, String outcome, String mode) {}

    private final Catalogue catalogue;
    private final List<Rule> rules;
    private final Map<String, Map<String, List<Rule>>> applicable = new ConcurrentHashMap<>();

    Rules(Catalogue catalogue, List<Entry> versions) {
        this.catalogue = catalogue;
        Map<String, Entry> latest = new LinkedHashMap<>();
        versions.forEach(rule -> latest.merge(
                Text.fold(rule.text(Field.RULE)),
                rule,
                (one, other) -> one.number(Field.VERSION) > other.number(Field.VERSION) ? one : other));
        rules = latest.values().stream()
                .filter(rule -> !rule.text(Field.OUTCOME).equals("retired"))
                .map(rule -> new Rule(
                        "rule " + rule.text(Field.RULE) + " v" + rule.text(Field.VERSION),
                        rule.list(Field.TYPE).stream().map(catalogue::typeName).collect(Collectors.toSet()),
                        rule.list(Field.EVENTS).stream().map(Text::fold).collect(Collectors.toSet()),
                        Criterion.parse(rule.text(Field.CRITERION)),
                        rule.text(Field.OUTCOME),
                        rule.text(Field.MODE)))
                .toList();
    }

    /**
     * A stated mode is kept. Otherwise the facts decide, even against a stated result.
     *
     * @param type as given by {@link Catalogue#typeName}
     * @param sheet the item's data sheet, for facts such as a set pressure
     */
    public Finding judge(Entry event, String type, UnaryOperator<String> sheet) {
        if (event.is(Field.EXTERNAL)) {
            return new Finding(Outcome.EXTERNAL, List.of(), Finding.STATED);
        }
        List<String> stated = event.list(Field.MODE).stream()
                .filter(mode -> !NO_MODE.contains(Text.fold(mode)))
                .map(mode -> catalogue.mode(type, mode))
                .toList();
        boolean passed =
                Results.of(event).equals("passed") && !event.text(Field.EVENT).equals(EventType.FAILURE.words());
        return stated.isEmpty() || passed
                ? derive(event, type, sheet)
                : new Finding(
                        Outcome.FAILED,
                        stated.stream().filter(mode -> !mode.equals(UNKNOWN)).toList(),
                        Finding.STATED);
    }

    /** Whether a column of modes says with this that there is none, or that it is not known. */
    public static boolean namesNoMode(String written) {
        return NO_MODE.contains(Text.fold(written)) || Text.fold(written).equals(UNKNOWN);
    }

    /** What the facts say, whatever mode is stated. */
    public Finding derive(Entry event, String type, UnaryOperator<String> sheet) {
        String words = event.text(Field.EVENT);
        List<Rule> candidates = applicable(type, words);
        List<Rule> fired = candidates.isEmpty()
                ? List.of()
                : candidates.stream()
                        .filter(rule -> rule.criterion()
                                .holds(fact -> event.named(fact).isEmpty() ? sheet.apply(fact) : event.named(fact)))
                        .toList();
        EventType kind = EventType.of(words).orElseThrow();
        return by(fired, Outcome.FAILED, type)
                .or(() -> asStated(event, kind, type))
                .or(() -> by(fired, Outcome.PASSED, type))
                .or(() -> by(fired, Outcome.UNCHALLENGED, type))
                .orElseGet(() -> !kind.isChallenge() && kind != EventType.STARTUP
                        ? Finding.NONE
                        : candidates.stream()
                                        .flatMap(rule -> rule.criterion().facts())
                                        .anyMatch(fact -> !event.named(fact).isEmpty())
                                ? new Finding(Outcome.UNDETERMINED, List.of(), "too few facts")
                                : Results.saysNotMade(event)
                                        ? new Finding(Outcome.UNDETERMINED, List.of(), "not made")
                                        : new Finding(Outcome.PASSED, List.of(), Finding.NOTHING_RECORDED));
    }

    /** The facts by which such an event is judged, in the form of {@link Text#key}. */
    public Set<String> facts(String type, EventType event) {
        return applicable(type, event.words()).stream()
                .flatMap(rule -> rule.criterion().facts())
                .collect(Collectors.toSet());
    }

    /** What those facts are held against, such as a set pressure. */
    public Set<String> limits(String type, EventType event) {
        return applicable(type, event.words()).stream()
                .flatMap(rule -> rule.criterion().divisors())
                .collect(Collectors.toSet());
    }

    private List<Rule> applicable(String type, String event) {
        return applicable
                .computeIfAbsent(type, any -> new ConcurrentHashMap<>())
                .computeIfAbsent(
                        event,
                        any -> rules.stream()
                                .filter(rule -> rule.events().contains(event)
                                        && (rule.types().isEmpty()
                                                || rule.types().contains(type)))
                                .toList());
    }

    private Optional<Finding> asStated(Entry event, EventType kind, String type) {
        String result = Results.of(event);
        if (kind == EventType.FAILURE || result.equals("failed")) {
            return Optional.of(
                    event.has(Field.KEYWORD_MODE)
                            ? new Finding(
                                    Outcome.FAILED,
                                    List.of(catalogue.mode(type, event.text(Field.KEYWORD_MODE))),
                                    "keyword " + event.text(Field.KEYWORDS))
                            : new Finding(Outcome.FAILED, List.of(), Finding.STATED));
        }
        return result.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        result.equals("passed") ? Outcome.PASSED : Outcome.UNDETERMINED, List.of(), Finding.STATED));
    }

    private Optional<Finding> by(List<Rule> fired, Outcome outcome, String type) {
        List<Rule> giving = fired.isEmpty()
                ? fired
                : fired.stream()
                        .filter(rule -> rule.outcome().equals(outcome.words()))
                        .toList();
        return giving.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        outcome,
                        giving.stream()
                                .map(Rule::mode)
                                .filter(mode -> !mode.isEmpty())
                                .map(mode -> catalogue.mode(type, mode))
                                .distinct()
                                .toList(),
                        giving.stream().map(Rule::label).collect(Collectors.joining("; "))));
    }
}
