package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drafts a mapping file: what was recognised, with a commented line for each thing that the user must say. */
public final class MappingDraft {
    private static final int MOST_CODES = 40;
    private static final int SAMPLE = 100_000;

    private MappingDraft() {}

    public static String of(List<Source> sources) {
        return "# Check this mapping, complete the lines marked TO DO, and give it to \"ramsgate db import\" with --map.\n"
                + "# Its keys are described in docs/importing.md.\n"
                + sources.stream().map(MappingDraft::of).collect(Collectors.joining());
    }

    private static String of(Source source) {
        Layout layout = source.layout;
        List<String> attributes = layout.attributes();
        List<String> lines = new ArrayList<>(List.of("", source.target.key() + ":   # " + quoted(source.file())));
        List<String> columns = new ArrayList<>();
        layout.columns.forEach((name, read) -> {
            if (!attributes.contains(name)) {
                columns.add("    " + name + ": " + quoted(read.get(0).header()));
            }
        });
        lines.add(columns.isEmpty() ? "  # columns:" : "  columns:   # our name, then your header");
        lines.addAll(columns);
        layout.missing()
                .forEach(field ->
                        lines.add("    # " + field.key() + ": YOUR HEADER   # TO DO, here or under constants"));
        lines.add("    # Also known: "
                + String.join(
                        ", ",
                        UsualHeaders.names(source.target).stream()
                                .filter(name -> !layout.has(name)
                                        && !name.startsWith("keyword")
                                        && !name.equals(Field.FROM_EVENTS.key()))
                                .toList()));
        attributes.forEach(name -> layout.columns
                .getOrDefault(name, List.of())
                .forEach(column -> lines.add("    # Kept as an attribute unless you name it: " + quoted(column.header())
                        + ", as in " + quoted(sample(source, column)))));
        if (!layout.missing().isEmpty()) {
            lines.add("  # constants: {" + layout.missing().get(0).key() + ": THE VALUE OF EVERY ROW}");
        }
        lines.addAll(codes(source));
        lines.add("  # dates: dmy                 # or mdy, if dates such as 01/02/2024 read both ways");
        lines.add("  # decimal: comma             # or point, if numbers such as 1.234 read both ways");
        if (source.target == PlantTable.EVENTS) {
            lines.addAll(List.of(
                    "  # time_zone: Europe/London   # takes daylight saving out of the times",
                    "  # new_tags: {type: pump}     # creates the tags that the equipment table lacks",
                    "  # keywords:                  # looked for in the description",
                    "  #   - {words: [seal, gland], component: seal}",
                    "  #   - {words: [leak*], unless: [no leak*], mode: external leakage}"));
        }
        return String.join("\n", lines) + "\n";
    }

    private static List<String> codes(Source source) {
        List<String> lines = new ArrayList<>();
        for (Field field : source.target.fields()) {
            List<Column> read = source.layout.columns.get(field.key());
            if (read == null || Codes.of(field).isEmpty()) {
                continue;
            }
            Map<String, Long> counts = IntStream.range(0, source.table.size())
                    .mapToObj(read.get(0)::text)
                    .filter(text -> !Text.isMissing(text))
                    .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
            if (!counts.isEmpty()) {
                lines.add("    " + field.key() + ":   # " + String.join(", ", Codes.values(field)) + ", or "
                        + Mapping.SKIP + " to leave the rows out");
                counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(MOST_CODES)
                        .forEach(code -> {
                            String value = Codes.of(field).getOrDefault(Text.key(code.getKey()), "");
                            lines.add("      " + quoted(code.getKey()) + ": " + value + "   # "
                                    + (value.isEmpty() ? "TO DO: one of the words above; " : "") + "rows: "
                                    + code.getValue());
                        });
            }
        }
        if (!lines.isEmpty()) {
            lines.add(0, "  codes:");
        }
        return lines;
    }

    private static String sample(Source source, Column column) {
        String text = IntStream.range(0, Math.min(SAMPLE, source.table.size()))
                .mapToObj(column::text)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        return text.codePointCount(0, text.length()) > 30
                ? text.substring(0, text.offsetByCodePoints(0, 30)) + "..."
                : text;
    }

    private static String quoted(String text) {
        return "'" + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").replace("'", "''") + "'";
    }
}
