package dev.ramsgate.data.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the row of column names under a table's titles. */
final class Header {
    static final int DEEPEST = 50;

    private Header() {}

    /** The header's index in {@code rows}, or −1 if the table starts with its data. */
    static int find(List<Row> rows, Predicate<String> known) {
        int usual = commonest(
                rows.stream().limit(4L * DEEPEST).map(row -> row.filled().size()));
        int best = -1;
        long bestScore = -1;
        for (int i = 0; i < Math.min(rows.size(), DEEPEST); i++) {
            List<String> cells = rows.get(i).filled();
            long values = cells.stream().filter(Header::isValue).count();
            if (values > 0
                    && usual == 1
                    && cells.size() == 1
                    && (best >= 0
                            || i + 1 == rows.size()
                            || isValue(rows.get(i + 1).firstText()))) {
                break;
            }
            long hits = hits(rows.get(i), known);
            if ((values > 0 && (hits == 0 || values * 2 >= cells.size())) || (hits == 0 && cells.size() < usual)) {
                continue;
            }
            long score = 2 * hits + (cells.size() >= usual ? 1 : 0);
            // Above a lone column, the name is the last line of text; above several, the first full one.
            if (score > bestScore || (score == bestScore && usual == 1)) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    static long hits(Row row, Predicate<String> known) {
        return row.filled().stream().distinct().filter(known).count();
    }

    /** The greatest of the most frequent; 0 if there are none. */
    static int commonest(Stream<Integer> counts) {
        return counts.collect(Collectors.groupingBy(count -> count, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    static boolean isValue(String cell) {
        return NumberForm.isNumber(cell) || DateForm.parse(cell).isPresent();
    }
}
