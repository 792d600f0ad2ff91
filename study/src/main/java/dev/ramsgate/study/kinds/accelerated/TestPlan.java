package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.testing.AcceleratedLife;
import dev.ramsgate.engine.testing.StressProfile;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.life.LifeRows;
import dev.ramsgate.study.kinds.life.Lives;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A test's units, gathered into the cells that were stressed alike. */
record TestPlan(Lives lives, List<Factor> factors, List<Cell> cells) {
    private static final String PROFILE = "profile";
    private static final int MOST_VALUES = 12;

    /** {@code written} has the levels as the table has them, and {@code tested} as the engine needs them. */
    record Cell(String name, StressProfile written, AcceleratedLife.Cell tested) {
        LifeData lives() {
            return tested.lives();
        }
    }

    static TestPlan read(AcceleratedInput input, Workspace workspace) {
        Set<String> headers = new HashSet<>(input.stresses().keySet());
        headers.add(PROFILE);
        LifeRows table = LifeRows.read(input.data(), workspace, headers);
        int[] rows = table.rows();
        Problems problems = new Problems();
        Map<Factor, double[]> levels = new LinkedHashMap<>();
        input.stresses()
                .forEach((header, stress) -> problems.attempt(() -> levels(header, input, table, rows))
                        .ifPresent(levels::putAll));
        List<String> followed = followed(input, table, problems);
        problems.throwIfAny();
        List<Factor> factors = List.copyOf(levels.keySet());
        Map<Map.Entry<String, List<Double>>, LifeData.Builder> alike = new LinkedHashMap<>();
        for (int i = 0; i < rows.length; i++) {
            int life = i;
            List<Double> own =
                    levels.values().stream().map(column -> column[life]).toList();
            LifeRows.copy(
                    table.lives().data(),
                    i,
                    false,
                    alike.computeIfAbsent(Map.entry(followed.get(i), own), any -> LifeData.builder()));
        }
        input.profiles()
                .values()
                .forEach(steps -> steps.forEach(step -> table.lives()
                        .measure()
                        .checkAges(Stream.of(step.lasts()), "lasts", step.origin(), workspace.unit())));
        List<Cell> cells = new ArrayList<>();
        alike.forEach((key, lives) -> {
            List<AcceleratedInput.StepInput> steps = input.profiles().getOrDefault(key.getKey(), List.of());
            StressProfile written = steps.isEmpty()
                    ? StressProfile.constant(key.getValue())
                    : new StressProfile(steps.stream()
                            .map(step -> step(step, factors, key.getValue(), workspace.unit()))
                            .toList());
            StressProfile absolute = new StressProfile(written.steps().stream()
                    .map(step -> new StressProfile.Step(
                            step.length(), absolute(factors, step.from()), absolute(factors, step.to())))
                    .toList());
            cells.add(new Cell(
                    name(key.getKey(), factors, key.getValue()),
                    written,
                    new AcceleratedLife.Cell(absolute, lives.build())));
        });
        return new TestPlan(table.lives(), factors, cells);
    }

    List<Double> use() {
        return absolute(factors, factors.stream().map(Factor::use).toList());
    }

    /** The levels of one factor that failures, or all units, met at their last age. */
    DoubleStream levelsMet(int factor, boolean ofFailures) {
        return cells.stream()
                .flatMapToDouble(cell -> IntStream.range(0, cell.lives().rows())
                        .filter(row -> !ofFailures || cell.lives().censoring(row) != Censoring.RIGHT)
                        .mapToDouble(row -> cell.written()
                                .levelsAt(
                                        Double.isFinite(cell.lives().upper(row))
                                                ? cell.lives().upper(row)
                                                : cell.lives().lower(row))
                                .get(factor)));
    }

    private static List<Double> absolute(List<Factor> factors, List<Double> levels) {
        return IntStream.range(0, factors.size())
                .mapToObj(i -> factors.get(i).absolute(levels.get(i)))
                .toList();
    }

