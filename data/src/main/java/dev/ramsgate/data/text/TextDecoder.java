package dev.ramsgate.data.text;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. */
public final class TextDecoder {
    private static final int SAMPLE = 4096;
    private static final char REPLACEMENT = '\uFFFD';

    private TextDecoder() {}

    /**
     * A byte-order mark decides; then the given encoding; then the pattern of UTF-16 or UTF-32; then valid UTF-8.
     * Anything else is read in a guessed code page, with a warning.
     *
     * @param encoding the user's {@code encoding} setting, if any
     * @throws BadInputException if the file is not text, or not text in the given encoding
     */
    public static DecodedText decode(InputFile file, @Nullable String encoding) {
        refuseOtherFormats(file);
        Charset given = encoding == null ? null : named(encoding, file);
        Charset marked = marked(file);
        Charset wide = wide(file.bytes());
        if (marked != null) {
            return checked(file, strictly(file, marked, "save it again as UTF-8"), marked, List.of());
        }
        if (given != null) {
            // "UTF-16" alone does not give the byte order, but the content does.
            Charset charset = wide != null && wide.name().startsWith(given.name()) ? wide : given;
            String text = strictly(file, charset, "correct the encoding setting, or remove it to have it detected");
            return checked(file, text, charset, List.of());
        }
        if (wide != null) {
            return checked(file, new String(file.bytes(), wide), wide, List.of());
        }
        String text = new String(file.bytes(), StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT) < 0 || CodePages.fits(file.bytes(), StandardCharsets.UTF_8)) {
            return checked(file, text, StandardCharsets.UTF_8, List.of());
        }
        Charset guess = CodePages.guess(file.bytes());
        text = new String(file.bytes(), guess);
        Warning warning = new Warning(
                "encoding-guessed",
                file.shownAs() + " is not UTF-8 and was read as " + guess.name() + ", which gives \"" + sample(text)
                        + "\". If such words look wrong, save the file as UTF-8 or give the table its encoding, as in"
                        + " encoding: windows-1250.");
        return checked(file, text, guess, List.of(warning));
    }

    private static void refuseOtherFormats(InputFile file) {
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInputException(
                    file.place(),
                    "this is an old Excel file (.xls) or a workbook with a password; save it as .xlsx or CSV, without"
                            + " a password");
        }
        if (file.isZip()) {
            throw new BadInputException(
                    file.place(),
                    "this is a workbook (.xlsx, .ods) or a ZIP archive, where a text file is needed; name a text file");
        }
        if (file.startsWith(0x1F, 0x8B)) {
            throw new BadInputException(file.place(), "this is a compressed file; unpack it first");
        }
        if (file.startsWith('%', 'P', 'D', 'F', '-')) {
            throw new BadInputException(file.place(), "this is a PDF document; export the data as CSV or .xlsx");
        }
    }

    private static Charset named(String encoding, InputFile file) {
        String name = encoding.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
        try {
            return Charset.forName(
                    switch (name) {
                        case "ansi", "latin-1" -> "windows-1252";
                        case "utf-8-sig", "utf-8-bom" -> "UTF-8";
                        case "cp932" -> "windows-31j";
                        default -> name.matches("125\\d") ? "windows-" + name : name;
                    });
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    file.place(),
                    "encoding \"" + encoding + "\" is unknown; use a name such as utf-8, utf-16, windows-1252,"
                            + " windows-1251, shift_jis or gbk");
        }
    }

    private static @Nullable Charset marked(InputFile file) {
        if (file.startsWith(0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (file.startsWith(0xFF, 0xFE)) {
            return file.startsWith(0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (file.startsWith(0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return file.startsWith(0, 0, 0xFE, 0xFF) ? Charset.forName("UTF-32BE") : null;
    }

    /** Digits and separators leave zero bytes at fixed positions in UTF-16 and UTF-32, and in no other text. */
    private static @Nullable Charset wide(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[4];
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int quads = length / 4;
        if (quads > 0 && bytes.length % 4 == 0) {
            if (zeros[3] == quads && zeros[2] > quads / 2 && zeros[0] < quads / 2) {
                return Charset.forName("UTF-32LE");
            }
            if (zeros[0] == quads && zeros[1] > quads / 2 && zeros[3] < quads / 2) {
                return Charset.forName("UTF-32BE");
            }
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (Math.max(even, odd) <= length / 16 || Math.min(even, odd) * 4 > Math.max(even, odd)) {
            return null;
        }
        return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static String strictly(InputFile file, Charset charset, String advice) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) (file.bytes().length * (double) decoder.maxCharsPerByte()) + 1);
        boolean broken =
                decoder.decode(ByteBuffer.wrap(file.bytes()), text, true).isError();
        String decoded = text.flip().toString();
        if (broken) {
            throw new BadInputException(
                    new Place(file.shownAs(), lineAt(decoded, decoded.length())),
                    "the text here is not valid " + charset.name() + "; " + advice);
        }
        return decoded;
    }

    private static DecodedText checked(InputFile file, String text, Charset charset, List<Warning> warnings) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // Old systems end a file with Ctrl-Z, or pad it with zeros.
        int end = text.length();
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        int sampled = Math.min(end - start, SAMPLE);
        int controls = 0;
        for (int i = start; i < start + sampled; i++) {
            char c = text.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        if (controls > 1 && controls * 25 > sampled) {
            throw new BadInputException(
                    file.place(), "this is not a text file; save a table as CSV or .xlsx, and a study as plain text");
        }
        return new DecodedText(text.substring(start, end), charset.name(), warnings);
    }

    private static int lineAt(String text, int position) {
        return (int) (text.substring(0, position) + ".").lines().count();
    }

    /** The first word that the choice of code page affects. */
    private static String sample(String text) {
        Matcher word = Pattern.compile("\\w{0,12}[^\\x00-\\x7F][\\w[^\\x00-\\x7F]]{0,12}")
                .matcher(text);
        return word.find() ? word.group().replaceAll("\\p{Cc}", "?") : "";
    }
}
