package dev.ramsgate.app.web.runs;

import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a figure, or the text of a study, differs between two runs. */
final class Difference {
    /** The number that a figure's text opens with, any multiplier of money, and then its unit. */
    private static final Pattern AMOUNT =
            Pattern.compile("-?\\d[\\d,.]*(?:e-?\\d+)?(?: M\\b| bn\\b)?([^(]*).*", Pattern.DOTALL);

    private static final long MOST_CELLS = 4_000_000;

    /** A line that only one of the texts has. It is counted from 1 in that text. */
    record Line(boolean added, int number, String text) {}

    private Difference() {}

    /** A share changes by points, and any other number by a percentage. Numbers in different units are not subtracted. */
    static String of(Findings.Figure before, Findings.Figure after, boolean sameUnitOfTime) {
        double change = after.number() - before.number();
        if (!Double.isFinite(change)
                || before.percent() != after.percent()
                || !unit(before).equals(unit(after))
                || !(sameUnitOfTime || before.percent())) {
            return before.text().equals(after.text()) && sameUnitOfTime ? "no change" : "not comparable";
        }
        if (Math.abs(change) <= 1e-12 * Math.abs(before.number())) {
            return "no change";
        }
        String sign = change > 0 ? "+" : "−";
        if (before.percent()) {
            return sign + Digits.significant(100 * Math.abs(change), 2) + " points";
        }
        return before.number() == 0
                ? (change > 0 ? "up" : "down") + " from 0"
                : sign + Digits.significant(100 * Math.abs(change / before.number()), 2) + " %";
    }

    private static String unit(Findings.Figure figure) {
        Matcher amount = AMOUNT.matcher(figure.text());
        return amount.matches() ? amount.group(1).strip().replaceFirst("s$", "") : "";
    }

    /** By the longest common subsequence. Where that would take too much memory, the whole stretch that differs is given. */
    static List<Line> of(List<String> before, List<String> after) {
        int start = 0;
        int oldEnd = before.size();
        int newEnd = after.size();
        while (start < Math.min(oldEnd, newEnd) && before.get(start).equals(after.get(start))) {
            start++;
        }
        while (start < Math.min(oldEnd, newEnd) && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
            oldEnd--;
            newEnd--;
        }
        List<String> old = before.subList(start, oldEnd);
        List<String> now = after.subList(start, newEnd);
        int[][] common = (long) old.size() * now.size() <= MOST_CELLS ? common(old, now) : null;
        List<Line> lines = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < old.size() || j < now.size()) {
            if (i < old.size() && j < now.size() && old.get(i).equals(now.get(j))) {
                i++;
                j++;
            } else if (j == now.size()
                    || (i < old.size() && (common == null || common[i + 1][j] >= common[i][j + 1]))) {
                lines.add(new Line(false, start + i + 1, old.get(i)));
                i++;
            } else {
                lines.add(new Line(true, start + j + 1, now.get(j)));
                j++;
            }
        }
        return lines;
    }

    /** How many lines the two have in common, from each pair of positions on. */
    private static int[][] common(List<String> old, List<String> now) {
        int[][] common = new int[old.size() + 1][now.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = now.size() - 1; j >= 0; j--) {
                common[i][j] = old.get(i).equals(now.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        return common;
    }
}
