package dev.ramsgate.study.kinds.worksheet;

import dev.ramsgate.study.report.WideTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A worksheet on its way out: the team's cells, with what was derived from them. */
public final class Draft {
    private static final int EXTRA_WIDTH = 24;

    private final List<Heading> headings;
    private final List<String> extraHeaders;
    private final List<Cells> rows = new ArrayList<>();
    private final Map<String, List<String>> choices = new HashMap<>();

    /** One row, to be filled in by key. */
    public static final class Cells {
        private final Map<String, WideTable.Value> values = new HashMap<>();
        private final List<String> extras;
        private final boolean continues;

        private Cells(List<String> extras, boolean continues) {
            this.extras = extras;
            this.continues = continues;
        }

        public void put(String key, String text) {
            put(key, WideTable.Value.of(text));
        }

        public void put(String key, WideTable.Value value) {
            values.put(key, value);
        }

        private WideTable.Value get(String key) {
            return values.getOrDefault(key, WideTable.Value.of(""));
        }
    }

    public Draft(List<Heading> headings, List<String> extraHeaders) {
        this.headings = headings;
        this.extraHeaders = extraHeaders;
    }

    /** Gives a column a drop-down list. */
    public void offer(String key, List<String> values) {
        choices.put(key, values);
    }

    /** A row to be filled in by the team. */
    public Cells blank() {
        Cells cells = new Cells(Collections.nCopies(extraHeaders.size(), ""), false);
        rows.add(cells);
        return cells;
    }

    /** A row that starts as the line was read. */
    public Cells copy(Line line, boolean continues) {
        Cells cells = new Cells(line.extras(), continues);
        headings.forEach(heading -> cells.put(heading.key(), line.text(heading.key())));
        rows.add(cells);
        return cells;
    }

    /** With the columns that are {@code wanted} or hold anything, and then the team's own. */
    public WideTable table(String title, String caption, Set<String> wanted) {
        List<Heading> shown = headings.stream()
                .filter(heading -> wanted.contains(heading.key())
                        || rows.stream()
                                .anyMatch(row -> !row.get(heading.key()).text().isEmpty()))
                .toList();
        return new WideTable(
                title,
                caption,
                Stream.concat(
                                shown.stream()
                                        .map(heading -> heading.shown()
                                                .offering(choices.getOrDefault(
                                                        heading.key(),
                                                        heading.shown().choices()))),
                                extraHeaders.stream()
                                        .map(header -> new WideTable.Header(header, "Other", header, EXTRA_WIDTH)))
                        .toList(),
                rows.stream()
                        .map(row -> new WideTable.Row(
                                Stream.concat(
                                                shown.stream().map(heading -> row.get(heading.key())),
                                                row.extras.stream().map(WideTable.Value::of))
                                        .toList(),
                                row.continues))
                        .toList());
    }
}
