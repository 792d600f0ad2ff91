package dev.ramsgate.study.kinds.function;

import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.PfdCurve;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.function.FunctionOutput.PartOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Diagram;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A verification for people. */
public final class FunctionView {
    private final Verification run;
    private final FunctionOutput output;
    private final FunctionModel model;
    private final UnitOfTime unit;
    private final boolean low;

    FunctionView(Verification run) {
        this.run = run;
        output = run.output;
        model = run.model;
        unit = model.unit();
        low = model.measure() == SafetyFunction.Measure.PFD;
    }

    /** "SIL 2", or "no SIL". */
    public static String level(int sil) {
        return sil == 0 ? "no SIL" : sil > Sil.HIGHEST ? "more than SIL 4" : "SIL " + sil;
    }

    View view() {
        List<Exhibit> exhibits = new ArrayList<>(figures());
        PfdCurve curve = model.function().curve();
        List<Chart.Point> points = curve.points().stream()
                .map(point -> new Chart.Point(point.time(), point.value()))
                .toList();
        if (output.pfdAvg().exact() > 0) {
            exhibits.add(sawTooth(points));
            exhibits.add(shares());
        }
        exhibits.add(diagram());
        exhibits.add(results());
        exhibits.add(channels());
        if (!output.at().isEmpty()) {
            exhibits.add(new Columns<FunctionOutput.InstantOutput>()
                    .number("Time (" + Digits.label(unit) + ")", FunctionOutput.InstantOutput::time)
                    .number("PFD", FunctionOutput.InstantOutput::pfd)
                    .text("Band", instant -> level(Sil.ofPfd(instant.pfd())))
                    .grid(
                            "PFD at stated times",
                            "The SIL goes by the average, and not by these.",
                            output.at(),
                            Grid.Reach.EVERYWHERE));
        }
        FunctionOutput.TargetOutput target = output.target();
        boolean whole = output.silArchitecture() != null && output.systematicCapability() != null;
        return new View(
                answer(whole),
                target == null
                        ? null
                        : !target.met() ? View.Verdict.MISSED : whole ? View.Verdict.MET : View.Verdict.UNPROVEN,
                advice(),
                exhibits,
                new Caveats(run).assumptions(),
                true);
    }

    private FunctionOutput.MeasureOutput judged() {
        return low ? output.pfdAvg() : output.pfh();
    }

    private String answer(boolean whole) {
        FunctionOutput.TargetOutput target = output.target();
        return "It reaches " + level(output.sil()) + ", with " + (low ? "an average PFD of " : "a PFH of ")
                + Digits.significant(judged().exact(), 3) + (low ? "" : " /h")
                + (target == null
                        ? "."
                        : (judged().exact() < target.limit() ? ", within" : ", above") + " the limit of "
                                + Digits.significant(target.limit(), 3) + " (target " + level(target.sil()) + ").")
                + (output.sil() < output.silPfd()
                        ? " The " + model.measure() + " alone would allow " + level(output.silPfd()) + "."
                        : "")
                + (whole ? "" : " Fault tolerance or systematic capability is still to be assessed.");
    }

    private List<Exhibit.Figure> figures() {
        List<Exhibit.Figure> figures = new ArrayList<>();
        figures.add(new Exhibit.Figure(
                "Achieved",
                Cell.text(Words.capitalised(level(output.sil()))),
                level(output.silPfd()) + " by its " + model.measure() + "; hardware "
                        + allowed(output.silArchitecture()) + "; systematic "
                        + allowed(output.systematicCapability())));
        figures.add(new Exhibit.Figure(
                low ? "Average PFD" : "PFH",
                Cell.number(judged().exact()).withUnit(low ? "" : "/h"),
                Double.isNaN(judged().simplified())
                        ? "no simplified form"
                        : "simplified " + Digits.significant(judged().simplified(), 3)));
        if (low) {
            figures.add(new Exhibit.Figure(
                    "Risk reduction",
                    Cell.number(output.rrf()),
                    "PFH " + Digits.significant(output.pfh().exact(), 2) + " /h"));
        }
        if (output.spuriousTripRate() > 0) {
            figures.add(new Exhibit.Figure(
                    "Spurious trips",
                    Cell.number(yearly(output.spuriousTripRate())).withUnit("a year"),
                    "one in " + Digits.significant(1 / yearly(output.spuriousTripRate()), 2) + " years"));
        }
        if (output.target() != null && output.target().chance() >= 0) {
            figures.add(new Exhibit.Figure(
                    "Chance of the target", chance(output.target().chance()), "over the doubt in its rates"));
        }
        return figures;
    }

    /** To the whole points that the calculation supports. */
    public static Cell chance(double chance) {
        return new Cell(
                Double.isNaN(chance)
                        ? "–"
                        : chance > 0.99
                                ? "over 99 %"
                                : chance < 0.01 ? "under 1 %" : Digits.places(100 * chance, 0) + " %",
                chance,
                Cell.Style.PERCENT);
    }

