package dev.ramsgate.study.report.text;

import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Report;
import dev.ramsgate.study.report.View;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each analysis's answer, headline figures, chief tables and warnings, as plain text. */
public final class Summary {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 10;

    private final StringBuilder out = new StringBuilder();

    private Summary() {}

    public static String of(Report report) {
        Summary summary = new Summary();
        summary.paragraph("", report.title());
        report.sections().forEach(summary::section);
        return summary.out.toString();
    }

    private void section(Report.Section section) {
        View view = section.view();
        String heading = harmless(section.title()) + " (" + section.kind() + ")";
        out.append('\n')
                .append(heading)
                .append('\n')
                .append("-".repeat(Math.min(WIDTH, heading.length())))
                .append('\n');
        paragraph("", (view.verdict() == null ? "" : view.verdict().words() + ". ") + view.answer());
        columns(view.all(Exhibit.Figure.class).stream()
                .map(figure -> List.of(Cell.text(figure.label()), figure.value(), Cell.text(figure.note())))
                .toList());
        view.all(Exhibit.Grid.class).stream()
                .filter(grid -> grid.reach() == Exhibit.Grid.Reach.EVERYWHERE
                        && !grid.rows().isEmpty())
                .forEach(this::table);
        if (!section.warnings().isEmpty()) {
            out.append('\n');
            section.warnings().forEach(warning -> paragraph("  Warning: ", warning.message()));
        }
    }

    private void table(Exhibit.Grid grid) {
        List<Cell> headers = IntStream.range(0, grid.headers().size())
                .mapToObj(column -> new Cell(
                        grid.headers().get(column),
                        Double.NaN,
                        grid.rows().get(0).get(column).style()))
                .toList();
        columns(Stream.concat(Stream.of(headers), grid.rows().stream().limit(MOST_ROWS))
                .toList());
        if (grid.rows().size() > MOST_ROWS) {
            out.append("  and ").append(grid.rows().size() - MOST_ROWS).append(" more\n");
        }
    }

    private void columns(List<List<Cell>> rows) {
        out.append(rows.isEmpty() ? "" : "\n");
        for (List<Cell> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                String text = harmless(row.get(i).text());
                String padding = " "
                        .repeat(rows.stream()
                                        .mapToInt(other ->
                                                other.get(column).text().length())
                                        .max()
                                        .orElse(0)
                                - text.length());
                line.append("  ");
                if (i == row.size() - 1 && line.length() <= WIDTH * 2 / 3 && line.length() + text.length() > WIDTH) {
                    line = new StringBuilder(wrapped(line.toString(), " ".repeat(line.length()), text));
                } else {
                    line.append(row.get(i).style() == Cell.Style.TEXT ? text + padding : padding + text);
                }
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private void paragraph(String lead, String text) {
        out.append(wrapped(lead, " ".repeat(lead.length()), harmless(text)));
    }

    /** Lines of at most 100 columns, the first after {@code lead} and the others after {@code indent}. */
    public static String wrapped(String lead, String indent, String text) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder(lead);
        String gap = "";
        for (String word : text.split("\\s+(?!%)", -1)) {
            if (!gap.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
                lines.append(line).append('\n');
                line = new StringBuilder(indent);
                gap = "";
            }
            line.append(gap).append(word);
            gap = " ";
        }
        return lines.append(line).append('\n').toString();
    }

    /** A name from a record must not be able to steer the terminal. */
    private static String harmless(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
