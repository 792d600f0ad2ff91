package dev.ramsgate.study.kinds.ram.model;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.table.Records;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Workspace;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a register or a library, each row as the keys that a study would give its item and its mode. */
final class RegisterRows {
    /** {@code source} is the row's own citation, or "". */
    record Row(
            Place place,
            String item,
            String type,
            String mode,
            Node.Mapping itemKeys,
            Node.Mapping modeKeys,
            String source) {}

    private static final Map<String, String> HEADERS = new LinkedHashMap<>();
    private static final Set<String> TIMES =
            Set.of("mttf", "scale", "location", "sd", "mttr", "repair_sd", "delay", "age");
    private static final Set<String> WORDS = Set.of(
            "item", "mode", "type", "supplier", "distribution", "repair_distribution", "crew", "spare", "source");
    private static final Pattern UNIT = Pattern.compile(
            "(.*?)(?:\\s*[(\\[](.+)[)\\]]|[ _]+((?:per[ _].+|/.+|%|fit|h|hrs?|hours|days|weeks|months|years|yrs?|y)))");

    static {
        HEADERS.put("item", "item|tag|equipment|asset");
        HEADERS.put("mode", "(failure)?mode");
        HEADERS.put("type", "(equipment)?(type|class)");
        HEADERS.put("supplier", "supplier|manufacturer|vendor|make");
        HEADERS.put("distribution", "(life|failure)?distribution");
        HEADERS.put("mttf", "mttf|mtbf|mean(life)?");
        HEADERS.put("rate", "(failure)?rate|lambda");
        HEADERS.put("shape", "(weibull)?(shape|beta)");
        HEADERS.put("scale", "(weibull)?(scale|eta)");
        HEADERS.put("location", "(weibull)?gamma|weibulllocation");
        HEADERS.put("mttr", "mttr|repair(time|mean)?");
        Stream.of(
                        "sd",
                        "repair_distribution",
                        "repair_sd",
                        "delay",
                        "loss",
                        "cost",
                        "crew",
                        "spare",
                        "capacity",
                        "age",
                        "purchase_cost",
                        "source")
                .forEach(name -> HEADERS.put(name, Text.key(name)));
    }

    private final Records records;
    private final UnitOfTime unit;
    private final Problems problems = new Problems();
    private final int[] rows;
    private final Map<String, List<String>> cells = new HashMap<>();

    private RegisterRows(TableInput table, Workspace workspace) {
        Map<String, Predicate<String>> usual = new LinkedHashMap<>();
        HEADERS.forEach((ours, names) ->
                usual.put(ours, header -> Text.key(split(header).get(0)).matches(names)));
        records = table.open(workspace.files(), usual);
        unit = workspace.unit();
        rows = records.kept();
        HEADERS.keySet()
                .forEach(ours -> cells.put(
                        ours,
                        records.column(ours)
                                .map(column -> read(ours, column))
                                .orElse(Collections.nCopies(rows.length, ""))));
    }

    /** Every row must fill the column {@code key}. */
    static List<Row> read(TableInput table, String key, Workspace workspace, List<Warning> warnings) {
        RegisterRows reader = new RegisterRows(table, workspace);
        if (reader.records.column(key).isEmpty()) {
            throw reader.records.missing(key);
        }
        List<Row> rows = IntStream.range(0, reader.rows.length)
                .mapToObj(row -> reader.row(row, key))
                .toList();
        reader.problems.throwIfAny();
        warnings.addAll(reader.records.table().warnings());
        if (!reader.records.unused().isEmpty()) {
            warnings.add(new Warning(
                    "unused-columns",
                    "These columns of " + reader.records.table().headerPlace().source() + " were not used: "
                            + Words.listed(reader.records.unused().stream()
                                    .map(Column::header)
                                    .toList()) + ". Name any that should be with \"columns\"."));
        }
        return rows;
    }

    /** A header's name, and the unit that follows it or "". */
    private static List<String> split(String header) {
        Matcher named = UNIT.matcher(Text.fold(header));
        return named.matches()
                ? List.of(
                        named.group(1),
                        Objects.requireNonNullElse(named.group(2), named.group(3))
                                .replace('_', ' '))
                : List.of(header, "");
    }

    /** Each cell as a study would write it, or "". */
    private List<String> read(String ours, Column column) {
        if (WORDS.contains(ours)) {
            return Arrays.stream(rows)
                    .mapToObj(row -> column.isMissing(row) ? "" : column.text(row))
                    .toList();
        }
        String named = split(column.header()).get(1);
        UnitOfTime own = named.isEmpty() ? unit : UnitOfTime.named(named).orElse(null);
        if (TIMES.contains(ours) && own == null) {
            problems.add(
                    records.table().headerPlace(),
                    "\"" + named + "\" in " + column.header() + " is not a unit of time; use h, days, months or years");
        }
        double[] numbers = TIMES.contains(ours) && own != null
                ? column.times(rows, own, problems)
                : column.numbers(rows, problems);
        int zeros = ours.endsWith("cost") ? zeros(named, column) : 0;
        String suffix = TIMES.contains(ours)
                ? " " + Objects.requireNonNullElse(own, unit).symbol()
                : ours.equals("rate") ? rateUnit(named) : "";
        // A workbook's cell that shows 50% already holds 0.5.
        boolean percent = named.equals("%") && Arrays.stream(numbers).anyMatch(number -> number > 1);
        return Arrays.stream(numbers)
                .mapToObj(number -> Double.isNaN(number)
                        ? ""
                        : BigDecimal.valueOf(number)
                                        .movePointRight(zeros)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + (percent ? "%" : suffix))
                .toList();
    }

