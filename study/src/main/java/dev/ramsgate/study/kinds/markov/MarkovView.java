package dev.ramsgate.study.kinds.markov;

import static dev.ramsgate.study.kinds.markov.MarkovOutput.known;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Probabilities;
import dev.ramsgate.study.report.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A solved chain, for people. */
final class MarkovView {
    private static final int MOST_TRANSITIONS = 5000;

    private final ChainRun run;
    private final ChainModel model;
    private final MarkovOutput output;
    private final double year;
    private final List<Exhibit> exhibits = new ArrayList<>();

    MarkovView(ChainRun run, MarkovOutput output) {
        this.run = run;
        this.model = run.model;
        this.output = output;
        year = UnitOfTime.YEARS.convert(1, model.unit);
    }

    View view() {
        figures();
        exhibits.add(ChainPictures.diagram(run));
        exhibits.addAll(ChainPictures.charts(run));
        overTime();
        states();
        setsAndRewards();
        endings();
        transitions();
        return new View(
                answer(),
                null,
                advice(),
                exhibits,
                List.of(
                        "Every rate is constant: nothing wears out, and the time left in a repair does not depend on how"
                                + " long it has run. A test at fixed intervals is only approximated by a rate.",
                        "The rates are taken as exact. The figures have no simulation error, and carry none of the doubt"
                                + " in the rates.",
                        "The chain has " + Digits.counted(model.states.size(), "state", "states") + " and starts in "
                                + model.states.listed(
                                        IntStream.range(0, model.start.length).filter(state -> model.start[state] > 0))
                                + ". It is down in " + model.states.listed(model.down.stream()) + ".",
                        model.table.sheet.provenance()),
                true);
    }

    private String answer() {
        MarkovOutput.AverageOutput average = output.average();
        MarkovOutput.SteadyOutput steady = output.steady();
        String first = average != null
                ? "Over " + time(run.horizon) + " the mean unavailability is "
                        + Probabilities.cell(average.unavailability()).text() + ", with "
                        + Digits.significant(average.failures(), 3) + " failures expected. "
                : steady != null
                        ? "In the long run the unavailability is "
                                + Probabilities.cell(steady.unavailability()).text() + ", with "
                                + Digits.significant(steady.failureFrequency() * year, 3) + " failures a year. "
                        : "";
        return (first
                        + (Double.isNaN(run.mttf)
                                ? ""
                                : Double.isInfinite(run.mttf)
                                        ? "The system may never fail, so it has no finite MTTF."
                                        : "The first failure comes after " + time(run.mttf) + " on average."))
                .strip();
    }

    /** The transition that brings the system down most often. */
    private List<String> advice() {
        Transitions table = model.table;
        List<Integer> failures = IntStream.range(0, table.rate.length)
                .filter(row -> !model.down.get(table.from[row]) && model.down.get(table.to[row]) && flow(row) > 0)
                .boxed()
                .toList();
        if (failures.size() < 2) {
            return List.of();
        }
        int worst = Collections.max(failures, Comparator.comparingDouble(this::flow));
        return List.of("Look first at the step from \"" + name(table.from[worst]) + "\" to \"" + name(table.to[worst])
                + "\": no other brings the system down more often, and it makes "
                + Digits.percent(
                        flow(worst) / failures.stream().mapToDouble(this::flow).sum()) + " of the failures.");
    }

    private void figures() {
        MarkovOutput.AverageOutput average = output.average();
        MarkovOutput.SteadyOutput steady = output.steady();
        if (average != null) {
            MarkovOutput.InstantOutput end = output.at().get(run.times.indexOf(run.horizon));
            figure(
                    "Mean unavailability",
                    Probabilities.cell(average.unavailability()),
                    time(average.downtime()) + " down in " + time(run.horizon));
            figure(
                    "Mean failure frequency",
                    Cell.number(average.failureFrequency() * year),
                    frequencyNote(average.failureFrequency()));
            figure(
                    "Chance of any failure",
                    Probabilities.cell(known(end.unreliability())),
                    "within " + time(run.horizon));
        }
        figure(
                "MTTF",
                compact(run.mttf).withUnit(Digits.label(model.unit)),
                Double.isFinite(run.mttf) && run.mttf > 1.5 * year && model.unit != UnitOfTime.YEARS
                        ? Digits.significant(run.mttf / year, 3) + " years from the start"
                        : "from the start");
        if (steady != null) {
            figure(
                    "Long-run unavailability",
                    Probabilities.cell(steady.unavailability()),
                    "availability " + Probabilities.cell(steady.availability()).text());
            Double outage = steady.meanDownTime();
            if (average == null) {
                figure(
                        "Long-run failure frequency",
                        Cell.number(steady.failureFrequency() * year),
                        frequencyNote(steady.failureFrequency()));
            }
            if (outage != null) {
                figure(
                        "Mean outage",
                        Cell.number(outage).withUnit(Digits.label(model.unit)),
                        "after " + time(known(steady.meanUpTime())) + " up");
            }
        }
    }

    /** With an exponent where its digits would not fit in a headline. */
    private static Cell compact(double number) {
        return number < 1e7 || !Double.isFinite(number)
                ? Cell.number(number)
                : new Cell(
                        String.format(Locale.ROOT, "%.2e", number).replaceFirst("e\\+0?", "e"),
                        number,
                        Cell.Style.NUMBER);
    }

