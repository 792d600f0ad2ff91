package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.Utf8;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the character that separates a text table's cells. */
final class Separator {
    /** A comma comes last, since it also turns up inside numbers and sentences. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final int SAMPLE = 200;

    private Separator() {}

    static char of(Utf8 text, @Nullable String stated, Predicate<String> known, Place place) {
        if (stated != null) {
            return named(stated, place);
        }
        if (text.length() > 4 && text.between(0, 4).equalsIgnoreCase("sep=")) {
            return text.between(4, Math.min(8, text.length())).charAt(0);
        }
        char best = CsvScanner.NONE;
        double bestScore = 0;
        for (char candidate : CANDIDATES) {
            double score = score(CsvScanner.rows(text, candidate, SAMPLE), known);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best == ',' && isOneColumnOfNumbers(text)) {
            return CsvScanner.NONE;
        }
        // A lone column whose commas are all in quotes was saved with the comma as its separator.
        return best == CsvScanner.NONE
                        && CsvScanner.rows(text, ',', SAMPLE).stream().allMatch(row -> row.length() == 1)
                ? ','
                : best;
    }

    static String words(char separator) {
        return switch (separator) {
            case ',' -> "separated by commas";
            case ';' -> "separated by semicolons";
            case '\t' -> "separated by tabs";
            case CsvScanner.NONE -> "in one column";
            default -> "separated by \"" + separator + "\"";
        };
    }

    /** Known headers count most; then the share of rows that split alike. */
    private static double score(List<Row> rows, Predicate<String> known) {
        List<Row> split = rows.stream().filter(row -> row.length() > 1).toList();
        long headers = split.stream()
                .limit(Header.DEEPEST)
                .mapToLong(row -> Header.hits(row, known))
                .max()
                .orElse(0);
        if (split.isEmpty() || (split.size() * 2 < rows.size() && headers < 2)) {
            return 0;
        }
        int usual = Header.commonest(split.stream().map(Row::length));
        return headers
                + (double) split.stream().filter(row -> row.length() == usual).count() / rows.size();
    }

    /** A header without a comma, above numbers such as 12,5 or 1,200. */
    private static boolean isOneColumnOfNumbers(Utf8 text) {
        List<String> lines = CsvScanner.rows(text, CsvScanner.NONE, SAMPLE).stream()
                .map(Row::firstText)
                .toList();
        List<String> titles =
                lines.stream().takeWhile(line -> !NumberForm.isNumber(line)).toList();
        long numbers = lines.stream().filter(NumberForm::isNumber).count();
        return !titles.isEmpty()
                && !titles.get(titles.size() - 1).contains(",")
                && numbers * 2 > lines.size() - titles.size();
    }

    private static char named(String stated, Place place) {
        return switch (Text.fold(stated)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "none" -> CsvScanner.NONE;
            default -> {
                if (stated.length() != 1 || stated.equals("\"")) {
                    throw new BadInputException(
                            place,
                            "separator is \"" + stated + "\"; use comma, semicolon, tab, space, none or one character");
                }
                yield stated.charAt(0);
            }
        };
    }
}
