package dev.ramsgate.data.table;

/**
 * Follows a workbook's XML for the shared strings that it defines and refers to. The library reads a reference past the last
 * as an empty cell, after filling memory up to it.
 */
final class StringReferences {
    private static final long CELL = packed("c");
    private static final long VALUE = packed("v");
    private static final long STRING = packed("si");
    private static final long SHARED = packed(" t=\"s\"");
    private static final long SIX_BYTES = (1L << 48) - 1;

    private enum At {
        TEXT,
        NAME,
        ATTRIBUTES,
        REFERENCE
    }

    private At at = At.TEXT;
    private long name;
    private long recent;
    private boolean shared;
    private double reference;
    private double highest;
    private long defined;

    void read(byte[] xml, int length) {
        for (int i = 0; i < length; i++) {
            int letter = xml[i] & 0xFF;
            if (letter == '<') {
                highest = Math.max(highest, reference);
                reference = 0;
                name = 0;
                at = At.NAME;
            } else if (at == At.REFERENCE && letter >= '0' && letter <= '9') {
                reference = 10 * reference + (letter - '0');
            } else if (at == At.NAME || at == At.ATTRIBUTES) {
                inTag(letter);
            }
        }
    }

    boolean reachPastTheLast() {
        return defined > 0 && highest >= defined;
    }

    private void inTag(int letter) {
        recent = recent << 8 | letter;
        if (at == At.NAME) {
            if (letter > ' ' && letter != '>' && (letter != '/' || name == 0)) {
                // A prefix is dropped, but not the slash of an end tag.
                name = letter != ':' ? name << 8 | letter : isEndTag() ? '/' : 0;
                return;
            }
            at = At.ATTRIBUTES;
            defined += name == STRING ? 1 : 0;
            shared &= name != CELL;
        }
        shared |= name == CELL && (recent & SIX_BYTES) == SHARED;
        if (letter == '>') {
            at = shared && name == VALUE ? At.REFERENCE : At.TEXT;
            shared &= name != VALUE;
        }
    }

    private boolean isEndTag() {
        return name >>> (56 - (Long.numberOfLeadingZeros(name) & 56)) == '/';
    }

    private static long packed(String text) {
        return text.chars().asLongStream().reduce(0, (bytes, letter) -> bytes << 8 | letter);
    }
}
