package dev.ramsgate.study.kinds.table;

import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A CSV, TSV or XLSX file, or rows written in the study. See [Tables](../tables.md).")
@OneOf({"file", "rows"})
public record TableInput(
        @Doc("Its path, relative to the study file.") @Shorthand @Nullable
        String file,

        @Doc("Rows as `{time: 120, status: F}`, as lists under a list of headers, or as lone values.")
        @Shorthand
        @Nullable
        List<Node> rows,

        @Doc("The workbook's sheet, where several could be the table.") @Nullable
        String sheet,

        @Doc("Our column names with your headers, as in `{time: Run hours}`.") @Default("{}")
        Map<String, String> columns,

        @Doc("Keeps the rows with these values under your headers, as in `{System: [Engine, Pump], Cost: \"> 500\"}`.")
        @Default("{}")
        Map<String, List<String>> where,

        @Doc("The code page, such as `windows-1250`.") @Nullable
        String encoding,

        @Doc("`comma`, `semicolon`, `tab`, `space`, `none` or one character.") @Nullable
        String separator,

        @Doc("The decimal mark.") TableSettings.@Nullable DecimalMark decimal,
        @Doc("The order of day, month and year.") TableSettings.@Nullable DateOrder dates,

        @Doc("The line of the column names.") @Must(Must.Be.POSITIVE) @Nullable
        Integer headerRow,

        Origin origin) {

    /** The same, keeping only the rows with this value. */
    public TableInput keeping(String header, String value) {
        Map<String, List<String>> narrower = new LinkedHashMap<>(where);
        narrower.keySet().removeIf(other -> Text.key(other).equals(Text.key(header)));
        narrower.put(header, List.of(value));
        return new TableInput(
                file, rows, sheet, columns, narrower, encoding, separator, decimal, dates, headerRow, origin);
    }

    /**
     * Reads the table and finds our columns in it.
     *
     * @param usual for each of our column names, whether a header is a usual one for it
     */
    public Records open(InputFiles files, Map<String, Predicate<String>> usual) {
        TableSettings settings = new TableSettings(sheet, encoding, separator, decimal, dates, headerRow);
        Set<String> named = Stream.concat(columns.values().stream(), where.keySet().stream())
                .map(Text::key)
                .collect(Collectors.toSet());
        Table table = file == null
                ? InlineRows.table(Objects.requireNonNull(rows), origin.of("rows"), settings)
                : files.table(
                        files.read(file, origin.of("file")),
                        settings,
                        List.of(named, usual.keySet()),
                        header -> named.contains(Text.key(header))
                                || usual.values().stream().anyMatch(test -> test.test(header)));
        return new Records(this, table, usual);
    }
}
