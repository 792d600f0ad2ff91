package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns a work order's free text into a component and a mode. For each, the first rule that matches decides. */
public final class Keywords {
    /** It matches a text that has any of the {@code words} and none of {@code unless}. A final * stands for any ending. */
    public record Rule(
            List<String> words,
            List<String> unless,
            @Nullable String component,
            @Nullable String mode) {}

    private record Compiled(Rule rule, List<String> words, List<String> unless) {}

    private final List<Compiled> rules;

    Keywords(List<Rule> rules) {
        this.rules = rules.stream()
                .map(rule -> new Compiled(rule, needles(rule.words()), needles(rule.unless())))
                .toList();
    }

    void classify(String description, BiConsumer<Field, String> receiver) {
        if (rules.isEmpty()) {
            return;
        }
        String text = spaced(description);
        boolean component = false;
        boolean mode = false;
        for (Compiled candidate : rules) {
            Rule rule = candidate.rule();
            String word = candidate.words().stream()
                    .filter(text::contains)
                    .findFirst()
                    .orElse(null);
            if (word == null || candidate.unless().stream().anyMatch(text::contains)) {
                continue;
            }
            if (!component && rule.component() != null) {
                receiver.accept(Field.KEYWORD_COMPONENT, rule.component());
                component = true;
            }
            if (!mode && rule.mode() != null) {
                receiver.accept(Field.KEYWORD_MODE, rule.mode());
                receiver.accept(Field.KEYWORDS, word.strip());
                mode = true;
            }
        }
    }

    private static List<String> needles(List<String> words) {
        return words.stream()
                .map(word -> word.endsWith("*") ? spaced(word).stripTrailing() : spaced(word))
                .filter(word -> !word.isBlank())
                .toList();
    }

    /** In lower case, with one space before and after each word and no punctuation. */
    private static String spaced(String text) {
        StringBuilder words = new StringBuilder(" ");
        Text.fold(text).codePoints().forEach(letter -> {
            // These scripts put no spaces between words.
            if (Character.isIdeographic(letter) || (letter >= 0x3040 && letter <= 0x30FF)) {
                endWord(endWord(words).appendCodePoint(letter));
            } else if (Character.isLetterOrDigit(letter)) {
                words.appendCodePoint(letter);
            } else {
                endWord(words);
            }
        });
        return endWord(words).toString();
    }

    private static StringBuilder endWord(StringBuilder words) {
        return words.charAt(words.length() - 1) == ' ' ? words : words.append(' ');
    }
}