    /** 3 for a header in thousands, such as "Cost (k£)", and 6 for one in millions. */
    private int zeros(String named, Column column) {
        String size = named.replaceAll("[\\p{Sc} '\u2019]|^in ", "").replaceFirst("^[a-z]{3}$", "");
        Map<String, Integer> sizes = Map.of(
                "|us", 0, "([a-z]{3})?(k|000s?|thousands?)([a-z]{3})?", 3, "([a-z]{3})?(m|millions?)([a-z]{3})?", 6);
        List<Integer> found = sizes.entrySet().stream()
                .filter(form -> size.matches(form.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (found.size() != 1) {
            problems.add(
                    records.table().headerPlace(),
                    "\"" + named + "\" in " + column.header()
                            + " is not understood; give a currency alone, or with k or M, as in k USD");
        }
        return found.size() == 1 ? found.get(0) : 0;
    }

    private static String rateUnit(String named) {
        String per = named.replaceFirst("^(failures|1) ?(?=/|per)", "")
                .replace("million", "1e6")
                .replace("10^", "1e");
        return per.isEmpty()
                ? ""
                : per.startsWith("/") || per.startsWith("per") || per.equals("fit") ? " " + per : " /" + per;
    }

    private Row row(int row, String key) {
        Place place = records.table().place(rows[row]);
        UnaryOperator<String> cell =
                ours -> Objects.requireNonNull(cells.get(ours)).get(row);
        if (cell.apply(key).isEmpty()) {
            problems.add(place, key + " is empty; fill it in on every row");
        }
        Node.Mapping mode = keys(place, cell, "loss", "cost", "crew", "spare");
        Node.Mapping life = keys(place, cell, "mttf", "rate", "shape", "scale", "location", "sd");
        if (!life.entries().isEmpty()) {
            String family = !cell.apply("distribution").isEmpty()
                    ? Text.fold(cell.apply("distribution"))
                    : life.get("shape").isPresent() ? "weibull" : life.get("sd").isPresent() ? "normal" : "exponential";
            life = family.equals("weibull") ? withScale(life) : life;
            mode = mode.with(
                    "failure",
                    distribution(
                            family.equals("weibull") && life.get("location").isPresent() ? "weibull3" : family, life));
        }
        Node.Mapping repair = keys(place, cell, "mttr", "repair_sd");
        if (!repair.entries().isEmpty()) {
            mode = mode.with(
                    "repair",
                    distribution(
                            !cell.apply("repair_distribution").isEmpty()
                                    ? Text.fold(cell.apply("repair_distribution"))
                                    : repair.get("sd").isPresent() ? "lognormal" : "fixed",
                            repair));
        }
        if (!cell.apply("delay").isEmpty()) {
            mode = mode.with(
                    "delay", Node.Mapping.empty(place).with("fixed", new Node.Scalar(cell.apply("delay"), place)));
        }
        return new Row(
                place,
                cell.apply("item"),
                cell.apply("type"),
                cell.apply("mode"),
                keys(place, cell, "type", "supplier", "capacity", "age", "purchase_cost"),
                mode,
                cell.apply("source"));
    }

    /** Registers often give a Weibull by its shape and its mean. */
    private Node.Mapping withScale(Node.Mapping life) {
        double shape = life.get("shape")
                .map(written -> Double.parseDouble(written.text()))
                .orElse(0.0);
        Node mean = life.get("mean").orElse(null);
        if (mean == null || life.entries().size() != 2 || shape < 0.05) {
            return life;
        }
        double scale = Time.parse(mean.text(), unit).in(unit) / new Weibull(shape, 1).mean();
        return life.without("mean").with("scale", new Node.Scalar(scale + " " + unit.symbol(), life.place()));
    }

    private static Node distribution(String family, Node.Mapping parameters) {
        return Node.Mapping.empty(parameters.place())
                .with(
                        family,
                        family.equals("fixed") && parameters.entries().size() == 1
                                ? parameters.get("mean").orElse(parameters)
                                : parameters);
    }

    private static Node.Mapping keys(Place place, UnaryOperator<String> cell, String... names) {
        Node.Mapping keys = Node.Mapping.empty(place);
        for (String ours : names) {
            if (!cell.apply(ours).isEmpty()) {
                keys = keys.with(
                        ours.matches("mtt[fr]") ? "mean" : ours.replace("repair_", ""),
                        new Node.Scalar(cell.apply(ours), place));
            }
        }
        return keys;
    }
}
