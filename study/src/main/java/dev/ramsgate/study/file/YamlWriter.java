package dev.ramsgate.study.file;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes new values as a person would: on one line while that is short, and in quotes only where needed. */
record YamlWriter(String newline, boolean textBlocks) {
    private static final int WIDEST = 100;
    private static final String VISIBLE =
            "\\x20-\\x7e\\u00a1-\\u2027\\u2030-\\ud7ff\\ue000-\\ufefe\\uff00-\\ufffd\\x{10000}-\\x{10ffff}";
    private static final Pattern LINES = Pattern.compile("[" + VISIBLE + "\\n]*");
    private static final Pattern SPECIAL =
            Pattern.compile("^[\\s?:,\\[\\]{}#&*!|>'\"%@`]|^-(?![\\d.])|^\\.\\.\\.|: | #|[: ]$|[^" + VISIBLE + "]");
    private static final Pattern SPECIAL_IN_FLOW = Pattern.compile("[,\\[\\]{}?]");
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\]|[^" + VISIBLE + "]");

    /** What follows a key's colon or an item's dash, in a block whose members stand at the column. */
    String after(Object value, int column, boolean dash) {
        if (value == Trees.Nothing.EMPTY) {
            return "";
        }
        if (value instanceof String text) {
            return " " + (isTextBlock(text) ? textBlock(text, column + 2) : scalar(text, false));
        }
        boolean row = value instanceof List<?> list && list.stream().noneMatch(YamlWriter::isCollection);
        String line = flow(value);
        if ((dash && row) || line.length() == 2 || (column + line.length() <= WIDEST && !line.contains("\\n"))) {
            return " " + line;
        }
        return (dash ? " " : line(column + 2)) + block(value, column + 2);
    }

    /** The members of a collection, the first without its indent. */
    String block(Object collection, int column) {
        Stream<String> members = collection instanceof Map<?, ?> map
                ? map.entrySet().stream()
                        .map(entry ->
                                scalar((String) entry.getKey(), false) + ":" + after(entry.getValue(), column, false))
                : ((List<?>) collection).stream().map(item -> "-" + after(item, column, true));
        return members.collect(Collectors.joining(line(column)));
    }

    String line(int column) {
        return newline + " ".repeat(column);
    }

    static boolean isCollection(Object value) {
        return value instanceof Map || value instanceof List;
    }

    static String flow(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> scalar((String) entry.getKey(), true) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String text ? scalar(text, true) : "null";
    }

    static String scalar(String text, boolean inFlow) {
        boolean special = YamlReader.NULLS.contains(text)
                || SPECIAL.matcher(text).find()
                || (inFlow && SPECIAL_IN_FLOW.matcher(text).find());
        return special ? quoted(text) : text;
    }

    static String quoted(String text) {
        return '"'
                + ESCAPED.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(escape(found.group().charAt(0))))
                + '"';
    }

    private static String escape(char letter) {
        return switch (letter) {
            case '"', '\\' -> "\\" + letter;
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(letter);
        };
    }

    boolean isTextBlock(String text) {
        return textBlocks
                && text.indexOf('\n') > 0
                && text.charAt(0) != ' '
                && text.stripTrailing().length() >= text.length() - (text.endsWith("\n") ? 1 : 0)
                && LINES.matcher(text).matches();
    }

    private String textBlock(String text, int column) {
        return (text.endsWith("\n") ? "|" : "|-")
                + text.lines()
                        .map(row -> row.isEmpty() ? newline : line(column) + row)
                        .collect(Collectors.joining());
    }
}
