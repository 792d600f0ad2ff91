package dev.ramsgate.data.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 16;

    private Spelling() {}

    /** The closest of the known words, if one is close enough to be a slip of the hand. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = fold(word);
        int allowed = Math.max(1, Math.min(3, (typed.length() + 1) / 3));
        return known.stream()
                .filter(candidate -> Math.abs(fold(candidate).length() - typed.length()) <= allowed)
                .min(Comparator.comparingInt(candidate -> distance(typed, fold(candidate))))
                .filter(candidate -> distance(typed, fold(candidate)) <= allowed);
    }

    /** The end of a message: {@code did you mean "failure"?}, or else the choices. */
    public static String advice(String word, Collection<String> known) {
        return nearest(word, known)
                .map(meant -> "did you mean \"" + meant + "\"?")
                .orElseGet(() -> known.isEmpty() ? "there are none to choose from" : "use " + choices(known));
    }

    /** As in "a, b or c"; a long list is cut short. */
    public static String choices(Collection<String> words) {
        List<String> all = List.copyOf(words);
        if (all.size() > MOST_LISTED) {
            return String.join(", ", all.subList(0, MOST_LISTED - 1)) + " or one of " + (all.size() - MOST_LISTED + 1)
                    + " more";
        }
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    }

    /** Edit distance, with a swap of neighbours counted as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
