package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Keys.list;
import static dev.ramsgate.app.cli.Keys.with;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.kinds.life.LifeDataKind;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.StudyLoader;
import dev.ramsgate.study.run.StudyOptions;
import dev.ramsgate.study.shape.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Puts together a study of one life-data analysis, so that its options are checked as a study's keys are. */
@Command(name = "fit", description = "Fit life distributions to a table of lives.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class FitCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Mixin
    private Delivery delivery;

    @Parameters(
            paramLabel = "TABLE",
            description = "A CSV, TSV or XLSX file with a time column, and optionally status, count and entry.")
    private String file;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            split = ",",
            description =
                    "By default weibull, exponential, lognormal, normal, loglogistic, logistic and gumbel. Also weibull3, exponential2, gamma, generalised_gamma, rayleigh,"
                            + " pareto, uniform, weibull_mixture, weibull_mixture3 and limited_failure. May be repeated.")
    private List<String> distributions = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "An age at which to give the reliability. May be repeated.")
    private List<String> at = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "mle (default), or rank regression: rrx or rry.")
    private @Nullable String method;

    @Option(names = "--bounds", paramLabel = "NAME", description = "fisher (default) or likelihood_ratio.")
    private @Nullable String bounds;

    @Option(names = "--shape", paramLabel = "BETA", description = "A known Weibull shape, for few failures or none.")
    private @Nullable String shape;

    @Option(names = "--by", paramLabel = "HEADER", description = "Fit this column's groups apart, and compare them.")
    private @Nullable String by;

    @Option(names = "--competing", paramLabel = "HEADER", description = "Fit this column's failure modes as competing.")
    private @Nullable String competing;

    @Option(names = "--goodness-of-fit", description = "Test each fit.")
    private boolean tested;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "Of the two-sided bounds (default: 0.90).")
    private @Nullable String confidence;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of bare times and the results (default: the header's, or else hours).")
    private @Nullable String unit;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description = "Your header for time, status, count, entry, lower or upper.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--where", paramLabel = "HEADER=VALUE", description = "Keep only these rows.")
    private Map<String, String> where = new LinkedHashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
    private @Nullable String sheet;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimal;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, space, none or one character.")
    private @Nullable String separator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--header-row", paramLabel = "LINE", description = "The line of the column names.")
    private @Nullable String headerRow;

    @Override
    public void run() {
        Node.Mapping none = Node.Mapping.empty(Place.of(file));
        Node.Mapping table = with(none, "file", file)
                .with("columns", pairs("--column", columns))
                .with("where", pairs("--where", where));
        table = with(with(with(table, "sheet", sheet), "decimal", decimal), "separator", separator);
        table = with(with(table, "encoding", encoding), "header_row", headerRow);
        Node.Mapping analysis = with(with(none, "kind", "life-data"), "confidence", confidence)
                .with("data", table)
                .with("at", list("--at", at));
        analysis = with(with(with(analysis, "method", method), "bounds", bounds), "shape", shape);
        analysis =
                with(with(with(analysis, "by", by), "competing", competing), "goodness_of_fit", tested ? "true" : null);
        if (!distributions.isEmpty()) {
            analysis = analysis.with("distributions", list("--distribution", distributions));
        }
        InputFiles files = new InputFiles(Path.of(""));
        String studyUnit = unit != null
                ? UnitOfTime.named(unit).map(Names::of).orElse(unit)
                : LifeDataKind.unitOf(table, files).map(Names::of).orElse(null);
        Node.Mapping study =
                with(with(none, "ramsgate", "1"), "unit", studyUnit).with("analyses", none.with("fit", analysis));
        study = with(study, "title", file.replaceFirst(".*[/\\\\]", ""));
        delivery.run(new StudyLoader(Kinds.all(), StudyOptions.NONE).load(study, files), 1, main.terminal);
    }

    private static Node pairs(String option, Map<String, String> values) {
        Node.Mapping pairs = Node.Mapping.empty(Place.of(option));
        for (Map.Entry<String, String> pair : values.entrySet()) {
            pairs = pairs.with(pair.getKey(), new Node.Scalar(pair.getValue(), pairs.place()));
        }
        return pairs;
    }
}