    /** Rounded down, since a longer one would miss the target. */
    public static String interval(double time, UnitOfTime unit) {
        double days = unit.convert(time, UnitOfTime.DAYS);
        return Double.isNaN(time)
                ? "none"
                : Double.isInfinite(time)
                        ? "any"
                        : days < 92
                                ? Digits.counted((long) days, "day", "days")
                                : days > 3 * 365
                                        ? Digits.significant(Math.floor(days / 36.5) / 10, 4) + " years"
                                        : Digits.significant(
                                                        Math.floor(10 * unit.convert(time, UnitOfTime.MONTHS)) / 10, 4)
                                                + " months";
    }

    private List<String> advice() {
        FunctionOutput.TargetOutput target = output.target();
        List<String> advice = new ArrayList<>();
        Map.Entry<String, PartOutput> worst = Collections.max(
                output.subsystems().entrySet(),
                Comparator.comparingDouble(part -> part.getValue().share()));
        if (target != null) {
            output.subsystems().forEach((name, part) -> {
                if (part.silArchitecture() != null && part.silArchitecture() < target.sil()) {
                    advice.add("The fault tolerance of " + name + " allows " + level(part.silArchitecture())
                            + ". Add a channel or better diagnostics; testing more often will not help.");
                }
                if (part.systematicCapability() != null && part.systematicCapability() < target.sil()) {
                    advice.add("The systematic capability of " + name + " is " + part.systematicCapability()
                            + ". Choose equipment fit for " + level(target.sil()) + ".");
                }
            });
            double alone = worst.getValue().longestInterval();
            if (Sil.isBelow(judged().exact(), target.limit())) {
                if (Double.isFinite(target.longestInterval())) {
                    advice.add("The limit holds with all proof tests up to " + interval(target.longestInterval(), unit)
                            + " apart. That leaves no margin, and the makers' own limits still apply.");
                }
            } else if (Double.isFinite(alone)) {
                advice.add("Proof-test " + worst.getKey() + " at least every " + interval(alone, unit)
                        + " to get below the limit.");
            } else {
                advice.add(
                        Double.isFinite(target.longestInterval())
                                ? "Proof-test every subsystem at least every "
                                        + interval(target.longestInterval(), unit) + " to get below the limit."
                                : "No test interval gets below the limit. It needs redundancy, better tests or better equipment.");
            }
        }
        if (output.subsystems().size() > 1 && worst.getValue().share() > 0) {
            advice.add(Digits.places(100 * worst.getValue().share(), 0) + " % of the " + model.measure()
                    + " comes from " + worst.getKey() + ", so improvements pay most there.");
        }
        return advice;
    }

    private Chart sawTooth(List<Chart.Point> points) {
        double average = output.pfdAvg().exact();
        double top = Math.pow(
                10,
                Math.ceil(Math.log10(Math.max(
                        output.pfdPeak(),
                        low && output.target() != null ? output.target().limit() : 0))));
        double floor = Math.pow(10, Math.floor(Math.log10(average)) - 1);
        double span = points.stream().mapToDouble(Chart.Point::x).max().orElse(0);
        UnitOfTime across = unit.convert(span, UnitOfTime.YEARS) >= 2 ? UnitOfTime.YEARS : unit;
        List<Chart.Series> series = new ArrayList<>();
        for (int sil = 1; low && sil <= Sil.HIGHEST; sil++) {
            if (Sil.isWithin(Sil.pfdLimit(sil), top) && Sil.isWithin(floor, Sil.pfdLimit(sil + 1))) {
                series.add(Chart.Series.zone("SIL " + sil, sil, Sil.pfdLimit(sil + 1), Sil.pfdLimit(sil)));
            }
        }
        series.add(new Chart.Series(
                "PFD",
                Chart.Mark.LINE,
                0,
                points.stream()
                        .map(point -> new Chart.Point(unit.convert(point.x(), across), Math.max(floor, point.y())))
                        .toList()));
        series.add(new Chart.Series("Average", Chart.Mark.LEVEL, 4, List.of(new Chart.Point(Double.NaN, average))));
        if (low && output.target() != null) {
            series.add(
                    Chart.Series.level("Limit for the average", output.target().limit()));
        }
        return new Chart(
                "PFD over time",
                "It peaks at " + Digits.significant(output.pfdPeak(), 3) + ". Values below "
                        + Digits.significant(floor, 1) + " are drawn at the foot.",
                Chart.Axis.of("Time (" + across.plural() + ")", Chart.Scale.LINEAR, 0.0),
                Chart.Axis.of("Probability of failure on demand", Chart.Scale.LOG, floor, top),
                series);
    }