    /** A stress that every step of every profile sets needs no column, and is NaN here. */
    private static Map<Factor, double[]> levels(String header, AcceleratedInput input, LifeRows table, int[] rows) {
        StressInput stress = Objects.requireNonNull(input.stresses().get(header));
        if (!input.profiles().isEmpty()
                && input.profiles().values().stream()
                        .flatMap(List::stream)
                        .allMatch(step -> step.levels().containsKey(header))) {
            return Map.of(
                    Factor.measured(header, stress),
                    Arrays.stream(rows).mapToDouble(row -> Double.NaN).toArray());
        }
        Column column = table.records().column(header, input.origin().of("stresses", header));
        if (stress.model() == StressInput.Relation.CATEGORY) {
            return categories(header, stress, column, rows);
        }
        Factor factor = Factor.measured(header, stress);
        Problems problems = new Problems();
        double[] levels = column.numbers(rows, problems);
        problems.throwIfAny();
        IntStream.range(0, rows.length)
                .filter(i -> !factor.allows(levels[i]))
                .forEach(i -> problems.add(
                        table.records().table().place(rows[i]),
                        header + " is " + (column.isMissing(rows[i]) ? "empty" : column.text(rows[i])) + "; "
                                + factor.range()));
        problems.throwIfAny();
        return Map.of(factor, levels);
    }

    private static Map<Factor, double[]> categories(String header, StressInput stress, Column column, int[] rows) {
        Set<String> values = new TreeSet<>(Comparator.comparing(Text::fold));
        Arrays.stream(rows).mapToObj(column::text).forEach(values::add);
        if (values.size() < 2 || values.size() > MOST_VALUES || values.contains("")) {
            throw new BadInputException(
                    stress.origin().place(),
                    header + " must have a value in every row, and from 2 to " + MOST_VALUES + " different ones");
        }
        if (!values.remove(stress.use())) {
            throw new BadInputException(
                    stress.origin().of("use"),
                    "no row has \"" + stress.use() + "\" under " + header + "; "
                            + Spelling.advice(stress.use(), values));
        }
        Map<Factor, double[]> levels = new LinkedHashMap<>();
        values.forEach(value -> levels.put(
                new Factor(header, stress, null, value),
                Arrays.stream(rows)
                        .mapToDouble(row -> column.matches(row, value) ? 1 : 0)
                        .toArray()));
        return levels;
    }

    /** Each life's profile; "" where there are none. */
    private static List<String> followed(AcceleratedInput input, LifeRows table, Problems problems) {
        Set<String> names = input.profiles().keySet();
        if (names.size() < 2
                && (names.isEmpty() || table.records().table().column(PROFILE).isEmpty())) {
            return Collections.nCopies(
                    table.lives().data().rows(), names.stream().findFirst().orElse(""));
        }
        Column column = table.records().column(PROFILE, input.origin().of("profiles"));
        return Arrays.stream(table.rows())
                .mapToObj(row -> names.stream()
                        .filter(name -> column.matches(row, name))
                        .findFirst()
                        .orElseGet(() -> {
                            problems.add(
                                    table.records().table().place(row),
                                    "profile is \"" + column.text(row) + "\"; "
                                            + Spelling.advice(column.text(row), names));
                            return "";
                        }))
                .toList();
    }

    private static StressProfile.Step step(
            AcceleratedInput.StepInput step, List<Factor> factors, List<Double> own, UnitOfTime unit) {
        List<Double> from = new ArrayList<>();
        List<Double> to = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            from.add(step.levels().getOrDefault(factor.header(), own.get(i)));
            to.add(step.rampTo().getOrDefault(factor.header(), from.get(i)));
            // A ramp may start from no stress at all, since that instant does no damage.
            if (!factor.allows(to.get(i)) || !(factor.allows(from.get(i)) || factor.absolute(from.get(i)) == 0)) {
                throw new BadInputException(
                        step.origin().place(), "the level of " + factor.header() + " is impossible; " + factor.range());
            }
        }
        return new StressProfile.Step(step.lasts().in(unit), from, to);
    }

    private static String name(String profile, List<Factor> factors, List<Double> levels) {
        Map<String, String> parts = new LinkedHashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            if (factor.value() != null) {
                parts.merge(
                        factor.header(),
                        levels.get(i) == 1 ? factor.value() : factor.input().use(),
                        (first, next) -> next.equals(factor.input().use()) ? first : next);
            } else if (!levels.get(i).isNaN()) {
                parts.put(factor.header(), factor.header() + " " + Digits.significant(levels.get(i), 6));
            }
        }
        return Stream.concat(Stream.of(profile).filter(name -> !name.isEmpty()), parts.values().stream())
                .collect(Collectors.joining(", "));
    }
}
