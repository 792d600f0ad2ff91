package dev.ramsgate.study.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fits text into drawings. A report has no font of its own, so widths are estimated for the widest of the usual ones. */
final class Lettering {
    static final Lettering NOTE = new Lettering(11);
    static final Lettering STRONG_NOTE = new Lettering(12.5);
    static final Lettering BODY = new Lettering(12);

    /** Enough for any name; only a paragraph is cut short. */
    private static final int MOST_LINES = 12;

    private final double size;

    private Lettering(double size) {
        this.size = size;
    }

    /** In pixels. */
    double width(String text) {
        return size * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    List<String> wrapped(String text, double room) {
        return wrapped(text, room, MOST_LINES);
    }

    /** Lines break between words, and within a word only if it is wider than a line. An ellipsis ends the last if more would follow. */
    List<String> wrapped(String text, double room, int most) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.strip().split("(?<=\\s)", -1)) {
            for (String piece : pieces(word, room)) {
                if (!line.isEmpty() && width((line + piece).strip()) > room) {
                    lines.add(line.toString().strip());
                    line.setLength(0);
                }
                line.append(piece);
            }
        }
        lines.add(line.toString().strip());
        lines.removeIf(String::isEmpty);
        if (lines.size() > most) {
            lines.set(most - 1, lines.get(most - 1) + "…");
        }
        return lines.stream().limit(most).toList();
    }

    /** A word whole if it fits; or else in the parts of a tag, and failing that in letters. */
    private List<String> pieces(String word, double room) {
        return width(word.strip()) <= room
                ? List.of(word)
                : Arrays.stream(word.split("(?<=[-_.,/])", -1))
                        .flatMap(part -> width(part.strip()) <= room
                                ? Stream.of(part)
                                : part.codePoints().mapToObj(Character::toString))
                        .toList();
    }

    private static double ems(int letter) {
        if (" iljI.,:;'|!/".indexOf(letter) >= 0) {
            return 0.31;
        } else if ("ftr()[]-".indexOf(letter) >= 0) {
            return 0.4;
        } else if ("mwMW%@".indexOf(letter) >= 0 || letter >= 0x2E80) {
            return 0.98;
        }
        return Character.isUpperCase(letter) ? 0.71 : 0.63;
    }
}
