package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.study.kinds.accident.AccidentOutput.Worth;
import dev.ramsgate.study.kinds.logic.CutSetsOutput;
import dev.ramsgate.study.kinds.logic.CutSetsOutput.CutSetOutput;
import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Probabilities;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of outcomes, barriers and cut sets, and the advice that follows from them. */
final class AccidentTables {
    private static final int SETS_SHOWN = 5;
    private static final int SETS_SHOWN_WITHOUT_NUMBERS = 20;
    private static final int MOST_BARS = 10;
    private static final int MOST_SHARED = 5;

    private final Assessment assessment;
    private final Quantities quantities;
    private final String top;
    private final String noun;
    private final String focus;
    private final List<Row> rows = new ArrayList<>();

    private record Row(String name, LikelihoodOutput output) {}

    private record Effect(String barrier, String outcome, Worth worth) {}

    AccidentTables(Assessment assessment, String top, String noun, String focus) {
        this.assessment = assessment;
        this.top = top;
        this.noun = noun;
        this.focus = focus;
        quantities = Quantities.of(assessment);
        rows.add(new Row(top, assessment.top()));
        assessment.outcomes().forEach((name, output) -> rows.add(new Row(name, output)));
    }

    List<Grid> leading() {
        return assessment.hasValues() ? List.of(outcomes(), barriers()) : List.of();
    }

    List<Grid> trailing() {
        return List.of(
                cutSets(
                        "Minimal cut sets",
                        assessment.hasValues() ? SETS_SHOWN : SETS_SHOWN_WITHOUT_NUMBERS,
                        assessment.hasValues() ? Grid.Reach.REPORT : Grid.Reach.EVERYWHERE),
                ages(),
                cutSets("More cut sets", Integer.MAX_VALUE, Grid.Reach.WORKBOOK),
                effectColumns().grid("Every barrier and outcome", "", effects().toList(), Grid.Reach.WORKBOOK));
    }

    Optional<Exhibit> bars() {
        List<Exhibit.Bars.Bar> bars = helpful()
                .limit(MOST_BARS)
                .map(effect -> new Exhibit.Bars.Bar(
                        effect.barrier(),
                        effect.worth().fussellVesely(),
                        0,
                        Digits.percent(effect.worth().fussellVesely())))
                .toList();
        // Barriers that all stand in one line are all at 100 %, which is nothing to draw.
        return bars.stream().allMatch(bar -> bar.share() == 1)
                ? Optional.empty()
                : Optional.of(new Exhibit.Bars(
                        "Which barrier to improve",
                        "The share of \"" + focus + "\" that would go if the barrier never failed. The shares overlap.",
                        bars,
                        false));
    }

