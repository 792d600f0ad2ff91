package dev.ramsgate.data.openpsa;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Dependencies;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions, with times in hours. Each random deviate has one value: its mean, or else a draw. */
final class Expressions {
    static final String TIME = "system-mission-time";

    private static final Map<String, DoubleUnaryOperator> UNARY = Map.ofEntries(
            Map.entry("neg", x -> -x),
            Map.entry("abs", Math::abs),
            Map.entry("acos", Math::acos),
            Map.entry("asin", Math::asin),
            Map.entry("atan", Math::atan),
            Map.entry("cos", Math::cos),
            Map.entry("cosh", Math::cosh),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("log10", Math::log10),
            Map.entry("sin", Math::sin),
            Map.entry("sinh", Math::sinh),
            Map.entry("tan", Math::tan),
            Map.entry("tanh", Math::tanh),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("ceil", Math::ceil),
            Map.entry("floor", Math::floor),
            Map.entry("not", x -> truth(x == 0)));

    private static final Map<String, DoubleBinaryOperator> FOLDED = Map.of(
            "add",
            Double::sum,
            "sub",
            (x, y) -> x - y,
            "mul",
            (x, y) -> x * y,
            "div",
            (x, y) -> x / y,
            "min",
            Math::min,
            "max",
            Math::max,
            "and",
            (x, y) -> truth(x != 0 && y != 0),
            "or",
            (x, y) -> truth(x != 0 || y != 0));

    private static final Map<String, DoubleBinaryOperator> BINARY = Map.of(
            "mod",
            (x, y) -> x % y,
            "pow",
            Math::pow,
            "eq",
            (x, y) -> truth(x == y),
            "df",
            (x, y) -> truth(x != y),
            "lt",
            (x, y) -> truth(x < y),
            "gt",
            (x, y) -> truth(x > y),
            "leq",
            (x, y) -> truth(x <= y),
            "geq",
            (x, y) -> truth(x >= y));

    private final Definitions definitions;
    private final @Nullable RandomGenerator random;
    /** What does not depend on time, deviates among it. */
    private final Map<Element, Double> settled = new HashMap<>();

    private final Map<Element, Boolean> timed = new HashMap<>();

    Expressions(Definitions definitions, @Nullable RandomGenerator random) {
        this.definitions = definitions;
        this.random = random;
    }

    /** An expression as a model in the study's unit, which is so many hours. */
    EventModel model(Element written, double hours) {
        Element expression = through(written);
        if (!isTimed(expression)) {
            return new EventModels.Constant(share(written, 0));
        }
        List<Element> arguments = expression.children;
        if (isBuiltIn(expression)
                && arguments.stream()
                        .filter(this::isTimed)
                        .map(this::through)
                        .map(time -> time.tag)
                        .toList()
                        .equals(List.of(TIME))
                && isTimed(arguments.get(arguments.size() - 1))) {
            return builtIn(expression, 0, hours);
        }
        List<EventModel> tests = within(expression)
                .filter(part -> part.tag.equals("periodic-test"))
                .map(test -> builtIn(test, 0, hours))
                .toList();
        share(written, 0);
        return new EventModel() {
            @Override
            public double probability(double time) {
                return share(written, time * hours);
            }

            @Override
            public double frequency(double time) {
                return Double.NaN;
            }

            @Override
            public DoubleStream jumps(double until) {
                return tests.stream()
                        .flatMapToDouble(test -> test.jumps(until).limit(Course.MOST_JUMPS + 1))
                        .sorted();
            }
        };
    }

    /** A value that must be a probability. A draw beyond 0 or 1 stops there. */
    double share(Element expression, double time) {
        double value = value(expression, time);
        if (Double.isNaN(value) || (random == null && (value < 0 || value > 1))) {
            throw new BadInputException(
                    expression.place,
                    "this comes to " + (Double.isNaN(value) ? "no number" : value)
                            + "; a probability must be from 0 to 1");
        }
        return Math.max(0, Math.min(1, value));
    }

    boolean isTimed(Element expression) {
        Boolean known = timed.get(expression);
        if (known == null) {
            Element own = through(expression);
            known = own.tag.equals(TIME) || own.children.stream().anyMatch(this::isTimed);
            timed.put(expression, known);
        }
        return known;
    }

    double value(Element written, double time) {
        Element expression = through(written);
        Double known = settled.get(expression);
        if (known != null) {
            return known;
        }
        double value = work(expression, time);
        if (!isTimed(expression) || expression.tag.endsWith("-deviate") || expression.tag.equals("histogram")) {
            settled.put(expression, value);
        }
        return value;
    }

