package dev.ramsgate.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.data.problem.Limit;
import dev.ramsgate.data.problem.Memory;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.data.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableLimitsTest {
    private static Table read(byte[] content) {
        return TableReader.read(InputFile.of("t", content), TableSettings.DETECT, "time"::equals);
    }

    private static Table read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] zipOf(String part) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(part.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aCellIsMeasuredInCharacters() {
        String longest = "time,note\n1,a\n2," + "é".repeat(1_000_000);
        assertThat(read(longest).size()).isEqualTo(2);
        assertThatThrownBy(() -> read(longest + "e")).hasMessage("t:3: " + Limit.CELL.message());
    }

    @Test
    void aRowMayBeAsWideAsASheet() {
        String widest = "time,note\n1,a\n2" + ",".repeat(16_383);
        assertThat(read(widest).size()).isEqualTo(2);
        assertThatThrownBy(() -> read(widest + ",")).hasMessage("t:3: " + Limit.COLUMNS.message());
    }

    @Test
    void linesAreCountedBeforeAnyIsKept() {
        CsvScanner.checkLines(Utf8.of("\r\n".repeat(10_000_000)), "t");
        assertThatThrownBy(() -> read("time" + "\n1".repeat(10_000_000)))
                .hasMessage("t:10000001: " + Limit.LINES.message());
    }

    @Test
    void aWorkbookIsMeasuredWhateverItDeclares() throws IOException {
        byte[] zip = zipOf("<a/>".repeat(1000));
        InputFile file = InputFile.of("t", zip);
        Unzipped.check(file, 4000);
        assertThatThrownBy(() -> Unzipped.check(file, 3999)).hasMessage("t: " + Limit.UNZIPPED.message());
        // The size stands 24 bytes into the part's entry in the directory.
        int size = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        zip[size + 1] = 0;
        assertThatThrownBy(() -> Unzipped.check(file, 3999)).hasMessage("t: " + Limit.UNZIPPED.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x:"})
    void aCellCannotReferPastTheLastSharedString(String prefix) throws IOException {
        String xml =
                "<si><t>a</t></si><si/><c t=\"s\"/><c><v>70</v></c><c r=\"A1\" t=\"s\" s=\"1\"><v>%s</v></c><c><v>9</v></c>"
                        .replaceAll("(</?)", "$1" + prefix);
        Unzipped.check(InputFile.of("t", zipOf(xml.formatted(1))), 4000);
        for (long past : List.of(2L, 2_147_483_647L)) {
            InputFile damaged = InputFile.of("t", zipOf(xml.formatted(past)));
            assertThatThrownBy(() -> Unzipped.check(damaged, 4000)).hasMessageContaining("shared string");
        }
    }

    @Test
    void anEndlessTextInAWorkbookIsNeverHeld() throws IOException {
        byte[] zip = zipOf("<t>" + "a".repeat(9_000_000));
        assertThatThrownBy(() -> read(zip)).hasMessage("t: " + Limit.CELL.message());
    }

    @Test
    void aFullHeapIsBlamedOnTheFileWithTheRemedy() {
        assertThatThrownBy(() -> Memory.guarded(Place.of("t"), () -> new long[Integer.MAX_VALUE]))
                .hasMessageMatching("t: this needs more memory than the \\d+ MB .* JAVA_OPTS=-Xmx\\d+g");
    }
}