    List<String> advice() {
        List<String> advice = new ArrayList<>();
        List<String> out = assessment.common().outOfService();
        if (!out.isEmpty() && assessment.verdict() == View.Verdict.MISSED) {
            advice.add("A limit is missed: restore " + Words.listed(out) + ", add a temporary barrier, or stop.");
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        helpful().forEach(effect -> shares.put(effect.barrier(), effect.worth().fussellVesely()));
        ImportanceOutput.start(shares, "\"" + focus + "\"", "never failed")
                .ifPresent(start -> advice.add(start + weakest()));
        Stream.ofNullable(
                        Objects.requireNonNull(assessment.outcomes().get(focus)).cutSets())
                .filter(sets -> sets.mostLikely().size() > 1)
                .map(CutSetsOutput::mostLikely)
                .filter(sets ->
                        sets.get(0).probability() > 0 && !sets.get(0).events().isEmpty())
                .forEach(sets -> advice.add(
                        (sets.get(1).probability() >= (1 - 1e-9) * sets.get(0).probability()
                                        ? "One of the likeliest ways"
                                        : "The likeliest way")
                                + " to \"" + focus + "\" is "
                                + String.join(" + ", sets.get(0).events()) + "."));
        List<String> vital = effects()
                .filter(effect -> {
                    LikelihoodOutput own =
                            Objects.requireNonNull(assessment.outcomes().get(effect.outcome()));
                    return own.limit() != null
                            && own.value() <= own.limit().value()
                            && effect.worth().failed() > own.limit().value();
                })
                .map(Effect::barrier)
                .distinct()
                .toList();
        if (!vital.isEmpty()) {
            advice.add("Losing " + (vital.size() == 1 ? "" : "any one of ") + Words.listed(vital) + " would take "
                    + (noun.equals("Outcome") ? "an outcome" : "a consequence") + " past its limit.");
        }
        Accident accident = assessment.solver().accident();
        Map<String, List<String>> users = new LinkedHashMap<>();
        accident.barriers()
                .forEach((barrier, failure) -> failure.events()
                        .forEach(event -> users.computeIfAbsent(event, any -> new ArrayList<>())
                                .add(barrier)));
        Map<List<String>, List<String>> shared = new LinkedHashMap<>();
        users.forEach((event, barriers) ->
                shared.computeIfAbsent(barriers, any -> new ArrayList<>()).add(event));
        shared.keySet().removeIf(barriers -> barriers.size() == 1);
        shared.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getKey().size()))
                .limit(MOST_SHARED)
                .forEach(group -> advice.add("The barriers " + Words.listed(group.getKey())
                        + " are not independent: they share " + Words.listed(group.getValue()) + "."));
        if (shared.size() > MOST_SHARED) {
            advice.add("Other barriers share events too, in "
                    + Digits.counted(shared.size() - MOST_SHARED, "more group", "more groups") + ".");
        }
        return advice;
    }

    /** Barriers in one line remove the same share, and the weakest has the most room to improve. */
    private String weakest() {
        List<Effect> best = helpful().limit(2).toList();
        return best.size() == 2
                        && best.get(1).worth().fussellVesely()
                                >= (1 - 1e-9) * best.get(0).worth().fussellVesely()
                        && probability(best.get(0).barrier())
                                > probability(best.get(1).barrier())
                ? " Of these, " + best.get(0).barrier() + " is the likeliest to fail."
                : "";
    }

    private Stream<Effect> effects() {
        return assessment.common().barriers().entrySet().stream()
                .flatMap(barrier -> barrier.getValue().outcomes().entrySet().stream()
                        .map(outcome -> new Effect(barrier.getKey(), outcome.getKey(), outcome.getValue())));
    }

    private Stream<Effect> helpful() {
        return effects()
                .filter(effect ->
                        effect.outcome().equals(focus) && effect.worth().fussellVesely() > 0)
                .sorted(Comparator.comparingLong((Effect effect) ->
                                -Math.round(1e9 * effect.worth().fussellVesely()))
                        .thenComparingDouble(effect -> -probability(effect.barrier())));
    }

    private double probability(String barrier) {
        return Objects.requireNonNull(assessment.common().barriers().get(barrier))
                .probability();
    }

    private boolean any(Predicate<LikelihoodOutput> test) {
        return rows.stream().map(Row::output).anyMatch(test);
    }

    private Grid outcomes() {
        Columns<Row> columns = new Columns<Row>().text("Event", Row::name);
        BiConsumer<String, ToDoubleFunction<LikelihoodOutput>> add =
                (header, value) -> columns.add(header, row -> quantities.cell(value.applyAsDouble(row.output())));
        add.accept(quantities.heading(), LikelihoodOutput::value);
        if (any(one -> !one.curve().isEmpty())) {
            add.accept("Average", LikelihoodOutput::average);
            add.accept("Peak", LikelihoodOutput::peak);
        } else if (quantities.frequency()) {
            columns.number(
                    "Once in (years)", row -> 1 / quantities.shown(row.output().value()));
        }
        if (any(one -> one.uncertainty() != null)) {
            add.accept("5 %", one -> Objects.requireNonNull(one.uncertainty()).q05());
            add.accept("95 %", one -> Objects.requireNonNull(one.uncertainty()).q95());
        }
        if (!assessment.common().outOfService().isEmpty()) {
            add.accept("In normal service", LikelihoodOutput::inService);
        }
        for (String measure : assessment.common().risk().keySet()) {
            columns.add(
                    Words.capitalised(quantities.risk(measure)),
                    row -> Cell.money(quantities.shown(row.output().risk().getOrDefault(measure, Double.NaN))));
            if (any(one -> !one.curve().isEmpty())) {
                columns.add(
                        "Average " + quantities.risk(measure),
                        row -> Cell.money(quantities.shown(
                                row.output().risk().containsKey(measure)
                                        ? row.output().average()
                                                * assessment
                                                        .input(row.name())
                                                        .losses()
                                                        .getOrDefault(measure, 0.0)
                                        : Double.NaN)));
            }
        }
        if (any(one -> one.limit() != null)) {
            add.accept(
                    "Limit",
                    one -> one.limit() == null ? Double.NaN : one.limit().value());
            columns.text("Status", row -> status(row.output().limit()));
        }
        return columns.grid(noun + "s", "The first row is \"" + top + "\" itself.", rows, Grid.Reach.EVERYWHERE);
    }

    private String status(LikelihoodOutput.@Nullable Crossing limit) {
        return limit == null
                ? ""
                : (limit.met() ? assessment.cycle().isPresent() ? "not shown, but held" : "met" : "missed")
                        + (limit.time() > 0
                                ? (limit.met() ? " until " : " from ")
                                        + Objects.requireNonNullElse(
                                                limit.date(), Digits.time(limit.time(), assessment.unit()))
                                : "");
    }

    private Columns<Effect> effectColumns() {
        return new Columns<Effect>()
                .text(
                        "Barrier",
                        effect -> effect.barrier()
                                + (assessment.common().outOfService().contains(effect.barrier())
                                        ? " (out of service)"
                                        : ""))
                .add("Fails on demand", effect -> Probabilities.cell(probability(effect.barrier())))
                .text(noun, Effect::outcome)
                .add(
                        quantities.heading() + " without it",
                        effect -> quantities.cell(effect.worth().failed()))
                .number("RAW", effect -> effect.worth().raw())
                .add(
                        "Fussell-Vesely",
                        effect -> Cell.roughPercent(effect.worth().fussellVesely()));
    }

    /** Each against the leading outcome if it guards that, and otherwise against the one that it guards best. */
    private Grid barriers() {
        Comparator<Effect> telling = Comparator.comparing((Effect effect) ->
                        effect.worth().failed() > effect.worth().perfect())
                .thenComparing(effect -> effect.outcome().equals(focus))
                .thenComparingDouble(effect -> effect.worth().raw());
        return effectColumns()
                .grid(
                        "Barriers",
                        "RAW is how many times likelier the " + noun.toLowerCase(Locale.ROOT)
                                + " is without the barrier, and Fussell-Vesely the share of it that would go if the barrier never failed.",
                        assessment.common().barriers().keySet().stream()
                                .map(barrier -> effects()
                                        .filter(effect -> effect.barrier().equals(barrier))
                                        .max(telling)
                                        .orElse(new Effect(
                                                barrier,
                                                "changes none",
                                                new Worth(Double.NaN, Double.NaN, Double.NaN, Double.NaN))))
                                .toList(),
                        Grid.Reach.EVERYWHERE);
    }

    private Grid cutSets(String title, int most, Grid.Reach reach) {
        Columns<Map.Entry<String, CutSetOutput>> columns = new Columns<Map.Entry<String, CutSetOutput>>()
                .text("Of", Map.Entry::getKey)
                .text(
                        "Events",
                        set -> set.getValue().events().isEmpty()
                                ? "none: it holds with nothing failed"
                                : String.join(", ", set.getValue().events()));
        if (assessment.hasValues()) {
            columns.add(
                    quantities.heading(), set -> quantities.cell(set.getValue().probability()));
        }
        return columns.grid(
                title,
                "The first few of each. Barriers that work are left out"
                        + (assessment.hasValues() ? ", and so is the chance that they do." : "."),
                rows.stream()
                        .skip(assessment.solver().accident().top().events().size() > 1 ? 0 : 1)
                        .flatMap(row -> Stream.ofNullable(row.output().cutSets())
                                .flatMap(sets -> sets.mostLikely().stream())
                                .limit(most)
                                .map(set -> Map.entry(row.name(), set)))
                        .toList(),
                reach);
    }

    private Grid ages() {
        Columns<Row> columns = new Columns<Row>().text("Event", Row::name);
        List<LikelihoodOutput.AtAge> ages = assessment.top().at();
        IntStream.range(0, ages.size())
                .forEach(i -> columns.add(
                        Digits.time(ages.get(i).time(), assessment.unit()),
                        row -> quantities.cell(row.output().at().get(i).value())));
        return columns.grid(
                "By age", quantities.heading() + ".", ages.isEmpty() ? List.of() : rows, Grid.Reach.EVERYWHERE);
    }
}
