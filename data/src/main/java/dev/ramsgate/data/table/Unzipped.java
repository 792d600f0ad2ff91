package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Limit;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Measures a workbook's parts before any is held in memory, since a small archive can unzip to any size. */
final class Unzipped {
    /** The most bytes that XML takes for a character, written as a numbered reference. */
    private static final int BYTES_OF_A_CHARACTER = 8;

    private Unzipped() {}

    /** Throws {@link BadInputException} if it unzips to over {@code most} bytes, or holds a text that no cell can. */
    static void check(InputFile file, long most) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > most) {
                throw Limit.UNZIPPED.refusal(file.place());
            }
            // The sizes that an archive declares may be wrong.
            long left = most;
            byte[] buffer = new byte[1 << 16];
            StringReferences strings = new StringReferences();
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    left -= measure(
                            content, buffer, part.getName().endsWith(".xml") ? strings : null, left, file.place());
                }
            }
            if (strings.reachPastTheLast()) {
                throw new IOException("a cell refers to a shared string that is not there");
            }
        }
    }

    /** {@code strings} is null for a part that is not XML. */
    private static long measure(
            InputStream content, byte[] buffer, @Nullable StringReferences strings, long most, Place place)
            throws IOException {
        long size = 0;
        long lastTag = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            if (strings != null) {
                strings.read(buffer, read);
            }
            int tag = read - 1;
            while (strings != null && tag >= 0 && buffer[tag] != '<') {
                tag--;
            }
            lastTag = tag < 0 ? lastTag : size + tag;
            size += read;
            if (size > most) {
                throw Limit.UNZIPPED.refusal(place);
            }
            if (size - lastTag > BYTES_OF_A_CHARACTER * Limit.CELL.most()) {
                throw Limit.CELL.refusal(place);
            }
        }
        return size;
    }
}
