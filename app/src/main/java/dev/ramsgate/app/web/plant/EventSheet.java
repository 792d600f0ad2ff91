package dev.ramsgate.app.web.plant;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.table.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The questions that are asked about an event of one tag: the table's own fields, and those of its type's data sheet. */
final class EventSheet {
    private static final List<String> YES_NO = List.of(Entry.YES, Entry.NO);

    enum Answer {
        TEXT,
        DATE,
        NUMBER,
        CHOICE
    }

    /** {@code min} and {@code max} are NaN where there is none. */
    record Question(
            String name,
            String unit,
            Answer answer,
            List<String> choices,
            double min,
            double max,
            boolean required,
            String help) {
        static Question of(Field field, Answer answer, String help) {
            return new Question(
                    field.key(),
                    field == Field.ACTIVE_REPAIR ? "h" : "",
                    answer,
                    List.of(),
                    Double.NaN,
                    Double.NaN,
                    field == Field.START,
                    help);
        }

        static Question among(Field field, List<String> choices, String help) {
            return new Question(field.key(), "", Answer.CHOICE, choices, Double.NaN, Double.NaN, false, help);
        }

        String words() {
            return (name.equals("id") ? "Work order" : Parts.named(name)) + (unit.isEmpty() ? "" : " (" + unit + ")");
        }

        /** Empty if the answer will do. What an import would store for the quality report to find is better put right now. */
        Optional<String> fault(String given) {
            if (given.isEmpty()) {
                return required ? Optional.of("Fill this in.") : Optional.empty();
            }
            if (answer == Answer.CHOICE && !choices.contains(given)) {
                return Optional.of("\"" + given + "\" is not on the list; choose from it.");
            }
            if (answer != Answer.NUMBER) {
                return Optional.empty();
            }
            if (!given.matches("-?(\\d{1,15}(\\.\\d{1,15})?|\\.\\d{1,15})([eE][-+]?\\d{1,2})?")) {
                return Optional.of("\"" + given + "\" is not a number; write it as in 12.5.");
            }
            double number = Double.parseDouble(given);
            return number < min || number > max
                    ? Optional.of(("The data sheet allows no "
                                            + (number < min
                                                    ? "less than " + Entry.written(min)
                                                    : "more than " + Entry.written(max))
                                            + " " + unit)
                                    .strip()
                            + ".")
                    : Optional.empty();
        }
    }

    final EventType kind;
    private final Catalogue catalogue;
    private final Tag tag;
    private final Set<String> facts;

    EventSheet(Plant plant, Tag tag, EventType kind) {
        this.catalogue = plant.catalogue();
        this.tag = tag;
        this.kind = kind;
        facts = catalogue.rules().facts(tag.type(), kind);
    }

    /** Those that the catalogue gives its type, or else all. Anything can fail, or be bypassed. */
    static List<EventType> kinds(Plant plant, Tag tag) {
        List<String> listed = plant.catalogue()
                .type(tag.type())
                .map(type -> type.list(Field.EVENTS).stream().map(Text::fold).toList())
                .orElse(List.of());
        return Arrays.stream(EventType.values())
                .filter(kind -> listed.isEmpty()
                        || listed.contains(kind.words())
                        || kind == EventType.FAILURE
                        || kind == EventType.BYPASS)
                .toList();
    }

    List<Question> when() {
        return List.of(
                Question.of(Field.START, Answer.DATE, "As in 2024-01-31 or 2024-01-31 14:30."),
                Question.of(
                        Field.END,
                        Answer.DATE,
                        kind == EventType.BYPASS
                                ? "Leave it empty while the bypass is in force."
                                : "When it was back in service."),
                Question.of(
                        Field.ID,
                        Answer.TEXT,
                        "With its number, a later import corrects this event and does not repeat it."));
    }

    /** What the rules go by, and what is usually known of such an event. */
    List<Question> findings() {
        return rest().filter(this::matters).toList();
    }

    List<Question> others() {
        return rest().filter(question -> !matters(question)).toList();
    }

    List<Question> all() {
        return Stream.concat(when().stream(), rest()).toList();
    }

    /** An import takes a test with nothing recorded as passed. Somebody at a form can be asked. */
    boolean lacksAResult(Map<String, String> answers) {
        return (kind.isChallenge() || kind == EventType.STARTUP)
                && answers.keySet().stream()
                        .map(Text::key)
                        .noneMatch(name -> facts.contains(name) || name.equals("result") || name.equals("mode"));
    }

    private boolean matters(Question question) {
        String name = question.name();
        return question.required()
                || facts.contains(Text.key(name))
                || name.equals("description")
                || name.equals("result")
                || (kind == EventType.FAILURE && (name.equals("mode") || name.equals("cause")))
                || ((kind == EventType.FAILURE || kind.isMaintenance())
                        && List.of("component", "part", "disposition", "active_repair", "cost")
                                .contains(name));
    }

    private Stream<Question> rest() {
        Map<String, Question> questions = new LinkedHashMap<>();
        // A type's own field comes last, and so replaces one of the same name that all types have.
        catalogue.sheet(tag.type(), "event").stream()
                .sorted(Comparator.comparing(field -> field.has(Field.TYPE)))
                .forEach(field -> questions.put(Text.key(field.text(Field.FIELD)), question(field)));
        boolean tried = kind.isChallenge() || kind == EventType.STARTUP || kind == EventType.INSPECTION;
        Stream.of(
                        Question.among(
                                Field.RESULT,
                                List.of("passed", "failed", "unknown"),
                                facts.isEmpty() ? "" : "Facts that show a failure overrule a pass."),
                        Question.among(
                                Field.DISPOSITION,
                                List.of("as new", "repaired", "temporary", "stored", "scrapped"),
                                "The state of the whole item afterwards."),
                        Question.of(Field.ACTIVE_REPAIR, Answer.NUMBER, "Hands-on time."),
                        Question.of(Field.COST, Answer.NUMBER, ""),
                        Question.among(Field.SCHEDULED, YES_NO, ""),
                        Question.among(Field.EXTERNAL, YES_NO, "Caused from outside, as by lost power."),
                        Question.of(Field.FOLLOWS, Answer.TEXT, "The id of the event that led to this one."),
                        Question.of(Field.COMMON_CAUSE, Answer.TEXT, "A name shared by events with one cause."),
                        Question.of(Field.DESCRIPTION, Answer.TEXT, ""))
                .filter(question -> tried || !question.name().equals("result"))
                .forEach(question -> questions.putIfAbsent(Text.key(question.name()), question));
        List.of("tag", "event", "start", "end", "id").forEach(questions::remove);
        return questions.values().stream();
    }

    private Question question(Entry field) {
        String holds = field.text(Field.HOLDS);
        List<String> choices = holds.equals("flag")
                ? YES_NO
                : catalogue.choices(field.text(Field.LIST), tag.type()).values().stream()
                        .map(choice -> choice.text(Field.VALUE))
                        .distinct()
                        .toList();
        return new Question(
                field.text(Field.FIELD),
                field.text(Field.UNIT),
                holds.equals("number") ? Answer.NUMBER : choices.isEmpty() ? Answer.TEXT : Answer.CHOICE,
                choices,
                field.number(Field.MIN),
                field.number(Field.MAX),
                field.is(Field.REQUIRED),
                "");
    }
}
