package dev.ramsgate.data.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Decodes a piece at a time, since a large file's letters would take twice the memory of its bytes. */
final class Pieces {
    private static final int SIZE = 1 << 15;

    private Pieces() {}

    /** How many bytes are valid text before the first that is not. */
    static int valid(byte[] bytes, Charset charset) {
        return each(bytes, charset.newDecoder(), piece -> {});
    }

    /** Whatever is not valid becomes U+FFFD. */
    static byte[] asUtf8(byte[] bytes, Charset charset) {
        CharsetDecoder lenient = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        int[] length = {0};
        each(bytes, lenient, piece -> length[0] = Math.addExact(length[0], utf8(piece).length));
        ByteBuffer all = ByteBuffer.allocate(length[0]);
        each(bytes, lenient.reset(), piece -> all.put(utf8(piece)));
        return all.array();
    }

    private static byte[] utf8(CharBuffer piece) {
        return piece.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static int each(byte[] bytes, CharsetDecoder decoder, Consumer<CharBuffer> receiver) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(SIZE);
        CoderResult result;
        do {
            result = decoder.decode(input, piece.clear(), true);
            receiver.accept(piece.flip());
        } while (result.isOverflow());
        return result.isError() ? input.position() : bytes.length;
    }
}
