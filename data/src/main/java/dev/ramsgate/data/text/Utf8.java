package dev.ramsgate.data.text;

import java.nio.charset.StandardCharsets;

/** Text held as UTF-8, so that a large file costs one byte a letter and need not be copied. */
public final class Utf8 {
    private final byte[] bytes;
    private final int start;
    private final int length;

    /** Without byte-order marks, and without the Ctrl-Z or zeros with which old systems end a file. */
    Utf8(byte[] bytes) {
        int first = 0;
        while (first + 2 < bytes.length
                && bytes[first] == (byte) 0xEF
                && bytes[first + 1] == (byte) 0xBB
                && bytes[first + 2] == (byte) 0xBF) {
            first += 3;
        }
        int end = bytes.length;
        while (end > first && (bytes[end - 1] == 0x1A || bytes[end - 1] == 0)) {
            end--;
        }
        this.bytes = bytes;
        this.start = first;
        this.length = end - first;
    }

    public static Utf8 of(String text) {
        return new Utf8(text.getBytes(StandardCharsets.UTF_8));
    }

    /** In bytes, as are all positions. */
    public int length() {
        return length;
    }

    /** The letter itself if it is ASCII; otherwise something above 127. */
    public char byteAt(int position) {
        return (char) (bytes[start + position] & 0xFF);
    }

    public String between(int from, int to) {
        return new String(bytes, start + from, to - from, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return between(0, length);
    }
}
