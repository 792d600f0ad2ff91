package dev.ramsgate.app.web.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Sets two people's edits of one text side by side, line by line. */
final class Merge {
    /** Past this, all between the first and the last difference is one change. */
    private static final long LARGEST_TABLE = 4_000_000;

    /** A run of lines in its three versions. The pieces of one version, joined, are its whole text. */
    record Piece(int line, String base, String mine, String theirs) {}

    /** Lines of the base, {@code from} up to {@code to}, become {@code text}. */
    private record Change(int from, int to, String text, boolean mine) {}

    private Merge() {}

    /**
     * Changes to neighbouring lines are separate pieces. Lines that are added next to the other's change are not: they may
     * belong to something that the other has removed, and would silently join what stands above it.
     */
    static List<Piece> of(String base, String mine, String theirs) {
        List<String> lines = lines(base);
        List<Change> changes = new ArrayList<>(changes(lines, lines(mine), true));
        changes.addAll(changes(lines, lines(theirs), false));
        changes.sort(Comparator.comparingInt(Change::from).thenComparingInt(Change::to));
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        int next = 0;
        while (next < changes.size()) {
            int from = changes.get(next).from();
            int to = changes.get(next).to();
            int first = next++;
            for (; next < changes.size() && joins(changes.get(next - 1), changes.get(next), to); next++) {
                to = Math.max(to, changes.get(next).to());
            }
            List<Change> group = changes.subList(first, next);
            pieces.add(unchanged(lines, done, from));
            pieces.add(new Piece(
                    from + 1,
                    joined(lines, from, to),
                    applied(lines, from, to, group, true),
                    applied(lines, from, to, group, false)));
            done = to;
        }
        pieces.add(unchanged(lines, done, lines.size()));
        return pieces;
    }

    private static boolean joins(Change previous, Change next, int end) {
        return next.from() < end || (next.from() == end && (grows(previous) || grows(next)));
    }

    private static boolean grows(Change change) {
        return change.text().lines().count() > change.to() - change.from();
    }

    private static Piece unchanged(List<String> lines, int from, int to) {
        String text = joined(lines, from, to);
        return new Piece(from + 1, text, text, text);
    }

    private static String applied(List<String> lines, int from, int to, List<Change> changes, boolean mine) {
        StringBuilder text = new StringBuilder();
        int done = from;
        for (Change change : changes) {
            if (change.mine() == mine) {
                text.append(joined(lines, done, change.from())).append(change.text());
                done = change.to();
            }
        }
        return text + joined(lines, done, to);
    }

    /** What lies between the lines of a longest common subsequence. */
    private static List<Change> changes(List<String> old, List<String> now, boolean mine) {
        int start = 0;
        int oldEnd = old.size();
        int nowEnd = now.size();
        while (start < Math.min(oldEnd, nowEnd) && old.get(start).equals(now.get(start))) {
            start++;
        }
        while (start < Math.min(oldEnd, nowEnd) && old.get(oldEnd - 1).equals(now.get(nowEnd - 1))) {
            oldEnd--;
            nowEnd--;
        }
        List<String> a = old.subList(start, oldEnd);
        List<String> b = now.subList(start, nowEnd);
        if ((long) a.size() * b.size() > LARGEST_TABLE) {
            return List.of(new Change(start, oldEnd, String.join("", b), mine));
        }
        int[][] common = new int[a.size() + 1][b.size() + 1];
        for (int i = a.size() - 1; i >= 0; i--) {
            for (int j = b.size() - 1; j >= 0; j--) {
                common[i][j] = a.get(i).equals(b.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        List<Change> changes = new ArrayList<>();
        for (int i = 0, j = 0; i < a.size() || j < b.size(); i++, j++) {
            int from = i;
            int added = j;
            while ((i < a.size() || j < b.size())
                    && !(i < a.size() && j < b.size() && a.get(i).equals(b.get(j)))) {
                if (j == b.size() || (i < a.size() && common[i + 1][j] >= common[i][j + 1])) {
                    i++;
                } else {
                    j++;
                }
            }
            if (i > from || j > added) {
                changes.add(new Change(start + from, start + i, joined(b, added, j), mine));
            }
        }
        return changes;
    }

    private static List<String> lines(String text) {
        return text.lines().map(line -> line + "\n").toList();
    }

    private static String joined(List<String> lines, int from, int to) {
        return String.join("", lines.subList(from, to));
    }
}
