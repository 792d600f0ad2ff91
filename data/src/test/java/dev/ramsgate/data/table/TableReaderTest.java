package dev.ramsgate.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.engine.units.UnitOfTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are synthetic. Each variant must give exactly what the clean one does. */
class TableReaderTest {
    private static final String CLEAN = "tag,start,hours\nPé-1,2021-03-14,1234.5\nP-2,2021-04-02,22\n";
    private static final List<String> EXPECTED = List.of("Pé-1 2021-03-14T00:00 1234.5", "P-2 2021-04-02T00:00 22.0");

    private static Table read(byte[] bytes, TableSettings settings) {
        return TableReader.read(
                InputFile.of("t.csv", bytes),
                settings,
                header -> Set.of("tag", "start", "hours").contains(Text.key(header)));
    }

    private static Table read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8), TableSettings.DETECT);
    }

    private static int[] all(Table table) {
        return IntStream.range(0, table.size()).toArray();
    }

    private static double[] hours(Table table) {
        Problems problems = new Problems();
        double[] hours =
                table.column("hours").orElse(table.columns().get(0)).times(all(table), UnitOfTime.HOURS, problems);
        problems.throwIfAny();
        return hours;
    }

    private static List<Timestamp> starts(Table table) {
        Problems problems = new Problems();
        List<Optional<Timestamp>> dates = table.column("start").get().dates(all(table), problems);
        problems.throwIfAny();
        return dates.stream().map(Optional::get).toList();
    }

    private static List<String> content(Table table) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.column("tag").get().text(row) + " "
                        + starts(table).get(row).time() + " " + hours(table)[row])
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ID;hours\n1.1;9.000\n2.3;14.000\n", "Nummer;hours\n1.1;9.000\n1.2;14.000\n2.1;2.500\n"})
    void rowNumbersDoNotDecideTheDecimalMark(String text) {
        assertThatThrownBy(() -> hours(read(text))).hasMessageContaining("set decimal: point or decimal: comma");
    }

    @Test
    void otherColumnsDecideTheDecimalMarkOnlyIfTheyAgree() {
        assertThat(hours(read("ID;shape;hours\n1.1;2,8;9.000\n1.2;;14.000\n"))).containsExactly(9000, 14_000);
        assertThat(hours(read("ID;shape;hours\n1;2.8;9.000\n2;1.5;14.000\n"))).containsExactly(9, 14);
        assertThatThrownBy(() -> hours(read("size;shape;hours\n1.5;2,8;9.000\n4.5;;14.000\n")))
                .hasMessageContaining("the other columns disagree");
    }

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(',', ';').replace("1234.5", "1.234,5"),
                "sep=;\n" + CLEAN.replace(',', ';').replace("1234.5", "1\u202f234,5"),
                CLEAN.replace("1234.5", "\"1,234.50\""),
                CLEAN.replace("1234.5", "1'234.5"),
                CLEAN.replace("1234.5", "1.2345E+03"),
                CLEAN.replace(",22", ",=\"22\""),
                CLEAN.replace(",22", ",\uff12\uff12"),
                CLEAN.replace(",22", ",22:00"),
                CLEAN.replace(",22", ",1320 min"),
                CLEAN.replace(",", " , ").replace("hours", "HOURS\u00a0"),
                CLEAN.replace("\n", ",\n\n,,,\n"),
                "Pump history\nExported:,2024-01-01\nTag,all\n\n" + CLEAN,
                "# a comment\n" + CLEAN + "Total,,1256.5\n",
                CLEAN.replace("P-2", "tag,start,hours\nP-2"),
                "```csv\n" + CLEAN + "```\n",
                dated("14/03/2021", "02/04/2021"),
                dated("3/14/21", "4/2/21"),
                dated("14.03.2021", "2.4.2021"),
                dated("44269", "44288"),
                dated("20210314", "20210402"),
                dated("2021/03/14", "2021/4/2"),
                dated("14-Mar-21", "2 April 2021"),
                dated("\"Mar 14, 2021\"", "\"Friday, April 2nd, 2021\""),
                dated("14. März 2021", "2 avr. 2021"),
                dated("2021-03-13 24:00:00", "4/2/2021 12:00 AM").replace("4/2/2021", "2021-04-02"),
                dated("2021-03-14T01:00+01:00", "2021-04-02T00:00:00.000Z"));
    }

    private static String dated(String first, String second) {
        return CLEAN.replace("2021-03-14", first).replace("2021-04-02", second);
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormGivesTheCleanResult(String text) {
        assertThat(content(read(text))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void everyEncodingGivesTheCleanResult(String encoding) {
        assertThat(content(read(CLEAN.getBytes(Charset.forName(encoding)), TableSettings.DETECT)))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours\n12.5\n1300",
                "12.5\n1300",
                "hours\n12,5\n1300",
                "Seals, north\nlife\n12,5\n1.300",
                "life\n12.5\n\"1,300\""
            })
    void aLoneColumnKeepsEveryNumber(String text) {
        assertThat(hours(read(text))).containsExactly(12.5, 1300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "tag;hours~a;1,234~b;980#t.csv:2: hours is \"1,234\", and nothing in the table shows",
                "tag;hours~a;980~b;1.234#t.csv:3: hours is \"1.234\", and nothing in the table shows",
                "tag;hours~a;1,5~b;2,5~c;3.5#t.csv:4: hours is \"3.5\"; the decimal mark here is a comma",
                "tag,hours~a,12,5#t.csv:2: this row has 3 cells but the header has 2",
                "tag,hours~\"two~lines\",1~b,about 5#t.csv:4: hours is \"about 5\"; it must be a number",
                "hours,Hours~1,2#t.csv:1: two columns are headed",
                "tag,hours#t.csv:1: the table has headers but no rows",
                "~ ~#t.csv: the table is empty",
                "1,2~3,4#t.csv:1: no row of column names"
            })
    void doubtfulNumbersAndRowsAreRefusedWithTheirLine(String text, String message) {
        assertThatThrownBy(() -> hours(read(text.replace('~', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aSettingOrAnotherColumnResolvesADoubt() {
        TableSettings settings =
                new TableSettings(null, null, null, TableSettings.DecimalMark.COMMA, TableSettings.DateOrder.MDY, null);
        String doubtful = "start;hours\n01/02/2024;1,234\n";

        assertThatThrownBy(() -> starts(read(doubtful))).hasMessageContaining("set dates: dmy or dates: mdy");
        Table told = read(doubtful.getBytes(StandardCharsets.UTF_8), settings);
        Table shown = read("start;hours;end;cost\n01/02/2024;1,234;01/13/2024;0,5\n");
        for (Table table : List.of(told, shown)) {
            assertThat(hours(table)).containsExactly(1.234);
            assertThat(starts(table)).containsExactly(new Timestamp(LocalDateTime.of(2024, 1, 2, 0, 0), false));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"31/02/2021", "03/25/2021", "1200", "9999-12-31", "2021-01-01 25:00", "soon"})
    void aCellThatIsNoDateIsRefused(String cell) {
        assertThatThrownBy(() -> starts(read("tag,start\na,14/03/2021\nb,15/03/2021\nc," + cell)))
                .hasMessageStartingWith("t.csv:4: start is");
    }

    @Test
    void strayQuotesNeverMergeRows() {
        Table table = read("""
                tag,note,hours
                a,"blown \\"O\\" ring, \\"static\\"",1
                b,"O" ring,2
                c,"never closed,3
                d,2" hose,4
                e,"a 2" hose",5
                f,"C:\\",6
                """);

        assertThat(hours(table)).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(table.column("note").get().text(0)).isEqualTo("blown \"O\" ring, \"static\"");
        assertThat(read("tag,note,hours\na,\"leak,1\nb,pipe 2\",2\n").warnings())
                .extracting(Warning::code)
                .containsExactly("rows-in-quotes");
    }

    @Test
    void aWorkbookGivesTheCleanResultFromItsOneLikelySheet() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet sheet = book.newWorksheet("Log");
            sheet.value(0, 1, "Pump history");
            List<String> headers = List.of("Tag", "Start", "Hours");
            IntStream.range(0, 3).forEach(i -> sheet.value(2, 1 + i, headers.get(i)));
            sheet.value(3, 1, "Pé-1");
            sheet.value(3, 2, 44269);
            sheet.style(3, 2).format("dd/mm/yyyy").set();
            sheet.value(3, 3, 1234.5);
            sheet.style(3, 3).format("0.0 \"hours\"").set();
            sheet.value(5, 1, "P-2");
            sheet.value(5, 2, "2 Apr 2021");
            sheet.value(5, 3, 22 / 24.0);
            sheet.style(5, 3).format("[h]:mm").set();
        }
        Table table = read(bytes.toByteArray(), TableSettings.DETECT);

        assertThat(content(table)).isEqualTo(EXPECTED);
        assertThat(table.place(1).line()).isEqualTo(6);
        assertThatThrownBy(() -> read(bytes.toByteArray(), new TableSettings("Logs", null, null, null, null, null)))
                .hasMessageContaining("did you mean \"Log\"?");
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 300), TableSettings.DETECT))
                .hasMessageContaining("not a readable .xlsx");
    }

    @Test
    void numbersAreReadAsTheJdkReadsThem() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >>> (1 + random.nextInt(62)), random.nextInt(12))
                    .toPlainString();

            assertThat(NumberForm.read(text, TableSettings.DecimalMark.POINT)).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(3);
        String damage = ",;\t\"\\\n\r .:-/#09e";
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(CLEAN);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(damage.charAt(random.nextInt(damage.length()))));
            }
            try {
                Table table = read(text.toString());
                for (Column column : table.columns()) {
                    assertThat(column.dates(all(table), new Problems())).hasSize(table.size());
                    assertThat(column.times(all(table), UnitOfTime.DAYS, new Problems()))
                            .hasSize(table.size());
                }
            } catch (BadInputException bad) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2000);
    }
}