    private double work(Element expression, double time) {
        String tag = expression.tag;
        DoubleUnaryOperator unary = UNARY.get(tag);
        DoubleBinaryOperator binary = FOLDED.getOrDefault(tag, BINARY.get(tag));
        if (unary != null) {
            return unary.applyAsDouble(value(expression.only(), time));
        }
        if (binary != null) {
            return Arrays.stream(values(
                            expression,
                            BINARY.containsKey(tag) ? 2 : 1,
                            BINARY.containsKey(tag) ? 2 : Integer.MAX_VALUE,
                            time))
                    .reduce(binary)
                    .orElseThrow();
        }
        if (isBuiltIn(expression)) {
            return builtIn(expression, time, 1)
                    .probability(Math.max(0, value(expression.children.get(expression.children.size() - 1), time)));
        }
        return switch (tag) {
            case "float", "int" -> expression.number("value");
            case "bool" -> truth(expression.flag());
            case "pi" -> Math.PI;
            case TIME -> time;
            case "mean" ->
                Arrays.stream(values(expression, 1, Integer.MAX_VALUE, time))
                        .average()
                        .orElseThrow();
            case "ite" -> {
                double[] three = values(expression, 3, 3, time);
                yield three[0] != 0 ? three[1] : three[2];
            }
            case "switch" -> {
                double[] options = expression.arguments(1, Integer.MAX_VALUE).stream()
                        .mapToDouble(option -> !option.tag.equals("case")
                                ? value(option, time)
                                : values(option, 2, 2, time)[0] != 0 ? value(option.children.get(1), time) : Double.NaN)
                        .toArray();
                yield Arrays.stream(options)
                        .filter(option -> !Double.isNaN(option))
                        .findFirst()
                        .orElse(Double.NaN);
            }
            case "uniform-deviate", "normal-deviate", "lognormal-deviate", "gamma-deviate", "beta-deviate" ->
                checked(
                        expression,
                        () -> Deviates.of(tag, values(expression, 2, tag.startsWith("log") ? 3 : 2, time), random));
            case "histogram" ->
                checked(
                        expression,
                        () -> Deviates.histogram(
                                value(expression.arguments(2, Integer.MAX_VALUE).get(0), time),
                                expression.children.stream()
                                        .skip(1)
                                        .map(bin -> values(bin, 2, 2, time))
                                        .toList(),
                                random));
            default -> throw expression.unsupported();
        };
    }

    private static boolean isBuiltIn(Element expression) {
        return Set.of("exponential", "GLM", "Weibull", "periodic-test").contains(expression.tag);
    }

    private EventModel builtIn(Element expression, double time, double hours) {
        if (expression.tag.equals("periodic-test") && expression.children.size() == 11) {
            throw new BadInputException(
                    expression.place,
                    "<periodic-test> with eleven arguments is not supported; use the form with four or five");
        }
        int count = expression.tag.equals("exponential") ? 2 : 4;
        // A drawn rate or time may come out below zero.
        double[] given = Arrays.stream(
                        values(expression, count, expression.tag.equals("periodic-test") ? 5 : count, time))
                .map(value -> random == null ? value : Math.max(Double.MIN_NORMAL, value))
                .toArray();
        return checked(expression, () -> switch (expression.tag) {
            case "exponential" -> new EventModels.Repairable(given[0] * hours, 0, 0);
            case "GLM" ->
                new EventModels.Repairable(
                        given[1] * hours, given[2] * hours, random == null ? given[0] : Math.min(1, given[0]));
            case "Weibull" ->
                new EventModels.Unrepaired(new Shifted(new Weibull(given[1], given[0] / hours), given[2] / hours));
            default ->
                new EventModels.Tested(
                        given[0] * hours,
                        given.length == 5 ? given[1] * hours : Double.POSITIVE_INFINITY,
                        given[given.length - 3] / hours,
                        given[given.length - 2] / hours);
        });
    }

    private double[] values(Element expression, int fewest, int most, double time) {
        return expression.arguments(fewest, most).stream()
                .mapToDouble(argument -> value(argument, time))
                .toArray();
    }

    private Stream<Element> within(Element expression) {
        return Dependencies.ordered(
                List.of(expression),
                part -> part.children.stream().map(this::through).toList(),
                circle -> {})
                .stream();
    }

    private Element through(Element expression) {
        Element own = expression;
        while (own.tag.equals("parameter")) {
            own = definitions.find(own).only();
        }
        return own;
    }

    private static <T> T checked(Element expression, Supplier<T> making) {
        try {
            return making.get();
        } catch (IllegalArgumentException impossible) {
            throw new BadInputException(expression.place, "in <" + expression.tag + ">, " + impossible.getMessage());
        }
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
