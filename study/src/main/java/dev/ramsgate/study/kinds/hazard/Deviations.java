package dev.ramsgate.study.kinds.hazard;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.kinds.worksheet.Line;
import dev.ramsgate.study.report.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The deviations that a HAZOP's guide words and parameters generate, and which of them a row is about. */
final class Deviations {
    private static final List<String> QUALITATIVE = List.of("part of", "as well as", "reverse", "other than");
    private static final Map<String, List<String>> SKIPPED = Map.of(
            "pressure",
            with("none"),
            "temperature",
            with("none"),
            "level",
            QUALITATIVE,
            "contamination",
            with("none", "less"));

    /** What teams write for the usual guide words. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "no",
            "none",
            "not",
            "none",
            "low",
            "less",
            "lower",
            "less",
            "less of",
            "less",
            "high",
            "more",
            "higher",
            "more",
            "more of",
            "more",
            "partial",
            "part of",
            "other",
            "other than");

    record Deviation(String guideWord, String parameter) {
        String text() {
            return Words.capitalised((Text.fold(guideWord).equals("none") ? "no" : guideWord) + " " + parameter);
        }
    }

    private final HazardInput input;
    private final List<String> guideWords;
    private final List<String> parameters;

    Deviations(HazardInput input, Problems problems) {
        this.input = input;
        guideWords = all(input.guideWords(), HazardInput.NodeInput::guideWords);
        parameters = all(input.parameters(), HazardInput.NodeInput::parameters);
        Objects.requireNonNullElse(input.skip(), Map.<String, List<String>>of()).forEach((parameter, words) -> {
            Place place = input.origin().of("skip", parameter);
            if (parameter(parameter).isEmpty()) {
                problems.add(
                        place,
                        "no parameter is named \"" + parameter + "\"; " + Spelling.advice(parameter, parameters));
            }
            words.stream()
                    .filter(word -> guideWord(word).isEmpty())
                    .forEach(word -> problems.add(
                            place, "no guide word is \"" + word + "\"; " + Spelling.advice(word, guideWords)));
        });
    }

    /** By parameter, and then by guide word. */
    List<Deviation> at(String node) {
        Optional<HazardInput.NodeInput> own = Optional.ofNullable(input.nodes().get(node));
        return own.map(HazardInput.NodeInput::parameters).orElse(input.parameters()).stream()
                .flatMap(parameter -> own.map(HazardInput.NodeInput::guideWords).orElse(input.guideWords()).stream()
                        .map(word -> new Deviation(
                                guideWord(word).orElseThrow(),
                                parameter(parameter).orElseThrow())))
                .filter(deviation -> !isSkipped(deviation))
                .distinct()
                .toList();
    }

    /** From its two columns. Where one of them is blank, it is that of the deviation above. */
    Optional<Deviation> named(Line line, Optional<Deviation> above) {
        Optional<String> word = line.code(
                Headings.GUIDE_WORD, this::guideWord, Spelling.choices(guideWords) + ", or add it to guide_words");
        Optional<String> parameter = line.code(
                Headings.PARAMETER, this::parameter, Spelling.choices(parameters) + ", or add it to parameters");
        if ((word.isEmpty() && parameter.isEmpty())
                || (line.has(Headings.DEVIATION) && (word.isEmpty() || parameter.isEmpty()))) {
            return Optional.empty();
        }
        return word.or(() -> above.map(Deviation::guideWord))
                .flatMap(one ->
                        parameter.or(() -> above.map(Deviation::parameter)).map(other -> new Deviation(one, other)));
    }

    /** Those that a text such as "High pressure" or "No/less flow" names. Any other wording names none. */
    List<Deviation> recognised(String text) {
        String folded = Text.fold(text);
        for (String parameter : parameters) {
            String name = Pattern.quote(Text.fold(parameter));
            String rest = folded.replaceFirst("^" + name + "[ ,:-]+| " + name + "$", "");
            List<Optional<String>> words = Arrays.stream(rest.split("/|,| or | and ", -1))
                    .map(word -> guideWord(word.strip()))
                    .toList();
            if (!rest.equals(folded) && words.stream().allMatch(Optional::isPresent)) {
                return words.stream()
                        .map(word -> new Deviation(word.orElseThrow(), parameter))
                        .toList();
            }
        }
        return List.of();
    }

    private boolean isSkipped(Deviation deviation) {
        return Objects.requireNonNullElse(input.skip(), SKIPPED).entrySet().stream()
                .filter(entry -> Text.fold(entry.getKey()).equals(Text.fold(deviation.parameter())))
                .flatMap(entry -> entry.getValue().stream())
                .anyMatch(word -> guideWord(word).equals(Optional.of(deviation.guideWord())));
    }

    private Optional<String> guideWord(String written) {
        return find(written, guideWords)
                .or(() -> guideWords.stream()
                        .filter(word -> usual(word).equals(usual(written)))
                        .findFirst());
    }

    private Optional<String> parameter(String written) {
        return find(written, parameters);
    }

    private static String usual(String word) {
        return SYNONYMS.getOrDefault(Text.fold(word), Text.fold(word));
    }

    private static Optional<String> find(String written, List<String> known) {
        return known.stream()
                .filter(word -> Text.fold(word).equals(Text.fold(written)))
                .findFirst();
    }

    private List<String> all(List<String> common, Function<HazardInput.NodeInput, @Nullable List<String>> own) {
        return Stream.concat(
                        common.stream(),
                        input.nodes().values().stream()
                                .flatMap(node -> Stream.ofNullable(own.apply(node)))
                                .flatMap(List::stream))
                .distinct()
                .toList();
    }

    private static List<String> with(String... words) {
        return Stream.concat(QUALITATIVE.stream(), Stream.of(words)).toList();
    }
}