    private String frequencyNote(double frequency) {
        return "a year, or " + Digits.significant(frequency * year / 8760, 3) + " an hour";
    }

    private void overTime() {
        exhibits.add(new Columns<MarkovOutput.InstantOutput>()
                .add(
                        "Time (" + Digits.label(model.unit) + ")",
                        at -> new Cell(Digits.significant(at.time(), 6), at.time(), Cell.Style.NUMBER))
                .add("Availability", at -> Probabilities.cell(at.availability()))
                .add("Unavailability", at -> Probabilities.cell(at.unavailability()))
                .number("Failures a year", at -> at.failureFrequency() * year)
                .add("Reliability", at -> Probabilities.cell(known(at.reliability())))
                .add("Unreliability", at -> Probabilities.cell(known(at.unreliability())))
                .grid(
                        "Over time",
                        "Reliability is the chance of no failure so far.",
                        output.at(),
                        Exhibit.Grid.Reach.EVERYWHERE));
    }

    private void states() {
        Columns<Integer> columns = new Columns<Integer>()
                .text("State", this::name)
                .text("System", state -> model.down.get(state) ? "down" : "up");
        if (run.horizon > 0) {
            columns.add("At the horizon", state -> Probabilities.cell(run.atEnd(state)))
                    .add("Mean", state -> Probabilities.cell(run.average(state)))
                    .number("Time in it (" + Digits.label(model.unit) + ")", state -> run.average(state) * run.horizon);
        }
        exhibits.add(columns.add("Long run", state -> Probabilities.cell(run.steady(state)))
                .grid(
                        "States",
                        "The probability of each, likeliest first.",
                        IntStream.range(0, model.states.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(this::share).reversed())
                                .toList(),
                        Exhibit.Grid.Reach.EVERYWHERE));
    }

    private void setsAndRewards() {
        Columns<Map.Entry<String, MarkovOutput.SetOutput>> sets = new Columns<>();
        Columns<Map.Entry<String, MarkovOutput.RewardOutput>> rewards = new Columns<>();
        sets.text("Set", Map.Entry::getKey);
        rewards.text("Reward", Map.Entry::getKey);
        String per = " per " + model.unit.singular();
        if (run.horizon > 0) {
            sets.add(
                            "Mean probability",
                            set -> Probabilities.cell(
                                    known(set.getValue().probability().average())))
                    .number(
                            "Entries a year",
                            set -> known(set.getValue().frequency().average()) * year);
            rewards.number(
                            "Total to the horizon",
                            reward -> known(reward.getValue().total()))
                    .number("From states", reward -> known(reward.getValue().fromStates()))
                    .number(
                            "From transitions",
                            reward -> known(reward.getValue().fromTransitions()))
                    .number(
                            "Mean" + per,
                            reward -> known(reward.getValue().rate().average()));
        }
        sets.add(
                        "Long-run probability",
                        set -> Probabilities.cell(
                                known(set.getValue().probability().steady())))
                .number(
                        "Long-run entries a year",
                        set -> known(set.getValue().frequency().steady()) * year);
        rewards.number(
                "Long run," + per, reward -> known(reward.getValue().rate().steady()));
        exhibits.add(sets.grid("Sets of states", "", output.sets().entrySet(), Exhibit.Grid.Reach.EVERYWHERE));
        exhibits.add(rewards.grid(
                "Rewards",
                "Expected amounts, not discounted.",
                output.rewards().entrySet(),
                Exhibit.Grid.Reach.EVERYWHERE));
    }

    private void endings() {
        MarkovOutput.SteadyOutput steady = output.steady();
        if (steady != null && steady.closedClasses().size() > 1) {
            exhibits.add(new Columns<MarkovOutput.ClosedClassOutput>()
                    .text(
                            "States",
                            closed -> String.join(", ", closed.states())
                                    + (closed.size() > closed.states().size() ? ", …" : ""))
                    .add("Probability", closed -> Probabilities.cell(closed.probability()))
                    .grid(
                            "Where the chain ends",
                            "Groups of states that are never left.",
                            steady.closedClasses(),
                            Exhibit.Grid.Reach.EVERYWHERE));
        }
    }

    private void transitions() {
        Transitions table = model.table;
        exhibits.add(new Columns<Integer>()
                .text("From", row -> name(table.from[row]))
                .text("To", row -> name(table.to[row]))
                .number("Rate per " + model.unit.singular(), row -> table.rate[row])
                .number("Mean time (" + Digits.label(model.unit) + ")", row -> 1 / table.rate[row])
                .number(
                        run.horizon > 0 ? "Made in a year, on average" : "Made in a year, in the long run",
                        row -> flow(row) * year)
                .grid(
                        table.rate.length > MOST_TRANSITIONS ? "The first transitions" : "Transitions",
                        "As they were read.",
                        IntStream.range(0, Math.min(MOST_TRANSITIONS, table.rate.length))
                                .boxed()
                                .toList(),
                        Exhibit.Grid.Reach.REPORT));
    }

    private double share(int state) {
        return run.horizon > 0 ? run.average(state) : run.steady(state);
    }

    private double flow(int row) {
        return share(model.table.from[row]) * model.table.rate[row];
    }

    private String name(int state) {
        return model.states.names().get(state);
    }

    private String time(double time) {
        return Digits.time(time, model.unit);
    }

    private void figure(String label, Cell value, String note) {
        exhibits.add(new Exhibit.Figure(label, value, note));
    }
}