    private Exhibit.Bars shares() {
        return new Exhibit.Bars(
                "Each subsystem's share",
                "Of the " + model.measure() + ".",
                output.subsystems().entrySet().stream()
                        .map(part -> new Exhibit.Bars.Bar(
                                part.getKey(),
                                part.getValue().share(),
                                0,
                                Cell.roughPercent(part.getValue().share()).text()))
                        .sorted(Comparator.comparingDouble(bar -> -bar.share()))
                        .toList(),
                false);
    }

    private Diagram diagram() {
        List<Diagram.Shape> stages = new ArrayList<>();
        for (Part part : model.parts()) {
            List<Diagram.Shape> boxes = IntStream.range(
                            0, part.subsystem().channels().size())
                    .<Diagram.Shape>mapToObj(i -> new Diagram.Box(
                            channelName(part, i),
                            "λDU " + Digits.significant(part.rate(i), 2) + " /" + unit.symbol(),
                            0))
                    .toList();
            stages.add(boxes.size() == 1 ? boxes.get(0) : new Diagram.Stack(part.name() + ", " + part.vote(), boxes));
        }
        return new Diagram("The function", "", new Diagram.Row("", stages));
    }

    private String channelName(Part part, int channel) {
        List<String> names =
                List.copyOf(Objects.requireNonNull(run.input.subsystems().get(part.name()))
                        .channels()
                        .keySet());
        return !part.tags().isEmpty()
                ? part.tags().get(channel)
                : !names.isEmpty()
                        ? names.get(channel)
                        : part.name() + (part.subsystem().channels().size() > 1 ? " " + (channel + 1) : "");
    }

    private Grid results() {
        Function<Map.Entry<String, PartOutput>, FunctionOutput.MeasureOutput> measure =
                part -> low ? part.getValue().pfdAvg() : part.getValue().pfh();
        Columns<Map.Entry<String, PartOutput>> columns = new Columns<Map.Entry<String, PartOutput>>()
                .text("Subsystem", Map.Entry::getKey)
                .text("Vote", part -> part.getValue().vote())
                .number(
                        low ? "Exact PFD" : "Exact PFH (/h)",
                        part -> measure.apply(part).exact())
                .number("Simplified", part -> measure.apply(part).simplified())
                .add("Share", part -> Cell.roughPercent(part.getValue().share()))
                .number("Trips a year", part -> yearly(part.getValue().spuriousTripRate()))
                .add("SFF", part -> Cell.roughPercent(part.getValue().sff()))
                .add("Hardware SIL", part -> known(part.getValue().silArchitecture()))
                .add("Systematic", part -> known(part.getValue().systematicCapability()));
        if (output.target() != null) {
            columns.text("Longest interval", part -> interval(part.getValue().longestInterval(), unit));
        }
        return columns.grid(
                "Subsystems",
                output.target() == null
                        ? ""
                        : "Each longest interval uses up the whole margin, with the others tested as stated.",
                output.subsystems().entrySet(),
                Grid.Reach.EVERYWHERE);
    }

    private record Row(String name, Subsystem subsystem, Channel channel) {}

    private Grid channels() {
        List<Row> rows = new ArrayList<>();
        for (Part part : model.parts()) {
            List<Channel> all = part.subsystem().channels();
            boolean alike = Set.copyOf(all).size() == 1;
            for (int i = 0; i < (alike ? 1 : all.size()); i++) {
                rows.add(new Row(alike ? part.name() : channelName(part, i), part.subsystem(), all.get(i)));
            }
        }
        return new Columns<Row>()
                .text("Channel", Row::name)
                .number("λDU", row -> row.channel().dangerous().undetected())
                .number("λDD", row -> row.channel().dangerous().detected())
                .number("λS", row -> row.channel().safe().total())
                .percent("β", row -> row.subsystem().beta().undetected())
                .percent("βD", row -> row.subsystem().beta().detected())
                .number("MTTR", row -> row.subsystem().repair().mttr())
                .number("MRT", row -> row.subsystem().repair().mrt())
                .text("Proof test", row -> test(row.channel(), 0))
                .text("Partial test", row -> test(row.channel(), 1))
                .grid(
                        "Inputs",
                        "Rates are per " + unit.singular() + " and times in " + unit.plural()
                                + ". A test shows its interval and coverage.",
                        rows,
                        Grid.Reach.REPORT);
    }

    private String test(Channel channel, int which) {
        return which < channel.tests().size()
                ? Digits.significant(channel.tests().get(which).interval(), 5) + ", "
                        + Digits.exactPercent(channel.tests().get(which).coverage())
                : "none";
    }

    private double yearly(double rate) {
        return rate * UnitOfTime.YEARS.convert(1, unit);
    }

    private static String allowed(@Nullable Integer sil) {
        return sil == null ? "not assessed" : level(sil);
    }

    private static Cell known(@Nullable Integer level) {
        return level == null ? Cell.NONE : Cell.count(level);
    }
}
